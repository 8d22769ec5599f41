import type { TypedStorage } from '../../array/dtype.js';
import { scatterDense } from '../../array/gather.js';
import { type Box, type Tile, tiledBoxes } from '../../array/indexing/boxes.js';
import { boxSelection, wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { pause, type Steps } from '../../steps.js';
import { giveScratch, takeForResults } from '../expr/boxes.js';
import type { Input, ResultAxis } from './input.js';
import type { ResultType } from './totals.js';

/** So many indexes tell how often the group changes along a dimension. */
const SAMPLED_INDEXES = 2 ** 20;

/** The least boxes of a result that share no chunk of the source, or few, if the source has chunks. */
export function resultTilesOf({ source, axes }: Input): Tile[] | undefined {
  const tiles = source.size > 0 ? source.tilesOf(wholeSelection(source.shape)) : undefined;
  return tiles && axes.map((axis) => tileAlong(axis, axis.dim === undefined ? undefined : tiles[axis.dim]));
}

function tileAlong({ length, groups }: ResultAxis, tile: Tile | undefined): Tile {
  if (!tile || (tile.length >= length + tile.lead && !groups)) return { length, lead: 0 };
  if (!groups) return tile;
  const sampled = Math.min(groups.length, SAMPLED_INDEXES);
  let runs = 0;
  for (let n = 0; n < sampled; n++) if (groups[n] !== groups[n - 1]) runs++;
  return { length: Math.min(length, Math.ceil((tile.length * runs) / sampled)), lead: 0 };
}

/** Tiles of at most `limit` cells. Larger ones are cut along their first axes. */
export function tilesWithin(tiles: readonly Tile[], limit: number): Tile[] {
  const cut = [...tiles];
  for (const [axis, { length }] of tiles.entries()) {
    const size = sizeOf(cut.map((tile) => tile.length));
    if (size <= limit) break;
    const most = Math.max(1, Math.floor((limit * length) / size));
    cut[axis] = { length: Math.ceil(length / Math.ceil(length / most)), lead: 0 };
  }
  return cut;
}

/** Works out a box of a result in parts of at most `limit` cells, which follow its tiles. */
export function* inParts(
  box: Box,
  { dtype, limit, tiles }: { dtype: ResultType; limit: number; tiles?: readonly Tile[] },
  compute: (part: Box) => Steps<TypedStorage>,
): Steps<TypedStorage> {
  const size = sizeOf(box.shape);
  if (size > 0 && size <= limit) return yield* compute(box);
  const whole = { dtype, shape: box.shape, storage: takeForResults(dtype, size) };
  const own = tiles?.map(({ length, lead }, axis) => ({ length, lead: (box.origin[axis] + lead) % length }));
  for (const { origin, shape } of tiledBoxes(box.shape, limit, own)) {
    const from = yield* compute({ origin: origin.map((start, axis) => start + box.origin[axis]), shape });
    scatterDense(whole, { selection: boxSelection(origin, shape), from });
    giveScratch(from);
    yield* pause();
  }
  return whole.storage;
}
