import { RADIANS } from './longitude.js';

/** The place that is nearest to a point, and the angle between the two in degrees. */
export interface NearestPlace {
  readonly index: number;
  readonly degrees: number;
}

/** The square of half the chord between two places, which rises with their distance. */
function haversine(lat: number, lon: number, otherLat: number, otherLon: number, cosines: number): number {
  return Math.sin(((otherLat - lat) * RADIANS) / 2) ** 2 + cosines * Math.sin(((otherLon - lon) * RADIANS) / 2) ** 2;
}

function degreesOf(haversine: number): number {
  return (2 * Math.asin(Math.min(1, Math.sqrt(haversine)))) / RADIANS;
}

/** The angle between two places along a great circle, in degrees. */
export function degreesBetween(lat: number, lon: number, otherLat: number, otherLon: number): number {
  return degreesOf(haversine(lat, lon, otherLat, otherLon, Math.cos(lat * RADIANS) * Math.cos(otherLat * RADIANS)));
}

/**
 * Finds the nearest of many places on a sphere. They are sorted into bands of latitude in linear time, which a tree
 * would take longer to build than most searches last; neither the seam nor a pole is a special case.
 */
export class PlaceIndex {
  /** The indexes of the places, band after band. */
  readonly #order: Uint32Array;
  /** Where each band starts in `#order`. */
  readonly #starts: Uint32Array;
  readonly #south: number;
  readonly #bandHeight: number;

  /** Places that are not on the earth, such as NaN, are left out. */
  constructor(
    private readonly lats: Float64Array,
    private readonly lons: Float64Array,
  ) {
    const isPlace = (n: number) => Math.abs(lats[n]) <= 90 && Math.abs(lons[n]) <= 720;
    let [south, north] = [90, -90];
    for (let n = 0; n < lats.length; n++) {
      if (!isPlace(n)) continue;
      south = Math.min(south, lats[n]);
      north = Math.max(north, lats[n]);
    }
    const bands = Math.ceil(Math.sqrt(lats.length)) + 1;
    this.#south = south;
    this.#bandHeight = Math.max(north - south, 1e-9) / bands;
    this.#starts = new Uint32Array(bands + 1);
    for (let n = 0; n < lats.length; n++) if (isPlace(n)) this.#starts[this.#bandOf(lats[n]) + 1]++;
    for (let band = 0; band < bands; band++) this.#starts[band + 1] += this.#starts[band];
    this.#order = new Uint32Array(this.#starts[bands]);
    const next = this.#starts.slice();
    for (let n = 0; n < lats.length; n++) if (isPlace(n)) this.#order[next[this.#bandOf(lats[n])]++] = n;
  }

  /** The nearest place, the first of them if several are as near; none if there are no places. */
  nearest(lat: number, lon: number): NearestPlace | undefined {
    const home = this.#bandOf(lat);
    const bands = this.#starts.length - 1;
    let best = { index: -1, degrees: Number.POSITIVE_INFINITY };
    for (let away = 0; away < bands && (away - 1) * this.#bandHeight <= best.degrees; away++) {
      if (home - away >= 0) best = this.#searchBand(home - away, lat, lon, best);
      if (away > 0 && home + away < bands) best = this.#searchBand(home + away, lat, lon, best);
    }
    return best.index < 0 ? undefined : best;
  }

  #searchBand(band: number, lat: number, lon: number, nearest: NearestPlace): NearestPlace {
    const { lats, lons } = this;
    let best = nearest;
    let reach = longitudeReach(lat, best.degrees);
    for (let at = this.#starts[band]; at < this.#starts[band + 1]; at++) {
      const index = this.#order[at];
      const turn = lons[index] - lon;
      if (Math.abs(turn - 360 * Math.round(turn / 360)) > reach) continue;
      const degrees = degreesBetween(lat, lon, lats[index], lons[index]);
      if (degrees > best.degrees || (degrees === best.degrees && index > best.index)) continue;
      best = { index, degrees };
      reach = longitudeReach(lat, degrees);
    }
    return best;
  }

  #bandOf(lat: number): number {
    return Math.max(0, Math.min(this.#starts.length - 2, Math.floor((lat - this.#south) / this.#bandHeight)));
  }
}

/** How far east and west a circle around a point reaches, with a little to spare. */
function longitudeReach(lat: number, radius: number): number {
  if (Math.abs(lat) + radius >= 90) return 180;
  return Math.asin(Math.sin(radius * RADIANS) / Math.cos(lat * RADIANS)) / RADIANS + 1e-9;
}
