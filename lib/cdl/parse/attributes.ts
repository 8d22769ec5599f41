import { elementSize, isFloat, type NumericDType, type Storage } from '../../array/dtype.js';
import type { DataType } from '../../model/types.js';
import { isNumber } from './constants.js';
import type { CdlVariable } from './document.js';
import type { Lexer } from './lexer.js';
import { defaultFill, endsList, readList } from './values.js';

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
  const type = filled?.type ?? stated ?? inferType(lexer);
  const rules = { owner: `the attribute "${name}"`, limit: filled ? 1 : Infinity, fill: defaultFill(type) };
  const values = readList(lexer, type, rules);
  // ncgen stores empty text as one NUL.
  return { type, values: type === 'char' && values.length === 0 ? new Uint8Array(1) : values };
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
