import { elementSize, isFloat, type NumericDType, type Storage } from '../../array/dtype.js';
import { SIGNIFICANT_BITS } from '../../formats/provider-writer.js';
import type { DataType } from '../../model/types.js';
import { isNumber, readWholeNumber } from './constants.js';
import type { CdlVariable } from './document.js';
import { GRANULAR_DIGITS } from './granular-rounding.js';
import type { Lexer } from './lexer.js';
import { defaultFill, endsList, readList } from './values.js';

type Limits = Readonly<Record<'float32' | 'float64', number>>;

/** The attributes that round a variable's values and are stored too, with the most that each may keep. */
const QUANTIZATION_LIMITS = new Map<string, Limits>([
  [SIGNIFICANT_BITS, { float32: 23, float64: 52 }],
  [GRANULAR_DIGITS, { float32: 7, float64: 15 }],
]);

/** Takes an attribute's values. Without a stated type, the values decide; a `_FillValue` has its variable's type. */
export function readAttributeValues(
  lexer: Lexer,
  name: string,
  stated: DataType | undefined,
  variable: CdlVariable | undefined,
): { type: DataType; values: Storage } {
  const filled = name === '_FillValue' ? variable : undefined;
  if (filled?.data) throw lexer.error(`the _FillValue of "${filled.name}" must come before its data`);
  if (filled && endsList(lexer)) throw lexer.expected('a fill value');
  const quantized = variable && QUANTIZATION_LIMITS.get(name);
  if (quantized) return { type: 'int32', values: Int32Array.of(readPrecision(lexer, variable, quantized)) };
  const type = filled?.type ?? stated ?? inferType(lexer);
  const rules = { owner: `the attribute "${name}"`, limit: filled ? 1 : Infinity, fill: defaultFill(type) };
  const values = readList(lexer, type, rules);
  // ncgen stores empty text as one NUL.
  return { type, values: type === 'char' && values.length === 0 ? new Uint8Array(1) : values };
}

function readPrecision(lexer: Lexer, { name, type }: CdlVariable, limits: Limits): number {
  if (type !== 'float32' && type !== 'float64') {
    throw lexer.error(`only floats and doubles are quantized, and "${name}" is neither`, lexer.start, 'TYPE_MISMATCH');
  }
  return readWholeNumber(lexer, `a whole number from 1 to ${limits[type]}`, 1, limits[type]);
}

/** Looks ahead over the values for the widest of their types; between two of one width, the later wins. */
function inferType(lexer: Lexer): DataType {
  if (lexer.is('string') || endsList(lexer)) return 'char';
  const { start } = lexer;
  let widest: NumericDType = 'int8';
  let hasNegative = false;
  do {
    if (!isNumber(lexer)) {
      throw lexer.expected(
        lexer.start === start ? 'a number or a string (other values need a type before the attribute)' : 'a number',
      );
    }
    const { type, value } = lexer.number;
    if (width(type) >= width(widest)) widest = type;
    hasNegative ||= value < 0;
    lexer.next();
  } while (lexer.accept(','));
  lexer.rewind(start);
  return hasNegative ? (widest.replace(/^u/, '') as NumericDType) : widest;
}

/** Any real type counts as wider than any integer. */
function width(type: NumericDType): number {
  return elementSize(type) + (isFloat(type) ? 8 : 0);
}
