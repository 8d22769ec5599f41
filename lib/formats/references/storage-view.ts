import type { ObjectStorage } from '../../io/object-storage.js';

/**
 * A storage for the targets of one array. Those may be on a server although the set is a local file, and the chunk
 * pipeline goes by `isRemote` in merging ranges and in refusing blocking reads.
 */
export function viewOfStorage(storage: ObjectStorage, isRemote: boolean): ObjectStorage {
  return {
    location: storage.location,
    isRemote,
    locationOf: (key) => storage.locationOf(key),
    localPath: (key) => storage.localPath?.(key),
    noteRead: (file) => storage.noteRead?.(file),
    read: (key, options) => storage.read(key, options),
    open: (key) => storage.open(key),
    list: (prefix) => storage.list(prefix),
  };
}
