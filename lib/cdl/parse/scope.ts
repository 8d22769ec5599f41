import type { AtomicType, DataType } from '../../model/types.js';
import { TYPE_NAMES } from '../syntax/vocabulary.js';
import { type CdlDimension, type CdlGroup, type CdlVariable, groupsFrom } from './document.js';
import type { Lexer } from './lexer.js';

/** A name or a path, as the text has it. */
export interface Reference {
  readonly word: string;
  readonly at: number;
  readonly end: number;
}

const ATOMIC_TYPES = new Map<string, AtomicType>([
  ...Object.entries(TYPE_NAMES).map(([type, name]) => [name, type as AtomicType] as const),
  ['long', 'int32'],
  ['integer', 'int32'],
  ['ulong', 'uint32'],
  ['uinteger', 'uint32'],
  ['real', 'float32'],
]);

/** The name that a word stands for: without escapes, and in the normal form that files store. */
export function nameOf(word: string): string {
  const plain = word.replace(/\\(?:%([01][0-9a-f]|7f)|([\s\S]))/g, (_, control?: string, character = '') =>
    control ? String.fromCharCode(Number.parseInt(control, 16)) : character,
  );
  return plain.normalize();
}

/** Takes a word that refers to something. */
export function readReference(lexer: Lexer, wanted: string): Reference {
  const reference = { word: lexer.word, at: lexer.start, end: lexer.end };
  lexer.expect('word', wanted);
  return reference;
}

/** Takes the name of something new, which `taken` must not hold. */
export function readNewName(lexer: Lexer, what: string, taken?: { has(name: string): boolean }): string {
  if (!lexer.is('word') || lexer.word.includes('/')) throw lexer.expected(`the name of ${what}`);
  const name = nameOf(lexer.word);
  if (taken?.has(name)) throw lexer.error(`there is already ${what} named "${name}"`);
  lexer.next();
  return name;
}

/** A variable, which only a path finds outside the group itself. */
export function findVariable(group: CdlGroup, word: string): CdlVariable | undefined {
  return find(group, word, [group], (place) => place.variables);
}

/** A dimension of the group or of the nearest group around it. */
export function findDimension(group: CdlGroup, word: string): CdlDimension | undefined {
  return find(group, word, outwardsFrom(group), (place) => place.dimensions);
}

/** A type: the nearest in the groups around, else the first in the whole text so far, else an atomic one. */
export function findType(group: CdlGroup, word: string): DataType | undefined {
  return (
    ATOMIC_TYPES.get(word) ??
    find(group, word, outwardsFrom(group), (place) => place.types) ??
    findTypeAnywhere(group, word) ??
    ATOMIC_TYPES.get(word.toLowerCase())
  );
}

function findTypeAnywhere(group: CdlGroup, word: string): DataType | undefined {
  if (!word.includes('/')) return group.firstTypes.get(nameOf(word));
  return find(group, word, groupsFrom(rootOf(group)), (place) => place.types);
}

/** The type that a reference names, or an error there. */
export function resolveType(lexer: Lexer, group: CdlGroup, { word, at }: Reference): DataType {
  const type = findType(group, word);
  if (!type) throw lexer.error(`expected a type, found "${word}"`, at);
  return type;
}

function find<T>(
  group: CdlGroup,
  word: string,
  places: Iterable<CdlGroup>,
  table: (place: CdlGroup) => Map<string, T>,
): T | undefined {
  const steps = word.split('/').map(nameOf);
  const name = steps.pop() ?? '';
  const isAbsolute = steps[0] === '';
  for (const start of isAbsolute ? [rootOf(group)] : places) {
    let place: CdlGroup | undefined = start;
    for (const step of steps.slice(isAbsolute ? 1 : 0)) place = place?.groups.get(step);
    const found = place && table(place).get(name);
    if (found) return found;
  }
  return undefined;
}

function* outwardsFrom(group: CdlGroup): Generator<CdlGroup> {
  for (let place: CdlGroup | undefined = group; place; place = place.parent) yield place;
}

function rootOf(group: CdlGroup): CdlGroup {
  return group.parent ? rootOf(group.parent) : group;
}
