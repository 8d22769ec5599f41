import { sizeOf } from '../array/indexing/shape.js';
import { FilterId } from '../codecs/filter-ids.js';
import { advice, invalidArgument, NetcdfError, optionName } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { findFormat } from '../file/output-formats.js';
import { maxShapeOf } from '../formats/chunk-shapes.js';
import { bloscFilter } from '../formats/filter-options.js';
import type { OutputFormat } from '../formats/output-format.js';
import type { IOServiceProviderWriter, StorageOptions } from '../formats/provider-writer.js';
import type { Dimension } from '../model/dimension.js';
import { sizeOfType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import type { FilterInfo } from '../stores/store.js';
import { dimensionFinder, variableFinder } from './names.js';
import type { Filters, Layout, StorageChoices } from './storage-choices.js';

/** As in nccopy, a smaller variable is not worth chunking by its dimensions. */
const MIN_CHUNKED_BYTES = 8192;
/** Where each chunk is an object, a variable does not keep more chunks than this if they are that small. */
const MAX_TINY_CHUNKS = 1024;
const SHUFFLE = { id: FilterId.shuffle };
/** What stands in for a compressor that can only be read. */
const FALLBACK = { id: FilterId.deflate, parameters: [4] };

const isCompressor = ({ id }: Filters[number]) => id !== FilterId.shuffle && id !== FilterId.fletcher32;

/** Blosc has a shuffle of its own. */
const needsShuffle = (filter: Filters[number]) => isCompressor(filter) && filter.id !== FilterId.blosc;

/** Equal for lists that encode alike. The parameters of the other filters follow from the variable's type. */
const keyOf = (filters: Filters) =>
  filters.map((filter) => `${filter.id} ${isCompressor(filter) && filter.parameters}`).join();

/** Decides how each variable of a copy is stored, in a format that has chunks. */
export class CopyStorage {
  readonly #lengths: Map<Dimension, number | 'whole'>;
  readonly #shardLengths: Map<Dimension, number | 'whole'>;
  readonly #layouts: Map<Variable, Layout>;
  readonly #filters: Map<Variable, Filters>;
  readonly #source: NetcdfFile;
  readonly #writer: IOServiceProviderWriter;
  readonly #choices: StorageChoices;
  readonly #format: OutputFormat;
  /** The compressor that is asked for by name; an empty list for none. */
  readonly #compressor: Filters | undefined;
  /** A byte order is kept if someone chose it, and not if all files of the input's format have it. */
  readonly #keepsByteOrder: boolean;

  constructor(source: NetcdfFile, writer: IOServiceProviderWriter, choices: StorageChoices, format: OutputFormat) {
    this.#source = source;
    this.#writer = writer;
    this.#choices = choices;
    this.#format = format;
    this.#compressor = compressorOf(choices);
    this.#keepsByteOrder = findFormat(source.format)?.hasChunks ?? false;
    const { chunks = {}, shards = {}, layouts = {}, filters = {} } = choices;
    const { '*': _all, ...ownFilters } = filters;
    this.#lengths = lengthsByDimension('chunk', chunks, source);
    this.#shardLengths = lengthsByDimension('shard', shards, source);
    const variablesNamed = variableFinder(source);
    this.#layouts = byName('layouts', layouts, variablesNamed);
    this.#filters = byName('filters', ownFilters, variablesNamed, (a, b) => [...a, ...b]);
  }

  /** @param dimensions - those of the copy */
  optionsFor(variable: Variable, dimensions: readonly Dimension[], hasValues: boolean): StorageOptions {
    const info = variable.storageInfo;
    const maxShape = maxShapeOf({ dimensions });
    const filters = this.#isUnchunked(variable, maxShape) ? [] : this.#filtersOf(variable);
    const needsChunks = filters.length > 0 || maxShape.includes(Infinity);
    const layout = this.#layoutOf(variable, maxShape, needsChunks) ?? this.#writer.chunksFor?.(variable, maxShape);
    const chunks = typeof layout === 'object' ? layout : undefined;
    const isUnchanged = filters === info?.filters && String(chunks) === String(info.chunks);
    return {
      ...(typeof layout === 'string' ? { layout } : { chunks }),
      ...(chunks && this.#format.hasShards && { shards: this.#shardsOf(variable, maxShape, chunks) }),
      filters: isUnchanged && this.#canStayEncoded(variable) ? filters : this.#writable(variable, filters),
      byteOrder: this.#keepsByteOrder ? info?.byteOrder : undefined,
      fill: !(hasValues && info?.noFill),
    };
  }

  #canStayEncoded(variable: Variable): boolean {
    const stored = this.#source.iosp?.storedValues?.(variable);
    return stored !== undefined && (this.#writer.canTakeStored?.(stored) ?? false);
  }

  /** Whether the variable is named to have no chunks. Throws if it cannot do without them. */
  #isUnchunked(variable: Variable, maxShape: readonly number[]): boolean {
    const layout = this.#layouts.get(variable);
    if (layout !== 'contiguous' && layout !== 'compact') return false;
    const refuse = (reason: string) =>
      new NetcdfError('INVALID_ARGUMENT', `it cannot be ${layout}, since ${reason}`, { variable: variable.fullName });
    const unlimited = variable.dimensions[maxShape.indexOf(Infinity)];
    if (unlimited) {
      const remedy = unlimited.length > 0 ? advice('make that fixed with {fixUnlimited}') : '';
      throw refuse(`its dimension "${unlimited.name}" is unlimited${remedy}`);
    }
    if (this.#filters.get(variable)?.length) throw refuse('the filters that are asked for need chunks');
    return true;
  }

  #filtersOf(variable: Variable): Filters {
    const { shuffle } = this.#choices;
    const named = this.#filters.get(variable);
    if (this.#writer.canFilter?.(variable.type) === false) return named ?? [];
    const old = variable.storageInfo?.filters ?? [];
    const byLevel = this.#compressor;
    const listed = named ?? this.#choices.filters?.['*'];
    if (variable.rank === 0 && named?.length)
      this.#source.warn(`variable "${variable.fullName}" is a scalar, which cannot have filters`);
    if (variable.rank === 0 || !(listed || byLevel || shuffle)) return old;

    const chosen = listed ?? byLevel ?? old.filter(isCompressor);
    const has = (filters: Filters, id: number) => filters.some((filter) => filter.id === id);
    const keeps = (id: number, wanted: boolean) => (wanted && !has(chosen, id) ? [{ id }] : []);
    const filters = [
      ...keeps(FilterId.fletcher32, has(old, FilterId.fletcher32)),
      ...keeps(FilterId.shuffle, chosen.some(needsShuffle) && (shuffle === true || has(old, FilterId.shuffle))),
      ...chosen,
    ];
    return keyOf(filters) === keyOf(old) ? old : filters;
  }

  /** Only filters that the input had give way; one that was asked for fails when it is used. */
  #writable(variable: Variable, filters: Filters): Filters | undefined {
    const isUnwritable = (filter: FilterInfo) => this.#writer.canEncode?.(filter) === false;
    const warn = (message: string) => this.#source.warn(`variable "${variable.fullName}": ${message}`);
    const old = variable.storageInfo?.filters ?? [];
    const checksum = old.find(({ id }) => id === FilterId.fletcher32);
    const losesChecksum = checksum && isUnwritable(checksum) && filters.some(({ id }) => id === checksum.id);
    if (losesChecksum) warn(`the ${this.#format.name} format has no checksums, so the copy has none`);
    const kept = filters.filter(({ id }) => !losesChecksum || id !== checksum.id);
    const inherited = old.filter((filter) => kept.includes(filter));
    const lost = inherited.find(isUnwritable);
    if (lost) warn(`${lost.name} cannot be written, so the copy uses deflate`);
    if (lost || (!this.#format.isFolder && inherited.some(needsNewPlugin)))
      return [...kept.filter(({ id }) => id === FilterId.fletcher32), SHUFFLE, FALLBACK];
    return kept.length === 0 && this.#leavesCompressionOpen(variable) ? undefined : kept;
  }

  /** Whether a format that compresses by default may do so. */
  #leavesCompressionOpen(variable: Variable): boolean {
    const isChosen = this.#compressor ?? this.#filters.get(variable) ?? this.#choices.filters?.['*'];
    return Boolean(this.#format.isFolder) && !isChosen;
  }

  #shardsOf(variable: Variable, maxShape: readonly number[], chunks: readonly number[]): number[] | undefined {
    const asked = variable.dimensions.map((dimension) => this.#shardLengths.get(dimension));
    const old = this.#choices.shards === undefined ? variable.storageInfo?.shards : undefined;
    if (!old && !asked.some(Boolean)) return undefined;
    return asked.map((length, dim) => {
      const wanted = length ?? old?.[dim] ?? (maxShape[dim] === Infinity ? 1 : 'whole');
      const elements = wanted === 'whole' ? Math.max(1, variable.shape[dim]) : Math.min(wanted, maxShape[dim]);
      return chunks[dim] * Math.ceil(elements / chunks[dim]);
    });
  }

  /** The chunks of the input, unless they would be very many tiny objects. */
  #oldChunksOf({ storageInfo, size, type }: Variable): readonly number[] | undefined {
    const chunks = storageInfo?.chunks;
    if (!chunks || !this.#format.isFolder || storageInfo.shards) return chunks;
    const isTiny = sizeOf(chunks) * sizeOfType(type) < MIN_CHUNKED_BYTES;
    return isTiny && size / sizeOf(chunks) > MAX_TINY_CHUNKS ? undefined : chunks;
  }

  /** `undefined` leaves the choice to the writer. */
  #layoutOf(variable: Variable, maxShape: readonly number[], needsChunks: boolean): Layout | undefined {
    const [layout, chunks] = [variable.storageInfo?.layout, this.#oldChunksOf(variable)];
    const own = this.#layouts.get(variable);
    if (own) return own;
    if (this.#choices.chunks === 'none' && !needsChunks) return 'contiguous';
    const isSmall =
      !needsChunks &&
      !this.#format.isFolder &&
      !chunks &&
      sizeOf(maxShape) * sizeOfType(variable.type) < MIN_CHUNKED_BYTES;
    const asked = variable.dimensions.map((dimension) => (isSmall ? undefined : this.#lengths.get(dimension)));
    if (!chunks && !asked.some(Boolean)) return layout === 'compact' && !needsChunks ? layout : undefined;
    return asked.map((length, dim) => {
      const whole = Math.max(1, variable.shape[dim]);
      const wanted = length ?? chunks?.[dim] ?? (maxShape[dim] === Infinity ? 1 : whole);
      return Math.min(wanted === 'whole' ? whole : wanted, maxShape[dim]);
    });
  }
}

/** Programs need a plugin for a compressor that is not HDF5's own, so a file gets one only if its input had it. */
function needsNewPlugin({ id, isEquivalent }: FilterInfo): boolean {
  return Boolean(isEquivalent) && id > FilterId.fletcher32;
}

function compressorOf({ deflate, zstd, blosc }: StorageChoices): Filters | undefined {
  const checkLevel = (name: string, level: number, most: number) => {
    if (!Number.isInteger(level) || level < 0 || level > most)
      throw invalidArgument(name, `a level from 0 to ${most}`, level);
  };
  checkLevel('deflate', deflate ?? 0, 9);
  checkLevel('zstd', zstd ?? 0, 22);
  const named = Object.entries({ deflate, zstd, blosc }).flatMap(([name, value]) => (value ? optionName(name) : []));
  if (named.length > 1) throw new NetcdfError('INVALID_ARGUMENT', `choose one of ${named.join(' and ')}`);
  if (blosc !== undefined) return [bloscFilter(blosc)];
  if (zstd) return [{ id: FilterId.zstd, parameters: [zstd] }];
  if (deflate) return [{ id: FilterId.deflate, parameters: [deflate] }];
  return (deflate ?? zstd) === undefined ? undefined : [];
}

function lengthsByDimension(kind: string, given: NonNullable<StorageChoices['chunks']>, source: NetcdfFile) {
  const lengths = byName(`${kind}s`, given === 'none' ? {} : given, dimensionFinder(source));
  for (const [{ name }, length] of lengths) {
    if (length !== 'whole' && !(Number.isSafeInteger(length) && length > 0))
      throw invalidArgument(`the ${kind} length of "${name}"`, 'a whole number of 1 or more', length);
  }
  return lengths;
}

/** @param merge - for something that has two names in `values`; by default the first wins */
function byName<Key, T>(
  option: string,
  values: Readonly<Record<string, T>>,
  find: (name: string) => Key[],
  merge = (first: T, _second: T) => first,
): Map<Key, T> {
  if (typeof values !== 'object' || values === null || Array.isArray(values))
    throw invalidArgument(option, 'an object with a property for each name', values);
  const found = new Map<Key, T>();
  for (const [name, value] of Object.entries(values)) {
    for (const key of find(name)) found.set(key, found.has(key) ? merge(found.get(key) as T, value) : value);
  }
  return found;
}
