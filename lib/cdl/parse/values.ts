import type { CompoundValue, Storage, Value } from '../../array/dtype.js';
import { sizeOf } from '../../array/indexing/shape.js';
import {
  type CompoundMember,
  type CompoundType,
  type DataType,
  DEFAULT_FILL,
  dtypeOf,
  type UserType,
} from '../../model/types.js';
import { type ConstantReader, enumReader, numberReader, opaqueReader, readString } from './constants.js';
import type { Lexer } from './lexer.js';
import { padded, ValueList } from './value-list.js';

/** What a list of values has to fit. */
export interface ListRules {
  /** What the list belongs to, for messages. */
  readonly owner: string;
  /** The most values that there is room for. */
  readonly limit: number;
  /** What `_` stands for, and what pads a row of text. */
  readonly fill: Value;
  /** For `char`: each string is padded to a whole number of rows. Without it, strings are only joined. */
  readonly rowLength?: number;
}

const readers = new WeakMap<UserType, ConstantReader<Value>>();
const fills = new WeakMap<UserType, Value>();

/** Takes a list of values of a type, up to the semicolon or the brace that ends it. */
export function readList(lexer: Lexer, type: DataType, rules: ListRules): Storage {
  const list = new ValueList(dtypeOf(type));
  if (endsList(lexer)) return list.finish();
  if (type === 'char') return readCharacters(lexer, list, rules);
  const read = readerOf(type);
  do {
    if (list.length === rules.limit) throw tooMany(lexer, rules);
    list.push(lexer.accept('word', '_') ? rules.fill : read(lexer));
  } while (lexer.accept(','));
  return list.finish();
}

/** Whether the token is one that ends a list. */
export function endsList(lexer: Lexer): boolean {
  return lexer.is(';') || lexer.is('}');
}

/** The error for a value that there is no room for. */
export function tooMany(lexer: Lexer, { owner, limit }: Pick<ListRules, 'owner' | 'limit'>): Error {
  return lexer.error(`too many values for ${owner}, which has room for ${limit}`);
}

/** What stands for a missing value of a type that has no `_FillValue`. */
export function defaultFill(type: DataType): Value {
  if (typeof type === 'string') return DEFAULT_FILL[type];
  if (!fills.has(type)) fills.set(type, userFill(type));
  return fills.get(type);
}

function userFill(type: UserType): Value {
  switch (type.kind) {
    case 'enum':
      return DEFAULT_FILL[type.base];
    case 'opaque':
      return new Uint8Array(type.size);
    case 'vlen':
      return padded(dtypeOf(type.base), [], 1, defaultFill(type.base));
    case 'compound':
      return Object.fromEntries(type.members.map((member) => [member.name, memberFill(member)]));
  }
}

function memberFill({ type, shape }: CompoundMember): Value {
  return shape.length === 0 ? defaultFill(type) : padded(dtypeOf(type), [], sizeOf(shape), defaultFill(type));
}

function readCharacters(lexer: Lexer, list: ValueList, rules: ListRules): Storage {
  const { limit, fill, rowLength } = rules;
  const padRow = () => rowLength && list.padTo(Math.ceil(list.length / rowLength) * rowLength, fill);
  do {
    if (lexer.is('string') || (lexer.is('word') && lexer.word === '_')) {
      padRow();
      const bytes = lexer.is('string') ? lexer.bytes : Uint8Array.of(fill as number);
      const room = Math.max(0, limit - list.length);
      if (bytes.subarray(room).some((byte) => byte !== 0)) throw tooMany(lexer, rules);
      list.pushBytes(bytes.subarray(0, room));
      if (bytes.length === 0 && rowLength && room > 0) list.push(fill);
      padRow();
    } else if (lexer.is('character') || (lexer.is('number') && lexer.number.type.endsWith('int8'))) {
      if (list.length >= limit) throw tooMany(lexer, rules);
      list.push(lexer.number.value);
    } else {
      throw lexer.expected(`text in quotes for ${rules.owner}`);
    }
    lexer.next();
  } while (lexer.accept(','));
  return list.finish();
}

function readerOf(type: Exclude<DataType, 'char'>): ConstantReader<Value> {
  if (type === 'string') return readString;
  if (typeof type === 'string') return numberReader(type);
  const reader = readers.get(type) ?? userReader(type);
  readers.set(type, reader);
  return reader;
}

function userReader(type: UserType): ConstantReader<Value> {
  switch (type.kind) {
    case 'enum':
      return enumReader(type);
    case 'opaque':
      return opaqueReader(type);
    case 'compound':
      return compoundReader(type);
    case 'vlen': {
      const rules = { owner: `the type "${type.name}"`, limit: Infinity, fill: defaultFill(type.base) };
      return (lexer) => readBraced(lexer, type.base, rules);
    }
  }
}

function readBraced(lexer: Lexer, type: DataType, rules: ListRules): Storage {
  lexer.expect('{', `"{" to open the values of ${rules.owner}`);
  const values = readList(lexer, type, rules);
  lexer.expect('}', '"," or "}"');
  return values;
}

function compoundReader(type: CompoundType): ConstantReader<CompoundValue> {
  const members = type.members.map((member) => ({ name: member.name, read: memberReader(member) }));
  const owner = `the type "${type.name}"`;
  return (lexer) => {
    lexer.expect('{', `"{" to open a value of ${owner}`);
    // The spread makes every member an own property, so that assigning is safe even to one called __proto__.
    const value = { ...(defaultFill(type) as CompoundValue) };
    for (let at = 0; at === 0 ? !lexer.is('}') : lexer.accept(','); at++) {
      if (at === members.length) throw tooMany(lexer, { owner, limit: at });
      if (!lexer.accept('word', '_')) value[members[at].name] = members[at].read(lexer);
    }
    lexer.expect('}', '"," or "}"');
    return value;
  };
}

function memberReader({ name, type, shape }: CompoundMember): ConstantReader<Value> {
  if (shape.length === 0) return type === 'char' ? readCharacter : readerOf(type);
  const rowLength = shape.length > 1 ? shape[shape.length - 1] : 1;
  const rules = { owner: `the member "${name}"`, limit: sizeOf(shape), fill: defaultFill(type), rowLength };
  return (lexer) => padded(dtypeOf(type), readBraced(lexer, type, rules), rules.limit, rules.fill);
}

function readCharacter(lexer: Lexer): number {
  if (!(lexer.is('string') || lexer.is('character')) || lexer.bytes.length > 1) throw lexer.expected('one character');
  const byte = lexer.bytes[0] ?? 0;
  lexer.next();
  return byte;
}
