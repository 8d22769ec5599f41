// The variables whose values an index holds itself, so that a selection by coordinates opens no file.
import { elementSize, isTyped, type TypedDType, type TypedStorage } from '../../../array/dtype.js';
import { HOST_IS_BIG_ENDIAN } from '../../../array/gather.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { sectionOf } from '../../../array/read-steps.js';
import { bytesOf } from '../../../array/storage.js';
import { boundsVariableOf } from '../../../cf/axes.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { isTemporal, listedCoordinatesOf } from '../../join/grid.js';
import type { ChunkLayout } from '../contents.js';
import { encodeChunk } from './file-chunks.js';
import { type Numcodec, numcodecsOf, numpyTypeOf } from './numcodecs.js';
import type { VariableWriter } from './variable-writer.js';

const VALUES_PER_CHUNK = 2 ** 17;
const STRINGS_PER_CHUNK = 2 ** 12;

/** The variables that say where and when the others hold, with their bounds. */
export function coordinatesOf(model: FileModel): Set<Variable> {
  // IOAPI keeps its times in a variable that nothing marks as such.
  const isTime = (variable: Variable) => (variable.rank <= 1 && isTemporal(variable)) || variable.name === 'TFLAG';
  const own = model.variables.filter((variable) => variable.isCoordinateVariable || isTime(variable));
  return new Set([...own, ...listedCoordinatesOf(model)].flatMap((each) => [each, boundsVariableOf(each) ?? each]));
}

/**
 * Writes all of a variable's values into the index, in chunks of whole rows.
 * @param values - gives the values of the writer's variable
 */
export function* writeInline(writer: VariableWriter, values: Variable): Steps {
  const { shape, dtype } = writer.variable;
  const [length = 1, ...rowShape] = shape;
  const perChunk = Math.floor((isTyped(dtype) ? VALUES_PER_CHUNK : STRINGS_PER_CHUNK) / sizeOf(rowShape));
  const rows = Math.ceil(length / Math.ceil(length / Math.max(1, Math.min(perChunk, length)))) || 1;
  const chunkShape = shape.map((each, dim) => (dim === 0 ? rows : Math.max(1, each)));
  const layout = isTyped(dtype) ? inlineLayout(dtype, chunkShape, sizeOf(shape)) : undefined;
  const codecs = layout ? (numcodecsOf(layout) as Numcodec[]) : [{ id: 'vlen-utf8' }];
  writer.zarr.set({ dtype: layout ? numpyTypeOf(layout.dtype, layout.bigEndian) : '|O', chunkShape, codecs });
  for (let start = 0; start < length && sizeOf(shape) > 0; start += rows) {
    const count = Math.min(rows, length - start);
    const section =
      shape.length > 0
        ? { origin: shape.map((_, dim) => (dim === 0 ? start : 0)), shape: [count, ...rowShape] }
        : undefined;
    const { storage } = yield* sectionOf(values, section);
    const size = sizeOf(chunkShape);
    const bytes = layout
      ? yield* encodeChunk(layout, Buffer.concat([bytesOf(storage as TypedStorage)], size * layout.fill.length))
      : yield* encodeStrings(storage as (string | undefined)[], size);
    yield* writer.addInline(count, bytes as Uint8Array, layout);
  }
}

/** Many values, such as the latitudes of a projected GRIB grid, are compressed. */
function inlineLayout(dtype: TypedDType, chunkShape: readonly number[], size: number): ChunkLayout {
  const width = elementSize(dtype);
  const compression = [
    { name: 'shuffle', parameters: [width] },
    { name: 'deflate', parameters: [1] },
  ];
  const filters = size > VALUES_PER_CHUNK ? compression : [];
  return { dtype, bigEndian: HOST_IS_BIG_ENDIAN, chunkShape, fill: new Uint8Array(width), filters };
}

/** numcodecs' `vlen-utf8`: the count, and then each string after its length. Those past the edge are empty. */
function* encodeStrings(strings: readonly (string | undefined)[], count: number): Steps<Uint8Array> {
  const bytes = Buffer.alloc(strings.reduce((sum, text) => sum + Buffer.byteLength(text ?? ''), 4 * (count + 1)));
  let at = bytes.writeUInt32LE(count);
  for (const [n, text = ''] of strings.entries()) {
    const length = bytes.write(text, at + 4);
    at = bytes.writeUInt32LE(length, at) + length;
    if (n % 1024 === 0) yield* pause();
  }
  return bytes;
}
