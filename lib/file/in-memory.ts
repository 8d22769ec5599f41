import { isAnyArrayBuffer, isMap } from 'node:util/types';

type Bytes = ArrayBufferView | ArrayBufferLike;

/** A file's bytes, as a caller holds them; or the files of a folder, each under its key. */
export type InMemory = Bytes | ReadonlyMap<string, Bytes>;

/** Tells the two forms of `openInMemory` apart: its second argument is either bytes or options. */
export function isOptions<Options extends object>(
  second: InMemory | Options | undefined,
): second is Options | undefined {
  if (second === undefined) return true;
  const isObject = typeof second === 'object' && second !== null && !Array.isArray(second);
  return isObject && !ArrayBuffer.isView(second) && !isAnyArrayBuffer(second) && !isMap(second);
}
