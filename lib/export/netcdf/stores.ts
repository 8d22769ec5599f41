import { elementSize, isFloat } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { rowMajorBoxes, type Tile } from '../../array/indexing/boxes.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { Variable } from '../../model/variable.js';
import { arrayStore } from '../../stores/array-store.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import type { OutputArray } from './output-array.js';
import { refilled } from './refill.js';

/** The chunks of computed values. Smaller tiles do not bind the order of writing, and leave the choice to the writer. */
const CHUNK_BYTES = { least: 16 * 2 ** 10, most: 4 * 2 ** 20 };
/** A reduction of up to this many values is worked out at once, and can be written in any order. */
const SMALL_REDUCTION = 2 ** 22;

/** What serves an array's values to the copy that writes them, and tells it how to store them. */
export function storeOf(array: OutputArray): VariableStore {
  const { values, source, isComputed, steps } = array;
  const fill = (array.find('_FillValue') ?? array.find('missing_value'))?.number;
  const written = isComputed && isFloat(values.dtype) && fill !== undefined ? refilled(array, fill) : values;
  // Compression would take longer than most steps do.
  const inherited = steps === 'others' ? undefined : storageOf(source, values.shape);
  const tiles = steps === 'others' || (steps && values.size > SMALL_REDUCTION) ? largeTilesOf(values) : undefined;
  if (!tiles) return arrayStore(written, { info: inherited });
  const [{ shape: chunks }] = rowMajorBoxes(lengthsOf(tiles, values), CHUNK_BYTES.most / elementSize(values.dtype));
  const info: StorageInfo = { layout: 'chunked', chunks, filters: inherited?.filters };
  return Object.assign(arrayStore(written, { info }), { tiles });
}

/** The source's compression, in chunks no larger than the subset. */
function storageOf(source: Variable | undefined, shape: readonly number[]): StorageInfo | undefined {
  const { chunks, filters } = source?.storageInfo ?? {};
  if (!chunks || chunks.length !== shape.length) return undefined;
  return { layout: 'chunked', filters, chunks: chunks.map((length, dim) => Math.max(1, Math.min(length, shape[dim]))) };
}

function largeTilesOf(values: MultiArray): Tile[] | undefined {
  const tiles = values.size > 0 && values.rank > 0 ? values.tilesOf(wholeSelection(values.shape)) : undefined;
  return tiles && sizeOf(lengthsOf(tiles, values)) * elementSize(values.dtype) >= CHUNK_BYTES.least ? tiles : undefined;
}

function lengthsOf(tiles: readonly Tile[], { shape }: MultiArray): number[] {
  return tiles.map(({ length }, dim) => Math.min(length, shape[dim]));
}
