import { type Dir, type Dirent, opendirSync } from 'node:fs';
import { opendir } from 'node:fs/promises';
import { type Steps, step } from '../../steps.js';

const ENTRIES_PER_PAGE = 1024;
/** As in a shell, a folder that is gone or may not be listed has no entries. */
const UNLISTABLE = ['ENOENT', 'ENOTDIR', 'EACCES', 'ELOOP', 'ENAMETOOLONG'];

/**
 * Lists a folder a page at a time, since `readdir` takes hundreds of megabytes for a million entries.
 * @param emptyOn - the system's errors that mean an empty folder
 */
export function* listFolder(path: string, take: (entries: Dirent[]) => void, emptyOn = UNLISTABLE): Steps {
  const folder = yield* openFolder(path, emptyOn);
  if (!folder) return;
  try {
    for (let count = ENTRIES_PER_PAGE; count === ENTRIES_PER_PAGE; ) {
      const page = yield* step(
        () => readPageSync(folder),
        () => readPage(folder),
      );
      take(page);
      count = page.length;
    }
  } finally {
    folder.closeSync();
  }
}

function* openFolder(path: string, emptyOn: readonly string[]): Steps<Dir | undefined> {
  const options = { bufferSize: ENTRIES_PER_PAGE };
  try {
    return yield* step(
      () => opendirSync(path, options),
      () => opendir(path, options),
    );
  } catch (error) {
    if (emptyOn.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

function readPageSync(folder: Dir, page: Dirent[] = []): Dirent[] {
  while (page.length < ENTRIES_PER_PAGE) {
    const entry = folder.readSync();
    if (!entry) break;
    page.push(entry);
  }
  return page;
}

/** The first entry fills the folder's buffer, from which the others come without waiting. */
async function readPage(folder: Dir): Promise<Dirent[]> {
  const first = await folder.read();
  return first ? readPageSync(folder, [first]) : [];
}
