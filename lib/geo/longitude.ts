/** An angle in degrees, brought into [0, 360). */
export function eastward(degrees: number): number {
  const turned = degrees % 360;
  return turned < 0 ? (turned + 360) % 360 : turned;
}

/** A longitude in [-180, 180]; one that is there already is not touched. */
export function normalLongitude(lon: number): number {
  return Math.abs(lon) <= 180 ? lon : eastward(lon + 180) - 180;
}

/** A longitude, moved by whole turns to within half a turn of another. */
export function longitudeNear(lon: number, other: number): number {
  return lon - 360 * Math.round((lon - other) / 360);
}

/** How many degrees a range covers when it runs east from `west` to `east`: 360 at most. */
export function widthEastward(west: number, east: number): number {
  return east - west >= 360 ? 360 : eastward(east - west);
}

/** The shortest range, running east, that holds all the longitudes; there must be one at least. */
export function coveringRange(longitudes: ArrayLike<number>): { west: number; east: number } {
  const sorted = Float64Array.from(longitudes, normalLongitude).sort();
  let range = { west: sorted[0], east: sorted[sorted.length - 1] };
  let widestGap = 360 - (range.east - range.west);
  for (let n = 1; n < sorted.length; n++) {
    if (sorted[n] - sorted[n - 1] <= widestGap) continue;
    widestGap = sorted[n] - sorted[n - 1];
    range = { west: sorted[n], east: sorted[n - 1] };
  }
  return range;
}

/** Radians in a degree. */
export const RADIANS = Math.PI / 180;
