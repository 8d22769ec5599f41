// What an index says of one variable's values, and the JSON of that.
import { elementSize, isNumeric, type NumericDType, type TypedStorage } from '../../array/dtype.js';
import type { Encoding } from '../../array/element.js';
import { isTypedStorage } from '../../array/storage.js';
import type { Filter } from '../../codecs/codec.js';
import { asBlock, type Block } from '../../formats/references/index-file.js';
import { asCount, asList, asNumber, asObject, asText, malformed } from '../../formats/references/json-checks.js';
import type { StorageInfo } from '../../stores/store.js';
import type { Meaning } from '../join/form.js';
import { asTypedDType, jsonOfValue, valueOfJson } from './value-json.js';

/** The version of the extension. It changes only if an older reader would misread a newer index. */
export const INDEX_VERSION = 1;

const LAYOUTS = ['contiguous', 'records', 'chunked', 'compact'] as const;

/** How some of a variable's chunks are cut and encoded. */
export interface ChunkLayout extends Encoding {
  readonly chunkShape: readonly number[];
  /** One element as it is stored, which stands for a chunk that has no reference. */
  readonly fill: Uint8Array;
  readonly filters: readonly Filter[];
}

/**
 * A stretch of a variable along one dimension, which is the joined one where there is a join. Along it, chunks are
 * counted in rows, and each file starts a new row. So Zarr's array and this one agree if the files hold whole chunks.
 */
export type Segment = { readonly length: number; readonly packing?: number } & (
  | { readonly kind: 'chunks'; readonly layout: number; readonly row: number }
  /** One inline chunk of strings. */
  | { readonly kind: 'strings'; readonly row: number }
  /** One inline GRIB message, from whose grid the values follow. */
  | { readonly kind: 'grid'; readonly coordinate: string }
  /** No reference can stand for the values, so the file is opened. */
  | { readonly kind: 'file'; readonly target: string; readonly name: string; readonly isStacked: boolean }
  | { readonly kind: 'absent'; readonly target: string }
);

/** What the stored values of a segment mean, where the files differ in that. */
export interface Packing {
  readonly rules: NonNullable<Meaning['rules']>;
  /** Present for times. */
  readonly units?: string;
  readonly calendar?: string;
}

/** A block of references, and the first chunk in it. */
export interface ChunkBlock {
  readonly block: Block;
  readonly first: readonly number[];
}

/** The key of a chunk, as Zarr 2 spells it. */
export function chunkKey(path: string, coordinates: readonly number[]): string {
  return `${path}/${coordinates.join('.') || '0'}`;
}

/** The key of the parameter that a chunk has of its own, if that is not 0. It lies in the chunk's block. */
export function parameterKey(chunkKey: string): string {
  return `${chunkKey}.parameter`;
}

/** The order in which chunks are written: by their row, and then row-major. */
export function compareChunks(a: readonly number[], b: readonly number[], dim: number): number {
  if (a[dim] !== b[dim]) return a[dim] - b[dim];
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return 0;
}

export function jsonOfLayout({ dtype, bigEndian, chunkShape, fill, filters }: ChunkLayout): object {
  const codecs = filters.map(({ id, name, parameters }) => ({ id, name, parameters }));
  return { dtype, bigEndian, chunkShape, fill: Buffer.from(fill).toString('hex'), filters: codecs };
}

export function layoutOfJson(json: unknown, rank: number): ChunkLayout {
  const { dtype, bigEndian, chunkShape, fill, filters } = asObject(json, 'a layout');
  const layout = {
    dtype: asTypedDType(dtype),
    bigEndian: bigEndian === true,
    chunkShape: countsOf(chunkShape, rank, 1),
    fill: new Uint8Array(Buffer.from(asText(fill, 'a fill value'), 'hex')),
    filters: asList(filters, 'the filters').map(filterOfJson),
  };
  if (layout.fill.length === elementSize(layout.dtype)) return layout;
  throw malformed('a fill value', `one ${layout.dtype}`, fill);
}

function filterOfJson(json: unknown): Filter {
  const { id, name, parameters } = asObject(json, 'a filter');
  return {
    ...(id === undefined ? {} : { id: asCount(id, 'the number of a filter') }),
    name: asText(name, 'the name of a filter'),
    parameters: asList(parameters, 'the parameters of a filter').map((each) => asNumber(each, 'a parameter')),
  };
}

export function segmentOfJson(json: unknown): Segment {
  const given = asObject(json, 'a segment');
  const { kind } = given;
  const length = asCount(given.length, 'the length of a segment');
  const packing = given.packing === undefined ? undefined : asCount(given.packing, 'a packing');
  if (kind === 'strings') return { kind, length, row: asCount(given.row, 'a row') };
  if (kind === 'grid') return { kind, length, coordinate: asText(given.coordinate, 'a coordinate') };
  if (kind === 'chunks') {
    return { kind, length, packing, layout: asCount(given.layout, 'a layout'), row: asCount(given.row, 'a row') };
  }
  const target = asText(given.target, 'the file of a segment');
  if (kind === 'absent') return { kind, length, target };
  if (kind !== 'file') throw malformed('the kind of a segment', 'chunks, strings, grid, file or absent', kind);
  return { kind, length, packing, target, name: asText(given.name, 'a name'), isStacked: given.isStacked === true };
}

/** Files mostly differ in their scale and offset alone, so the rest is listed apart, and known here by its number. */
export function jsonOfPacking({ rules, units, calendar }: Packing, numberOf: (rest: object) => number): unknown[] {
  const { dtype, unsigned, scale, offset, missing, validRange } = rules;
  const rest = { dtype, unsigned, missing: jsonOfValue(missing), validRange: jsonOfValue(validRange), calendar };
  return [numberOf(rest), scale, offset, ...(units === undefined ? [] : [units])];
}

/** The part of a packing that `jsonOfPacking` lists apart, with a scale of 1. */
export function maskOfJson(json: unknown): Packing {
  const { dtype, unsigned, missing, validRange, calendar } = asObject(json, 'a packing');
  const rules = { dtype: numericType(dtype), unsigned: unsigned === true, scale: 1, offset: 0 };
  return {
    rules: { ...rules, missing: typedOfJson(missing), validRange: typedOfJson(validRange) },
    calendar: calendar === undefined ? undefined : asText(calendar, 'a calendar'),
  };
}

export function packingOfJson(json: unknown, maskOf: (number: unknown) => Packing): Packing {
  const [mask, scale, offset, units] = asList(json, 'a packing');
  const { rules, calendar } = maskOf(mask);
  return {
    rules: { ...rules, scale: asNumber(scale, 'a scale'), offset: asNumber(offset, 'an offset') },
    units: units === undefined ? undefined : asText(units, 'the units'),
    calendar,
  };
}

export function blockOfJson(json: unknown, rank: number): ChunkBlock {
  const [block, first] = asList(json, 'a block of chunks');
  return { block: asBlock(block), first: countsOf(first, rank, 0) };
}

function countsOf(json: unknown, rank: number, least: number): number[] {
  const counts = asList(json, 'a shape or a chunk').map((each) => asCount(each, 'a length or a coordinate', least));
  if (counts.length === rank) return counts;
  throw malformed('a shape or a chunk', `${rank} numbers`, json);
}

function numericType(json: unknown): NumericDType {
  const dtype = asTypedDType(json);
  if (isNumeric(dtype)) return dtype;
  throw malformed('the type of a packing', 'numeric', json);
}

function typedOfJson(json: unknown): TypedStorage {
  const values = valueOfJson(json);
  if (isTypedStorage(values)) return values;
  throw malformed('the missing values and the valid range', 'numbers', values);
}

/** How the variable lay in its files, which guides reads and copies. */
export function infoOfJson(json: unknown, rank: number): StorageInfo | undefined {
  if (json === undefined) return undefined;
  const { layout: name, byteOrder, chunks, filters, noFill } = asObject(json, 'the storage of a variable');
  const layout = LAYOUTS.find((each) => each === name);
  if (!layout) throw malformed('the layout of a variable', `one of ${LAYOUTS.join(', ')}`, name);
  const infoOf = ({ id, name, parameters }: Filter) => (id === undefined ? [] : [{ id, name, parameters }]);
  return {
    layout,
    ...(byteOrder === 'big' || byteOrder === 'little' ? { byteOrder } : {}),
    ...(chunks === undefined ? {} : { chunks: countsOf(chunks, rank, 1) }),
    ...(filters === undefined ? {} : { filters: asList(filters, 'the filters').map(filterOfJson).flatMap(infoOf) }),
    ...(typeof noFill === 'boolean' ? { noFill } : {}),
  };
}
