import { bySections } from '../../array/computed/fill.js';
import type { CompoundValue, Value } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import type { Section } from '../../array/indexing/section.js';
import { sectionOf } from '../../array/read-steps.js';
import { partOf } from '../../array/storage.js';
import type { Dimension } from '../../model/dimension.js';
import { Variable } from '../../model/variable.js';
import { forEachTogether, type Steps } from '../../steps.js';
import { ComputedStore } from '../../stores/computed-store.js';

/** The name of the variable that shows each record as one compound value. */
export const RECORD_STRUCTURE = 'record';

/** A compound variable over the record dimension, whose members are the record variables. */
export function recordStructure(dimension: Dimension, variables: readonly Variable[]): Variable {
  const members = variables.map(({ name, type, shape }) => ({ name, type, shape: shape.slice(1) }));
  const records = (variable: Variable, { origin, shape, stride }: Section) => ({
    origin: variable.shape.map(() => 0).with(0, origin[0]),
    shape: variable.shape.with(0, shape[0]),
    stride: variable.shape.map(() => 1).with(0, stride[0]),
  });
  function* recordsIn(section: Section): Steps<MultiArrayImpl> {
    const arrays: MultiArrayImpl[] = [];
    yield* forEachTogether(
      variables,
      (variable) => sectionOf(variable, records(variable, section)),
      (array) => arrays.push(array),
    );
    return assemble(variables, arrays);
  }
  return new Variable({
    name: RECORD_STRUCTURE,
    type: { kind: 'compound', name: RECORD_STRUCTURE, members },
    dimensions: [dimension],
    store: Object.assign(new ComputedStore(bySections(recordsIn)), {
      member: (name: string) => variables.find((variable) => variable.name === name)?.store,
    }),
  });
}

function assemble(variables: readonly Variable[], arrays: readonly MultiArrayImpl[]): MultiArrayImpl {
  const [length] = arrays[0].shape;
  const valueAt = ({ rank, size, storage }: MultiArrayImpl, record: number): Value =>
    rank === 1 ? storage[record] : partOf(storage, record * (size / length), size / length);
  // `fromEntries` defines properties, so a member called `__proto__` is an ordinary one.
  const values = Array.from(
    { length },
    (_, record): CompoundValue =>
      Object.fromEntries(arrays.map((array, n) => [variables[n].name, valueAt(array, record)])),
  );
  return new MultiArrayImpl([length], values, 'compound');
}
