import { deserialize, serialize } from 'node:v8';
import { NetcdfError } from '../errors.js';
import type { Spool, Spooled } from '../io/output/spool.js';
import { pause, run, type Steps } from '../steps.js';
import { AxisBuilder } from './axis.js';
import type { Datum, Values } from './cells/column-reader.js';
import type { Column, Columns } from './columns.js';
import type { SourceBatch, TableSource } from './sources/table-source.js';

/** The names of columns that describe a station, and so may go with one dimension alone. */
const OF_A_PLACE = /^(lat(itude)?|lon(g|gitude)?|lng|alt(itude)?|elev(ation)?|height|(station[_ ]?)?name)$/i;
/** Past this many values along a dimension, it is not one of stations. */
const MAX_PLACES = 2 ** 20;

/** A run of rows, as values. */
export interface Rows {
  readonly rows: Float64Array;
  readonly dims: readonly Values['values'][];
  /** Absent for a column that has had no value so far. */
  readonly variables: readonly (Values | undefined)[];
}

/** The first pass over a table. It reads each cell once, learns the axes, and keeps the values for the second. */
export class Survey {
  readonly axes: readonly AxisBuilder[];
  /** How many values each variable has. */
  readonly counts: number[];
  rowCount = 0;
  readonly #columns: Columns;
  readonly #spool: Spool;
  readonly #batches: Spooled[] = [];
  /** For each variable and each dimension that it may go with alone, its value at each of that dimension's. */
  readonly #dependences: Map<number, Map<Datum, Datum>>[];

  constructor(columns: Columns, spool: Spool) {
    const { dims, variables } = columns;
    this.axes = dims.map(({ name }) => new AxisBuilder(name));
    this.counts = variables.map(() => 0);
    this.#columns = columns;
    this.#spool = spool;
    this.#dependences = variables.map(({ name, entry }) => {
      const mayBe = dims.length > 1 && !entry && OF_A_PLACE.test(name);
      return new Map(mayBe ? dims.map((_, dim) => [dim, new Map()]) : []);
    });
  }

  async read(source: TableSource, signal: AbortSignal | undefined): Promise<void> {
    for await (const batch of source.batches()) {
      if (batch.rows.length === 0) continue;
      const [dims, variables]: [Values['values'][], Rows['variables'][number][]] = [[], []];
      for (const column of this.#columns.dims) dims.push(placesIn(column, batch, await column.reader.read(batch)));
      for (const { reader } of this.#columns.variables) variables.push(await reader.read(batch));
      await run(this.#keep({ rows: batch.rows, dims, variables }), signal);
    }
    if (this.rowCount === 0) throw new NetcdfError('SYNTAX', 'the table has no rows');
  }

  /** The one dimension, other than time, that a station's latitude or the like has been seen to go with. */
  soleDimensionOf(variable: number): number | undefined {
    const dims = [...this.#dependences[variable].keys()].filter(
      (dim) => this.#columns.dims[dim].reader.type !== 'time',
    );
    return dims.length === 1 ? dims[0] : undefined;
  }

  /** The rows again, once. */
  *batches(): Generator<Rows> {
    for (const batch of this.#batches.splice(0)) {
      yield deserialize(this.#spool.copyOf(batch));
      this.#spool.release(batch);
    }
  }

  *#keep(rows: Rows): Steps {
    for (const [dim, values] of rows.dims.entries()) yield* this.axes[dim].add(values);
    rows.variables.forEach((column, n) => {
      if (!column) return;
      this.counts[n] += column.valid.reduce((sum, flag) => sum + flag, 0);
      for (const [dim, seen] of this.#dependences[n])
        if (!goesWith(rows.dims[dim], column, seen)) this.#dependences[n].delete(dim);
    });
    this.rowCount += rows.rows.length;
    this.#batches.push(yield* this.#spool.adding(serialize(rows)));
    yield* pause();
  }
}

/** A row that does not say where it belongs cannot be placed, and is not dropped either. */
function placesIn({ name }: Column, { rows }: SourceBatch, column: Values | undefined): Values['values'] {
  const gap = column ? column.valid.indexOf(0) : 0;
  if (column && gap < 0) return column.values;
  throw new NetcdfError('INVALID_RANGE', `row ${rows[gap]} has no value for the dimension "${name}"`);
}

function goesWith(keys: Values['values'], { values, valid }: Values, seen: Map<Datum, Datum>): boolean {
  for (let n = 0; n < keys.length; n++) {
    if (!valid[n]) continue;
    if (!seen.has(keys[n])) seen.set(keys[n], values[n]);
    else if (seen.get(keys[n]) !== values[n]) return false;
  }
  return seen.size <= MAX_PLACES;
}
