// Gives the value of an attribute its type.
import { isFloat, isNumeric, type NumericDType } from '../array/dtype.js';
import { describeValue, NetcdfError } from '../errors.js';
import { TYPED_LIKE_THE_DATA } from '../file/writer/definitions.js';
import { Attribute } from '../model/attribute.js';
import type { Group } from '../model/group.js';
import { packingRulesOf } from '../model/packing-rules.js';
import { type DataType, dtypeOf } from '../model/types.js';
import { Variable } from '../model/variable.js';
import { numbersIn, plainNumbersIn, storedNumbers, typeFor } from './numbers.js';
import type { Given, Setting } from './parse.js';

/** The conventions want these as text, even where that is "1" or "2020". */
const TEXTS =
  /^(units|(long|standard)_name|title|summary|comment|history|source|references|institution|keywords|license|Conventions|axis|coordinates|bounds|flag_meanings|_Unsigned|id|(.*_)?version|date_.*|time_coverage_.*)$/;

/** How many values the conventions allow. */
const COUNTS: ReadonlyMap<string, number> = new Map([
  ...['_FillValue', 'scale_factor', 'add_offset', 'valid_min', 'valid_max'].map((name) => [name, 1] as const),
  ...['valid_range', 'actual_range'].map((name) => [name, 2] as const),
]);

/** The attribute that a setting gives an owner. */
export function attributeFor(setting: Setting, owner: Variable | Group): Attribute {
  const { name, given } = setting;
  const type = setting.type ?? typeOf(name, given, owner);
  if (name === '_FillValue' && owner instanceof Variable && type !== owner.type)
    throw new NetcdfError('TYPE_MISMATCH', `it must have the type of its variable, ${dtypeOf(owner.type)}`);
  const attribute =
    type === 'char' || type === 'string' ? textAttribute(name, given, type) : numeric(setting, type, owner);
  const count =
    owner instanceof Variable && (name === '_FillValue' || !attribute.isString) ? COUNTS.get(name) : undefined;
  if (count === undefined || attribute.length === count) return attribute;
  throw new NetcdfError(
    'INVALID_ARGUMENT',
    `it takes ${count === 1 ? 'one value' : 'two values'}, and is given ${attribute.length}`,
  );
}

function typeOf(name: string, given: Given, owner: Variable | Group): DataType {
  const old = owner.findAttribute(name);
  if (name === '_FillValue' && owner instanceof Variable) return owner.type;
  if ('texts' in given) return given.texts.length !== 1 || old?.type === 'string' ? 'string' : 'char';
  if (old && !old.isString) return old.type;
  const conventional = owner instanceof Variable ? conventionalType(name, owner) : undefined;
  if (conventional) return conventional;
  if ('numbers' in given) return typeFor(given.numbers);
  if (old) return old.type;
  const plain = TEXTS.test(name) ? undefined : plainNumbersIn(given.written);
  return plain ? (plain.type ?? typeFor(plain.numbers)) : 'char';
}

/** The type that CF wants for an attribute of a variable, if it has a wish. */
function conventionalType(name: string, variable: Variable): DataType | undefined {
  if (TYPED_LIKE_THE_DATA.includes(name)) return variable.type;
  const rules = packingRulesOf(variable, { defaultFill: false, warn() {} });
  if (!rules) return undefined;
  if (/^actual_(range|min|max)$/.test(name)) return rules.isScaled ? rules.dtype : variable.type;
  if (name !== 'scale_factor' && name !== 'add_offset') return undefined;
  const partner = variable.findAttribute(name === 'scale_factor' ? 'add_offset' : 'scale_factor');
  return ([partner?.dtype, variable.dtype].find((dtype) => dtype && isFloat(dtype)) as NumericDType) ?? 'float64';
}

function textAttribute(name: string, given: Given, type: 'char' | 'string'): Attribute {
  const texts = 'texts' in given ? given.texts : 'written' in given ? [given.written] : [given.numbers.join(', ')];
  if (type === 'string') return new Attribute(name, [...texts], type);
  if (texts.length > 1) throw new NetcdfError('TYPE_MISMATCH', 'char holds one text, and string several');
  return new Attribute(name, name === '_FillValue' && texts[0] === '' ? '\0' : texts[0], type);
}

function numeric({ name, given, type: asked }: Setting, type: DataType, owner: Variable | Group): Attribute {
  const dtype = dtypeOf(type);
  if (!isNumeric(dtype)) throw new NetcdfError('UNSUPPORTED', `values of its ${dtype} type cannot be given as text`);
  const isOfData =
    owner instanceof Variable &&
    owner.type === type &&
    (TYPED_LIKE_THE_DATA.includes(name) || name.startsWith('actual_'));
  const isUnsigned = isOfData && owner.findAttribute('_Unsigned')?.text?.trim().toLowerCase() === 'true';
  try {
    const numbers = 'numbers' in given ? given.numbers : numbersOf(given, type, owner.findAttribute(name));
    return new Attribute(name, storedNumbers(numbers, dtype, isUnsigned), type);
  } catch (error) {
    if (!(error instanceof NetcdfError) || asked || name === '_FillValue') throw error;
    const [other, path] = [error.code === 'SYNTAX' ? 'text' : 'double', `${owner.fullName}:${name}`];
    throw new NetcdfError(
      error.code,
      `${error.reason}; to change its type, put one before its name, as in "${other} ${path}"`,
    );
  }
}

function numbersOf(given: Exclude<Given, { numbers: unknown }>, type: DataType, old: Attribute | undefined) {
  const text = 'written' in given ? given.written : given.texts.join(',');
  const members = typeof type === 'object' && type.kind === 'enum' ? type.members : [];
  const named = text.split(',').flatMap((word) => members.find(({ name }) => name === word.trim())?.value ?? []);
  if (named.length === text.split(',').length) return named;
  const numbers = numbersIn(text);
  if (!numbers)
    throw new NetcdfError('SYNTAX', `it holds ${dtypeOf(type)} numbers, and ${describeValue(text)} is none`);
  if (old?.length === 1 && /^-?\d+,\d+$/.test(text))
    throw new NetcdfError(
      'INVALID_ARGUMENT',
      `write ${text.replace(',', '.')} for one number, or "${text.replace(',', ', ')}" for two`,
    );
  return numbers;
}
