import { invalidArgument } from '../errors.js';
import type { Codec, Filter } from './codec.js';
import { builtInNameOf } from './filter-ids.js';

/** HDF5 stores a filter's number in two bytes. */
const MAX_FILTER_ID = 65_535;

/** The latest comes first. */
const registered: Codec[] = [];

/**
 * Makes a JavaScript codec known to this thread, for files that are open already too. It takes the place of a
 * built-in or earlier codec with its name or its HDF5 number.
 */
export function registerCodec(codec: Codec): void {
  checkCodec(codec);
  unregisterCodec(codec);
  registered.unshift(codec);
}

/** Takes a registered codec away, and tells whether it was there. */
export function unregisterCodec(codec: Codec): boolean {
  const at = registered.indexOf(codec);
  if (at >= 0) registered.splice(at, 1);
  return at >= 0;
}

/** The JavaScript codec that decodes a filter, if one is registered. */
export function registeredCodecFor({ id, name }: Filter): Codec | undefined {
  if (registered.length === 0) return undefined;
  const wanted = id === undefined ? name : builtInNameOf(id);
  return registered.find((codec) => codec.name === wanted || (id !== undefined && codec.hdf5Filter === id));
}

function checkCodec(codec: Codec): void {
  if (typeof codec !== 'object' || codec === null) throw invalidArgument('a codec', 'an object', codec);
  const { name, hdf5Filter: id } = codec;
  if (typeof name !== 'string' || name === '') throw invalidArgument("a codec's name", 'a string, not empty', name);
  if (id !== undefined && !(Number.isInteger(id) && id >= 1 && id <= MAX_FILTER_ID)) {
    throw invalidArgument('hdf5Filter', `a whole number from 1 to ${MAX_FILTER_ID}`, id);
  }
  for (const method of ['decodeSync', 'decode', 'maxEncodedLength'] as const) {
    if (codec[method] !== undefined && typeof codec[method] !== 'function') {
      throw invalidArgument(method, 'a function', codec[method]);
    }
  }
  if (!codec.decodeSync && !codec.decode) throw invalidArgument('decodeSync or decode', 'a function', undefined);
}
