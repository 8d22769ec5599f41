import { deflateRawSync, inflateRawSync } from 'node:zlib';

const LINES_PER_PAGE = 1000;

/** Lines that are to be printed later. They are much alike, and compressed so that a million take little memory. */
export class HeldLines {
  readonly #pages: Buffer[] = [];
  #lastPage: string[] = [];

  /** @param line - text without a line break */
  push(line: string): void {
    if (this.#lastPage.push(line) < LINES_PER_PAGE) return;
    this.#pages.push(deflateRawSync(this.#lastPage.join('\n'), { level: 1 }));
    this.#lastPage = [];
  }

  *[Symbol.iterator](): Generator<string> {
    for (const page of this.#pages) yield* inflateRawSync(page).toString().split('\n');
    yield* this.#lastPage;
  }
}
