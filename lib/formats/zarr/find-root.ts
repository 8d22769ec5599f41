// Where in an input a store begins.
import { NetcdfError } from '../../errors.js';
import type { Input } from '../../io/input/input.js';
import { isUrl } from '../../io/location.js';
import type { ObjectStorage } from '../../io/object-storage.js';
import type { Steps } from '../../steps.js';
import { foldersAmong, type HierarchyReader, hasMetadata, type Root } from './hierarchy.js';
import { impliedGroup, under } from './metadata.js';

/** How many folders are looked into for metadata, where the root has none. */
const MAX_LOOKS = 32;

/** The last part of an input's location, without a slash at its end. For `.` and `..` it is the folder's real name. */
export function nameOf({ location, address }: Input): string {
  const lastPart = (path: string) => /([^/\\]*)[/\\]*$/.exec(path.slice(-1024))?.[1] ?? '';
  const name = lastPart(location);
  return /^\.\.?$/.test(name) && !isUrl(location) ? lastPart(address) : name;
}

/** The root of the store that an input holds, if it holds one. */
export function* findRoot(input: Input, reader: HierarchyReader): Steps<Root | undefined> {
  const { storage, kind } = input;
  const root = yield* reader.findRoot('');
  if (root) return root;
  const names = yield* namesUnder(storage, '');
  // A bucket cannot rename, so our writer marks a store there until it has written the root.
  if (names.includes('.netcdf-writer')) {
    throw new NetcdfError('TRUNCATED', 'the store is incomplete: its writer is still at work, or was stopped');
  }
  const [top] = foldersAmong(names);
  // An archive is mostly made from the folder above a store.
  if (kind !== 'zip' || top === undefined || foldersAmong(names).length > 1) {
    return yield* impliedRoot(storage, '', names, nameOf(input));
  }
  if (names.some((name) => /\.(nc[34]?|cdf|h5|hdf5?)$/i.test(name))) return undefined;
  return (yield* reader.findRoot(top)) ?? (yield* impliedRoot(storage, top, yield* storage.list(top), top));
}

/**
 * Some writers leave out the metadata of groups. A folder without it is a store if it is named as one, or has only
 * folders of which none is; and if there is metadata close under it.
 */
function* impliedRoot(
  storage: ObjectStorage,
  path: string,
  names: readonly string[],
  ownName: string,
): Steps<Root | undefined> {
  const isNamed = /\.zarr(\.zip)?$/i.test(ownName);
  const isMember = (name: string) => name.startsWith('.') || (name.endsWith('/') && !/\.zarr\/$/i.test(name));
  if (!isNamed && !names.every(isMember)) return undefined;
  const folders = foldersAmong(names).map((name) => under(path, name));
  for (let n = 0; n < Math.min(folders.length, MAX_LOOKS); n++) {
    const inside = yield* storage.list(folders[n]);
    if (hasMetadata(inside))
      return { node: impliedGroup(path, inside.includes('zarr.json') ? 3 : 2), isComplete: false };
    if (isNamed)
      folders.push(
        ...foldersAmong(inside)
          .slice(0, MAX_LOOKS)
          .map((name) => under(folders[n], name)),
      );
  }
  return undefined;
}

function* namesUnder(storage: ObjectStorage, path: string): Steps<string[]> {
  try {
    return yield* storage.list(path);
  } catch (error) {
    if (error instanceof NetcdfError && error.code === 'UNSUPPORTED') return [];
    throw error;
  }
}
