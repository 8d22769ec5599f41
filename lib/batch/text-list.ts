const TEXTS_PER_PAGE = 1024;

/** A list of texts outside JavaScript's heap, where a million paths take little more than their bytes. */
export class TextList {
  readonly #pages: { readonly bytes: Buffer; readonly ends: Uint32Array }[] = [];
  #lastPage: string[] = [];

  get length(): number {
    return this.#pages.length * TEXTS_PER_PAGE + this.#lastPage.length;
  }

  push(text: string): void {
    if (this.#lastPage.push(text) < TEXTS_PER_PAGE) return;
    const bytes = Buffer.allocUnsafeSlow(this.#lastPage.reduce((sum, each) => sum + Buffer.byteLength(each), 0));
    const ends = new Uint32Array(TEXTS_PER_PAGE);
    let end = 0;
    this.#lastPage.forEach((each, n) => {
      end += bytes.write(each, end);
      ends[n] = end;
    });
    this.#pages.push({ bytes, ends });
    this.#lastPage = [];
  }

  at(index: number): string {
    const page = this.#pages[Math.floor(index / TEXTS_PER_PAGE)];
    const n = index % TEXTS_PER_PAGE;
    return page ? page.bytes.toString('utf8', n === 0 ? 0 : page.ends[n - 1], page.ends[n]) : this.#lastPage[n];
  }
}
