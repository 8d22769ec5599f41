import type { SeenUrl } from '../seen-url.js';
import { stampSync } from './stamp.js';

/** Looking at more files than this takes longer than opening a dataset anew. */
const MAX_OBJECTS = 1024;

/** The same for objects on a server, each of which takes a request. */
const MAX_URLS = 16;

/** The files and URLs that a dataset has read, missed or listed, each with the stamp or the version that it had. */
export class SeenObjects {
  readonly #urls = new Map<string, SeenUrl>();
  readonly #stamps = new Map<string, string>();
  #isComplete = true;

  /** Only the first stamp of a path counts, since what was read then may still be cached. */
  note(path: string, stamp = () => stampSync(path)): void {
    if (this.#stamps.has(path)) return;
    if (this.#stamps.size < MAX_OBJECTS) this.#stamps.set(path, stamp());
    else this.#isComplete = false;
  }

  /** One more than the limit is kept, to show that there were too many. */
  noteUrl(make: () => SeenUrl): void {
    const url = this.#urls.size <= MAX_URLS ? make() : undefined;
    if (url && !this.#urls.has(url.address)) this.#urls.set(url.address, url);
  }

  get urls(): SeenUrl[] {
    return [...this.#urls.values()];
  }

  /** Whether a URL has had another version here than in an earlier opening of the dataset. */
  contradicts(earlier: SeenObjects): boolean {
    return earlier.urls.some((url) => this.#urls.get(url.address)?.differsFrom(url));
  }

  /** Whether the servers say that their objects are as they were. It is false if there are too many to ask for. */
  static async areCurrent(urls: readonly SeenUrl[], signal?: AbortSignal): Promise<boolean> {
    return urls.length <= MAX_URLS && (await Promise.all(urls.map((url) => url.isCurrent(signal)))).every(Boolean);
  }

  /** Whether one of the local files that are noted has been written, replaced, made or removed. */
  hasChanged(): boolean {
    for (const [path, stamp] of this.#stamps) if (stampSync(path) !== stamp) return true;
    return false;
  }

  /** The same, but also true if there were too many to note. */
  mayHaveChanged(): boolean {
    return !this.#isComplete || this.hasChanged();
  }
}
