// Keeps the attributes that name variables and dimensions true when those are renamed.
import { referencedBy, resolveReference } from '../cf/axes.js';
import { NetcdfError } from '../errors.js';
import { DIMENSION_ATTRIBUTES, type Rule, rulesFor } from '../export/netcdf/reference-rules.js';
import { Attribute } from '../model/attribute.js';
import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { Group } from '../model/group.js';
import { Variable } from '../model/variable.js';
import { pause, type Steps } from '../steps.js';

/** The new name of each thing that gets one. */
export type NewNames = ReadonlyMap<Variable | Dimension, string>;

/** SGRID's pairs of dimensions, as in "xi_rho: xi_psi (padding: both)". */
const DIMENSION_PAIRS = /^(node|face|edge[123]?|vertical|volume)_dimensions$/;
const WORD = /[^\s:,()]+(\s*:)?/g;

/** The attributes that must change, each with its owner. It is to be called while all have their old names. */
export function* followingAttributes(file: FileModel, names: NewNames): Steps<[Variable | Group, Attribute][]> {
  const changed: [Variable | Group, Attribute][] = [];
  for (const owner of [...file.rootGroup.walk(), ...file.variables]) {
    const rules = new Map(rulesFor(owner.attributes));
    for (const attribute of owner.attributes.filter(({ isString }) => isString)) {
      const texts = attribute.type === 'char' ? [attribute.text ?? ''] : (attribute.values as string[]);
      const renamed = texts.map((text) =>
        withNewNames(text ?? '', { owner, names }, attribute.name, rules.get(attribute.name)),
      );
      if (renamed.every((text, n) => text === (texts[n] ?? ''))) continue;
      changed.push([
        owner,
        new Attribute(attribute.name, attribute.type === 'char' ? renamed[0] : renamed, attribute.type),
      ]);
    }
    yield* pause();
  }
  return changed;
}

interface Context {
  readonly owner: Variable | Group;
  readonly names: NewNames;
}

function withNewNames(text: string, context: Context, attribute: string, rule: Rule | undefined): string {
  const { owner } = context;
  if (rule) {
    const words = (text.match(WORD) ?? []).map((word) => word.replace(/\s+/, ''));
    const isName = rule.clausesOf(words).flatMap((clause) => clause.words.map((_, n) => clause.names.includes(n)));
    return replacing(text, context, (name, n) => (isName[n] ? variableNamed(owner, name) : undefined));
  }
  if (DIMENSION_ATTRIBUTES.test(attribute) || DIMENSION_PAIRS.test(attribute))
    return outsideComments(text, (part) => replacing(part, context, (name) => dimensionNamed(owner, name)));
  if (attribute !== 'cell_methods') return text;
  return outsideComments(text, (part) => {
    const words = part.match(WORD) ?? [];
    return replacing(part, context, (name, n) => {
      if (words[n].endsWith(':')) return ownAxisNamed(owner, name);
      return /^(where|over)$/.test(words[n - 1] ?? '') ? listedCoordinate(owner, name) : undefined;
    });
  });
}

/** Gives each word that means something renamed its new name. Its path, and all between the words, stays. */
function replacing(
  text: string,
  { names }: Context,
  meaningOf: (name: string, place: number) => Variable | Dimension | undefined,
): string {
  let place = 0;
  return text.replace(WORD, (word, colon = '') => {
    const name = word.slice(0, word.length - colon.length);
    const meant = meaningOf(name, place++);
    const newName = meant && names.get(meant);
    if (newName === undefined) return word;
    if (/[\s:,()]/.test(newName)) {
      const reason = `an attribute names "${name}", and could not name ${JSON.stringify(newName)}, which is not one word`;
      throw new NetcdfError('INVALID_ARGUMENT', reason);
    }
    return `${name.slice(0, name.lastIndexOf('/') + 1)}${newName}${colon}`;
  });
}

function outsideComments(text: string, change: (part: string) => string): string {
  return text.replace(/\([^)]*\)?|[^(]+/g, (part) => (part.startsWith('(') ? part : change(part)));
}

/** xarray lists coordinates among a group's attributes too. */
function variableNamed(owner: Variable | Group, name: string): Variable | undefined {
  const user = owner instanceof Variable ? owner : owner.variables[0];
  return user && resolveReference(user, name);
}

function dimensionNamed(owner: Variable | Group, name: string): Dimension | undefined {
  return (owner instanceof Variable ? owner.group : owner)?.findDimension(name);
}

/** In cell_methods a word is a dimension or a coordinate of the variable, and else a standard name. */
function ownAxisNamed(owner: Variable | Group, name: string): Variable | Dimension | undefined {
  const dimension = owner instanceof Variable ? owner.dimensions.find((each) => each.name === name) : undefined;
  return dimension ?? listedCoordinate(owner, name);
}

function listedCoordinate(owner: Variable | Group, name: string): Variable | undefined {
  return owner instanceof Variable ? referencedBy(owner, 'coordinates').find((each) => each.name === name) : undefined;
}
