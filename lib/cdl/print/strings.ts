import { STRING_ESCAPES } from '../syntax/vocabulary.js';
import type { Output } from './output.js';

/** For each byte, the text that stands for it, or `undefined` where it stands for itself. */
export type Spelling = readonly (string | undefined)[];

const NAMED = new Map(Object.entries(STRING_ESCAPES).map(([letter, character]) => [character, `\\${letter}`]));

function spelling(highBytes: 'raw' | 'octal', afterLineFeed = ''): Spelling {
  return Array.from({ length: 256 }, (_, byte) => {
    if (byte === 0x0a) return `\\n${afterLineFeed}`;
    const isPlain = byte < 0x80 ? byte >= 0x20 && byte < 0x7f : highBytes === 'raw';
    return NAMED.get(String.fromCharCode(byte)) ?? (isPlain ? undefined : `\\${byte.toString(8).padStart(3, '0')}`);
  });
}

/** ncdump spells text in four ways, by where it stands. */
export const SPELLINGS = {
  /** Values of type `string`, and text attributes of netCDF-4 files. */
  string: spelling('raw'),
  /** Text attributes in the classic model, which start a new string after each line feed. */
  classicAttribute: spelling('raw', '",\n\t\t\t"'),
  /** The rows of a `char` variable. */
  row: spelling('octal', '",\n    "'),
  /** Characters inside a user-defined type, where a backslash comes before a tab or a line feed itself. */
  member: spelling('octal').map((text, byte) =>
    NAMED.has(String.fromCharCode(byte)) ? `\\${String.fromCharCode(byte)}` : text,
  ),
} as const;

/** Prints the bytes from `start` up to `end`. */
export function printSpelled(out: Output, bytes: Uint8Array, start: number, end: number, table: Spelling): void {
  for (let at = start; at < end; at++) {
    const text = table[bytes[at]];
    if (text === undefined) out.byte(bytes[at]);
    else out.text(text);
  }
}

/** Where the bytes from `start` up to `end` stop, once trailing NULs are left off. */
export function endOfText(bytes: Uint8Array, start: number, end: number): number {
  let stop = end;
  while (stop > start && bytes[stop - 1] === 0) stop--;
  return stop;
}

/** Prints bytes in double quotes, without their trailing NULs. */
export function printQuoted(out: Output, bytes: Uint8Array, table: Spelling): void {
  out.text('"');
  printSpelled(out, bytes, 0, endOfText(bytes, 0, bytes.length), table);
  out.text('"');
}

/** A name with the backslashes that CDL needs. */
export function cdlName(name: string): string {
  return name
    .replace(/^\d|[ !"#$&'()*,:;<=>?[\\\]^`{|}~]/g, '\\$&')
    .replace(/[^ -~\x80-\uffff]/g, (control) => `\\%${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
