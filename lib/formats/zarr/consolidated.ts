// Consolidated metadata: one document that repeats those of all the nodes under a group.
import { NetcdfError } from '../../errors.js';
import { isKey } from '../../io/object-storage.js';
import { pause, type Steps } from '../../steps.js';
import { describeJson, isObject, type Json, type JsonObject, objectOf } from './json.js';
import {
  impliedGroup,
  lastName,
  malformed,
  under,
  version2Node,
  version3Node,
  type ZarrGroup,
  type ZarrNode,
} from './metadata.js';

/** The most groups that may lie inside each other. */
export const MAX_GROUP_DEPTH = 64;

/** Throws if a path leads through more groups than that. */
export function checkDepth(path: string): void {
  if (path.split('/').length <= MAX_GROUP_DEPTH) return;
  throw new NetcdfError('TOO_LARGE', `its groups are nested more than ${MAX_GROUP_DEPTH} deep`);
}

/** The hierarchy at `path` that a `.zmetadata` describes. */
export function* fromVersion2(path: string, document: Json): Steps<ZarrNode> {
  const { metadata, record_size } = objectOf(document);
  // Its chunks are not beside it, so they would all read as fill.
  if (record_size !== undefined) {
    throw new NetcdfError(
      'UNSUPPORTED',
      'this is a kerchunk reference set in Parquet, which cannot be read; convert it to JSON',
    );
  }
  if (!isObject(metadata)) throw malformed('metadata', 'an object', metadata);
  const nodes: ZarrNode[] = [];
  for (const key of Object.keys(metadata)) {
    const value = metadata[key] ?? null;
    const name = lastName(key);
    const prefix = key.slice(0, -name.length);
    if (name !== '.zarray' && (name !== '.zgroup' || metadata[`${prefix}.zarray`])) continue;
    const kind = name === '.zarray' ? 'array' : 'group';
    nodes.push(forEntry(key, () => version2Node(pathOf(path, prefix), kind, value, metadata[`${prefix}.zattrs`])));
    yield* pause();
  }
  const root = nodes.find((node) => node.path === path) ?? impliedGroup(path, 2);
  if (root.kind === 'group') yield* arrange(root, nodes);
  return root;
}

/** Fills a group of version 3 from its own document, and tells whether that lists its members. */
export function* fillFromVersion3(group: ZarrGroup): Steps<boolean> {
  if (!inlineMetadata(group)) return false;
  const nodes: ZarrNode[] = [group];
  // The entries of a subgroup stand either beside it, with longer paths, or inside it.
  for (const outer of nodes) {
    for (const [key, value = null] of Object.entries(inlineMetadata(outer) ?? {})) {
      nodes.push(forEntry(key, () => version3Node(pathOf(outer.path, key), value)));
      yield* pause();
    }
  }
  yield* arrange(group, nodes);
  return true;
}

function inlineMetadata({ kind, document }: ZarrNode): JsonObject | undefined {
  const { kind: place = 'inline', metadata } = objectOf(document.consolidated_metadata);
  return kind === 'group' && place === 'inline' && isObject(metadata) ? metadata : undefined;
}

function pathOf(root: string, entry: string): string {
  const relative = entry.replace(/^\/|\/$/g, '');
  if (relative === '') return root;
  if (!isKey(relative)) throw new NetcdfError('CORRUPT', 'this is no path under the group');
  checkDepth(under(root, relative));
  return under(root, relative);
}

function forEntry(key: string, parse: () => ZarrNode): ZarrNode {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof NetcdfError)) throw error;
    throw new NetcdfError(error.code, `the consolidated entry ${describeJson(key)}: ${error.reason}`);
  }
}

/** Puts each node into its group, in the order of their names, as a listing would. */
function* arrange(root: ZarrGroup, nodes: readonly ZarrNode[]): Steps {
  const byPath = new Map(nodes.map((node) => [node.path, node])).set(root.path, root);
  // A group that is only implied joins the map, and is then met by this loop too.
  for (const node of byPath.values()) {
    if (node === root) continue;
    const path = node.path.slice(0, Math.max(0, node.path.lastIndexOf('/')));
    const parent = byPath.get(path) ?? impliedGroup(path, root.version);
    byPath.set(path, parent);
    if (parent.kind === 'group') parent.children.push(node);
    yield* pause();
  }
  for (const node of byPath.values())
    if (node.kind === 'group') node.children.sort((a, b) => (a.name < b.name ? -1 : 1));
}
