// Work on many objects of a storage.
import { contentOf, type ObjectInMemory, type WritableStorage } from '../../../io/output/writable-storage.js';
import { forEachTogether, pause, type Steps } from '../../../steps.js';
import { under } from '../metadata.js';

/** Does work for each item: several at a time on a server, and in turn on a disk, where a blocking call may take over. */
export function* forEachKey<Item>(
  storage: WritableStorage,
  items: readonly Item[],
  work: (item: Item) => Steps,
): Steps {
  if (storage.isRemote) return yield* forEachTogether(items, work);
  for (const item of items) {
    yield* work(item);
    yield* pause();
  }
}

/** Stores objects side by side. */
export function* puttingAll(storage: WritableStorage, objects: readonly ObjectInMemory[]): Steps {
  if (objects.length === 0) return;
  if (storage.putAll) return yield* storage.putAll(objects);
  yield* forEachKey(storage, objects, ({ key, parts }) =>
    storage.put(key, { length: parts.reduce((bytes, { length }) => bytes + length, 0), pieces: () => parts }),
  );
}

/** The key and the coordinates of each chunk or shard that the array at a path has. */
export function* storedObjects(storage: WritableStorage, path: string): Steps<Map<string, number[]>> {
  const objects = new Map<string, number[]>();
  for (const key of yield* storage.keysUnder(path)) {
    const name = key.slice(under(path, '').length);
    if (/^(c|\d+)([./]\d+)*$/.test(name)) objects.set(key, (name.match(/\d+/g) ?? []).map(Number));
    yield* pause();
  }
  return objects;
}

/** Removes all chunks or shards of the array at a path. */
export function* removingObjects(storage: WritableStorage, path: string): Steps {
  yield* storage.remove([...(yield* storedObjects(storage, path)).keys()]);
}

/** Gives the array at one path the chunks or shards of that at another. */
export function* copyingObjects(storage: WritableStorage, from: string, to: string): Steps {
  for (const key of (yield* storedObjects(storage, from)).keys()) {
    const bytes = yield* storage.read(key);
    if (bytes) yield* storage.put(to + key.slice(from.length), contentOf(bytes));
  }
}
