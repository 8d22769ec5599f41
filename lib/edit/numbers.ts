// Numbers as people type them, and as an attribute stores them.
import { convertValues } from '../array/convert.js';
import { elementSize, isFloat, type NumericDType, type Storage } from '../array/dtype.js';
import { NetcdfError } from '../errors.js';
import { parseNumber } from '../model/attribute.js';

type Numeric = number | bigint;

/** What nobody would take for anything but a number. Leading zeros make an identifier, and most letters a unit. */
const PLAIN_NUMBER =
  /^(NaN|[-+]?(Infinity|(0|[1-9]\d*)|((0|[1-9]\d*)\.\d*|\.\d+)(e[-+]?\d+)?f?|[1-9]e[-+]?\d{1,2}f?))$/;

function wordsOf(text: string, separator: RegExp): string[] {
  const list = text
    .replace(/\s+/g, ' ')
    .replace(/ ?;$/, '')
    .replace(/^\[(.*)\]$/s, '$1');
  return list.replaceAll('\u2212', '-').trim().split(separator);
}

function numberIn(word: string): Numeric | undefined {
  const whole = /^([-+]?\d{1,20})u?(ll|[bsl])?$/i.exec(word)?.[1];
  if (whole === undefined) return parseNumber(word);
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : BigInt(whole);
}

/** The numbers of an attribute that is known to hold some. They are parted by commas or spaces. */
export function numbersIn(text: string): Numeric[] | undefined {
  const words = wordsOf(text, /\s*,\s*|\s+/);
  const numbers = words.map(numberIn);
  // As in 0,01 and 1 000, which are one number each.
  const hasSplitNumber = words.slice(1).some((word) => /^0\d/.test(word));
  return numbers.includes(undefined) || hasSplitNumber ? undefined : (numbers as Numeric[]);
}

/** The numbers and the type that text stands for where nothing else tells, unless it is better taken as text. */
export function plainNumbersIn(text: string): { numbers: Numeric[]; type?: NumericDType } | undefined {
  const words = wordsOf(text, /\s*,\s*/);
  if (!words.every((word) => PLAIN_NUMBER.test(word.replace('E', 'e')))) return undefined;
  const numbers = words.map(numberIn) as Numeric[];
  if (words.some((word) => /[\d.]f$/.test(word))) return { numbers, type: 'float32' };
  if (words.some((word) => /\D/.test(word.replace(/^[-+]/, '')))) return { numbers, type: 'float64' };
  return words.some((word) => word.length > 19) ? undefined : { numbers };
}

/** The plainest type that holds some numbers, as ncgen would choose it. */
export function typeFor(numbers: readonly Numeric[]): NumericDType {
  if (numbers.some((each) => typeof each === 'bigint'))
    return numbers.some((each) => each >= 2n ** 63n) ? 'uint64' : 'int64';
  return numbers.every((each) => Object.is(each, (each as number) | 0)) ? 'int32' : 'float64';
}

/**
 * Numbers in a type, which must hold each. Only a float may round.
 * @param isUnsigned - whether a signed type stands for the unsigned one, whose values it then takes too
 */
export function storedNumbers(numbers: readonly Numeric[], type: NumericDType, isUnsigned: boolean): Storage {
  const fraction = numbers.find((each) => typeof each === 'number' && !Number.isInteger(each));
  if (isFloat(type)) return convertValues(numbers, type);
  if (fraction !== undefined) throw new NetcdfError('VALUE_OUT_OF_RANGE', `${type} cannot hold ${fraction}`);
  const bits = 8 * elementSize(type);
  const wraps = (each: Numeric) => isUnsigned && type.startsWith('int') && each >= 0 && each < 2n ** BigInt(bits);
  return convertValues(
    numbers.map((each) => (wraps(each) ? BigInt.asIntN(bits, BigInt(each)) : each)),
    type,
  );
}
