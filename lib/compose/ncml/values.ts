import { convertValue, convertValues } from '../../array/convert.js';
import { isFloat, isNumeric, type NumericDType, type Storage } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { allocateZeroed } from '../../array/storage.js';
import { encodeText } from '../../array/text.js';
import { describeValue, NetcdfError } from '../../errors.js';
import type { Attribute } from '../../model/attribute.js';
import { type AtomicType, type DataType, DEFAULT_FILL, dtypeOf } from '../../model/types.js';
import { arrayStore } from '../../stores/array-store.js';
import type { VariableStore } from '../../stores/store.js';
import type { Element } from './element.js';
import { parseNumbers, wordsOf } from './literals.js';
import { constantStore, sequenceStore } from './stores.js';

/** Text is padded to the shape in memory, so a few letters could ask for any amount. */
const MAX_TEXT_BYTES = 2 ** 28;

/** A variable that the document gives values to. */
export interface Declared {
  readonly type: DataType;
  readonly shape: readonly number[];
  readonly attributes: readonly Attribute[];
}

/** The values of a `<values>` element. */
export function valuesStore(
  element: Element,
  declared: Declared,
  findAttribute: (reference: string) => Attribute | undefined,
): VariableStore {
  const { shape } = declared;
  const dtype = dtypeOf(declared.type);
  const reference = element.token('fromAttribute');
  const isSequence = element.get('start') !== undefined || element.get('increment') !== undefined;
  if ([isSequence, reference !== undefined, element.text.trim() !== ''].filter(Boolean).length > 1) {
    throw element.error('SYNTAX', 'give one of a list, start with increment, and fromAttribute');
  }
  if (isSequence) return sequenceOf(element, declared);
  const storage =
    reference === undefined ? listOf(element, declared) : copyOf(reference, findAttribute(reference), declared);
  if (storage.length !== sizeOf(shape)) {
    throw element.error('INVALID_RANGE', `there are ${storage.length} values for the shape ${describeValue(shape)}`);
  }
  return arrayStore(new MultiArrayImpl(shape, storage, dtype));
}

/** What a variable holds that nothing gives values to: its fill, as in a file where it was never written. */
export function fillStore({ type, attributes }: Declared): VariableStore {
  const dtype = dtypeOf(type) as AtomicType;
  const stated = attributes.find(({ name }) => name === '_FillValue');
  const fill = stated?.dtype === dtype && stated.length === 1 ? stated.values[0] : DEFAULT_FILL[dtype];
  return constantStore(new MultiArrayImpl([1], convertValues([fill], dtype), dtype));
}

function sequenceOf(element: Element, { type, shape }: Declared): VariableStore {
  const dtype = dtypeOf(type);
  if (!isNumeric(dtype)) throw element.error('TYPE_MISMATCH', `start and increment give numbers, not ${dtype}`);
  const words = [element.required('start'), element.required('increment')];
  const [start, increment] = parseNumbers(words, 'float64') as Float64Array;
  const last = start + Math.max(0, sizeOf(shape) - 1) * increment;
  if (![start, increment, last].every(isFloat(dtype) ? Number.isFinite : Number.isSafeInteger)) {
    throw element.error('VALUE_OUT_OF_RANGE', `${words.join(' in steps of ')} does not give exact ${dtype} values`);
  }
  for (const end of [start, last]) convertValue(end, dtype);
  return sequenceStore(dtype, shape, start, increment);
}

function listOf(element: Element, { type, shape }: Declared): Storage {
  const { text } = element;
  const dtype = dtypeOf(type);
  const separator = element.get('separator') || undefined;
  if (isNumeric(dtype)) return parseNumbers(wordsOf(text, separator).map(numbering(type)), dtype);
  if (dtype !== 'string' && dtype !== 'char') throw element.error('UNSUPPORTED', `${dtype} values cannot be listed`);
  const count = sizeOf(dtype === 'char' ? shape.slice(0, -1) : shape);
  const unseparated = () => (count === 1 ? [text.trim()] : wordsOf(text));
  const strings = separator === undefined ? unseparated() : count === 0 && text === '' ? [] : text.split(separator);
  if (dtype === 'string') return strings;
  // Without a separator, characters may also simply run through the whole array, as netCDF-Java takes them.
  const room = sizeOf(shape) - encodeText(text).length;
  const runsThrough = separator === undefined && (room === 0 || (room > 0 && strings.length !== count));
  return runsThrough ? padded([text], [sizeOf(shape)]) : padded(strings, shape);
}

/** An enum's values may be given by name. */
function numbering(type: DataType): (word: string) => string {
  const members = typeof type === 'object' && type.kind === 'enum' ? type.members : [];
  const numbers = new Map(members.map(({ name, value }) => [name, `${value}`]));
  return (word) => (/^[-+]?\d+$/.test(word) ? word : (numbers.get(word) ?? word));
}

function padded(strings: readonly string[], shape: readonly number[]): Storage {
  const width = shape.at(-1) ?? 1;
  if (strings.length * width > MAX_TEXT_BYTES) {
    throw new NetcdfError('TOO_LARGE', `listed text may fill ${MAX_TEXT_BYTES} characters at most`);
  }
  const storage = allocateZeroed('char', strings.length * width) as Uint8Array;
  for (const [row, string] of strings.entries()) {
    const bytes = encodeText(string);
    if (bytes.length > width) {
      throw new NetcdfError('INVALID_RANGE', `${describeValue(string)} is longer than ${width} characters`);
    }
    storage.set(bytes, row * width);
  }
  return storage;
}

function copyOf(reference: string, attribute: Attribute | undefined, { type, shape }: Declared): Storage {
  if (!attribute) throw new NetcdfError('NOT_FOUND', `fromAttribute: no attribute ${describeValue(reference)}`);
  const dtype = dtypeOf(type);
  if (!attribute.isString) return convertValues(attribute.values, dtype);
  const strings = attribute.type === 'string' ? (attribute.values as string[]) : [attribute.text ?? ''];
  if (dtype === 'string') return [...strings];
  return dtype === 'char' ? padded(strings, shape) : parseNumbers(wordsOf(strings.join(' ')), dtype as NumericDType);
}
