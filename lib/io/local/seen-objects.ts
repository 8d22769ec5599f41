import { stampSync } from './stamp.js';

/** Looking at more files than this takes longer than opening a dataset anew. */
const MAX_OBJECTS = 1024;

/** The local files that a dataset has read, missed or listed through its storage, each with the stamp that it had. */
export class SeenObjects {
  readonly #stamps = new Map<string, string>();
  #isComplete = true;

  /** Only the first stamp of a path counts, since what was read then may still be cached. */
  note(path: string, stamp = () => stampSync(path)): void {
    if (this.#stamps.has(path)) return;
    if (this.#stamps.size < MAX_OBJECTS) this.#stamps.set(path, stamp());
    else this.#isComplete = false;
  }

  /** Whether one of those that are noted has been written, replaced, made or removed. */
  hasChanged(): boolean {
    for (const [path, stamp] of this.#stamps) if (stampSync(path) !== stamp) return true;
    return false;
  }

  /** The same, but also true if there were too many to note. */
  mayHaveChanged(): boolean {
    return !this.#isComplete || this.hasChanged();
  }
}
