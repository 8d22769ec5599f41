import { isNumeric, type Storage } from '../array/dtype.js';
import type { Box } from '../array/indexing/boxes.js';
import { sizeOf } from '../array/indexing/shape.js';
import type { LabelledArray } from '../labelled/labelled-array.js';
import { broadcast } from '../labelled/masked-array.js';
import { paddedCoordinatesOf } from './incomplete.js';

/** Tells which elements along some dimensions are rows of a table. */
export interface RowFilter {
  readonly dimensions: readonly string[];
  /** 1 for each element of a box that is a row, and else 0. */
  read(box: Box, signal?: AbortSignal): Promise<Uint8Array>;
}

/**
 * What keeps the elements outside a selection, and the padding of short series, out of a table. A row must pass every
 * filter. Among subsets on the same dimensions, it stays if any of them has it.
 */
export function rowFilters(subsets: readonly LabelledArray[]): RowFilter[] {
  const alike = new Map<string, LabelledArray[]>();
  for (const subset of subsets.filter((each) => each.mask || paddedCoordinatesOf(each).length > 0)) {
    const key = JSON.stringify(namesOf(subset));
    alike.set(key, [...(alike.get(key) ?? []), subset]);
  }
  return [...alike.values()].map(([first, ...others]) => ({
    dimensions: namesOf(first),
    async read(box, signal) {
      const rows = await rowsOf(first, box, signal);
      for (const other of others) {
        if (!rows.includes(0)) break;
        const more = await rowsOf(other, box, signal);
        for (let n = 0; n < rows.length; n++) rows[n] |= more[n];
      }
      return rows;
    },
  }));
}

function namesOf(subset: LabelledArray): string[] {
  return subset.dimensions.map(({ name }) => name);
}

/** An element with a value is never padding, though CF forbids it to lack its coordinates. */
async function rowsOf(subset: LabelledArray, box: Box, signal: AbortSignal | undefined): Promise<Uint8Array> {
  const { mask } = subset;
  const rows = mask
    ? ((await mask.read(box, { signal })).storage as Uint8Array)
    : new Uint8Array(sizeOf(box.shape)).fill(1);
  const names = namesOf(subset);
  let hasValue: ((n: number) => boolean) | undefined;
  for (const { dimensions, values } of paddedCoordinatesOf(subset)) {
    const [origin, shape] = [box.origin, box.shape].map((all) => dimensions.map((name) => all[names.indexOf(name)]));
    const own = await values.read({ origin, shape }, { dtype: 'float64', signal });
    if (!(own.storage as Float64Array).includes(Number.NaN)) continue;
    const places = broadcast({ dimensions, values: own }, names, box.shape).toArray();
    hasValue ??= await valueTest(subset, box, signal);
    for (let n = 0; n < rows.length; n++) if (Number.isNaN(places[n]) && !hasValue(n)) rows[n] = 0;
  }
  return rows;
}

async function valueTest(
  subset: LabelledArray,
  box: Box,
  signal: AbortSignal | undefined,
): Promise<(n: number) => boolean> {
  const dtype = isNumeric(subset.dtype) ? 'float64' : undefined;
  const storage: Storage = (await subset.read(box, { signal, dtype })).storage;
  return (n) => !Number.isNaN(storage[n]) && storage[n] !== '';
}
