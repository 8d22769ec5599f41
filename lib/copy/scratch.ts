import { elementSize } from '../array/dtype.js';
import { mostGeneralFormat } from '../file/output-formats.js';
import { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import type { FormatName } from '../formats/output-format.js';
import type { AtomicType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { chunksBetween } from './blocks.js';

const CHUNK_BYTES = 2 ** 20;

/** An uncompressed variable in a file that never gets a name. Aborting the writer removes it. */
export interface Scratch {
  readonly writer: NetcdfWriter;
  readonly variable: Variable;
}

/** Room for a variable's values, which are written in blocks of one shape and read in blocks of another. */
export function scratchFor(
  { shape, dtype }: Variable,
  [written, read]: readonly [readonly number[], readonly number[]],
  path: string,
  bufferBytes: number,
): Scratch {
  const format = mostGeneralFormat().name as FormatName;
  const writer = NetcdfWriter.create(path, { format, fill: false, overwrite: true, bufferBytes });
  try {
    const dimensions = shape.map((length, dim) => writer.addDimension(`d${dim}`, length));
    const chunks = chunksBetween(written, read, CHUNK_BYTES / elementSize(dtype));
    return { writer, variable: writer.addVariable('scratch', dtype as AtomicType, dimensions, { chunks }) };
  } catch (error) {
    writer.abort();
    throw error;
  }
}
