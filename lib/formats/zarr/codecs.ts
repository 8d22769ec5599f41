// From the codecs in an array's metadata to the filters of the chunk pipeline, an order of dimensions, and shards.
import type { Filter } from '../../codecs/codec.js';
import { nameOfType } from '../../codecs/words.js';
import { NetcdfError } from '../../errors.js';
import { type FixedType, isFixed, numpyName, version2Type, version3Type, type ZarrType } from './data-type.js';
import { fillBytes } from './fill-value.js';
import { FilterChain, type FilterOf, unsupportedCodec } from './filter-chain.js';
import { type Json, type JsonObject, objectOf } from './json.js';
import type { Layout, ShardLevel } from './layout.js';
import { type Extension, extensionOf, lengthsOf, malformed } from './metadata.js';
import { wholeShardFilter } from './whole-shard.js';

const MAX_SHARD_LEVELS = 8;
const SHARDING = 'sharding_indexed';
/** The codecs that turn the elements of each kind of type into bytes. Drafts of version 3 said `endian`. */
const SERIALISERS = { fixed: ['bytes', 'endian'], string: ['vlen-utf8'], list: ['vlen-bytes'] };
/** These take the place of `bytes`, and only a registered codec can undo them. */
const COMPRESSING_SERIALISER = /^(numcodecs\.)?(pcodec|zfpy?)$/;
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
  const typeIn = (bigEndian: boolean) => version3Type(document.data_type, bigEndian);
  return layoutOf(withSerialiser(document.codecs ?? []), {
    shape: gridShape,
    typeIn,
    fill: document.fill_value,
    depth: 0,
  });
}

/** In drafts of version 3, which GDAL has followed, little-endian bytes went without saying. */
function withSerialiser(json: Json): Json {
  const names = codecList('codecs', json).map((codec) => extensionOf('codec', codec).name);
  const at = names.lastIndexOf('transpose') + 1;
  const isDraft = names.every((name, n) => (n < at ? name === 'transpose' : name === 'gzip' || name === 'blosc'));
  return isDraft ? (json as Json[]).toSpliced(at, 0, 'bytes') : json;
}

/** What a list of codecs of version 3 is given to encode. */
interface Block {
  readonly shape: readonly number[];
  readonly typeIn: (bigEndian: boolean) => ZarrType;
  readonly fill: Json | undefined;
  /** How many shards lie around it. */
  readonly depth: number;
}

function layoutOf(json: Json | undefined, block: Block): Layout {
  const shards: ShardLevel[] = [];
  const plainType = block.typeIn(false);
  const kind = isFixed(plainType) ? 'fixed' : plainType.kind === 'list' ? 'list' : 'string';
  const serialisers = [...SERIALISERS[kind], SHARDING];
  const stage = new ArrayStage(block.shape.length);
  let chunkShape = block.shape;
  let codecs = stage.pass('codecs', json, serialisers);
  while (codecs.serialiser.name === SHARDING && !stage.needsOrder) {
    const level = shardLevel(codecs, chunkShape, stage.order);
    checkShardDepth(block.depth + shards.push(level));
    chunkShape = level.partShape;
    codecs = stage.pass('codecs', codecs.serialiser.configuration.codecs, serialisers);
  }
  const { filters, order } = stage;
  // Filters are given numbers, whatever byte order those are then stored in.
  const type = block.typeIn(filters.length === 0 && isBigEndian(codecs.serialiser));
  const chain = new FilterChain(numpyName(type), block.fill);
  const shape = chain.addForArrays(
    filters,
    order.map((dim) => chunkShape[dim]),
  );
  if (codecs.serialiser.name === SHARDING)
    addWholeShard(chain, codecs.serialiser, { ...block, shape, depth: block.depth + shards.length });
  else if (!SERIALISERS[kind].includes(codecs.serialiser.name)) chain.add(codecs.serialiser);
  else if (filters.length > 0 && isBigEndian(codecs.serialiser)) chain.addByteSwap();
  for (const codec of codecs.after) chain.add(codec);
  return { type, chunkShape, order, filters: chain.filters, shards };
}

/** Behind a filter such as `delta`, no part of a shard means anything without the others. */
function addWholeShard(chain: FilterChain, { name, configuration }: Extension, block: Omit<Block, 'typeIn'>): void {
  const numbers = chain.numbersFor('sharding');
  const typeIn = (bigEndian: boolean) => version2Type(nameOfType({ ...numbers, bigEndian }));
  const inner = layoutOf([{ name, configuration }], { ...block, typeIn });
  const type = inner.type as FixedType;
  if (type.bigEndian) chain.addByteSwap();
  chain.addFilter(wholeShardFilter(inner, block.shape, fillBytes(type, block.fill)), '|u1');
}

function checkShardDepth(depth: number): void {
  if (depth <= MAX_SHARD_LEVELS) return;
  throw new NetcdfError('TOO_LARGE', `its shards are nested more than ${MAX_SHARD_LEVELS} deep`);
}

/** What is left of a list of codecs once those that work on arrays have been taken. */
interface ByteCodecs {
  readonly serialiser: Extension;
  readonly after: readonly Extension[];
}

/** Follows the codecs that work on arrays, through all levels of sharding. */
class ArrayStage {
  /** What the transposes so far make of the dimensions. A read undoes these at no cost, as it copies. */
  order: readonly number[];
  /** The other codecs, and the transposes that come after one which `needsOrder`. */
  readonly filters: Extension[] = [];
  /** Whether one of the filters depends on the order of the elements. */
  needsOrder = false;

  constructor(rank: number) {
    this.order = Array.from({ length: rank }, (_, dim) => dim);
  }

  /** Takes the codecs that stand before the one that gives bytes, which has one of the names of `serialisers`. */
  pass(field: string, json: Json | undefined, serialisers: readonly string[]): ByteCodecs {
    const codecs = codecList(field, json).map((codec) => extensionOf('codec', codec));
    const at = codecs.findIndex(({ name }) => serialisers.includes(name) || COMPRESSING_SERIALISER.test(name));
    if (at < 0) {
      const other = codecs.find(({ name }) => name !== 'transpose' && !BY_ELEMENT.test(name));
      throw other
        ? unsupportedCodec(other.name, `in place of "${serialisers[0]}"`)
        : malformed(field, `a list with "${serialisers[0]}"`, json);
    }
    for (const codec of codecs.slice(0, at)) {
      if (codec.name === 'transpose') this.#transpose(codec.configuration.order);
      else this.filters.push(codec);
      this.needsOrder ||= codec.name !== 'transpose' && !BY_ELEMENT.test(codec.name);
    }
    return { serialiser: codecs[at], after: codecs.slice(at + 1) };
  }

  #transpose(json: Json | undefined): void {
    const dims = this.order.map((_, dim) => dim);
    // Drafts of version 3 had the two letters.
    const order =
      json === 'C' ? dims : json === 'F' ? dims.toReversed() : lengthsOf('transpose order', json, 0, dims.length);
    if (!dims.every((dim) => order.includes(dim))) throw malformed('transpose order', 'each dimension once', json);
    if (!this.needsOrder) this.order = order.map((dim) => this.order[dim]);
    else if (`${order}` !== `${dims}`) this.filters.push({ name: 'transpose', configuration: { order } });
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
  const other = [...stage.filters, codecs.serialiser].find(({ name }) => !SERIALISERS.fixed.includes(name));
  if (other) throw unsupportedCodec(other.name, 'in the index of a shard');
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

function codecList(field: string, json: Json | undefined): Json[] {
  if (Array.isArray(json)) return json;
  throw malformed(field, 'a list', json);
}

function isBigEndian({ configuration: { endian } }: Extension): boolean {
  if (endian === 'big' || (endian ?? 'little') === 'little') return endian === 'big';
  throw malformed('endian', '"little" or "big"', endian);
}
