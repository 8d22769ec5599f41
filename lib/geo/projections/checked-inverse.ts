/** Takes [lon, lat] to [x, y], or back. Both are NaN for a point that has no image. */
export type Convert = (first: number, second: number) => readonly number[];

/** The metres between a point and the image of its place at which a search ends. */
const NEAR_ENOUGH = 0.05;
/** Those that are allowed if it can come no nearer: Robinson's map is made from a table, and has small jumps. */
const WIDEST_JUMP = 300;
/** The degrees over which slopes are measured, and the most that one step of a search moves. */
const PROBE = 1e-6;
const LONGEST_STEP = 10;
const MAX_STEPS = 100;

const NOWHERE = [Number.NaN, Number.NaN];

/**
 * An inverse whose every answer the forward formulas confirm. proj4's inverses find a place for points beyond the edge
 * of the earth too, and some are series or take a branch that holds only near the origin.
 * @param startsFor - more places to search from, for an inverse whose answer may be nowhere near
 */
export function checkedInverse(
  inverse: Convert,
  forward: Convert,
  startsFor: (x: number, y: number) => readonly (readonly number[])[],
): Convert {
  return (x, y) => {
    // For the very centre of a perspective, proj4 finds a wrong place.
    let place = search(forward, x, y, Math.hypot(x, y) < 1e-3 ? inverse(1e-3, 0) : inverse(x, y));
    for (const start of place ? [] : startsFor(x, y)) place ??= search(forward, x, y, start);
    return place ?? NOWHERE;
  };
}

/** Newton's method, which stops as soon as a step brings it no nearer. */
function search(forward: Convert, x: number, y: number, [lon, lat]: readonly number[]): number[] | undefined {
  let best = { gap: Number.POSITIVE_INFINITY, place: [lon, lat] };
  for (let step = 0; step < MAX_STEPS && Math.abs(lat) <= 90 + PROBE; step++) {
    const [hereX, hereY] = forward(lon, lat);
    const [dx, dy] = [x - hereX, y - hereY];
    const gap = Math.hypot(dx, dy);
    if (!(gap < best.gap)) break;
    best = { gap, place: [lon, lat] };
    if (gap < NEAR_ENOUGH) break;
    const [eastX, eastY] = forward(lon + PROBE, lat);
    const [northX, northY] = forward(lon, lat + PROBE);
    const [a, b, c, d] = [eastX - hereX, northX - hereX, eastY - hereY, northY - hereY];
    const [east, north] = [d * dx - b * dy, a * dy - c * dx].map((part) => (part * PROBE) / (a * d - b * c));
    const share = Math.min(1, LONGEST_STEP / Math.hypot(east, north));
    lon += east * share;
    lat += north * share;
  }
  return best.gap < WIDEST_JUMP ? best.place : undefined;
}
