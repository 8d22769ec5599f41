// Reads the changes that `edit` is asked for, without a look at any file.
import { isNumeric } from '../array/dtype.js';
import { isTypedStorage } from '../array/storage.js';
import { TYPE_NAMES } from '../cdl/syntax/vocabulary.js';
import { describeValue, invalidArgument, NetcdfError } from '../errors.js';
import { splitEscaped, unescapeName } from '../model/names.js';
import type { AtomicType } from '../model/types.js';
import { checkNames, checkSwitches } from '../options.js';
import type { FileEdits } from './options.js';

/** An attribute, by its owner's path and its own plain name. */
export interface AttributeName {
  /** Empty for the root group, and `*` for every variable. */
  readonly owner: string;
  readonly name: string;
}

/** A value as it was typed, whose meaning depends on the attribute; or texts or numbers that are plainly that. */
export type Given =
  | { readonly written: string }
  | { readonly texts: readonly string[] }
  | { readonly numbers: readonly (number | bigint)[] };

/** An attribute to set, with its value as it was given. */
export interface Setting extends AttributeName {
  readonly type: AtomicType | undefined;
  readonly given: Given;
}

/** Changes that have been read and checked. */
export interface ParsedEdits {
  readonly settings: readonly Setting[];
  readonly deletions: readonly AttributeName[];
  readonly attributeRenames: readonly (AttributeName & { readonly newName: string })[];
  /** Of variables and dimensions. */
  readonly renames: readonly { readonly path: string; readonly newName: string }[];
}

/** Far more than any name has, with its groups. */
const MAX_PATH_LENGTH = 4096;

const TYPES = new Map<string, AtomicType>([
  ...Object.entries(TYPE_NAMES).flatMap(([dtype, name]) =>
    [dtype, name].map((each) => [each, dtype as AtomicType] as const),
  ),
  ['text', 'char'],
]);

/** Throws for a change that has the wrong form, and if there is none. */
export function parseEdits(edits: FileEdits): ParsedEdits {
  const { set = [], delete: deleted = [], rename = [] } = edits;
  checkSwitches(edits, ['ifPresent']);
  checkNames('delete', deleted);
  const settings = pairsOf('set', set, 't:units=K').map(([left, value]) =>
    settingOf(left, Array.isArray(set) ? { given: givenIn(value as string) } : typedValue(left, value)),
  );
  const renames = pairsOf('rename', rename, 'old=new').map(([old, name]) => renameOf(old, name));
  if (settings.length + deleted.length + renames.length === 0)
    throw new NetcdfError('INVALID_ARGUMENT', 'there is nothing to set, delete or rename');
  return {
    settings,
    deletions: deleted.map((text) => attributeName('delete', text)),
    attributeRenames: renames.flatMap((each) => ('owner' in each ? each : [])),
    renames: renames.flatMap((each) => ('path' in each ? each : [])),
  };
}

function pairsOf(option: string, given: unknown, example: string): [string, unknown][] {
  if (typeof given !== 'object' || given === null) throw invalidArgument(option, 'a list or an object', given);
  if (!Array.isArray(given)) return Object.entries(given);
  return given.map((text) => {
    const [left, ...rest] = typeof text === 'string' ? splitEscaped(text, '=') : [];
    if (rest.length === 0) throw invalidArgument(option, `like ${example}`, text);
    return [left, text.slice(left.length + 1)];
  });
}

function checkLength(option: string, path: string): void {
  if (path.length > MAX_PATH_LENGTH)
    throw invalidArgument(option, `a name of at most ${MAX_PATH_LENGTH} characters`, path);
}

function attributeName(option: string, text: string): AttributeName {
  checkLength(option, text);
  const [owner, ...rest] = splitEscaped(text, ':');
  const name = unescapeName(rest.join(':').trim()).normalize();
  if (name === '') throw invalidArgument(option, 'an attribute, as in t:units, or :title for a global one', text);
  return { owner: owner.trim(), name };
}

/** A type stands before the name, as in CDL. */
function settingOf(left: string, value: Pick<Setting, 'given'> & { type?: AtomicType }): Setting {
  const [, word = '', rest] = /^\s*(\w+)\s+(.*)$/s.exec(left) ?? [];
  const type = TYPES.get(word);
  return { ...attributeName('set', type ? rest : left), type: value.type ?? type, given: value.given };
}

const QUOTED = /"(?:[^"\\]|\\.)*"/gs;
const ALL_QUOTED = new RegExp(`^${QUOTED.source}(\\s*,\\s*${QUOTED.source})*(\\s*;)?$`, 's');
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '"': '"', '\\': '\\' };

/** Quotes make text of anything, and keep its spaces. */
function givenIn(text: string): Given {
  const written = text.trim();
  const quoted = ALL_QUOTED.test(written) && written.match(QUOTED);
  if (!quoted) return { written };
  return { texts: quoted.map((each) => each.slice(1, -1).replace(/\\(.)/gs, (all, char) => ESCAPES[char] ?? all)) };
}

function typedValue(name: string, init: unknown): { given: Given; type?: AtomicType } {
  const { value = init, type } = Object(init) as { value?: unknown; type?: AtomicType };
  if (type !== undefined && !(isNumeric(type) || type === 'char' || type === 'string'))
    throw invalidArgument(`the type of ${name}`, 'a netCDF type', type);
  const list: unknown[] = Array.isArray(value) || isTypedStorage(value) ? [...value] : [value];
  if (list.every((each) => typeof each === 'number' || typeof each === 'bigint'))
    return { given: { numbers: list }, type };
  if (list.every((each) => typeof each === 'string')) return { given: { texts: list }, type };
  throw invalidArgument(`the value of ${name}`, 'text, a number, or a list of either', value);
}

/** The new name may repeat the group or the variable of the old one, but cannot have another. */
function renameOf(old: string, given: unknown): ParsedEdits['renames' | 'attributeRenames'][number] {
  if (typeof given !== 'string' || given.trim() === '' || old.trim() === '')
    throw invalidArgument('rename', 'like old=new', `${old}=${given}`);
  for (const path of [old, given]) checkLength('rename', path);
  const cannotMove = (what: string) =>
    new NetcdfError(
      'INVALID_ARGUMENT',
      `${describeValue(old)} cannot move to another ${what}, as ${describeValue(given)} would`,
    );
  if (splitEscaped(old, ':').length > 1) {
    const from = attributeName('rename', old);
    const to = attributeName('rename', splitEscaped(given, ':').length > 1 ? given : `${from.owner}:${given}`);
    if (to.owner !== from.owner) throw cannotMove('owner');
    return { ...from, newName: to.name };
  }
  const [path, newPath] = [old.trim(), given.trim()];
  const groupOf = (each: string) => each.replace(/^\//, '').replace(/[^/]*$/, '');
  if (newPath.includes('/') && groupOf(newPath) !== groupOf(path)) throw cannotMove('group');
  return { path, newName: unescapeName(newPath.replace(/.*\//s, '')).normalize() };
}
