import { convertValues } from '../../array/convert.js';
import { isFloat, type NumericDType, type Storage } from '../../array/dtype.js';
import { describeValue, NetcdfError } from '../../errors.js';
import { parseNumber } from '../../model/attribute.js';
import type { AtomicType } from '../../model/types.js';
import { NCML_TYPES } from './write.js';

/** NcML's names for types, and this package's, which `ncdump -x` uses for the 64-bit integers. */
const TYPES_BY_NAME = new Map(
  (Object.entries(NCML_TYPES) as [AtomicType, string][]).flatMap(([type, name]) => [
    [name.toLowerCase(), type],
    [type, type],
  ]),
);

/** The type that a name stands for, in any case; `undefined` if it is not atomic. */
export function atomicTypeNamed(name: string): AtomicType | undefined {
  return TYPES_BY_NAME.get(name.toLowerCase());
}

/** The items of a list that is separated by blanks, or by `separator`. */
export function wordsOf(text: string, separator?: string): string[] {
  const words = separator?.trim() ? text.split(separator).map((word) => word.trim()) : text.split(/\s+/);
  return words.filter((word) => word !== '');
}

/** Numbers from text. One that the type cannot hold is an error, and so is a fraction for an integer. */
export function parseNumbers(words: readonly string[], dtype: NumericDType): Storage {
  const numbers = words.map((word) => {
    if (!isFloat(dtype) && /^[-+]?\d{1,30}$/.test(word)) return BigInt(word);
    const number = parseNumber(word);
    if (number === undefined || (!isFloat(dtype) && !Number.isSafeInteger(number))) {
      throw new NetcdfError('SYNTAX', `${describeValue(word)} is not a value of type ${NCML_TYPES[dtype]}`);
    }
    // The shortest text of the largest float is a little above it.
    return dtype === 'float32' && Number.isFinite(Math.fround(number)) ? Math.fround(number) : number;
  });
  return convertValues(numbers, dtype);
}

/** A length of time such as `5 min`, in milliseconds. */
export function parseDuration(text: string): number {
  const [, amount = '', unit = ''] = /^(\d*\.?\d+)\s*([a-z]+)$/i.exec(text) ?? [];
  const length = DURATIONS.find(([pattern]) => pattern.test(unit.toLowerCase()));
  if (!length) throw new NetcdfError('SYNTAX', `${describeValue(text)} is not a length of time, such as "5 min"`);
  return Number(amount) * length[1];
}

const DAY = 86_400_000;
const DURATIONS: readonly (readonly [RegExp, number])[] = [
  [/^(ms|msecs?|millisec(ond)?s?)$/, 1],
  [/^(s|sec(ond)?s?)$/, 1000],
  [/^min(ute)?s?$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, DAY],
  [/^weeks?$/, 7 * DAY],
  [/^months?$/, 30.436875 * DAY],
  [/^(yrs?|years?)$/, 365.2425 * DAY],
];
