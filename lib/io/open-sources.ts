import type { ByteSource } from './byte-source.js';

/** The sources that a storage has handed out and that have not been closed. */
export class OpenSources {
  readonly #sources = new Set<ByteSource>();
  #isClosed = false;

  /** Keeps a source until it is closed. One that arrives after `close` is closed at once. */
  add<T extends ByteSource>(source: T): T {
    const close = source.close.bind(source);
    source.close = () => {
      this.#sources.delete(source);
      close();
    };
    if (this.#isClosed) close();
    else this.#sources.add(source);
    return source;
  }

  release(): void {
    for (const source of this.#sources) source.release();
  }

  close(): void {
    this.#isClosed = true;
    for (const source of this.#sources) source.close();
  }
}
