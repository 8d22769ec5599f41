// Turns the stored values of an input into those of the archive, and refuses one that would not survive.
import { isFloat, type Storage, type TypedStorage } from '../array/dtype.js';
import { allocate } from '../array/storage.js';
import { encodeText } from '../array/text.js';
import { describeValue, NetcdfError } from '../errors.js';
import { pause, type Steps } from '../steps.js';
import { holdsIntegers, type NumberEncoding, type Numbers, packed, unpacked } from './encoding.js';
import { TimeRecoder } from './recode-times.js';

const NUMBERS_AT_ONCE = 2 ** 16;
/** Times, and 64-bit integers, are converted one by one. */
const SLOW_NUMBERS_AT_ONCE = 2 ** 12;

/** The same physical values, as another encoding stores them. */
export function* recodingNumbers(stored: TypedStorage, from: NumberEncoding, to: NumberEncoding): Steps<TypedStorage> {
  const result = allocate(to.dtype, stored.length) as TypedStorage;
  const times = from.time && to.time && new TimeRecoder(from, to);
  const isSlow = times || from.dtype.endsWith('int64') || to.dtype.endsWith('int64');
  const step = isSlow ? SLOW_NUMBERS_AT_ONCE : NUMBERS_AT_ONCE;
  for (let start = 0; start < stored.length; start += step) {
    const given = physicalValues(stored.subarray(start, start + step), from, to);
    const wanted = times ? times.convert(given) : given;
    const part = packedOrRefused(wanted, to);
    const kept = unpacked(part, to);
    checkKept(wanted, kept, to, !times && mustBeExact(from, to));
    times?.checkKept(given, kept);
    (result as Float64Array).set(part as Float64Array, start);
    yield* pause();
  }
  return result;
}

/** A float gets just the values that a reader of the input is given, which may have been rounded to float32. */
function physicalValues(stored: TypedStorage, from: NumberEncoding, to: NumberEncoding): Numbers {
  const values = unpacked(stored, from);
  const isRounded = from.rules.isScaled && from.rules.dtype === 'float32' && to.dtype === 'float64';
  return isRounded ? (values as Float64Array).map(Math.fround) : values;
}

/** Packing and floats round by their nature. A count must not be rounded, and nothing may be cut to one. */
function mustBeExact(from: NumberEncoding, to: NumberEncoding): boolean {
  return holdsIntegers(to) || (holdsIntegers(from) && !to.rules.isScaled);
}

function packedOrRefused(values: Numbers, to: NumberEncoding): TypedStorage {
  try {
    return packed(values, to);
  } catch (error) {
    if (!(error instanceof NetcdfError && error.code === 'VALUE_OUT_OF_RANGE')) throw error;
    throw cannotHold(to, error.reason);
  }
}

function checkKept(wanted: Numbers, kept: Numbers, to: NumberEncoding, isExact: boolean): void {
  for (let i = 0; i < wanted.length; i++) {
    const [value, result] = [wanted[i], kept[i]];
    if (value === result || Number.isNaN(value)) continue;
    if (Number.isNaN(result))
      throw cannotHold(to, `${value} would be read as missing, by its _FillValue, missing_value or valid range`);
    if (isExact && (value < result || value > result)) throw cannotHold(to, `${value} would become ${result}`);
  }
}

function cannotHold({ rules }: NumberEncoding, reason: string): NetcdfError {
  const { stored, isScaled, scale, offset } = rules;
  const show = (factor: number) => Number(factor.toPrecision(7));
  const packing =
    isScaled && !isFloat(stored) ? ` with scale_factor ${show(scale)} and add_offset ${show(offset)}` : '';
  return new NetcdfError('VALUE_OUT_OF_RANGE', `the archive stores it as ${stored}${packing}: ${reason}`);
}

/** Texts as rows of characters, or as strings if there is no width. */
export function recodedTexts(texts: string[], width: number | undefined): Storage {
  if (width === undefined) return texts;
  const rows = new Uint8Array(texts.length * width);
  for (const [n, text] of texts.entries()) {
    const bytes = encodeText(text ?? '');
    if (bytes.length > width) {
      const reason = `the archive stores it in ${width} bytes, and ${describeValue(text)} has ${bytes.length}`;
      throw new NetcdfError('VALUE_OUT_OF_RANGE', reason);
    }
    rows.set(bytes, n * width);
  }
  return rows;
}
