import { type IntegerDType, isFloat, isNumeric } from '../../array/dtype.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { CompoundMember, DataType, EnumType, UserType } from '../../model/types.js';
import { numberReader, readWholeNumber } from './constants.js';
import type { CdlGroup } from './document.js';
import type { Lexer } from './lexer.js';
import { type Reference, readNewName, readReference, resolveType } from './scope.js';
import { padded } from './value-list.js';

/** How deep types may lie within one another. */
export const MAX_TYPE_DEPTH = 64;
/** The most atomic values or opaque bytes in one value of a type. */
export const MAX_TYPE_SIZE = 2 ** 24;

const COMPOUND_WORDS = ['compound', 'struct', 'structure'];

const measures = new WeakMap<UserType, { depth: number; size: number }>();

/** Takes the rest of a type's declaration, whose first word has been read, and adds the type to the group. */
export function declareType(lexer: Lexer, group: CdlGroup, first: Reference): void {
  const type = readType(lexer, group, first);
  const { depth, size } = measure(type);
  if (depth > MAX_TYPE_DEPTH) throw lexer.error(`types nest more than ${MAX_TYPE_DEPTH} deep`, first.at, 'TOO_LARGE');
  if (size > MAX_TYPE_SIZE) {
    throw lexer.error(`the type "${type.name}" has more than ${MAX_TYPE_SIZE} elements`, first.at, 'TOO_LARGE');
  }
  group.types.set(type.name, type);
  if (!group.firstTypes.has(type.name)) group.firstTypes.set(type.name, type);
  lexer.accept(';');
}

function readType(lexer: Lexer, group: CdlGroup, first: Reference): UserType {
  const readName = () => readNewName(lexer, 'a type', group.types);
  if (COMPOUND_WORDS.includes(first.word))
    return { kind: 'compound', name: readName(), members: readMembers(lexer, group) };
  if (first.word === 'opaque') {
    lexer.expect('(');
    const size = readWholeNumber(lexer, 'a size in bytes', 1);
    lexer.expect(')');
    return { kind: 'opaque', name: readName(), size };
  }
  if (first.word === 'enum') return readEnum(lexer, readName(), 'int32');
  const base = resolveType(lexer, group, first);
  if (lexer.accept('word', 'enum')) {
    if (typeof base !== 'string' || !isNumeric(base) || isFloat(base)) {
      throw lexer.error(`expected an integer type for the enum, found "${first.word}"`, first.at);
    }
    return readEnum(lexer, readName(), base);
  }
  lexer.expect('(', '"enum" or "(*)"');
  lexer.expect('*');
  lexer.expect(')');
  return { kind: 'vlen', name: readName(), base };
}

function readEnum(lexer: Lexer, name: string, base: IntegerDType): EnumType {
  const members = new Map<string, number | bigint>();
  const readValue = numberReader(base);
  lexer.expect('{');
  do {
    const member = readNewName(lexer, 'a constant', members);
    lexer.expect('=');
    // Storing the value gives it the sign that the base type has.
    members.set(member, padded(base, [], 1, readValue(lexer))[0] as number | bigint);
  } while (lexer.accept(','));
  lexer.expect('}', '"," or "}"');
  return { kind: 'enum', name, base, members: [...members].map(([member, value]) => ({ name: member, value })) };
}

function readMembers(lexer: Lexer, group: CdlGroup): CompoundMember[] {
  const members = new Map<string, CompoundMember>();
  lexer.expect('{');
  do {
    const type = resolveType(lexer, group, readReference(lexer, 'the type of a member'));
    do {
      const name = readNewName(lexer, 'a member', members);
      members.set(name, { name, type, shape: readShape(lexer) });
    } while (lexer.accept(','));
    lexer.expect(';', '"," or ";"');
  } while (!lexer.accept('}'));
  return [...members.values()];
}

function readShape(lexer: Lexer): number[] {
  const shape: number[] = [];
  if (!lexer.accept('(')) return shape;
  do shape.push(readWholeNumber(lexer, 'a length of at least 1', 1));
  while (lexer.accept(','));
  lexer.expect(')', '"," or ")"');
  return shape;
}

function measure(type: DataType): { depth: number; size: number } {
  if (typeof type === 'string') return { depth: 0, size: 1 };
  let known = measures.get(type);
  if (known) return known;
  known = { depth: 1, size: type.kind === 'opaque' ? type.size : 1 };
  if (type.kind === 'vlen') known.depth += measure(type.base).depth;
  if (type.kind === 'compound') {
    known.size = 0;
    for (const member of type.members) {
      const { depth, size } = measure(member.type);
      known.depth = Math.max(known.depth, depth + 1);
      known.size += size * sizeOf(member.shape);
    }
  }
  measures.set(type, known);
  return known;
}
