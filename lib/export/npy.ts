import { REUSE_PRIVATELY } from '../array/blocks.js';
import { elementSize, isNumeric, type NumericDType, type TypedStorage } from '../array/dtype.js';
import { HOST_IS_BIG_ENDIAN } from '../array/gather.js';
import type { MultiArray } from '../array/index.js';
import { bytesOf } from '../array/storage.js';
import { NetcdfError } from '../errors.js';
import type { RowOptions } from './tables/batches.js';

const MAGIC = '\x93NUMPY\x01\x00';
const HEADER_ALIGNMENT = 64;
const BYTE_ORDER = HOST_IS_BIG_ENDIAN ? '>' : '<';
/** The most code points in one piece of an array of strings. */
const PIECE_CODE_POINTS = 2 ** 20;

/** An array in NumPy's format, version 1.0. Each piece is valid until the next is asked for. */
export async function* npyPieces(array: MultiArray, { signal, onProgress }: RowOptions): AsyncGenerator<Uint8Array> {
  const { dtype, shape, size } = array;
  if (dtype !== 'string' && !isNumeric(dtype)) {
    const reason = `.npy holds numbers or text, and these values are ${dtype}; write a table or .nc`;
    throw new NetcdfError('UNSUPPORTED', reason, array.errorContext);
  }
  const width = dtype === 'string' ? await longestString(array, signal) : 0;
  yield headerOf(dtype === 'string' ? `${BYTE_ORDER}U${width}` : numberDescriptor(dtype), shape);
  let done = 0;
  for await (const block of array.blocks({ rowMajor: true, ...REUSE_PRIVATELY, signal })) {
    const { storage } = block.array;
    if (dtype === 'string') yield* codePoints(storage as string[], width);
    else yield bytesOf(storage as TypedStorage);
    done += storage.length;
    onProgress?.(done, size);
  }
}

/** NumPy's letter for a kind of number is the first of our name for it. */
function numberDescriptor(dtype: NumericDType): string {
  const bytes = elementSize(dtype);
  return `${bytes === 1 ? '|' : BYTE_ORDER}${dtype[0]}${bytes}`;
}

function headerOf(descriptor: string, shape: readonly number[]): Uint8Array {
  const tuple = `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
  const text = `{'descr': '${descriptor}', 'fortran_order': False, 'shape': ${tuple}, }`;
  const start = MAGIC.length + 2;
  const length = Math.ceil((start + text.length + 1) / HEADER_ALIGNMENT) * HEADER_ALIGNMENT;
  const header = Buffer.from(`${`${MAGIC}..${text}`.padEnd(length - 1)}\n`, 'latin1');
  header.writeUInt16LE(length - start, MAGIC.length);
  return header;
}

/** NumPy's strings all have one width, which the header gives. */
async function longestString(array: MultiArray, signal: AbortSignal | undefined): Promise<number> {
  let longest = 1;
  for await (const block of array.blocks({ signal })) {
    for (const text of block.array.storage as string[])
      if (text.length > longest) longest = Math.max(longest, [...text].length);
  }
  return longest;
}

function* codePoints(strings: readonly string[], width: number): Generator<Uint8Array> {
  const step = Math.ceil(PIECE_CODE_POINTS / width);
  for (let first = 0; first < strings.length; first += step) {
    const part = strings.slice(first, first + step);
    const points = new Uint32Array(part.length * width);
    part.forEach((text, n) => {
      let at = n * width;
      for (const char of text) points[at++] = char.codePointAt(0) ?? 0;
    });
    yield bytesOf(points);
  }
}
