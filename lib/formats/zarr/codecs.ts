// From the codecs in an array's metadata to the filters of the chunk pipeline, an order of dimensions, and shards.
import type { Filter } from '../../codecs/codec.js';
import { zarrFilter } from '../../codecs/zarr-codecs.js';
import { NetcdfError } from '../../errors.js';
import { isFixed, numpyName, version3Type, type ZarrType } from './data-type.js';
import { looseNumber } from './fill-value.js';
import { describeJson, isObject, type Json, type JsonObject, objectOf, WholeFloat } from './json.js';
import { type Extension, extensionOf, lengthsOf, malformed } from './metadata.js';

/** One level of sharding. Its shapes are in the order of the array's dimensions. */
export interface ShardLevel {
  /** The elements in one shard. */
  readonly shape: readonly number[];
  /** The elements in each of its parts, which are chunks or further shards. */
  readonly partShape: readonly number[];
  /** The codecs that a whole shard went through, in the order of writing. */
  readonly filters: readonly Filter[];
  readonly index: {
    /** The dimensions of the index as stored, slowest first. The number of dimensions stands for offset and length. */
    readonly order: readonly number[];
    readonly bigEndian: boolean;
    readonly filters: readonly Filter[];
    readonly isAtEnd: boolean;
  };
}

/** How the chunks of an array are encoded. */
export interface Layout {
  readonly type: ZarrType;
  /** Of the innermost chunks, in the order of the array's dimensions. */
  readonly chunkShape: readonly number[];
  /** The array's dimensions as a chunk stores them, slowest first. */
  readonly order: readonly number[];
  /** The codecs of one chunk, in the order of writing, without the one that turns elements into bytes. */
  readonly filters: readonly Filter[];
  /** The outermost first. */
  readonly shards: readonly ShardLevel[];
}

/** Gives the filter for a codec of version 2 that only the caller knows. `dtype` is NumPy's name for its input. */
export type FilterOf = (configuration: JsonObject, dtype: string) => Filter | undefined;

const MAX_CODECS = 30;
const MAX_SHARD_LEVELS = 8;
/** The codecs that turn the elements of each kind of type into bytes. Drafts of version 3 said `endian`. */
const SERIALISERS = { fixed: ['bytes', 'endian'], string: ['vlen-utf8'], list: ['vlen-bytes'] };
/** These change each element by itself, so it does not matter whether they come before a transpose or a shard. */
const BY_ELEMENT = /^(numcodecs\.)?(astype|bitround|quantize|fixedscaleoffset|scale_offset|cast_value)$/;

/** The layout of an array of version 2. */
export function version2Layout(
  document: JsonObject,
  type: ZarrType,
  chunkShape: readonly number[],
  filterOf?: FilterOf,
): Layout {
  const { order = 'C', compressor, filters } = document;
  if (order !== 'C' && order !== 'F') throw malformed('order', '"C" or "F"', order);
  const codecs = [
    ...codecList('filters', filters ?? []).slice(isFixed(type) ? 0 : 1),
    ...(compressor ? [compressor] : []),
  ];
  const chain = new FilterChain(numpyName(type), document.fill_value, filterOf);
  for (const codec of codecs) {
    const configuration = objectOf(codec);
    if (typeof configuration.id !== 'string') throw malformed('codec', 'an object with an id', codec);
    // The C library writes 0 for the size of the array's elements, whatever filters come before.
    const isByElement = isFixed(type) && (configuration.elementsize === 0 || configuration.elementsize === '0');
    chain.add({
      name: configuration.id,
      configuration: isByElement ? { ...configuration, elementsize: type.size } : configuration,
    });
  }
  const dims = chunkShape.map((_, dim) => dim);
  return { type, chunkShape, order: order === 'F' ? dims.reverse() : dims, filters: chain.filters, shards: [] };
}

/** The layout of an array of version 3, given the chunk shape of its grid. */
export function version3Layout(document: JsonObject, gridShape: readonly number[]): Layout {
  const shards: ShardLevel[] = [];
  const plainType = version3Type(document.data_type, false);
  const serialisers = SERIALISERS[isFixed(plainType) ? 'fixed' : plainType.kind === 'list' ? 'list' : 'string'];
  const stage = new ArrayStage(gridShape.length);
  let chunkShape = gridShape;
  let codecs = stage.pass('codecs', document.codecs, [...serialisers, 'sharding_indexed']);
  while (codecs.serialiser.name === 'sharding_indexed') {
    stage.checkMovable('sharding');
    const level = shardLevel(codecs, chunkShape, stage.order);
    if (shards.push(level) > MAX_SHARD_LEVELS)
      throw new NetcdfError('TOO_LARGE', `its shards are nested more than ${MAX_SHARD_LEVELS} deep`);
    chunkShape = level.partShape;
    codecs = stage.pass('codecs', codecs.serialiser.configuration.codecs, [...serialisers, 'sharding_indexed']);
  }
  const bigEndian = isBigEndian(codecs.serialiser);
  if (bigEndian && stage.filters.length > 0) throw unsupported(stage.filters[0], 'with big-endian bytes');
  const type = version3Type(document.data_type, bigEndian);
  const chain = new FilterChain(numpyName(type), document.fill_value);
  for (const codec of [...stage.filters, ...codecs.after]) chain.add(codec);
  return { type, chunkShape, order: stage.order, filters: chain.filters, shards };
}

/** What is left of a list of codecs once those that work on arrays have been taken. */
interface ByteCodecs {
  readonly serialiser: Extension;
  readonly after: readonly Extension[];
}

/** Follows the codecs that work on arrays, through all levels of sharding. */
class ArrayStage {
  order: readonly number[];
  /** Those other than transposes. */
  readonly filters: Extension[] = [];

  constructor(rank: number) {
    this.order = Array.from({ length: rank }, (_, dim) => dim);
  }

  /** Takes the codecs that stand before the one that gives bytes, which has one of the names of `serialisers`. */
  pass(field: string, json: Json | undefined, serialisers: readonly string[]): ByteCodecs {
    const codecs = codecList(field, json).map((codec) => extensionOf('codec', codec));
    const at = codecs.findIndex(({ name }) => serialisers.includes(name));
    if (at < 0) {
      const other = codecs.find(({ name }) => name !== 'transpose' && !BY_ELEMENT.test(name));
      throw other
        ? unsupported(other, `in place of "${serialisers[0]}"`)
        : malformed(field, `a list with "${serialisers[0]}"`, json);
    }
    for (const codec of codecs.slice(0, at)) {
      if (codec.name === 'transpose') this.#transpose(codec.configuration.order);
      else this.filters.push(codec);
    }
    return { serialiser: codecs[at], after: codecs.slice(at + 1) };
  }

  /** The filters are undone chunk by chunk, and in the stored order. */
  checkMovable(next: string): void {
    const fixed = this.filters.find(({ name }) => !BY_ELEMENT.test(name));
    if (fixed) throw unsupported(fixed, `before ${next}`);
  }

  #transpose(json: Json | undefined): void {
    const dims = this.order.map((_, dim) => dim);
    // Drafts of version 3 had the two letters.
    const order =
      json === 'C' ? dims : json === 'F' ? dims.toReversed() : lengthsOf('transpose order', json, 0, dims.length);
    if (!dims.every((dim) => order.includes(dim))) throw malformed('transpose order', 'each dimension once', json);
    if (`${order}` !== `${dims}`) this.checkMovable('a transpose');
    this.order = order.map((dim) => this.order[dim]);
  }
}

function shardLevel({ serialiser, after }: ByteCodecs, shape: readonly number[], order: readonly number[]): ShardLevel {
  const { chunk_shape, index_codecs, index_location = 'end' } = serialiser.configuration;
  const stored = lengthsOf('inner chunk_shape', chunk_shape, 1, shape.length);
  const partShape = shape.map((_, dim) => stored[order.indexOf(dim)]);
  if (shape.some((length, dim) => length % partShape[dim] !== 0)) {
    throw malformed(
      'inner chunk_shape',
      `a divisor of the shard's shape [${order.map((dim) => shape[dim])}]`,
      chunk_shape,
    );
  }
  if (index_location !== 'end' && index_location !== 'start')
    throw malformed('index_location', '"start" or "end"', index_location);
  const stage = new ArrayStage(shape.length + 1);
  const codecs = stage.pass('index_codecs', index_codecs, SERIALISERS.fixed);
  if (stage.filters.length > 0) throw unsupported(stage.filters[0], 'in the index of a shard');
  const index = {
    order: stage.order.map((dim) => order[dim] ?? dim),
    bigEndian: isBigEndian(codecs.serialiser),
    filters: byteFilters(codecs.after),
    isAtEnd: index_location === 'end',
  };
  return { shape, partShape, filters: byteFilters(after), index };
}

function byteFilters(codecs: readonly Extension[]): Filter[] {
  const chain = new FilterChain('|u1', null);
  for (const codec of codecs) chain.add(codec);
  return chain.filters;
}

/** Builds filters one after the other, each for the type that the one before gives. */
class FilterChain {
  readonly filters: Filter[] = [];
  readonly #fill: number | undefined;
  readonly #filterOf: FilterOf | undefined;
  #dtype: string;

  constructor(dtype: string, fill: Json | undefined, filterOf?: FilterOf) {
    const value = looseNumber(fill);
    this.#dtype = dtype;
    this.#fill = value === undefined ? undefined : Number(value);
    this.#filterOf = filterOf;
  }

  add({ name, configuration }: Extension): void {
    const own = this.#filterOf?.(configuration, this.#dtype);
    const settings = plain(configuration) as Record<string, unknown>;
    const { filter, dtype } = own ? { filter: own, dtype: '|u1' } : zarrFilter(name, settings, this.#dtype, this.#fill);
    this.#dtype = dtype;
    if (this.filters.push(filter) > MAX_CODECS)
      throw new NetcdfError('TOO_LARGE', `it has more than ${MAX_CODECS} codecs`);
  }
}

/** A value as `JSON.parse` would give it, but for long integers. */
function plain(value: Json | undefined): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plain(member)]));
  return value instanceof WholeFloat ? value.value : value;
}

function codecList(field: string, json: Json | undefined): Json[] {
  if (Array.isArray(json)) return json;
  throw malformed(field, 'a list', json);
}

function isBigEndian({ configuration: { endian } }: Extension): boolean {
  if (endian === 'big' || (endian ?? 'little') === 'little') return endian === 'big';
  throw malformed('endian', '"little" or "big"', endian);
}

function unsupported({ name }: Extension, where: string): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `the codec ${describeJson(name)} is not supported ${where}`);
}
