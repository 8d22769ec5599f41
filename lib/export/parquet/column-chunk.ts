import type { ByteWriter } from 'hyparquet-writer';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import { partOf } from '../../array/storage.js';
import { pause, type Steps } from '../../steps.js';
import type { Cells } from '../tables/cells.js';
import { placesOf, take } from '../tables/take.js';
import { dataPage, dictionaryPage, type Page, plainBytes } from './pages.js';
import { type Range, statisticsOf, widened } from './statistics.js';

type Values = Cells['values'];

/** One column of a row group: its bytes, and what the footer says of them. */
export interface ColumnChunk {
  readonly bytes: Uint8Array;
  readonly uncompressedSize: number;
  /** That of its first page if this is a dictionary, and else 0. */
  readonly dictionarySize: number;
  readonly statistics: ReturnType<typeof statisticsOf> & { readonly null_count: bigint };
}

/** A page is made without a pause, so this keeps one to a few milliseconds. */
const PAGE_ROWS = { numbers: 2 ** 17, text: 2 ** 13 };

/**
 * Encodes a column of a row group. The library's own path looks at each value several times to find a dictionary;
 * a broadcast column already is one, and other numbers already have their plain form.
 */
export function* encodeColumn(cells: Cells, rows: number): Steps<ColumnChunk> {
  const isDictionary = cells.indexes !== undefined && cells.values.length < rows;
  const { pages, nulls, range } = yield* isDictionary ? indexedPages(cells, cells.indexes) : plainPages(cells, rows);
  return {
    // In one piece, which is large enough to be written by another thread.
    bytes: Buffer.concat(pages.flatMap((page) => page.pieces)),
    uncompressedSize: pages.reduce((total, page) => total + page.uncompressedSize, 0),
    dictionarySize: isDictionary ? pages[0].size : 0,
    statistics: { null_count: BigInt(nulls), ...statisticsOf(range) },
  };
}

/** The pages of a column, how many of its rows are null, and the range of the others. */
interface Encoded {
  readonly pages: readonly Page[];
  readonly nulls: number;
  readonly range: Range;
}

/** Some of a column's rows: which have a value, and where those values are. */
function rowsOf({ valid, indexes }: Cells, start: number, end: number) {
  const own = indexes?.subarray(start, end);
  const flags = valid && (own ? take(valid, own) : valid.subarray(start, end));
  const present = flags && placesOf(flags);
  return { flags, places: present && own ? take(own, present) : (present ?? own) };
}

function* plainPages(cells: Cells, rows: number): Steps<Encoded> {
  const { values, indexes } = cells;
  const pages: Page[] = [];
  const step = PAGE_ROWS[Array.isArray(values) ? 'text' : 'numbers'];
  let [nulls, range]: [number, Range] = [0, undefined];
  for (let start = 0; start < rows; start += step) {
    const length = Math.min(step, rows - start);
    const { flags, places } = rowsOf(cells, start, start + length);
    const source = indexes ? values : (partOf(values, start, length) as Values);
    const plain = places ? take(source, places) : source;
    const bytes = yield* plainBytes(plain);
    pages.push(dataPage('PLAIN', length, flags, (body) => body.appendBytes(bytes)));
    nulls += length - plain.length;
    range = widened(range, plain);
    yield* pause();
  }
  return { pages, nulls, range };
}

/** A coordinate has the very same array of indexes in one row group after another, and so the same data pages. */
const knownIndexes = new WeakMap<Uint32Array, Indexed>();

interface Indexed extends Pick<Encoded, 'pages' | 'nulls'> {
  /** The places in the dictionary that some row has. */
  readonly used: Uint32Array;
}

function* indexedPages(cells: Cells, indexes: Uint32Array): Steps<Encoded> {
  const { values, valid } = cells;
  const indexed = (!valid && knownIndexes.get(indexes)) || (yield* encodeIndexes(cells, indexes.length));
  if (!valid) knownIndexes.set(indexes, indexed);
  const dictionary = dictionaryPage(values.length, yield* plainBytes(values));
  yield* pause();
  return {
    pages: [dictionary, ...indexed.pages],
    nulls: indexed.nulls,
    range: widened(undefined, take(values, indexed.used)),
  };
}

function* encodeIndexes(cells: Cells, rows: number): Steps<Indexed> {
  const isUsed = new Uint8Array(cells.values.length);
  const bitWidth = Math.max(1, 32 - Math.clz32(isUsed.length - 1));
  const pages: Page[] = [];
  let nulls = 0;
  for (let start = 0; start < rows; start += PAGE_ROWS.numbers) {
    const length = Math.min(PAGE_ROWS.numbers, rows - start);
    const { flags, places = new Uint32Array(0) } = rowsOf(cells, start, start + length);
    const writeIndexes = (body: ByteWriter) => {
      body.appendUint8(bitWidth);
      writeRleBitPackedHybrid(body, places, bitWidth);
    };
    pages.push(dataPage('RLE_DICTIONARY', length, flags, writeIndexes));
    mark(isUsed, places);
    nulls += length - places.length;
    yield* pause();
  }
  return { pages, nulls, used: placesOf(isUsed) };
}

function mark(flags: Uint8Array, places: Uint32Array): void {
  for (let n = 0; n < places.length; n++) flags[places[n]] = 1;
}
