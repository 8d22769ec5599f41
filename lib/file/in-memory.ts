import { isAnyArrayBuffer } from 'node:util/types';

/** A file's bytes, as a caller holds them. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/** Tells the two forms of `openInMemory` apart: its second argument is either bytes or options. */
export function isOptions<Options extends object>(second: Bytes | Options | undefined): second is Options | undefined {
  if (second === undefined) return true;
  const isObject = typeof second === 'object' && second !== null && !Array.isArray(second);
  return isObject && !ArrayBuffer.isView(second) && !isAnyArrayBuffer(second);
}
