import { pause, runSync, type Steps } from '../steps.js';
import { RADIANS } from './longitude.js';

/** How many places are sorted between two turns of the event loop. */
const SLICE = 2 ** 16;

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
  #order = new Uint32Array();
  /** Where each band starts in `#order`; empty until the index is built. */
  #starts = new Uint32Array();
  #south = 0;
  #bandHeight = 0;
  #building?: Steps;

  /** Places that are not on the earth, such as NaN, are left out. */
  constructor(
    private readonly lats: Float64Array,
    private readonly lons: Float64Array,
  ) {}

  /** Builds the index in steps. Otherwise the first search does it at one go. */
  build(): Steps {
    this.#building ??= this.#sortIntoBands();
    return this.#building;
  }

  *#sortIntoBands(): Steps {
    const { lats } = this;
    let [south, north] = [90, -90];
    yield* this.#forEachPlace((n) => {
      south = Math.min(south, lats[n]);
      north = Math.max(north, lats[n]);
    });
    const bands = Math.ceil(Math.sqrt(lats.length)) + 1;
    const starts = new Uint32Array(bands + 1);
    [this.#south, this.#bandHeight, this.#starts] = [south, Math.max(north - south, 1e-9) / bands, starts];
    yield* this.#forEachPlace((n) => starts[this.#bandOf(lats[n]) + 1]++);
    for (let band = 0; band < bands; band++) starts[band + 1] += starts[band];
    const [order, next] = [new Uint32Array(starts[bands]), starts.slice()];
    yield* this.#forEachPlace((n) => {
      order[next[this.#bandOf(lats[n])]++] = n;
    });
    this.#order = order;
  }

  *#forEachPlace(visit: (n: number) => void): Steps {
    const { lats, lons } = this;
    const visitFrom = (start: number, end: number) => {
      for (let n = start; n < end; n++) if (Math.abs(lats[n]) <= 90 && Math.abs(lons[n]) <= 720) visit(n);
    };
    for (let start = 0; start < lats.length; start += SLICE) {
      visitFrom(start, Math.min(lats.length, start + SLICE));
      yield* pause();
    }
  }

  /** The nearest place, the first of them if several are as near; none if there are no places. */
  nearest(lat: number, lon: number): NearestPlace | undefined {
    runSync(this.build());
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
