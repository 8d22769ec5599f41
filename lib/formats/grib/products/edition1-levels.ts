import { ECMWF, usesNcepLevels } from '../tables/codes.js';
import { type Level, levelOf, NO_SURFACE } from './levels.js';
import { decimal } from './numbers.js';

type Convert = (stored: number) => number;

const same: Convert = (stored) => stored;
const times = (factor: number) => (stored: number) => stored * factor;
const places = (count: number) => (stored: number) => decimal(stored, count);
const below1100: Convert = (stored) => (1100 - stored) * 100;

/** By code table 3: the kind of surface in edition 2, and how its value of two bytes becomes that edition's. */
const LEVELS: Readonly<Record<number, readonly [number, Convert]>> = {
  20: [20, places(2)],
  100: [100, times(100)],
  102: [101, same],
  103: [102, same],
  105: [103, same],
  107: [104, places(4)],
  109: [105, same],
  111: [106, places(2)],
  113: [107, same],
  115: [108, times(100)],
  117: [109, (stored) => decimal(stored >= 32768 ? 32768 - stored : stored, 9)],
  119: [111, places(4)],
  125: [103, places(2)],
  126: [100, same],
  160: [160, same],
};

/** The same for layers, which have a byte for the top and one for the bottom. */
const LAYERS: Readonly<Record<number, readonly [number, Convert, Convert?]>> = {
  101: [100, times(1000)],
  104: [102, times(100)],
  106: [103, times(100)],
  108: [104, places(2)],
  110: [105, same],
  112: [106, places(2)],
  114: [107, (stored) => 475 - stored],
  116: [108, times(100)],
  120: [111, places(2)],
  121: [100, below1100],
  128: [104, (stored) => decimal(1100 - stored, 3)],
  141: [100, times(1000), below1100],
};

const WHOLE: Readonly<Record<number, string>> = { 200: 'entireAtmosphere', 201: 'entireOcean' };
const OF_ECMWF: Readonly<Record<number, string>> = { 211: 'oceanWave', 212: 'oceanMixedLayer' };
const ECMWF_PASCALS = 210;
const SOIL_LAYER = 112;

/** The level of a field of edition 1, in the terms of edition 2. */
export function levelOfEdition1(code: number, high: number, low: number, centre: number): Level {
  const stored = high * 256 + low;
  const single = (type: number, value: number) => levelOf({ type, value }, NO_SURFACE, centre) as Level;
  if (code in LEVELS) return single(LEVELS[code][0], LEVELS[code][1](stored));
  if (code in LAYERS) {
    const [type, top, bottom = top] = LAYERS[code];
    // ECMWF's deepest layer of soil ends below what a byte can say.
    const lower = code === SOIL_LAYER && low === 255 ? Number.NaN : bottom(low);
    return levelOf({ type, value: top(high) }, { type, value: lower }, centre) as Level;
  }
  if (code in WHOLE) return { type: WHOLE[code] };
  if (centre === ECMWF && code === ECMWF_PASCALS) return single(100, stored);
  if (centre === ECMWF && code in OF_ECMWF) return { type: OF_ECMWF[code] };
  // These have the same codes in both editions.
  if (code <= 9 || (code > 201 && code < 255 && usesNcepLevels(centre))) return single(code, stored);
  const type = `level${code}`;
  const axis = { name: type, attributes: { long_name: `value of the level of type ${code}`, axis: 'Z' } };
  return stored === 0 ? { type } : { type, position: { axis, value: stored } };
}
