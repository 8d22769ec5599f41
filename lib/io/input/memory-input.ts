import { resolve } from 'node:path';
import { isMap } from 'node:util/types';
import { allocate } from '../../array/storage.js';
import { inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { type Steps, step } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import { isUrl } from '../location.js';
import { MemorySource } from '../memory-source.js';
import { type Bytes, MemoryStorage, viewOf } from '../memory-storage.js';
import { piecesOf } from '../pieces.js';
import { Input, type InputAccess } from './input.js';

/** A file, or a folder of objects, whose bytes a caller holds. They are not copied. No key lies beside such a file. */
export function memoryInput(name: string, data: Bytes | ReadonlyMap<string, Bytes>, options: InputAccess): Input {
  if (typeof name !== 'string') throw invalidArgument('name', 'a string', name);
  const parts = { location: name, address: isUrl(name) ? name : resolve(name) };
  if (isMap(data)) {
    const storage = new MemoryStorage(name, data as ReadonlyMap<string, Bytes>);
    return new Input({ ...parts, kind: 'memory', contents: () => storage }, options);
  }
  const view = viewOf(data);
  if (!view) throw invalidArgument('data', 'a Buffer, a typed array, an ArrayBuffer or a Map of those', data);
  const contents = () => new MemoryStorage(name, new Map());
  return new Input({ ...parts, source: new MemorySource(name, view), contents }, options);
}

/** Reads all of a file into memory, and closes the input. The keys beside it stay where they are. */
export function* loadInput(input: Input): Steps<Input> {
  const { source, location } = input;
  try {
    if (!source)
      throw new NetcdfError('UNSUPPORTED', 'only a file can be read into memory, and this is none; use open');
    const bytes = yield* step(
      () => source.bytes(0, source.size),
      (signal) => allBytes(source, signal),
    );
    return input.withSource(new MemorySource(location, bytes));
  } catch (error) {
    throw inContext(error, { location });
  } finally {
    input.close();
  }
}

async function allBytes(source: ByteSource, signal: AbortSignal | undefined): Promise<Uint8Array> {
  const bytes = allocate('uint8', source.size) as Uint8Array;
  let position = 0;
  for await (const piece of piecesOf(source, signal)) {
    bytes.set(piece, position);
    position += piece.length;
  }
  return bytes;
}
