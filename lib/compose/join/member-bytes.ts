import { elementSize } from '../../array/dtype.js';
import { swapBytes } from '../../array/element.js';
import { gatherPlacedSync, HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { type Layout, layoutExtent } from '../../array/layout.js';
import { isTypedStorage, typedDType } from '../../array/storage.js';
import type { ByteSource, SourceRead } from '../../io/byte-source.js';
import type { FileHandle } from '../../io/local/file-handle.js';
import { FileSource } from '../../io/local/file-source.js';
import { MemorySource } from '../../io/memory-source.js';

// A member that is open for one small read is not worth a block cache, a buffer or the addon's hold on it. Making and
// collecting those took half the time of a join of small files.

const SCRATCH_BYTES = 2 ** 16;
let scratch: Uint8Array | undefined;

function readToScratch(handle: FileHandle, position: number, length: number): Uint8Array {
  scratch ??= new Uint8Array(SCRATCH_BYTES);
  const bytes = scratch.subarray(0, length);
  handle.readSync(bytes, position);
  return bytes;
}

/** The bytes of a file for blocking work, which must keep none of them: they may be valid only until the next call. */
export function briefSource(handle: FileHandle): ByteSource {
  const { size } = handle.stats;
  return size <= SCRATCH_BYTES ? new MemorySource(handle.path, readToScratch(handle, 0, size)) : new FileSource(handle);
}

/** Does a read on this thread. */
export function gatherOnce(handle: FileHandle, read: SourceRead): void {
  const { layout, encoding, into } = read;
  const width = elementSize(encoding.dtype);
  const { low, high } = layoutExtent(layout);
  const length = high + width - low;
  const isAsStored = !read.unpacking && isTypedStorage(into) && typedDType(into) === encoding.dtype;
  if (length > SCRATCH_BYTES) new FileSource(handle).gatherSync(read);
  else if (isAsStored && isDense(layout, width)) {
    const bytes = new Uint8Array(into.buffer, into.byteOffset, sizeOf(layout.shape) * width);
    handle.readSync(bytes, low);
    if (encoding.bigEndian !== HOST_IS_BIG_ENDIAN) swapBytes(bytes, width);
  } else {
    const data = readToScratch(handle, low, length);
    gatherPlacedSync({ data, encoding, layout: { ...layout, offset: layout.offset - low } }, read);
  }
}

function isDense({ shape, strides }: Layout, width: number): boolean {
  for (let axis = shape.length - 1, run = width; axis >= 0; run *= shape[axis--]) {
    if (strides[axis] !== run && (shape[axis] > 1 || typeof strides[axis] !== 'number')) return false;
  }
  return true;
}
