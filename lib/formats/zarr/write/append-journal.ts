// An append stores its chunks before any metadata, so readers never see a part of it. If it is cut off, those chunks
// lie past the arrays' ends, where a later append would bring them to light. A journal tells the next writer of that.

import { NetcdfError } from '../../../errors.js';
import { isKey } from '../../../io/object-storage.js';
import { contentOf } from '../../../io/output/writable-storage.js';
import type { Steps } from '../../../steps.js';
import { type Json, objectOf } from '../json.js';
import { lengthsOf, type ZarrArray } from '../metadata.js';
import { ArrayValues, type Resources } from './array-values.js';
import { type Documents, jsonBytes, type NodeChanges } from './documents.js';
import { storedObjects } from './objects.js';

/** The journal's key. It exists only while an append is unfinished. */
export const JOURNAL_KEY = '.netcdf-append';

/** Where a dimension that grows is used. */
export type DimensionUses = readonly { readonly path: string; readonly axis: number }[];

/** Notes the dimensions that are about to grow. */
export function writingJournal({ storage }: Resources, dimensions: readonly DimensionUses[]): Steps {
  const json = dimensions.map((uses) => uses.map(({ path, axis }) => ({ path, axis })));
  return storage.put(JOURNAL_KEY, contentOf(jsonBytes(json)));
}

/** Undoes an append that was cut off, or completes it if all its chunks were stored and readers may have seen some. */
export function* recovering(resources: Resources, documents: Documents): Steps<boolean> {
  const journal = yield* documents.json(JOURNAL_KEY);
  if (journal === undefined) return false;
  for (const uses of parsed(journal)) {
    const arrays = new Map<string, ZarrArray>();
    for (const { path } of uses) {
      const node = yield* documents.node(path);
      if (node?.kind === 'array') arrays.set(path, node);
    }
    const found = uses.filter(({ path, axis }) => axis < (arrays.get(path)?.shape.length ?? 0));
    const length = yield* lengthForReaders(found, arrays, documents);
    const changes: NodeChanges = new Map();
    for (const { path, axis } of found) {
      const old = arrays.get(path) as ZarrArray;
      const shape = old.shape.with(axis, length);
      arrays.set(path, { ...old, shape, document: { ...old.document, shape } });
      if (old.shape[axis] !== length) changes.set(path, arrays.get(path));
    }
    yield* documents.changing(changes);
    for (const { path, axis } of found) yield* clearingPastEnd(arrays.get(path) as ZarrArray, axis, resources);
  }
  yield* resources.storage.remove([JOURNAL_KEY]);
  return true;
}

function parsed(journal: Json): DimensionUses[] {
  const damaged = () => new NetcdfError('CORRUPT', `${JOURNAL_KEY} is not the journal of an append`);
  const listOf = (json: Json) => {
    if (Array.isArray(json)) return json;
    throw damaged();
  };
  return listOf(journal).map((uses) =>
    listOf(uses).map((use) => {
      const { path, axis } = objectOf(use);
      if (typeof path !== 'string' || (path !== '' && !isKey(path))) throw damaged();
      return { path, axis: lengthsOf(`axis in ${JOURNAL_KEY}`, [axis ?? null], 0)[0] };
    }),
  );
}

/**
 * The consolidated metadata changes last, and so tells whether the append took place. If the arrays agree on another
 * length, all chunks were stored, or some other program has appended since.
 */
function* lengthForReaders(uses: DimensionUses, arrays: Map<string, ZarrArray>, documents: Documents): Steps<number> {
  const lengths = uses.map(({ path, axis }) => (arrays.get(path) as ZarrArray).shape[axis]);
  const copy = (yield* documents.consolidatedArrays())?.get(uses[0]?.path);
  if (copy && new Set(lengths).size > 1) return lengthsOf('shape', copy.document.shape, 0)[uses[0].axis];
  return lengths.reduce((most, length) => Math.max(most, length), 0);
}

function* clearingPastEnd(array: ZarrArray, axis: number, resources: Resources): Steps {
  const { path, shape } = array;
  let values: ArrayValues;
  try {
    values = new ArrayValues(array, resources, { maxShape: shape.with(axis, Infinity), isShared: true });
  } catch (error) {
    // Then the append has not written to it either.
    if (error instanceof NetcdfError && error.code === 'UNSUPPORTED') return;
    throw error;
  }
  const length = values.objectShape[axis];
  const objects = [...(yield* storedObjects(resources.storage, path))];
  yield* resources.storage.remove(objects.flatMap(([key, place]) => (place[axis] * length >= shape[axis] ? key : [])));
  const rest = (length - (shape[axis] % length)) % length;
  yield* values.filling(
    { origin: shape.map(() => 0).with(axis, shape[axis]), shape: shape.with(axis, rest) },
    values.fill,
  );
  yield* resources.buffer.storeAll();
  yield* values.flushing();
}
