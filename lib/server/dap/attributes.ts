import { isNumeric } from '../../array/dtype.js';
import { encodeText } from '../../array/text.js';
import type { Container, DasAttribute } from '../../formats/dap/das.js';
import type { AtomicKind } from '../../formats/dap/types.js';
import type { Attribute } from '../../model/attribute.js';
import { DEFAULT_FILL } from '../../model/types.js';
import { flatName, KINDS, numericType, type Served } from './declarations.js';

/** The types whose default fill is not that of the type in which they travel. Bytes have none that counts. */
const WIDENED_FILLS = ['uint16', 'uint32', 'int64', 'uint64'];

/** An attribute from texts. */
export function written(name: string, kind: AtomicKind, ...values: readonly (string | number)[]): DasAttribute {
  return { name, kind, values: values.map((value) => encodeText(`${value}`)) };
}

/**
 * The attributes that DAP2 can carry: text, and one number or more.
 * @param ofBytes - whether they describe a `Byte` variable, whose fill and range must have its type
 */
export function attributesOf(attributes: readonly Attribute[], ofBytes = false): DasAttribute[] {
  return attributes.flatMap(({ name, dtype, values }): DasAttribute[] => {
    if (dtype === 'char') return [{ name, kind: 'String', values: [trimmed(values as Uint8Array)] }];
    if (values.length === 0) return [];
    if (dtype === 'string')
      return [{ name, kind: 'String', values: (values as string[]).map((text) => encodeText(text ?? '')) }];
    if (!isNumeric(dtype)) return [];
    const kind = dtype === 'int8' && !ofBytes ? 'Int16' : KINDS[dtype];
    const texts = Array.from(values as ArrayLike<number | bigint>, (value) => numberText(Number(value), kind));
    return [{ name, kind, values: texts.map(encodeText) }];
  });
}

/** The container of a variable, with what a client needs to undo the way in which it travels. */
export function containerOf(served: Served, isCLibrary: boolean, longestString?: number): Container {
  const { name, kind, variable, members } = served;
  const entries: Container['entries'][number][] = attributesOf(variable.attributes, kind === 'Byte');
  const lacks = (attribute: string) => !variable.findAttribute(attribute);
  const dtype = numericType(variable.type);
  // To the C library bytes are signed already, and netCDF4-python 1.6 takes any `_Unsigned` for true.
  if (dtype === 'int8' && !isCLibrary && lacks('_Unsigned')) entries.push(written('_Unsigned', 'String', 'false'));
  if (dtype && WIDENED_FILLS.includes(dtype) && variable.hasDefaultFill && lacks('_FillValue')) {
    entries.push(written('_FillValue', KINDS[dtype], numberText(Number(DEFAULT_FILL[dtype]), KINDS[dtype])));
  }
  // The C library cuts strings at 64 bytes unless it finds these, and finds them only under dotted names.
  const chars = variable.type === 'char' ? variable.dimensions.at(-1) : undefined;
  const length = variable.type === 'char' ? (chars?.length ?? 1) : longestString;
  if (length !== undefined) entries.push(written('DODS.strlen', 'Int32', length));
  if (chars?.name) entries.push(written('DODS.dimName', 'String', flatName(chars.group, chars.name)));
  return { name, entries: [...entries, ...members.map((member) => containerOf(member, isCLibrary))] };
}

/** Stored characters without the NULs that pad them. */
export function trimmed(chars: Uint8Array): Uint8Array {
  return chars.subarray(0, chars.findLastIndex((byte) => byte !== 0) + 1);
}

function numberText(value: number, kind: AtomicKind): string {
  if (kind === 'Byte') return `${value & 0xff}`;
  if (Object.is(value, -0)) return '-0.0';
  if (!Number.isFinite(value)) return `${value}`.replace('Infinity', 'Inf');
  const short = kind === 'Float32' ? shortestFloat(value) : value;
  // The C library takes bare digits for a 64-bit integer, which these could overflow.
  return Math.abs(short) >= 2 ** 53 ? short.toExponential() : `${short}`;
}

function shortestFloat(value: number): number {
  const candidates = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return candidates.find((candidate) => Math.fround(candidate) === value) ?? value;
}
