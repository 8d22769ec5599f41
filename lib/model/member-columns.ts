import { destinationFor, filledPart } from '../array/bulk.js';
import { type CompoundValue, elementSize, isTyped, type Storage } from '../array/dtype.js';
import { MultiArrayImpl } from '../array/index.js';
import { Section, type SectionLike } from '../array/indexing/section.js';
import { boxSelection } from '../array/indexing/selection.js';
import { sizeOf } from '../array/indexing/shape.js';
import type { UnknownStorage } from '../array/static-types.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../errors.js';
import { checkNames, checkOptions } from '../options.js';
import { pause, type Steps, step } from '../steps.js';
import { memberOfElements } from '../stores/member-store.js';
import { escapeName, splitEscaped, suggestNames, unescapeName } from './names.js';
import { sizeOfType } from './types.js';
import type { Variable } from './variable.js';

/** Members of a compound variable, each under its path: `height`, `wind.u`. */
export type MemberArrays = Record<string, MultiArrayImpl<UnknownStorage>>;

/** The members on the way from a compound variable to one that is no compound. */
type Chain = readonly Variable[];

/** How members are read. */
export interface MemberOptions {
  /** Storage to fill for some members, by their paths, as `into` is for `read`. */
  readonly into?: Readonly<Record<string, Storage>>;
}

/** The work of `Variable.readMembers`. */
export function* readMembers(
  variable: Variable,
  names: readonly string[] | undefined,
  given: SectionLike | undefined,
  { into = {} }: MemberOptions,
): Steps<MemberArrays> {
  try {
    const chains = chainsNamed(variable, names);
    const section = Section.resolve(given, variable.shape);
    checkOptions(into, [...chains.keys()]);
    const columns = [...chains].map(([key, chain]) => {
      const leaf = chain[chain.length - 1];
      const shape = [...section.shape, ...leaf.shape.slice(variable.rank)];
      const own = Object.hasOwn(into, key) ? into[key] : undefined;
      if (Array.isArray(own) && isTyped(leaf.dtype)) throw invalidArgument(`into for "${key}"`, 'a typed array', own);
      const { dtype, storage } = filledPart(destinationFor(leaf.dtype, sizeOf(shape), { into: own }), sizeOf(shape));
      return { key, chain, array: new MultiArrayImpl(shape, storage, dtype) };
    });
    if (section.size > 0 && columns.length > 0) yield* fill(variable, columns, section);
    return Object.fromEntries(columns.map(({ key, array }) => [key, array]));
  } catch (error) {
    throw inContext(error, variable.errorContext);
  }
}

/** The work of `Variable.getStructureIterator`. */
export function* structuresOf(variable: Variable, bufferSize: number): Generator<CompoundValue> {
  if (variable.dtype !== 'compound') {
    throw new NetcdfError(
      'TYPE_MISMATCH',
      `a structure iterator needs a compound, not ${variable.dtype}`,
      variable.errorContext,
    );
  }
  // `blocks` budgets a compound element as one reference, whatever it holds.
  const maxBytes = Math.max(1, Math.floor(bufferSize / sizeOfType(variable.type))) * elementSize('compound');
  for (const { array } of variable.blocksSync({ maxBytes, rowMajor: true })) yield* array.storage as CompoundValue[];
}

function* fill(
  variable: Variable,
  columns: readonly { chain: Chain; array: MultiArrayImpl }[],
  section: Section,
): Steps {
  const { store } = variable;
  if (store.readMembers) {
    const members = columns.map(({ chain, array }) => ({ path: chain.map(({ name }) => name), into: array.storage }));
    return yield* store.readMembers(boxSelection(section.origin, section.shape, section.stride), members);
  }
  const elements = yield* step(
    () => variable.readSync(section),
    (signal) => variable.read(section, { signal }),
  );
  const take = (outer: MultiArrayImpl, { name, dtype, shape }: Variable) =>
    memberOfElements(outer, name, dtype, shape.slice(outer.rank));
  for (const { chain, array } of columns) {
    chain.reduce(take, elements).toArray(array.storage);
    yield* pause();
  }
}

/** The members that names mean, by their paths. */
function chainsNamed(variable: Variable, names: readonly string[] | undefined): Map<string, Chain> {
  if (variable.dtype !== 'compound')
    throw new NetcdfError('TYPE_MISMATCH', `only a compound has members, and this is ${variable.dtype}`);
  if (names !== undefined) checkNames('names', names);
  const named = names?.map((name) => chainTo(variable, name)) ?? variable.members.map((member) => [member]);
  return new Map(named.flatMap(leavesOf).map((chain) => [keyOf(chain), chain]));
}

function chainTo(variable: Variable, path: string): Chain {
  const chain: Variable[] = [];
  for (const name of splitEscaped(path, '.').map(unescapeName)) chain.push(memberOf(chain.at(-1) ?? variable, name));
  return chain;
}

/** A member by its plain name, or an error that names the near ones. */
export function memberOf(parent: Variable, name: string): Variable {
  const member = parent.findMember(name);
  if (member) return member;
  const hint = suggestNames(
    name,
    parent.members.map((each) => each.name),
  );
  throw new NetcdfError('NOT_FOUND', `no member ${describeValue(name)}; ${hint}`, parent.errorContext);
}

function leavesOf(chain: Chain): Chain[] {
  const last = chain[chain.length - 1];
  return last.dtype === 'compound' ? last.members.flatMap((member) => leavesOf([...chain, member])) : [chain];
}

function keyOf(chain: Chain): string {
  return chain.map(({ name }) => escapeName(name)).join('.');
}
