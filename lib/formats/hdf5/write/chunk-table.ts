import { compareChunks } from '../chunk-index/entries.js';

/** Where one chunk lies. */
export interface ChunkEntry {
  readonly coordinates: readonly number[];
  readonly address: number;
  readonly length: number;
  readonly skipped: number;
  /** The file's generation when its space was allocated. */
  readonly generation: number;
}

/** An insertion moves at most this many rows. */
const PAGE_ROWS = 256;
/** Length, skipped filters and generation. */
const WORDS = 3;

/** A run of the table's rows. An object for each chunk would take ten times the memory. */
class Page {
  count = 0;
  /** For each row, the coordinates and then the address. */
  #numbers: Float64Array;
  #words: Uint32Array;

  constructor(
    private readonly rank: number,
    capacity: number,
  ) {
    this.#numbers = new Float64Array(capacity * (rank + 1));
    this.#words = new Uint32Array(capacity * WORDS);
  }

  /** Negative if the row comes before the coordinates. */
  compare(row: number, coordinates: readonly number[]): number {
    return compareChunks(this.#numbers, row * (this.rank + 1), coordinates, 0, this.rank);
  }

  get(row: number): ChunkEntry {
    const { rank } = this;
    const [at, words] = [row * (rank + 1), this.#words];
    const coordinates = new Array<number>(rank);
    for (let dim = 0; dim < rank; dim++) coordinates[dim] = this.#numbers[at + dim];
    const address = this.#numbers[at + rank];
    return {
      coordinates,
      address,
      length: words[row * WORDS],
      skipped: words[row * WORDS + 1],
      generation: words[row * WORDS + 2],
    };
  }

  set(row: number, { coordinates, address, length, skipped, generation }: ChunkEntry): void {
    const { rank } = this;
    for (let dim = 0; dim < rank; dim++) this.#numbers[row * (rank + 1) + dim] = coordinates[dim];
    this.#numbers[row * (rank + 1) + rank] = address;
    this.#words[row * WORDS] = length;
    this.#words[row * WORDS + 1] = skipped;
    this.#words[row * WORDS + 2] = generation;
  }

  insert(row: number, entry: ChunkEntry): void {
    if (this.count * WORDS === this.#words.length) this.#takeRows(this, 0, 2 * this.count);
    if (row < this.count) {
      const width = this.rank + 1;
      this.#numbers.copyWithin((row + 1) * width, row * width, this.count * width);
      this.#words.copyWithin((row + 1) * WORDS, row * WORDS, this.count * WORDS);
    }
    this.count++;
    this.set(row, entry);
  }

  /** Moves the rows from one on to a new page. */
  splitAt(row: number): Page {
    const rest = new Page(this.rank, 0);
    rest.#takeRows(this, row, PAGE_ROWS);
    this.count = row;
    return rest;
  }

  #takeRows(from: Page, first: number, capacity: number): void {
    const width = this.rank + 1;
    const [numbers, words] = [new Float64Array(capacity * width), new Uint32Array(capacity * WORDS)];
    numbers.set(from.#numbers.subarray(first * width, from.count * width));
    words.set(from.#words.subarray(first * WORDS, from.count * WORDS));
    [this.#numbers, this.#words, this.count] = [numbers, words, from.count - first];
  }
}

/** The chunks of one dataset, kept in row-major order whatever the order in which they come. */
export class ChunkTable {
  size = 0;
  readonly #pages: Page[];

  constructor(rank: number) {
    this.#pages = [new Page(rank, 1)];
  }

  get(coordinates: readonly number[]): ChunkEntry | undefined {
    const page = this.#pages[this.#pageFor(coordinates)];
    const row = rowFor(page, coordinates);
    return row < page.count && page.compare(row, coordinates) === 0 ? page.get(row) : undefined;
  }

  /** Adds a chunk, in place of any at its coordinates. */
  put(entry: ChunkEntry): void {
    const pages = this.#pages;
    const at = this.#pageFor(entry.coordinates);
    const page = pages[at];
    const row = rowFor(page, entry.coordinates);
    if (row < page.count && page.compare(row, entry.coordinates) === 0) {
      page.set(row, entry);
      return;
    }
    this.size++;
    if (page.count < PAGE_ROWS) {
      page.insert(row, entry);
      return;
    }
    // Chunks mostly come in order, and then leave full pages behind them.
    const cut = at === pages.length - 1 && row === PAGE_ROWS ? row : PAGE_ROWS / 2;
    pages.splice(at + 1, 0, page.splitAt(cut));
    if (row < cut) page.insert(row, entry);
    else pages[at + 1].insert(row - cut, entry);
  }

  *[Symbol.iterator](): Generator<ChunkEntry, void> {
    for (const page of this.#pages) for (let row = 0; row < page.count; row++) yield page.get(row);
  }

  /** The last page that does not start after the coordinates, or else the first. */
  #pageFor(coordinates: readonly number[]): number {
    const pages = this.#pages;
    let low = 0;
    let high = pages.length - 1;
    if (pages[high].compare(0, coordinates) <= 0) return high;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (pages[middle].compare(0, coordinates) <= 0) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** The first row that does not come before the coordinates. */
function rowFor(page: Page, coordinates: readonly number[]): number {
  let low = 0;
  let high = page.count;
  if (high === 0 || page.compare(high - 1, coordinates) < 0) return high;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (page.compare(middle, coordinates) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
