import type { TypedDType } from './dtype.js';

/** How elements are laid down as bytes. */
export interface Encoding {
  readonly dtype: TypedDType;
  readonly bigEndian: boolean;
}

/** Decodes one element. */
export function readElement(view: DataView, at: number, { dtype, bigEndian }: Encoding): number | bigint {
  switch (dtype) {
    case 'float32':
      return view.getFloat32(at, !bigEndian);
    case 'float64':
      return view.getFloat64(at, !bigEndian);
    case 'int16':
      return view.getInt16(at, !bigEndian);
    case 'int32':
      return view.getInt32(at, !bigEndian);
    case 'int8':
      return view.getInt8(at);
    case 'uint16':
      return view.getUint16(at, !bigEndian);
    case 'uint32':
      return view.getUint32(at, !bigEndian);
    case 'int64':
      return view.getBigInt64(at, !bigEndian);
    case 'uint64':
      return view.getBigUint64(at, !bigEndian);
    default:
      return view.getUint8(at);
  }
}

/** Reverses the bytes of each `width`-byte element, in place. For a few values; a gather does it for many. */
export function swapBytes(bytes: Uint8Array, width: number): void {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (width === 2) buffer.swap16();
  else if (width === 4) buffer.swap32();
  else if (width === 8) buffer.swap64();
}
