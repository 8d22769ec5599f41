import { describeValue } from '../../errors.js';
import { suggestNames } from '../../model/names.js';
import type { Element } from './element.js';

/** One object of the result: what it starts from, and the elements that speak of it. */
export interface Planned<T> {
  name: string;
  readonly original: T | undefined;
  readonly elements: Element[];
}

/** How elements are applied. */
export interface EditSettings {
  /** Whether only what the document declares is kept. */
  readonly isExplicit: boolean;
  readonly warn: (message: string) => void;
}

/** A hint compares a name with all the others, so only the first few warnings have one. */
const MAX_HINTS = 3;

/**
 * Applies the renames, additions and removals of one kind of object, keeping each in its place.
 * @param owners - the elements whose children are applied
 */
export function plan<T extends { readonly name: string }>(
  kind: string,
  originals: readonly T[],
  owners: readonly Element[],
  { isExplicit, warn }: EditSettings,
): Planned<T>[] {
  const key = (name: string) => name.normalize();
  const available = new Map(originals.map((original) => [key(original.name), original]));
  const planned = new Set(isExplicit ? [] : originals.map((original) => entry(original.name, original)));
  const byName = new Map([...planned].map((each) => [key(each.name), each]));
  const untouched = new Map(byName);
  let hints = 0;
  const hint = (name: string) =>
    `no ${kind} ${describeValue(name)}${++hints > MAX_HINTS ? '' : `; ${suggestNames(name, [...available.keys()])}`}`;

  for (const element of owners.flatMap((owner) => owner.all(kind))) {
    const name = element.required('name');
    const from = key(element.token('orgName') ?? name);
    const isRename = from !== key(name);
    let target = isRename ? untouched.get(from) : byName.get(from);
    // What was edited under its old name can still be renamed; what was renamed is copied by a second rename.
    if (isRename && !target && byName.get(from)?.original === available.get(from)) target = byName.get(from);
    if (isRename && !target && !available.has(from)) throw element.error('NOT_FOUND', `orgName: ${hint(from)}`);
    // A name that was renamed away is free for something new.
    target ??= entry(name, isRename || isExplicit ? available.get(from) : undefined);
    if (byName.get(from) === target) byName.delete(from);
    untouched.delete(from);
    target.name = name;
    target.elements.push(element);
    planned.add(target);
    byName.set(key(name), target);
  }

  for (const element of owners.flatMap((owner) => owner.all('remove'))) {
    if (element.required('type').toLowerCase() !== kind) continue;
    const name = key(element.required('name'));
    const target = untouched.get(name) ?? byName.get(name);
    untouched.delete(name);
    if (target) planned.delete(target);
    else if (!available.has(name)) warn(element.say(`nothing is removed: there is ${hint(name)}`));
  }
  return checkedForClashes([...planned], kind);
}

function entry<T>(name: string, original: T | undefined): Planned<T> {
  return { name, original, elements: [] };
}

function checkedForClashes<T>(planned: Planned<T>[], kind: string): Planned<T>[] {
  const seen = new Map<string, Planned<T>>();
  for (const each of planned) {
    const other = seen.get(each.name.normalize());
    const element = other && (each.elements[0] ?? other.elements[0]);
    // A renamed attribute replaces one that has its new name, as any attribute does.
    if (element && kind !== 'attribute')
      throw element.error('ALREADY_EXISTS', `there is already a ${kind} of that name`);
    if (!other || each.elements.length > 0) seen.set(each.name.normalize(), each);
  }
  return [...seen.values()];
}

/** Throws unless each `<remove>` of an element has one of the types. */
export function checkRemovals(owner: Element, types: readonly string[]): void {
  for (const element of owner.all('remove')) {
    if (!types.includes(element.required('type').toLowerCase())) throw element.invalid('type', types.join(' or '));
  }
}

/** The last element to give an attribute a value. */
export function stating(elements: readonly Element[], attribute: string): Element | undefined {
  return elements.findLast((element) => element.get(attribute) !== undefined);
}
