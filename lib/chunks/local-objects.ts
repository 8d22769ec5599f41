import type { NativeObjects } from '../addon.js';
import { isNative } from '../codecs/chain.js';
import type { ObjectStorage } from '../io/object-storage.js';
import { pause, type Steps } from '../steps.js';
import type { ChunkGroup } from './fetch-objects.js';

/** The size, the inode and the time of the last change. */
const VERSION_NUMBERS = 3;
const NONE = -1;
const KEYS_PER_PAUSE = 16;

/** The files of a job, and the key of each. */
export interface LocalObjects extends NativeObjects {
  readonly keys: readonly string[];
}

/**
 * Lists the local files that hold chunks, so that the addon's threads open and read them. Each has passed the
 * storage's policy. The result is `undefined` if there are none.
 */
export function* findLocalObjects(
  storage: ObjectStorage,
  { places, chains }: ChunkGroup,
  maxLength: number,
): Steps<LocalObjects | undefined> {
  const { lengths, references } = places;
  if (!storage.localPath || !references) return undefined;
  const paths: string[] = [];
  const keys: string[] = [];
  const numbersByKey = new Map<string, number>();
  const numbers = new Float64Array(lengths.length).fill(NONE);
  const positions = places.positions.slice();
  for (let chunk = 0; chunk < lengths.length; chunk++) {
    const reference = references[chunk];
    if (reference?.key === undefined || lengths[chunk] === 0 || !isNative(chains[chunk])) continue;
    let number = numbersByKey.get(reference.key);
    if (number === undefined) {
      if (numbersByKey.size % KEYS_PER_PAUSE === 0) yield* pause();
      const path = storage.localPath(reference.key);
      number = path === undefined ? NONE : paths.push(path) - 1;
      if (path !== undefined) keys.push(reference.key);
      numbersByKey.set(reference.key, number);
    }
    numbers[chunk] = number;
    if (reference.isWhole) positions[chunk] = NONE;
  }
  if (paths.length === 0) return undefined;
  return { paths, keys, numbers, positions, maxLength, versions: new Float64Array(VERSION_NUMBERS * paths.length) };
}

/** Tells the storage which versions of its files a job has read, as its own reads would have. */
export function noteVersions(storage: ObjectStorage, { paths, keys, versions }: LocalObjects): void {
  paths.forEach((path, number) => {
    const at = VERSION_NUMBERS * number;
    if (versions[at] === 0) return;
    storage.noteRead?.({
      key: keys[number],
      path,
      size: versions[at],
      ino: versions[at + 1],
      mtimeMs: versions[at + 2],
    });
  });
}
