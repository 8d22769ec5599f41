import { sizeOf } from '../array/indexing/shape.js';
import { FilterId } from '../codecs/filter-ids.js';
import { advice, invalidArgument, NetcdfError } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { findFormat } from '../file/output-formats.js';
import { maxShapeOf } from '../formats/chunk-shapes.js';
import type { IOServiceProviderWriter, StorageOptions } from '../formats/provider-writer.js';
import type { Dimension } from '../model/dimension.js';
import { sizeOfType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { dimensionFinder, variableFinder } from './names.js';

type Filters = NonNullable<StorageOptions['filters']>;
type Layout = readonly number[] | 'contiguous' | 'compact';

/** How a copy is stored, in a format that has chunks. Whatever is left out stays as it is in the input. */
export interface StorageChoices {
  /** Compresses at this level, in place of any other compressor; 0 removes compression and shuffling: nccopy's `-d`. */
  readonly deflate?: number;
  /** Shuffles what is compressed: `-s`. */
  readonly shuffle?: boolean;
  /** The chunk length along each named dimension, `'whole'` for all of it; or `'none'` to unchunk: `-c dim/n`, `-c /`. */
  readonly chunks?: Readonly<Record<string, number | 'whole'>> | 'none';
  /**
   * The chunk shape or the layout of each named variable, which wins over `chunks`: `-c var:n,n`. A variable that is made
   * contiguous or compact has no filters.
   */
  readonly layouts?: Readonly<Record<string, Layout>>;
  /** The filters of each named variable, or of all as `'*'`, in place of its compressors: `-F`. */
  readonly filters?: Readonly<Record<string, Filters>>;
}

/** The names of the choices. */
export const STORAGE_CHOICES = ['deflate', 'shuffle', 'chunks', 'layouts', 'filters'] as const;

/** As in nccopy, a smaller variable is not worth chunking by its dimensions. */
const MIN_CHUNKED_BYTES = 8192;
const SHUFFLE = { id: FilterId.shuffle };
/** What stands in for a compressor that can only be read. */
const FALLBACK = { id: FilterId.deflate, parameters: [4] };

const isCompressor = ({ id }: Filters[number]) => id !== FilterId.shuffle && id !== FilterId.fletcher32;

/** Equal for lists that encode alike. The parameters of the other filters follow from the variable's type. */
const keyOf = (filters: Filters) =>
  filters.map((filter) => `${filter.id} ${isCompressor(filter) && filter.parameters}`).join();

/** Decides how each variable of a copy is stored, in a format that has chunks. */
export class CopyStorage {
  readonly #lengths: Map<Dimension, number | 'whole'>;
  readonly #layouts: Map<Variable, Layout>;
  readonly #filters: Map<Variable, Filters>;
  readonly #source: NetcdfFile;
  readonly #writer: IOServiceProviderWriter;
  readonly #choices: StorageChoices;
  /** A byte order is kept if someone chose it, and not if all files of the input's format have it. */
  readonly #keepsByteOrder: boolean;

  constructor(source: NetcdfFile, writer: IOServiceProviderWriter, choices: StorageChoices) {
    this.#source = source;
    this.#writer = writer;
    this.#choices = choices;
    this.#keepsByteOrder = findFormat(source.format)?.hasChunks ?? false;
    const { deflate = 0, chunks = {}, layouts = {}, filters = {} } = choices;
    if (!Number.isInteger(deflate) || deflate < 0 || deflate > 9)
      throw invalidArgument('deflate', 'a level from 0 to 9', deflate);
    const { '*': _all, ...ownFilters } = filters;
    this.#lengths = byName('chunks', chunks === 'none' ? {} : chunks, dimensionFinder(source));
    const variablesNamed = variableFinder(source);
    this.#layouts = byName('layouts', layouts, variablesNamed);
    this.#filters = byName('filters', ownFilters, variablesNamed, (a, b) => [...a, ...b]);
    for (const [{ name }, length] of this.#lengths) {
      if (length !== 'whole' && !(Number.isSafeInteger(length) && length > 0))
        throw invalidArgument(`the chunk length of "${name}"`, 'a whole number of 1 or more', length);
    }
  }

  /** @param dimensions - those of the copy */
  optionsFor(variable: Variable, dimensions: readonly Dimension[], hasValues: boolean): StorageOptions {
    const info = variable.storageInfo;
    const maxShape = maxShapeOf({ dimensions });
    const filters = this.#isUnchunked(variable, maxShape) ? [] : this.#filtersOf(variable);
    const layout = this.#layoutOf(variable, maxShape, filters.length > 0 || maxShape.includes(Infinity));
    const chunks = typeof layout === 'object' ? layout : undefined;
    const isUnchanged = filters === info?.filters && String(chunks) === String(info.chunks);
    return {
      ...(typeof layout === 'string' ? { layout } : { chunks }),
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
    const { deflate, shuffle } = this.#choices;
    const named = this.#filters.get(variable);
    if (this.#writer.canFilter?.(variable.type) === false) return named ?? [];
    const old = variable.storageInfo?.filters ?? [];
    const byLevel =
      deflate === undefined ? undefined : deflate > 0 ? [{ id: FilterId.deflate, parameters: [deflate] }] : [];
    const listed = named ?? this.#choices.filters?.['*'];
    if (variable.rank === 0 && named?.length)
      this.#source.warn(`variable "${variable.fullName}" is a scalar, which cannot have filters`);
    if (variable.rank === 0 || !(listed || byLevel || shuffle)) return old;

    const chosen = listed ?? byLevel ?? old.filter(isCompressor);
    const has = (filters: Filters, id: number) => filters.some((filter) => filter.id === id);
    const keeps = (id: number, wanted: boolean) => (wanted && !has(chosen, id) ? [{ id }] : []);
    const filters = [
      ...keeps(FilterId.fletcher32, has(old, FilterId.fletcher32)),
      ...keeps(FilterId.shuffle, chosen.some(isCompressor) && (shuffle === true || has(old, FilterId.shuffle))),
      ...chosen,
    ];
    return keyOf(filters) === keyOf(old) ? old : filters;
  }

  /** Only filters that the input had give way; one that was asked for fails when it is used. */
  #writable(variable: Variable, filters: Filters): Filters {
    const lost = variable.storageInfo?.filters?.find(
      (filter) => filters.includes(filter) && this.#writer.canEncode?.(filter) === false,
    );
    if (!lost) return filters;
    this.#source.warn(`variable "${variable.fullName}": ${lost.name} cannot be written, so the copy uses deflate`);
    return [...filters.filter(({ id }) => id === FilterId.fletcher32), SHUFFLE, FALLBACK];
  }

  /** `undefined` leaves the choice to the writer. */
  #layoutOf(variable: Variable, maxShape: readonly number[], needsChunks: boolean): Layout | undefined {
    const { layout, chunks } = variable.storageInfo ?? {};
    const own = this.#layouts.get(variable);
    if (own) return own;
    if (this.#choices.chunks === 'none' && !needsChunks) return 'contiguous';
    const isSmall = !needsChunks && !chunks && sizeOf(maxShape) * sizeOfType(variable.type) < MIN_CHUNKED_BYTES;
    const asked = variable.dimensions.map((dimension) => (isSmall ? undefined : this.#lengths.get(dimension)));
    if (!chunks && !asked.some(Boolean)) return layout === 'compact' && !needsChunks ? layout : undefined;
    return asked.map((length, dim) => {
      const whole = Math.max(1, variable.shape[dim]);
      const wanted = length ?? chunks?.[dim] ?? (maxShape[dim] === Infinity ? 1 : whole);
      return Math.min(wanted === 'whole' ? whole : wanted, maxShape[dim]);
    });
  }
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

/** Whether the choices need a format that has chunks. */
export function asksForStorage({ deflate, shuffle, chunks = 'none', layouts, filters = {} }: StorageChoices): boolean {
  return Boolean(deflate || shuffle || chunks !== 'none' || layouts || Object.values(filters).flat().length > 0);
}
