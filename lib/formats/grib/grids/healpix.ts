import type { Earth } from '../../../geo/crs/crs.js';
import { eastward, RADIANS } from '../../../geo/longitude.js';
import { listOfPoints, type Places, unplaced } from './layout.js';
import { degreesOfPoints, geographicMapping } from './variables.js';

/** A grid of twelve rhomboids, each cut into `sides` by `sides` pixels of equal area. */
export interface Healpix {
  readonly sides: number;
  readonly isNested: boolean;
  /** The longitude of the middle of the first rhomboid. */
  readonly longitude: number;
  readonly earth?: Earth;
}

/** A pixel by its ring, which counts from 1 at the north pole, and by its longitude in quarter turns. */
type Pixel = readonly [ring: number, quarters: number];

/** The centres of the pixels. */
export function healpixPlaces({ sides, isNested, longitude, earth }: Healpix, pointCount: number): Places {
  const dimensions = listOfPoints(pointCount);
  if (12 * sides * sides !== pointCount || (isNested && !Number.isInteger(Math.log2(sides))))
    return unplaced(dimensions, `no HEALPix grid of ${pointCount} points has ${sides} sides in that order`);
  const placeAt = (index: readonly number[]) => {
    const [ring, quarters] = (isNested ? nestedPixel : ringPixel)(index[0], sides);
    return { lat: latitudeOf(ring, sides), lon: eastward(90 * quarters + longitude - 45) };
  };
  return {
    dimensions,
    variables: [...degreesOfPoints(['values'], placeAt), geographicMapping(earth)],
    definition: [longitude],
    attributes: { GRIB_Nside: sides, GRIB_orderingConvention: isNested ? 'nested' : 'ring' },
  };
}

function latitudeOf(ring: number, sides: number): number {
  if (ring > 2 * sides) return -latitudeOf(4 * sides - ring, sides);
  const sine = ring < sides ? 1 - (ring / sides) ** 2 / 3 : (2 * (2 * sides - ring)) / (3 * sides);
  return Math.asin(sine) / RADIANS;
}

/** The rings of a cap grow by four pixels each. Those between the caps are equal, and every second one is shifted. */
function ringPixel(index: number, sides: number): Pixel {
  const [cap, all] = [2 * sides * (sides - 1), 12 * sides * sides];
  if (index >= all - cap) {
    const [ring, quarters] = ringPixel(all - 1 - index, sides);
    return [4 * sides - ring, 4 - quarters];
  }
  if (index < cap) {
    const ring = Math.floor((1 + Math.sqrt(1 + 2 * index)) / 2);
    return [ring, (index - 2 * ring * (ring - 1) + 0.5) / ring];
  }
  const below = Math.floor((index - cap) / (4 * sides));
  return [sides + below, (((index - cap) % (4 * sides)) + (below % 2 === 0 ? 0.5 : 0)) / sides];
}

/** Within a rhomboid, the bits of an index alternate between the steps north-east and north-west from its south tip. */
function nestedPixel(index: number, sides: number): Pixel {
  const rhomboid = Math.floor(index / (sides * sides));
  let [east, west] = [0, 0];
  for (let rest = index % (sides * sides), bit = 1; rest > 0; rest = Math.floor(rest / 4), bit *= 2) {
    east += (rest & 1) * bit;
    west += ((rest >> 1) & 1) * bit;
  }
  const band = rhomboid >> 2;
  const ring = (band + 2) * sides - east - west - 1;
  const middle = (rhomboid & 3) + (band === 1 ? 0 : 0.5);
  return [ring, middle + (east - west) / (2 * Math.min(sides, ring, 4 * sides - ring))];
}
