import { convertValues } from '../../array/convert.js';
import { isNumeric, type Storage, type Value } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { describeValue, NetcdfError } from '../../errors.js';
import { type Attribute, parseNumber } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { AtomicType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { arrayStore } from '../../stores/array-store.js';
import { timeUnitsOf } from '../../time/index.js';
import { mismatch } from '../join/form.js';
import { PACKING_ATTRIBUTES } from '../join/join.js';
import type { Piece } from '../join/survey.js';
import { editedAttributes } from './attributes.js';
import type { Element } from './element.js';
import { atomicTypeNamed, parseNumbers } from './literals.js';

/**
 * Gives the joined dimension a coordinate from `coordValue`s, dates or file names, in the place of the files' own.
 * @param declared - the `<variable>` that will be applied to it, which may want a type, and units for dates
 */
export function setCoordinate(dimension: Dimension, labels: readonly string[], declared: Element | undefined): void {
  const group = dimension.group as Group;
  const old = group.findVariable(dimension.name);
  const wanted = atomicTypeNamed(declared?.token('type') ?? '');
  const areNumbers = parseNumber(labels[0] ?? '0') !== undefined;
  const type: AtomicType = wanted && wanted !== 'char' ? wanted : areNumbers ? 'float64' : 'string';
  const stale = [...PACKING_ATTRIBUTES, ...(type === 'string' ? ['units', 'calendar', 'bounds'] : [])];
  const attributes = old?.attributes.filter(({ name }) => !stale.includes(name)) ?? [];

  let storage: Storage = [...labels];
  if (isNumeric(type)) {
    const shown = editedAttributes(attributes, declared ? [declared] : [], { isExplicit: false, warn: () => {} });
    const findAttribute = (name: string) => shown.find((attribute) => attribute.name === name);
    const time = areNumbers ? undefined : timeUnitsOf({ dtype: type, findAttribute });
    storage = parseNumbers(time ? labels.map((label) => `${time.encode(label)}`) : labels, type);
  }
  group.removeVariable(dimension.name);
  const store = arrayStore(new MultiArrayImpl([labels.length], storage, type));
  group.addVariable(new Variable({ name: dimension.name, type, dimensions: [dimension], attributes, store }));
}

/** Adds a variable that holds, at each step, a global attribute of that step's file. */
export function addPromoted(dimension: Dimension, name: string, pieces: readonly Piece[], which: number): void {
  const attributeOf = ({ promoted }: Piece) => promoted?.[which] as Attribute;
  const valuesOf = (attribute: Attribute) => (attribute.type === 'char' ? [attribute.text] : [...attribute.values]);
  const formOf = (attribute: Attribute) =>
    `${valuesOf(attribute).length} ${attribute.isString ? 'string' : 'number'}(s)`;
  const first = attributeOf(pieces[0]);
  if (!first.isString && !isNumeric(first.dtype)) {
    throw new NetcdfError('UNSUPPORTED', `a ${first.dtype} attribute cannot be promoted`);
  }
  const values = pieces.flatMap((piece): Value[] => {
    const attribute = attributeOf(piece);
    if (formOf(attribute) !== formOf(first)) {
      const what = `the attribute ${describeValue(first.name)} differs`;
      throw mismatch(what, [pieces[0].member.location, formOf(first)], [piece.member.location, formOf(attribute)]);
    }
    return new Array(piece.length).fill(valuesOf(attribute)).flat();
  });
  const isOneType = pieces.every((piece) => attributeOf(piece).dtype === first.dtype);
  const type = first.isString ? 'string' : isOneType ? (first.dtype as AtomicType) : 'float64';
  const width = valuesOf(first).length;
  const dimensions = width === 1 ? [dimension] : [dimension, new Dimension('', width)];
  const shape = dimensions.map(({ length }) => length);
  const store = arrayStore(new MultiArrayImpl(shape, convertValues(values, type), type));
  dimension.group?.addVariable(new Variable({ name, type, dimensions, store }));
}
