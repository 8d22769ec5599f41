import { addon } from '../../addon.js';
import type { CompoundValue, Storage, Value } from '../../array/dtype.js';
import { exactBytes } from '../../io/exact-text.js';
import type { CompoundMember, CompoundType, DataType, EnumType } from '../../model/types.js';
import type { Precision } from './options.js';
import type { Output } from './output.js';
import { printQuoted, SPELLINGS } from './strings.js';

/** Prints one value. */
export type ValuePrinter = (out: Output, value: Value) => void;

/** Prints values of a type as the data section has them: numbers carry no suffix. */
export function valuePrinter(type: DataType, precision: Precision): ValuePrinter {
  switch (type) {
    case 'float32':
    case 'float64':
      return realPrinter(type, precision[type]);

    case 'char':
      return (out, value) => printQuoted(out, Uint8Array.of(value as number), SPELLINGS.member);
    case 'string':
      return printString;
  }
  if (typeof type === 'string') return (out, value) => out.text(`${value}`);
  switch (type.kind) {
    case 'enum':
      return enumPrinter(type);
    case 'opaque':
      return (out, value) =>
        out.text(
          `0X${Buffer.from(value as Uint8Array)
            .toString('hex')
            .toUpperCase()}`,
        );
    case 'vlen':
      return listPrinter(type.base === 'char' ? printBareCharacter : valuePrinter(type.base, precision));
    case 'compound':
      return compoundPrinter(type, precision);
  }
}

/** Prints values with a comma between each two, on one line. */
export function printJoined(out: Output, values: ArrayLike<Value>, print: ValuePrinter): void {
  for (let at = 0; at < values.length; at++) {
    if (at > 0) out.text(', ');
    print(out, values[at]);
  }
}

function realPrinter(type: keyof Precision, digits: number): ValuePrinter {
  const suffix = type === 'float32' ? 'f' : '';
  return (out, value) =>
    out.text(Number.isFinite(value) ? addon().formatReal(value as number, digits) : `${value}${suffix}`);
}

function printBareCharacter(out: Output, byte: Value): void {
  if (byte !== 0) out.byte(byte as number);
}

function printString(out: Output, value: Value): void {
  if (typeof value === 'string') printQuoted(out, exactBytes(value), SPELLINGS.string);
  else out.text('NIL');
}

/**
 * Prints the names of an enum's values, which ncdump escapes in attributes but not in data.
 * A value that has no name is printed as its number, where ncdump stops with an error.
 */
export function enumPrinter({ members }: EnumType, spell = (name: string) => name): ValuePrinter {
  const names = new Map(members.toReversed().map(({ name, value }) => [`${value}`, spell(name)]));
  return (out, value) => out.text(names.get(`${value}`) ?? `${value}`);
}

function listPrinter(print: ValuePrinter): ValuePrinter {
  return (out, values) => {
    out.text('{');
    printJoined(out, values as Storage, print);
    out.text('}');
  };
}

function compoundPrinter({ members }: CompoundType, precision: Precision): ValuePrinter {
  const printers = members.map((member) => memberPrinter(member, precision));
  return (out, value) => {
    out.text('{');
    members.forEach(({ name }, at) => {
      if (at > 0) out.text(', ');
      printers[at](out, (value as CompoundValue)[name]);
    });
    out.text('}');
  };
}

function memberPrinter({ type, shape }: CompoundMember, precision: Precision): ValuePrinter {
  if (shape.length === 0) return valuePrinter(type, precision);
  if (type !== 'char') return listPrinter(valuePrinter(type, precision));
  const rowLength = shape[shape.length - 1];
  const printRows = listPrinter((out, row) => printQuoted(out, row as Uint8Array, SPELLINGS.member));
  return (out, value) => {
    const bytes = value as Uint8Array;
    const rowAt = (_: unknown, row: number) => bytes.subarray(row * rowLength, (row + 1) * rowLength);
    printRows(out, Array.from({ length: bytes.length / rowLength }, rowAt));
  };
}
