import { addon } from '../../addon.js';
import { isFloat, type NumericDType } from '../../array/dtype.js';
import type { Attribute } from '../../model/attribute.js';
import type { UserType } from '../../model/types.js';
import type { Precision } from './options.js';
import type { Output } from './output.js';
import { cdlName, printQuoted, type Spelling } from './strings.js';
import { enumPrinter, printJoined, valuePrinter } from './values.js';

/** What tells an attribute's type, since numeric attributes are printed without one. */
const SUFFIXES: Readonly<Record<NumericDType, string>> = {
  int8: 'b',
  uint8: 'UB',
  int16: 's',
  uint16: 'US',
  int32: '',
  uint32: 'U',
  int64: 'LL',
  uint64: 'ULL',
  float32: 'f',
  float64: '',
};

/** ncdump takes two tabs for this many columns. */
const TWO_TABS = 16;

/** Prints what follows an attribute's equals sign. `text` is how a `char` attribute is spelled. */
export function printAttributeValues(out: Output, attribute: Attribute, precision: Precision, text: Spelling): void {
  const { type, values } = attribute;
  if (values.length === 0) out.text('""');
  else if (type === 'char') printQuoted(out, values as Uint8Array, text);
  else if (type === 'string') printJoined(out, values, valuePrinter(type, precision));
  else if (typeof type !== 'string') printUserValues(out, attribute, type, precision);
  else printJoined(out, values, (_, value) => out.text(numberText(value as number, type, precision) + SUFFIXES[type]));
}

/** A number of an attribute, without its suffix. A real one always has a point. */
export function numberText(value: number | bigint, type: NumericDType, precision: Precision): string {
  if (!isFloat(type) || !Number.isFinite(value)) return `${value}`;
  const text = addon().formatReal(value as number, precision[type]);
  return text.includes('.') ? text : text.replace(/e|$/, '.$&');
}

/** Prints a comment that lists a text for each value: on the attribute's line for one or two, else below it. */
export function printAttributeComment(out: Output, texts: readonly string[]): void {
  if (texts.length <= 2) {
    out.text(` // ${texts.join(', ')}`);
    return;
  }
  let column = Infinity;
  texts.forEach((text, at) => {
    const item = at < texts.length - 1 ? ` ${text},` : ` ${text}`;
    if (column + item.length > out.lineLength) {
      out.text('\n');
      out.indented('\t\t  //');
      column = out.indent + TWO_TABS + 4;
    }
    out.text(item);
    column += item.length;
  });
}

function printUserValues(out: Output, { values }: Attribute, type: UserType, precision: Precision): void {
  const print = type.kind === 'enum' ? enumPrinter(type, cdlName) : valuePrinter(type, precision);
  if (type.kind === 'enum' || type.kind === 'opaque') {
    printJoined(out, values, print);
    return;
  }
  for (let at = 0; at < values.length; at++) {
    const start = out.length;
    print(out, values[at]);
    if (at < values.length - 1) out.text(', ');
    out.endPiece(start);
  }
}
