import type { Writable } from 'node:stream';
import { elementSize, isTyped, type TypedStorage } from '../array/dtype.js';
import { swapBytes } from '../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../array/gather.js';
import type { SectionLike } from '../array/indexing/section.js';
import { bytesOf } from '../array/storage.js';
import { inContext, NetcdfError } from '../errors.js';
import { writeAll } from '../io/output/write-all.js';
import type { Variable } from './variable.js';

/** Streams a section's values, row-major and big-endian, and returns how many bytes that was. `out` stays open. */
export async function streamBigEndian(
  variable: Variable,
  section: SectionLike | undefined,
  out: Writable,
  signal?: AbortSignal,
): Promise<number> {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for await (const { array } of variable.view(section).blocks({ rowMajor: true, signal })) {
      const bytes = bytesOf(array.storage as TypedStorage);
      if (!HOST_IS_BIG_ENDIAN) swapBytes(bytes, elementSize(variable.dtype));
      yield bytes;
    }
  }
  try {
    if (!isTyped(variable.dtype))
      throw new NetcdfError('UNSUPPORTED', `${variable.dtype} values have no big-endian form`);
    return await writeAll(pieces(), out);
  } catch (error) {
    throw inContext(error, variable.errorContext);
  }
}
