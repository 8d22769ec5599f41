import { mkdirSync, rmSync } from 'node:fs';
import { NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';
import type { FileHandle } from '../local/file-handle.js';
import { removingFolder } from './folder-steps.js';
import { createNumberedFile, folderOfPending, hasItsName } from './pending-names.js';

/** Folders that were not removed do not outlive the process, unless it is killed. */
const unfinished = new Set<WorkFolder>();

function removeUnfinishedFolders(): void {
  for (const folder of unfinished) folder.removeAtExit();
}

/** A writer's hidden folder beside a target. A locked file beside it tells other writers that it is not abandoned. */
export class WorkFolder {
  readonly path: string;
  readonly #lock: FileHandle;

  constructor(target: string) {
    this.#lock = createNumberedFile(target);
    this.path = folderOfPending(this.#lock.path);
    if (!process.listeners('exit').includes(removeUnfinishedFolders)) process.on('exit', removeUnfinishedFolders);
    unfinished.add(this);
    // Someone may have removed a killed writer's file, and left its folder.
    rmSync(this.path, { recursive: true, force: true });
    mkdirSync(this.path);
  }

  /** Throws if another program has cleared it away, and so may have taken some of its files. */
  checkIntact(): void {
    if (!hasItsName(this.#lock)) throw new NetcdfError('IO', 'another program removed its temporary folder');
  }

  *removing(): Steps {
    try {
      if (!unfinished.has(this) || !hasItsName(this.#lock)) return;
      yield* removingFolder(this.path);
      // The name goes first: once the lock has ended, it may be another writer's.
      rmSync(this.#lock.path, { force: true });
    } finally {
      unfinished.delete(this);
      this.#lock.close();
    }
  }

  removeAtExit(): void {
    if (!hasItsName(this.#lock)) return;
    for (const path of [this.path, this.#lock.path]) rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
