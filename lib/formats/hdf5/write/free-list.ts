/** A run of bytes in the file. */
export interface Extent {
  readonly address: number;
  readonly length: number;
}

/** How many holes one allocation looks at, which keeps a file with very many of them quick to write. */
const MAX_PROBES = 256;

/** Hands out a file's space, and takes back what is no longer used. */
export class FreeList {
  /** In order of address; none touches another or the end. */
  readonly #holes: { address: number; length: number }[] = [];
  #end: number;
  #cursor = 0;

  constructor(start: number) {
    this.#end = start;
  }

  /** The address after the last byte in use. */
  get end(): number {
    return this.#end;
  }

  take(length: number): number {
    const holes = this.#holes;
    if (holes.length <= MAX_PROBES) this.#cursor = 0;
    for (let probes = Math.min(holes.length, MAX_PROBES); probes > 0; probes--, this.#cursor++) {
      this.#cursor %= holes.length;
      const hole = holes[this.#cursor];
      if (hole.length < length) continue;
      hole.address += length;
      hole.length -= length;
      if (hole.length === 0) holes.splice(this.#cursor, 1);
      return hole.address - length;
    }
    this.#end += length;
    return this.#end - length;
  }

  give({ address, length }: Extent): void {
    const holes = this.#holes;
    const hole = { address, length };
    let at = this.#firstAfter(address);
    if (holes[at]?.address === address + length) hole.length += holes.splice(at, 1)[0].length;
    if (at > 0 && holes[at - 1].address + holes[at - 1].length === address) {
      const [before] = holes.splice(--at, 1);
      hole.address = before.address;
      hole.length += before.length;
    }
    if (hole.address + hole.length === this.#end) this.#end = hole.address;
    else holes.splice(at, 0, hole);
  }

  #firstAfter(address: number): number {
    let low = 0;
    for (let high = this.#holes.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.#holes[middle].address < address) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The same for a file of pages. A small block lies within one page, a large one has its own, and none is used twice. */
export class PagedSpace implements Pick<FreeList, 'end' | 'take' | 'give'> {
  #next: number;

  constructor(
    start: number,
    private readonly pageBytes: number,
  ) {
    this.#next = start;
  }

  get end(): number {
    return Math.ceil(this.#next / this.pageBytes) * this.pageBytes;
  }

  take(length: number): number {
    const address = this.#next + length <= this.end ? this.#next : this.end;
    this.#next = address + length;
    if (length >= this.pageBytes) this.#next = this.end;
    return address;
  }

  give(): void {}
}
