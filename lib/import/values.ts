import { MultiArrayImpl } from '../array/index.js';
import type { Box } from '../array/indexing/boxes.js';
import { sizeOf } from '../array/indexing/shape.js';
import type { VariablePair } from '../copy/definitions.js';
import { NetcdfError } from '../errors.js';
import type { Spool } from '../io/output/spool.js';
import type { Variable } from '../model/variable.js';
import { type Steps, step } from '../steps.js';
import type { Definitions, TableVariable } from './definitions.js';
import { placeText, type TableDimension } from './dimensions.js';
import { Placer, type Slab } from './placer.js';
import type { Survey } from './survey.js';

/** Variables that have the same dimensions. */
interface Family {
  readonly dims: readonly number[];
  readonly members: (TableVariable & { readonly to: Variable })[];
}

/** What the second pass works with. */
export interface Placing {
  readonly definitions: Definitions;
  readonly dimensions: readonly TableDimension[];
  readonly survey: Survey;
  readonly spool: Spool;
  readonly slabBytes: number;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
}

/** Writes the coordinates, and then every row's values in their places. */
export function* writeValues(pairs: readonly VariablePair[], placing: Placing): Steps {
  const { definitions, dimensions, survey, spool, slabBytes, onProgress } = placing;
  for (const { from, to } of pairs) {
    const values = definitions.small.get(from)?.values;
    if (values?.length) yield* write(to, { origin: from.shape.map(() => 0), shape: [...from.shape] }, values);
  }
  const families = familiesOf(pairs, definitions, dimensions.length);
  const shapes = families.map(({ dims }) => dims.map((dim) => dimensions[dim].axis.values.length));
  const placers = families.map(({ dims, members }, n) => {
    const encodings = members.map(({ encoding }) => encoding);
    return new Placer(shapes[n], encodings, dims.length < dimensions.length, spool, slabBytes);
  });
  for (const { rows, dims, variables } of survey.batches()) {
    const positions = dims.map((values, dim) => dimensions[dim].axis.positionsOf(values));
    for (const [n, family] of families.entries()) {
      const columns = family.members.map(({ place }) => variables[place]);
      yield* placers[n].add(
        rows,
        family.dims.map((dim) => positions[dim]),
        columns,
      );
    }
  }
  const total = shapes.reduce((sum, shape) => sum + sizeOf(shape), 0);
  let done = 0;
  for (const [n, family] of families.entries()) {
    yield* placers[n].fill(function* (slab) {
      for (const [k, { to }] of family.members.entries()) yield* write(to, slab, slab.values[k]);
      done += sizeOf(slab.shape);
      onProgress?.(done, total);
    });
    if (placers[n].surplus > 0) throw clashError(placers[n], family, dimensions);
  }
}

/** The first family has every dimension, also if it has no members: it finds the rows that are repeated. */
function familiesOf(pairs: readonly VariablePair[], { large }: Definitions, rank: number): Family[] {
  const all = [...new Array(rank).keys()];
  const families = new Map<string, Family>([[`${all}`, { dims: all, members: [] }]]);
  for (const { from, to } of pairs) {
    const variable = large.get(from);
    if (!variable) continue;
    const family = families.get(`${variable.dims}`) ?? { dims: variable.dims, members: [] };
    family.members.push({ ...variable, to });
    families.set(`${variable.dims}`, family);
  }
  return [...families.values()];
}

function write(to: Variable, { origin, shape }: Box, values: Slab['values'][number]): Steps {
  const array = new MultiArrayImpl(shape, values, to.dtype);
  return step(
    () => to.writeSync({ origin, shape }, array),
    (signal) => to.write({ origin, shape }, array, { signal }),
  );
}

function clashError({ clashes, surplus }: Placer, { dims, members }: Family, dimensions: readonly TableDimension[]) {
  const placeOf = (index: readonly number[]) => index.map((at, n) => placeText(dimensions[dims[n]], at)).join(', ');
  if (dims.length < dimensions.length) {
    const names = members.map(({ column }) => `"${column.name}"`).join(' or ');
    const where = dims.length > 0 ? ` at ${placeOf(clashes[0].index)}` : '';
    return new NetcdfError(
      'INVALID_RANGE',
      `${names} had one value${where} when the table was made, and now has several`,
    );
  }
  const named = clashes.map(
    ({ index, rows }) => `${placeOf(index)} in rows ${rows.slice(0, 5).join(', ')}${rows.length > 5 ? ', …' : ''}`,
  );
  const count = surplus === 1 ? 'a row is a duplicate' : `${surplus} rows are duplicates`;
  return new NetcdfError('INVALID_RANGE', `${count}: ${named.join('; ')}`);
}
