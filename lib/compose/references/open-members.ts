import { inContext } from '../../errors.js';
import type { OpenedDataset, ProviderContext } from '../../formats/provider.js';
import type { IndexedFiles } from '../../formats/references/indexed-files.js';
import type { Steps } from '../../steps.js';

const MAX_IDLE = 8;

/** Opens the files of an index for the values that no reference stands for, and keeps the latest open. */
export class OpenMembers {
  readonly #files: IndexedFiles;
  readonly #context: ProviderContext;
  /** By target, the one that was used longest ago first. They close with the index at the latest. */
  readonly #idle = new Map<string, OpenedDataset>();

  constructor(files: IndexedFiles, context: ProviderContext) {
    this.#files = files;
    this.#context = context;
  }

  *use(target: string, work: (file: OpenedDataset) => Steps): Steps {
    const name = yield* this.#files.findChecked(target);
    const idle = this.#idle.get(target);
    this.#idle.delete(target);
    const file = idle ?? (yield* this.#context.openDataset(name));
    try {
      yield* work(file);
    } catch (error) {
      throw inContext(error, { location: file.location });
    } finally {
      this.#putBack(target, file);
    }
  }

  #putBack(target: string, file: OpenedDataset): void {
    this.#idle.get(target)?.close();
    this.#idle.set(target, file);
    for (const [oldest, other] of this.#idle) {
      if (this.#idle.size <= MAX_IDLE) return;
      this.#idle.delete(oldest);
      other.close();
    }
  }
}
