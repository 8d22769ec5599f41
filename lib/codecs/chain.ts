import { addon, type NativeFilter } from '../addon.js';
import { advice, invalidArgument, NetcdfError } from '../errors.js';
import type { Codec, CodecContext, CodecSpec, Filter } from './codec.js';
import { builtInNameOf } from './filter-ids.js';
import { registeredCodecFor } from './registry.js';
import { wideningOf } from './words.js';

/** HDF5's limit: a mask of 32 bits tells which filters a chunk has skipped. */
const MAX_FILTERS = 32;
const HEADER_BYTES = 1024;

/** A filter whose codec has been looked up. */
export interface Link extends NativeFilter {
  /** Absent for a native codec. */
  readonly codec?: Codec;
  readonly configuration?: Filter['configuration'];
  readonly resolve?: Filter['resolve'];
}

/** The filters of a chunk, in the order in which they were applied when writing. */
export type Chain = readonly Link[];

let nativeNames: ReadonlySet<string> | undefined;

/** Checks a user's list of codecs and gives it in full. A shuffle without parameters is by whole elements. */
export function filtersOf(specs: readonly CodecSpec[], elementSize: number): Filter[] {
  if (!Array.isArray(specs)) throw invalidArgument('codecs', 'a list', specs);
  if (specs.length > MAX_FILTERS) throw new NetcdfError('TOO_LARGE', `a chunk can have at most ${MAX_FILTERS} codecs`);
  return specs.map((spec) => {
    const { name, parameters = [], ...others } = typeof spec === 'string' ? { name: spec } : Object(spec);
    if (typeof name !== 'string') throw invalidArgument('a codec', 'a name or { name, parameters }', spec);
    const [other] = Object.keys(others);
    if (other !== undefined) throw invalidArgument(`a field of the codec ${name}`, 'name or parameters', other);
    if (!Array.isArray(parameters) || parameters.some((parameter) => typeof parameter !== 'number')) {
      throw invalidArgument(`the parameters of ${name}`, 'a list of numbers', parameters);
    }
    return { name, parameters: name === 'shuffle' && parameters.length === 0 ? [elementSize] : [...parameters] };
  });
}

/**
 * A filter as the addon takes it. An HDF5 number without a built-in codec gets a name that says which it is.
 * Parameters that are not words are left out, since they can only be meant for a JavaScript codec.
 */
export function nativeFilterOf({ id, name, parameters }: Filter): NativeFilter {
  return {
    name: id === undefined ? name : (builtInNameOf(id) ?? `filter ${id} (${name})`),
    parameters: parameters.every(isWord) ? parameters : [],
  };
}

/** Looks up each filter's codec. An unknown one fails only when a chunk needs it. */
export function chainOf(filters: readonly Filter[]): Chain {
  return filters.map((filter) => {
    if (needsJavaScript(filter)) return filter;
    const codec = registeredCodecFor(filter);
    if (codec) return { name: codec.name, parameters: filter.parameters, configuration: filter.configuration, codec };
    const link = nativeFilterOf(filter);
    nativeNames ??= new Set(addon().codecNames());
    if (!nativeNames.has(link.name)) return { ...link, codec: unknownCodec(link.name) };
    if (filter.parameters.every(isWord)) return link;
    throw invalidArgument(`the parameters of ${link.name}`, 'whole numbers of 32 bits', filter.parameters);
  });
}

/** Whether the addon can decode a chain by itself. */
export function isNative(chain: Chain): boolean {
  return !chain.some(needsJavaScript);
}

/** Whether a link is a JavaScript codec, or has a header that JavaScript must read. */
export function needsJavaScript(link: Link): boolean {
  return link.codec !== undefined || link.resolve !== undefined;
}

/** What the codec of a link is told of its settings. It gets copies, which it may change. */
export function settingsOf({ parameters, configuration }: Link): Pick<CodecContext, 'parameters' | 'configuration'> {
  return { parameters: [...parameters], ...(configuration && { configuration: structuredClone(configuration) }) };
}

/** The most bytes that a chunk can have once a chain has encoded it, and so where a decompression bomb is stopped. */
export function maxEncodedLength(chain: Chain, chunkSize: number): number {
  return chain.reduce((length, { name, parameters, codec }) => {
    if (!codec?.maxEncodedLength) {
      const widening = codec ? 1 : wideningOf(name, parameters);
      return Math.ceil(widening * Math.max(length + length / 64, 1.5 * chunkSize)) + HEADER_BYTES;
    }
    const stated = codec.maxEncodedLength(length, parameters);
    if (Number.isSafeInteger(stated) && stated > 0) return stated;
    throw invalidArgument(`the maxEncodedLength of ${name}`, 'a whole number of bytes', stated);
  }, chunkSize);
}

/** Signed or not. */
function isWord(value: number): boolean {
  return Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 32;
}

function unknownCodec(name: string): Codec {
  const remedy = advice({ library: 'registerCodec can add it' });
  return {
    name,
    decodeSync() {
      throw new NetcdfError('UNSUPPORTED', `this codec is not supported${remedy}`);
    },
  };
}
