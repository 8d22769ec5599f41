import { elementSize, type TypedDType, type TypedStorage } from './dtype.js';
import type { Encoding } from './element.js';
import { HOST_IS_BIG_ENDIAN } from './gather.js';

/** Copies `count` neighbouring elements from byte `at` of a view to index `start` of storage of their own type. */
type Copy = (view: DataView, at: number, little: boolean, into: TypedStorage, start: number, count: number) => void;

/** Decodes short runs of one encoding in JavaScript, for reads that are smaller than a call of the addon. */
export interface RunDecoder {
  /** Bytes in an element. */
  readonly width: number;
  readonly isLittleEndian: boolean;
  readonly copy: Copy;
}

/** The most elements that are read in this way by one call. */
export const MAX_RUN_LENGTH = 256;

/** A NaN that passes through a JavaScript number may lose its payload, so its bytes are copied instead. */
function copyBytes(view: DataView, at: number, little: boolean, into: TypedStorage, start: number, count: number) {
  const width = into.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(into.buffer, into.byteOffset + start * width, count * width);
  const swap = little === HOST_IS_BIG_ENDIAN ? width - 1 : 0;
  for (let i = 0; i < bytes.length; i++) bytes[i] = view.getUint8(at + (i ^ swap));
}

// A function for each type, so that each meets only one kind of typed array and stays fast.
const COPIES: Readonly<Record<Exclude<TypedDType, 'char'>, Copy>> = {
  float32(view, at, little, into, start, count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const value = view.getFloat32(at + 4 * i, little);
      into[start + i] = value;
      sum += value;
    }
    if (Number.isNaN(sum)) copyBytes(view, at, little, into, start, count);
  },
  float64(view, at, little, into, start, count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const value = view.getFloat64(at + 8 * i, little);
      into[start + i] = value;
      sum += value;
    }
    if (Number.isNaN(sum)) copyBytes(view, at, little, into, start, count);
  },
  int8(view, at, _, into, start, count) {
    for (let i = 0; i < count; i++) into[start + i] = view.getInt8(at + i);
  },
  uint8(view, at, _, into, start, count) {
    for (let i = 0; i < count; i++) into[start + i] = view.getUint8(at + i);
  },
  int16(view, at, little, into, start, count) {
    for (let i = 0; i < count; i++) into[start + i] = view.getInt16(at + 2 * i, little);
  },
  uint16(view, at, little, into, start, count) {
    for (let i = 0; i < count; i++) into[start + i] = view.getUint16(at + 2 * i, little);
  },
  int32(view, at, little, into, start, count) {
    for (let i = 0; i < count; i++) into[start + i] = view.getInt32(at + 4 * i, little);
  },
  uint32(view, at, little, into, start, count) {
    for (let i = 0; i < count; i++) into[start + i] = view.getUint32(at + 4 * i, little);
  },
  int64(view, at, little, into, start, count) {
    for (let i = 0; i < count; i++) into[start + i] = view.getBigInt64(at + 8 * i, little);
  },
  uint64(view, at, little, into, start, count) {
    for (let i = 0; i < count; i++) into[start + i] = view.getBigUint64(at + 8 * i, little);
  },
};

/** The decoder of an encoding. */
export function runDecoderFor({ dtype, bigEndian }: Encoding): RunDecoder {
  return { width: elementSize(dtype), isLittleEndian: !bigEndian, copy: COPIES[dtype === 'char' ? 'uint8' : dtype] };
}
