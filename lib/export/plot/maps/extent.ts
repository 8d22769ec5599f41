import { eastward, normalLongitude } from '../../../geo/longitude.js';

/** A box on the earth, in degrees. `east` is greater than `west`, and so may pass 180. */
export interface Box {
  readonly west: number;
  readonly east: number;
  readonly south: number;
  readonly north: number;
}

/** What lies in one degree of longitude. Its longitudes count from 0 to 360. */
interface Strip {
  west: number;
  east: number;
  south: number;
  north: number;
  /** Those of its southernmost and northernmost places. */
  southLon: number;
  northLon: number;
}

/** A gap in longitude that is narrower than this leaves a map global. */
const GLOBAL_GAP = 20;

/** Whether a latitude and a longitude are those of a place, and no fill values. */
export function isPlace(lat: number, lon: number): boolean {
  return Math.abs(lat) <= 90.001 && Math.abs(lon) <= 720;
}

/** The part of the earth that some places take up, in constant memory. */
export class Extent {
  readonly #strips = new Array<Strip | undefined>(360).fill(undefined);
  /** Marks the degrees of longitude that lie between two corners of a cell. */
  readonly #spanned = new Uint8Array(360);

  add(lat: number, degreesEast: number): void {
    if (!isPlace(lat, degreesEast)) return;
    const lon = eastward(degreesEast);
    const strip = this.#strips[Math.floor(lon)];
    if (!strip) {
      this.#strips[Math.floor(lon)] = { west: lon, east: lon, south: lat, north: lat, southLon: lon, northLon: lon };
      return;
    }
    if (lon < strip.west) strip.west = lon;
    if (lon > strip.east) strip.east = lon;
    if (lat < strip.south) [strip.south, strip.southLon] = [lat, lon];
    if (lat > strip.north) [strip.north, strip.northLon] = [lat, lon];
  }

  /** Notes that the shorter way between two longitudes is taken up too. */
  span(from: number, to: number): void {
    const turn = normalLongitude(to - from);
    const west = eastward(turn < 0 ? to : from);
    for (let degree = Math.ceil(west); degree + 1 <= west + Math.abs(turn); degree++) this.#spanned[degree % 360] = 1;
  }

  /** In each degree of longitude that has any, the southernmost and the northernmost place. */
  get outline(): { readonly lat: number; readonly lon: number }[] {
    return this.#strips.flatMap((strip) =>
      strip
        ? [
            { lat: strip.south, lon: strip.southLon },
            { lat: strip.north, lon: strip.northLon },
          ]
        : [],
    );
  }

  /** The least box around the places, unless there are none. */
  get box(): Box | undefined {
    const strips = this.#strips.filter((strip) => strip !== undefined);
    if (strips.length === 0) return undefined;
    const south = Math.max(-90, Math.min(...strips.map((strip) => strip.south)));
    const north = Math.min(90, Math.max(...strips.map((strip) => strip.north)));
    const gaps = strips.map(({ east }, n) => {
      const width = (strips[n + 1]?.west ?? strips[0].west + 360) - east;
      return { start: east, width: this.#spanned[Math.floor(east + width / 2) % 360] ? 0 : width };
    });
    const widest = gaps.reduce((best, gap) => (gap.width > best.width ? gap : best));
    if (widest.width < GLOBAL_GAP) return { west: -180, east: 180, south, north };
    const west = normalLongitude(widest.start + widest.width);
    const east = west + 360 - widest.width;
    return west === 180 ? { west: -180, east: east - 360, south, north } : { west, east, south, north };
  }
}
