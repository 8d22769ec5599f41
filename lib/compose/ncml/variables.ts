import { checkConvertible } from '../../array/convert.js';
import type { MultiArray } from '../../array/index.js';
import { Section } from '../../array/indexing/section.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import { describeValue } from '../../errors.js';
import type { Attribute } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import type { Group } from '../../model/group.js';
import { suggestNames, unescapeName } from '../../model/names.js';
import { dtypeOf } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { arrayStore } from '../../stores/array-store.js';
import type { VariableStore } from '../../stores/store.js';
import { editedAttributes } from './attributes.js';
import type { Element } from './element.js';
import { wordsOf } from './literals.js';
import { checkRemovals, type EditSettings, type Planned, stating } from './plan.js';
import { VIEWS } from './schema.js';
import { adaptedStore } from './stores.js';
import { typeOf } from './types.js';
import { type Declared, fillStore, valuesStore } from './values.js';

/** What the variables of one dataset are edited with. */
export interface VariableSettings extends EditSettings {
  /** The dataset that is edited, if there is one. */
  readonly base: FileModel | undefined;
  /** What each of its dimensions has become. One that is absent was removed. */
  readonly dimensions: Map<Dimension, Dimension>;
  /** Whether packed values are given unpacked. */
  readonly enhance: boolean;
  readonly defaultFill: boolean;
}

/** Stored values, and the dimensions that they had in their file. */
interface Source {
  readonly array: MultiArray;
  readonly dimensions: readonly Dimension[];
}

/** A variable of the result. `root` is blamed where no element speaks of it. */
export function editedVariable(
  { name, original, elements }: Planned<Variable>,
  group: Group,
  root: Element,
  settings: VariableSettings,
): Variable {
  const element = elements.at(-1) ?? root;
  for (const each of elements) checkRemovals(each, ['attribute']);
  const source = sourceOf(original, elements);
  const shaped = stating(elements, 'shape');
  const words: string[] = shaped?.get('shape')?.match(/(?:\\.|\S)+/gs) ?? [];
  const type = typeOf(elements, original?.type, group, words.includes('*'));
  if (type === undefined) {
    const hint = suggestNames(name, settings.base?.variables.map((variable) => variable.name) ?? []);
    throw element.error('NOT_FOUND', `there is no such variable to change, and a new one needs a type; ${hint}`);
  }
  const inherited = source?.dimensions ?? [];
  const dimensions = shaped
    ? words.filter((word) => word !== '*').map((word, n) => named(word, inherited[n], group, shaped, settings))
    : inherited.map((dimension) => carriedOver(dimension, name, element, settings));
  const attributes = editedAttributes(original?.attributes ?? [], elements, settings, type);
  const declared = { type, attributes, shape: dimensions.map(({ length }) => length) };
  const store = element.blame(() => storeOf(name, declared, source, elements, element, { ...settings, group }));
  const variable = new Variable({
    name,
    type,
    dimensions,
    attributes,
    store,
    hasDefaultFill: original?.hasDefaultFill,
  });
  return settings.enhance ? enhanced(variable, settings) : variable;
}

function sourceOf(original: Variable | undefined, elements: readonly Element[]): Source | undefined {
  const view = elements.flatMap((element) => element.one(...VIEWS) ?? []).at(-1);
  if (!view) return original && { array: original, dimensions: original.dimensions };
  if (!original) throw view.error('NOT_FOUND', 'there is no variable to take a view of; orgName names one');
  const { dimensions } = original;
  if (view.tag === 'logicalSection') {
    const spec = view.required('section').replace(/^\((.*)\)$/s, '$1');
    const array = view.blame(() => original.view(Section.resolve(spec, original.shape)));
    const cut = (dimension: Dimension, n: number) =>
      array.shape[n] === dimension.length ? dimension : new Dimension('', array.shape[n]);
    return { array, dimensions: dimensions.map(cut) };
  }
  const isSlice = view.tag === 'logicalSlice';
  const index = isSlice ? (view.count('index') ?? Number(view.required('index'))) : 0;
  const names = isSlice ? [view.required('dimName')] : wordsOf(view.required('dimNames'));
  return names.reduce<Source>(
    (source, name) => {
      const dim = source.dimensions.findIndex((dimension) => dimension.name === name);
      const length = source.dimensions[dim]?.length;
      if (dim < 0) throw view.error('NOT_FOUND', `the variable has no dimension ${describeValue(name)}`);
      if (isSlice ? index >= length : length !== 1) {
        throw view.error('INVALID_RANGE', `the dimension "${name}" has the length ${length}`);
      }
      return { array: source.array.slice(dim, index), dimensions: source.dimensions.toSpliced(dim, 1) };
    },
    { array: original, dimensions },
  );
}

/** A name in a shape. The variable's own dimension is preferred, since an inner one of that name may hide it. */
function named(word: string, own: Dimension | undefined, group: Group, element: Element, settings: VariableSettings) {
  const name = unescapeName(word);
  const kept = own && settings.dimensions.get(own);
  const found = kept?.name === name ? kept : (group.findDimension(name) ?? group.file?.findDimension(word));
  if (found) return found;
  if (/^\d{1,15}$/.test(name)) return new Dimension('', Number(name));
  if (own?.name === name && !own.group) return new Dimension(name, own.length);
  const hint = suggestNames(name, group.file?.dimensions.map((dimension) => dimension.name) ?? []);
  throw element.error('NOT_FOUND', `its shape has no dimension ${describeValue(name)}; ${hint}`);
}

function carriedOver(own: Dimension, variable: string, element: Element, { dimensions }: VariableSettings): Dimension {
  const kept = dimensions.get(own);
  if (kept) return kept;
  if (own.name === '' || !own.group) return new Dimension(own.name, own.length);
  throw element.error('NOT_FOUND', `"${variable}" needs the dimension "${own.name}", which is removed or not declared`);
}

function storeOf(
  name: string,
  declared: Declared,
  source: Source | undefined,
  elements: readonly Element[],
  element: Element,
  settings: VariableSettings & { group: Group },
): VariableStore | (() => VariableStore) {
  const { type, shape } = declared;
  const values = elements.flatMap((each) => each.one('values') ?? []).at(-1);
  if (values) return values.blame(() => valuesStore(values, declared, attributeFinder(name, declared, settings)));
  if (!source) {
    if (settings.base && shape.length > 0)
      settings.warn(element.say('the data has no such variable, so it is all fill'));
    return fillStore(declared);
  }
  const { array } = source;
  const dtype = dtypeOf(type);
  checkConvertible(array.dtype, dtype);
  // Records may have been added since the document was written.
  const fitsIn = (length: number, dim: number) =>
    length === array.shape[dim] || (length < array.shape[dim] && source.dimensions[dim].isUnlimited);
  const fits = shape.length === array.rank && shape.every(fitsIn);
  if (fits && dtype === array.dtype) return array instanceof Variable ? () => array.store : arrayStore(array);
  const squeezed = (lengths: readonly number[]) => `${lengths.filter((length) => length !== 1)}`;
  if (fits || squeezed(shape) === squeezed(array.shape)) return adaptedStore(array, dtype, shape);
  const shapes = `${describeValue(shape)}, but its values have ${describeValue(array.shape)}`;
  throw element.error('INVALID_RANGE', `"${name}" is given the shape ${shapes}`);
}

/** Finds `@name` or `variable@name`: in what has been built so far, and else in the dataset that is edited. */
function attributeFinder(name: string, { attributes }: Declared, { base, group }: VariableSettings & { group: Group }) {
  return (reference: string): Attribute | undefined =>
    attributes.find((attribute) => reference === `${name}@${attribute.name}`) ??
    base?.findAttribute(reference) ??
    group.file?.findAttribute(reference);
}

/** Missing floats need no help: their attributes stay, and say the same. */
function enhanced(variable: Variable, { defaultFill, warn }: VariableSettings): Variable {
  const physical = new DatasetVariable(variable, { defaultFill, warn });
  if (!physical.rules?.isScaled && !physical.rules?.unsigned) return variable;
  const { name, type, dtype, dimensions, attributes, shape } = physical;
  const store = adaptedStore(physical, dtype, shape);
  return new Variable({ name, type, dimensions, attributes, store, hasDefaultFill: variable.hasDefaultFill });
}
