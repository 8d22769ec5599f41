import { pause, type Steps } from '../steps.js';

/** Lists keys by prefix, for a storage that knows them all. A walk of all its folders looks at each key once. */
export class KeyIndex {
  #folders: Map<string, Set<string>> | undefined;

  /** The sorted names directly under a prefix. `keys` must be the same at each call. */
  *namesUnder(prefix: string, keys: Iterable<string>): Steps<string[]> {
    this.#folders ??= yield* foldersOf(keys);
    return [...(this.#folders.get(prefix === '' ? '' : `${prefix}/`) ?? [])].sort();
  }
}

function* foldersOf(keys: Iterable<string>): Steps<Map<string, Set<string>>> {
  const folders = new Map<string, Set<string>>();
  let count = 0;
  for (const key of keys) {
    // Upwards from the key, as far as a folder that an earlier key has entered.
    for (let path = key, isNew = true; isNew && path !== ''; ) {
      const folder = path.slice(0, path.slice(0, -1).lastIndexOf('/') + 1);
      const names = folders.get(folder) ?? new Set();
      isNew = names.size === 0;
      folders.set(folder, names.add(path.slice(folder.length)));
      path = folder;
    }
    if (++count % 1024 === 0) yield* pause();
  }
  return folders;
}
