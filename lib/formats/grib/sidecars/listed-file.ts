// Takes the fields of a file on a server from the index beside it, in place of a request for each message.
import { NetcdfError } from '../../../errors.js';
import type { ByteRange, ByteSource } from '../../../io/byte-source.js';
import type { Input } from '../../../io/input/input.js';
import { Scan } from '../../../io/scan.js';
import { forEachTogether, pause, type Steps } from '../../../steps.js';
import type { Grid } from '../grids/grid.js';
import { mapped } from '../lists/in-steps.js';
import { type Field, packedOf } from '../messages/message.js';
import { fieldsOfMessage, MessageReader } from '../messages/message-reader.js';
import type { Inventory } from '../messages/scan-file.js';
import type { PackedField } from '../packing/packed-field.js';
import { isSameProduct } from '../products/identity.js';
import type { Product, Warn } from '../products/product.js';
import { dateText } from '../products/times.js';
import { findSidecar } from './find-sidecar.js';
import type { Listing } from './listing.js';

/** More bytes than this between messages, or after the last, could hide one that the index does not list. */
const MAX_PADDING = 2 ** 10;
/** A file of up to this size is scanned with one request. */
const SMALL_FILE = 2 ** 14;

/** What is known of a listed field. */
type Described = Pick<Field, 'product' | 'grid'>;

/** The fields of a file; `undefined` if it has to be scanned. */
export function* listFile(input: Input, source: ByteSource, warn: Warn): Steps<Inventory | undefined> {
  const isUnwanted = /^(off|no|false|0)$/i.test(process.env.NETCDF_GRIB_SIDECARS ?? '');
  if (source.size <= SMALL_FILE || isUnwanted) return undefined;
  const reader = new MessageReader(warn);
  const scan = new Scan(source);
  const first = (yield* scan.find('GRIB')) ? (yield* reader.read(scan, 1))?.fields[0] : undefined;
  if (!first || first.message.position + first.message.length >= source.size) return undefined;
  const sidecar = yield* findSidecar(input, first.product.centre);
  if (!sidecar) return undefined;
  const { name, listings } = sidecar;
  const fields = listings && (yield* new ListedFile(source, reader, name, first).fieldsOf(listings));
  if (!fields) warn(`its index ${name} does not fit it, and is not used`);
  return fields?.length ? { fields, expectedSize: source.size } : undefined;
}

class ListedFile {
  /** The fields whose messages have been read. */
  readonly #read = new Map<Listing, Field>();
  readonly #source: ByteSource;
  readonly #reader: MessageReader;
  readonly #name: string;
  readonly #first: Field;

  constructor(source: ByteSource, reader: MessageReader, name: string, first: Field) {
    this.#source = source;
    this.#reader = reader;
    this.#name = name;
    this.#first = first;
  }

  /** `undefined` if the index is wrong, and none if the file has several grids, which no index tells apart. */
  *fieldsOf(listings: readonly Listing[]): Steps<Field[] | undefined> {
    const ranges = rangesOf(listings, this.#source.size);
    if (!ranges || listings[0].position !== this.#first.message.position) return undefined;
    this.#read.set(listings[0], this.#first);
    const described = yield* this.#describe(listings);
    const fit = listings.every((listing, n) => this.#fits(listing, ranges[n]));
    if (!described || !fit) return undefined;
    if (described.some(({ grid }) => grid.key !== this.#first.grid.key)) return [];
    const fields: Field[] = [];
    for (const [n, { product, grid }] of described.entries()) {
      const [{ ordinal }, message] = [listings[n], ranges[n]];
      const find = (bytes: Uint8Array) => this.#check(bytes, message, ordinal, product, grid);
      // Traits are known only of the few messages that have been read, and so must not tell fields apart.
      fields.push({
        product: { ...product, traits: {} },
        grid,
        message,
        isFirst: ordinal === 0,
        packed: { ...message, find },
      });
      if (n % 1024 === 0) yield* pause();
    }
    return fields;
  }

  /** Reads the last message, one of each family that the index cannot describe, and then whatever is still open. */
  *#describe(listings: readonly Listing[]): Steps<Described[] | undefined> {
    const { product: first, grid } = this.#first;
    const products = yield* mapped(listings, (listing) => listing.describe(first));
    const relatives = new Map<string, Listing>();
    for (const [n, listing] of listings.entries()) {
      if (!products[n] && !relatives.has(listing.family)) relatives.set(listing.family, listing);
    }
    if (!(yield* this.#readAll([listings[listings.length - 1], ...relatives.values()]))) return undefined;
    const learnt = yield* mapped(listings, (listing, n) => products[n] ?? this.#learn(listing, relatives));
    if (!(yield* this.#readAll(listings.filter((_, n) => !learnt[n])))) return undefined;
    const isBelied = (listing: Listing, n: number) =>
      learnt[n] && this.#read.has(listing) && !isSameProduct(learnt[n], (this.#read.get(listing) as Field).product);
    if (listings.some(isBelied)) return undefined;
    return listings.map((listing, n) => this.#read.get(listing) ?? { product: learnt[n] as Product, grid });
  }

  /** A relative counts only if what it teaches is true of itself. */
  #learn(listing: Listing, relatives: ReadonlyMap<string, Listing>): Product | undefined {
    const relative = relatives.get(listing.family) as Listing;
    const [first, { product }] = [this.#first.product, this.#read.get(relative) as Field];
    const own = relative.describe(first, product);
    return own && isSameProduct(own, product) ? listing.describe(first, product) : undefined;
  }

  /** Reads the descriptions of some fields, and tells whether they were all there. */
  *#readAll(listings: readonly Listing[]): Steps<boolean> {
    const unread = [...new Set(listings)].filter((listing) => !this.#read.has(listing));
    yield* forEachTogether(
      unread,
      ({ position, ordinal }) => this.#reader.read(new Scan(this.#source, { position }), ordinal + 1),
      (message, listing) => {
        const field = message?.fields[listing.ordinal];
        if (field && !field.damage) this.#read.set(listing, field);
      },
    );
    return unread.every((listing) => this.#read.has(listing));
  }

  #fits(listing: Listing, { length }: ByteRange): boolean {
    const spare = length - (this.#read.get(listing)?.message.length ?? length);
    return spare >= 0 && spare <= MAX_PADDING;
  }

  /** Finds a field in its message, which must be what the index has promised. */
  #check(bytes: Uint8Array, { position }: ByteRange, ordinal: number, product: Product, grid: Grid): PackedField {
    let found: string;
    try {
      const field = fieldsOfMessage(bytes, this.#reader)[ordinal];
      if (field?.grid.key === grid.key && isSameProduct(field.product, product)) return packedOf(field) as PackedField;
      const { parameter, validTime, levelType } = field?.product ?? {};
      found = field
        ? `it holds ${parameter.name} (${levelType}, ${dateText(validTime)}, ${field.grid.type})`
        : 'it has fewer fields';
    } catch (error) {
      if (!(error instanceof NetcdfError)) throw error;
      found = error.reason.replace(' at byte 0', '');
    }
    const reason = `the message at byte ${position} is not the one that the index ${this.#name} lists: ${found}`;
    throw new NetcdfError('CORRUPT', `${reason}; set NETCDF_GRIB_SIDECARS=off to open the file without its index`);
  }
}

/** The message of each field, up to the start of the next; `undefined` if the listings cannot be those of the file. */
function rangesOf(listings: readonly Listing[], size: number): ByteRange[] | undefined {
  const ranges: ByteRange[] = [];
  let [end, start] = [size, size];
  for (let n = listings.length - 1; n >= 0; n--) {
    const { position, length, ordinal } = listings[n];
    if (position !== start) [end, start] = [start, position];
    const before = listings[n - 1];
    const isInOrder =
      ordinal === 0 ? before?.position !== position : before?.position === position && before.ordinal === ordinal - 1;
    const spare = end - position - (length ?? end - position);
    if (!Number.isSafeInteger(position) || position >= end || !isInOrder || !(spare >= 0 && spare <= MAX_PADDING))
      return undefined;
    ranges.push({ position, length: end - position });
  }
  return ranges.length > 0 ? ranges.reverse() : undefined;
}
