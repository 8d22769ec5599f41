import type { Filter } from '../../codecs/codec.js';
import { NUMERIC_CODECS } from '../../codecs/numeric-codecs.js';
import { type NumberType, nameOfType, numberTypeOf } from '../../codecs/words.js';
import { astypeFilter, transposeFilter, zarrFilter } from '../../codecs/zarr-codecs.js';
import { NetcdfError } from '../../errors.js';
import { looseNumber } from './fill-value.js';
import { describeJson, isObject, type Json, type JsonObject, WholeFloat } from './json.js';
import type { Extension } from './metadata.js';

/** Gives the filter for a codec of version 2 that only the caller knows. `dtype` is NumPy's name for its input. */
export type FilterOf = (configuration: JsonObject, dtype: string) => Filter | undefined;

const MAX_CODECS = 30;
/** The settings in which numcodecs names types. */
const TYPE_SETTINGS = ['dtype', 'astype', 'encode_dtype', 'decode_dtype'];

/** Builds filters one after the other, each for the type that the one before gives. */
export class FilterChain {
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

  /** Adds a codec as the metadata gives it. */
  add({ name, configuration }: Extension): void {
    const own = this.#filterOf?.(configuration, this.#dtype);
    const settings = plain(configuration) as Record<string, unknown>;
    const { filter, dtype } = own ? { filter: own, dtype: '|u1' } : zarrFilter(name, settings, this.#dtype, this.#fill);
    this.addFilter({ ...filter, configuration: settings }, dtype);
  }

  /** Adds a filter that gives the type `dtype`. */
  addFilter(filter: Filter, dtype: string): void {
    this.#dtype = dtype;
    if (this.filters.push(filter) > MAX_CODECS)
      throw new NetcdfError('TOO_LARGE', `it has more than ${MAX_CODECS} codecs`);
  }

  /** Adds the codecs of version 3 that work on arrays, and gives the shape that they make of a chunk's. */
  addForArrays(codecs: readonly Extension[], chunkShape: readonly number[]): readonly number[] {
    return codecs.reduce((shape, { name, configuration }) => {
      if (name !== 'transpose') {
        this.add({ name, configuration: withLittleTypes(configuration) });
        return shape;
      }
      const order = configuration.order as number[];
      this.addFilter(transposeFilter(shape, order, this.numbersFor('a transpose').width), this.#dtype);
      return order.map((dim) => shape[dim]);
    }, chunkShape);
  }

  /** Makes big-endian what the filters so far give. */
  addByteSwap(): void {
    const swapped = nameOfType({ ...this.numbersFor('big-endian bytes'), bigEndian: true });
    if (swapped !== this.#dtype) this.addFilter(astypeFilter(this.#dtype, swapped), swapped);
  }

  /** The type that the filters so far give, which the `next` step must know. Only those for numbers tell it. */
  numbersFor(next: string): NumberType {
    const other = this.filters.find(({ name }) => name !== 'transpose' && !NUMERIC_CODECS.has(name));
    if (other) throw unsupportedCodec(other.name, `before ${next}`);
    return numberTypeOf(this.#dtype);
  }
}

/** The error for a codec that cannot be undone where it stands. */
export function unsupportedCodec(name: string, where: string): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `the codec ${describeJson(name)} is not supported ${where}`);
}

/** In version 3 only the `bytes` codec gives a byte order, though an array that was of version 2 names one here too. */
function withLittleTypes(configuration: JsonObject): JsonObject {
  const little = { ...configuration };
  for (const setting of TYPE_SETTINGS) {
    const type = little[setting];
    if (typeof type === 'string') little[setting] = type.replace(/^>/, '<');
  }
  return little;
}

/** A value as `JSON.parse` would give it, but for long integers. */
function plain(value: Json | undefined): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plain(member)]));
  return value instanceof WholeFloat ? value.value : value;
}
