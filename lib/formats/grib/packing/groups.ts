import { wordsOfDouble } from '../../../codecs/words.js';
import { NetcdfError } from '../../../errors.js';
import type { Octets } from '../grids/octets.js';
import { type Packing, type Scaling, unsupportedPacking } from './packing.js';

/** A number for each group, which is `base + step * stored`. */
export interface GroupTable {
  /** In bytes from the start of the data. */
  readonly offset: number;
  /** The bits of each stored number. */
  readonly width: number;
  readonly base?: number;
  readonly step?: number;
}

/** What undoes spatial differencing. */
export interface Differences {
  /** The first numbers of the field, as many as the order of the differences. */
  readonly first: readonly number[];
  /** What is added to every stored difference. */
  readonly bias: number;
  /** Whether the groups have places for the first numbers too, whose content means nothing. */
  readonly hasPlaceholders: boolean;
}

/** A field that is divided into groups of values, each with a reference and a width of its own. */
export interface Groups {
  readonly count: number;
  readonly references: GroupTable;
  readonly widths: GroupTable;
  /** The lengths are in a table, are those of the grid's rows, or are marked in a bitmap at an offset. */
  readonly lengths: (GroupTable & { readonly last?: number }) | 'rows' | { readonly bitmapOffset: number };
  readonly valuesOffset: number;
  /** How many of the highest numbers of a width stand for missing values. */
  readonly missingKinds?: number;
  readonly differences?: Differences;
}

/** The highest order of differences that any packing has. */
const MAX_ORDER = 3;
const NO_DIFFERENCES: Differences = { first: [], bias: 0, hasPlaceholders: false };

export function groupPacking(groups: Groups, scaling: Scaling): Packing {
  const { count, references, widths, lengths, valuesOffset, missingKinds = 0 } = groups;
  const { first, bias, hasPlaceholders } = groups.differences ?? NO_DIFFERENCES;
  if (valuesOffset >= 2 ** 32) throw new NetcdfError('CORRUPT', `it claims ${count} groups, which do not fit in it`);
  const parameters = [
    count,
    ...wordsOfTable(references),
    ...wordsOfTable(widths),
    ...wordsOfLengths(lengths),
    valuesOffset,
    missingKinds,
    Number(hasPlaceholders),
    ...wordsOfDouble(bias),
    first.length,
    ...first.flatMap(wordsOfDouble),
  ];
  return { codec: 'grib_groups', parameters, scaling };
}

function wordsOfTable({ offset, width, base = 0, step = 1 }: GroupTable): number[] {
  return [offset, width, base, step];
}

/** A table, the number of a kind of `Lengths` in native/core/grib/groups.cc, and the last length. */
function wordsOfLengths(lengths: Groups['lengths']): number[] {
  if (lengths === 'rows') return [...wordsOfTable({ offset: 0, width: 0 }), 2, 0];
  if ('bitmapOffset' in lengths) return [...wordsOfTable({ offset: lengths.bitmapOffset, width: 0 }), 3, 0];
  return [...wordsOfTable(lengths), lengths.last === undefined ? 0 : 1, lengths.last ?? 0];
}

/** Where the next table starts, after one of `count` numbers. Each is padded to whole bytes. */
export function endOfTable({ offset, width }: GroupTable, count: number): number {
  return offset + Math.ceil((count * width) / 8);
}

export function checkOrder(order: number): number {
  if (order > MAX_ORDER) throw unsupportedPacking(`spatial differencing of order ${order}`);
  return order;
}

/**
 * Reads the first numbers and the bias, which all have one width and follow each other from an octet on.
 * The bias has a sign bit and a magnitude.
 */
export function readDifferences(octets: Octets, octet: number, width: number, order: number) {
  const bitsAt = (start: number, count: number) => {
    let value = 0;
    for (let bit = start; bit < start + count; bit++) {
      value = 2 * value + ((octets.unsigned(octet + (bit >> 3)) >> (7 - (bit & 7))) & 1);
    }
    return value;
  };
  const first = Array.from({ length: order }, (_, n) => bitsAt(n * width, width));
  const magnitude = bitsAt(order * width + 1, width - 1);
  return { first, bias: magnitude > 0 && bitsAt(order * width, 1) ? -magnitude : magnitude };
}

/** The tables of ECMWF's second-order packing, which is the same in both editions. */
export interface SecondOrderHeader {
  readonly count: number;
  readonly bitsOfWidths: number;
  readonly bitsOfLengths: number;
  readonly bitsOfReferences: number;
  readonly differences: Omit<Differences, 'hasPlaceholders'> | undefined;
}

/** The groups of ECMWF's second-order packing, whose first table starts at `offset`. */
export function secondOrderGroups(header: SecondOrderHeader, offset: number): Groups {
  const { count } = header;
  const widths = { offset, width: header.bitsOfWidths };
  const lengths = { offset: endOfTable(widths, count), width: header.bitsOfLengths };
  const references = { offset: endOfTable(lengths, count), width: header.bitsOfReferences };
  const differences = header.differences && { ...header.differences, hasPlaceholders: false };
  return { count, references, widths, lengths, valuesOffset: endOfTable(references, count), differences };
}
