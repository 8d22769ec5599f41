import type { ObjectReadOptions, ObjectStorage } from '../../io/object-storage.js';

/**
 * A storage for the targets of one array. Those may be on a server although the set is a local file, and the chunk
 * pipeline goes by `isRemote` in merging ranges and in refusing blocking reads.
 * @param optionsFor - adds to the options of each read
 */
export function viewOfStorage(
  storage: ObjectStorage,
  isRemote: boolean,
  optionsFor?: (key: string) => ObjectReadOptions | undefined,
): ObjectStorage {
  return {
    location: storage.location,
    isRemote,
    locationOf: (key) => storage.locationOf(key),
    localPath: (key) => storage.localPath?.(key),
    noteRead: (path, stamp) => storage.noteRead?.(path, stamp),
    read: (key, options) => storage.read(key, { ...options, ...optionsFor?.(key) }),
    open: (key) => storage.open(key),
    list: (prefix) => storage.list(prefix),
  };
}
