// Brings a store's metadata up to date with its writer's model, once the chunks have been stored.
import { NetcdfError } from '../../../errors.js';
import { Group } from '../../../model/group.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { isObject } from '../json.js';
import { under } from '../metadata.js';
import type { ArrayData } from './array-data.js';
import type { NodeChanges, NodeContent } from './documents.js';
import { emptyContent, updateContent } from './node-content.js';
import { copyingObjects, removingObjects } from './objects.js';
import type { OpenStore } from './open-store.js';
import { checkDimensionNames, checkNodeName } from './rules.js';
import type { StoredNode } from './stored-model.js';

const ARRAY_DOCUMENTS = ['zarr.json', '.zarray', '.zattrs'];

/** What a commit is made from. */
export interface Commit {
  readonly root: Group;
  /** Also of the variables that have been removed. */
  readonly data: ReadonlyMap<Variable, ArrayData>;
  readonly pathFor: (item: Group | Variable) => string;
  /** Whether the root is to have consolidated metadata; by default a new store has, and an old one stays as it is. */
  readonly consolidated: boolean | undefined;
  readonly durable: boolean;
}

/** Writes the metadata of all that has changed, and removes the arrays that are gone. */
export function* committingMetadata(store: OpenStore, commit: Commit): Steps {
  const { root, data, pathFor, consolidated, durable } = commit;
  const { model, storage, documents } = store;
  const changes: NodeChanges = new Map();
  const items = new Set([...root.walk()].flatMap((group) => [group, ...group.variables]));
  // A lone array has no group.
  if (root.variables.some((variable) => pathFor(variable) === '')) items.delete(root);
  for (const item of items) {
    const now = model.describe(item, pathFor(item));
    if (consolidated !== undefined || model.hasChanged(item, now))
      changes.set(now.path, yield* contentOf(item, now, store, commit));
    yield* pause();
  }
  const vacated = [...model.nodes, ...data].flatMap(([item, { path }]) =>
    path === undefined || item instanceof Group || (items.has(item) && pathFor(item) === path) ? [] : path,
  );
  const removingVacated = function* () {
    for (const path of new Set(vacated)) {
      yield* storage.remove(ARRAY_DOCUMENTS.map((name) => under(path, name)));
      yield* removingObjects(storage, path);
    }
  };
  if (!store.isPublished) {
    yield* removingVacated();
    return yield* documents.creating(changes, consolidated ?? true);
  }
  for (const path of vacated) changes.set(path, undefined);
  if (changes.size === 0) return;
  yield* store.takingTurn();
  // After a power cut, no metadata may promise chunks that the disk lacks.
  yield* storage.commit(durable);
  yield* documents.changing(changes, consolidated);
  yield* removingVacated();
}

function* contentOf(item: Group | Variable, now: StoredNode, store: OpenStore, commit: Commit): Steps<NodeContent> {
  const { model, version } = store;
  const before = model.nodes.get(item);
  const data = item instanceof Group ? undefined : commit.data.get(item);
  const oldPath = before?.path ?? data?.path;
  yield* store.takingTurn();
  if (oldPath !== now.path) {
    checkNodeName(item.name, version);
    yield* store.claiming(now.path);
    if (oldPath !== undefined) yield* copyingObjects(store.storage, oldPath, now.path);
  }
  const content = before ? yield* storedContent(item, before, store) : emptyContent(version, data?.newDocument());
  updateContent(content, item, version, before);
  if (item instanceof Group) {
    if (!before || isObject(content.attributes._NC_LAYOUT)) content.attributes._NC_LAYOUT = model.layoutOf(item);
    return content;
  }
  if (!before) checkDimensionNames(item);
  // Another writer may have appended since this one last looked.
  const stored = content.document.shape as number[];
  content.document.shape = item.shape.map((length, dim) => Math.max(length, stored[dim]));
  return content;
}

function* storedContent(item: Group | Variable, { path }: StoredNode, store: OpenStore): Steps<NodeContent> {
  const node = yield* store.documents.node(path);
  // A folder that only holds arrays is read as a group.
  if (item instanceof Group && node?.kind !== 'array') return node ?? emptyContent(store.version);
  if (node?.kind === 'array') return { ...node, document: { ...node.document, shape: [...node.shape] } };
  throw new NetcdfError('IO', `another program has removed "${path}"`);
}
