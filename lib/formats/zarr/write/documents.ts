// The metadata of a store that is being written: each node's documents, and the consolidated copies of them.
import { inContext, NetcdfError } from '../../../errors.js';
import { contentOf, type WritableStorage } from '../../../io/output/writable-storage.js';
import { atOnce, pause, type Steps } from '../../../steps.js';
import { isObject, type Json, type JsonObject, jsonText, objectOf, parseJson } from '../json.js';
import { under, version2Node, version3Node, type ZarrNode, type ZarrVersion } from '../metadata.js';
import { forEachKey, puttingAll } from './objects.js';

/** What a node's documents hold. */
export type NodeContent = Pick<ZarrNode, 'kind' | 'document' | 'attributes'>;
/** Nodes by their paths; `undefined` for one that is removed. */
export type NodeChanges = Map<string, NodeContent | undefined>;

/** A document's bytes. zarr-python 2 reads only ASCII. */
export function jsonBytes(json: Json): Uint8Array {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return Buffer.from(jsonText(json).replace(/[\u0080-\uffff]/g, escaped), 'latin1');
}

/** Reads and writes the documents of one store. Whoever changes those of a store that has its name holds its lock. */
export class Documents {
  readonly #storage: WritableStorage;
  readonly #version: ZarrVersion;

  constructor(storage: WritableStorage, version: ZarrVersion) {
    this.#storage = storage;
    this.#version = version;
  }

  *json(key: string): Steps<Json | undefined> {
    const bytes = yield* this.#storage.read(key);
    try {
      return bytes && (yield* parseJson(bytes));
    } catch (error) {
      const { code, reason } = inContext(error, {});
      throw new NetcdfError(code, `${key}: ${reason}`);
    }
  }

  /** A node as its own documents have it now, whatever the consolidated metadata says. */
  *node(path: string): Steps<ZarrNode | undefined> {
    if (this.#version === 3) {
      const document = yield* this.json(under(path, 'zarr.json'));
      return document === undefined ? undefined : version3Node(path, document);
    }
    const array = yield* this.json(under(path, '.zarray'));
    const document = array ?? (yield* this.json(under(path, '.zgroup')));
    if (document === undefined) return undefined;
    return version2Node(path, array ? 'array' : 'group', document, yield* this.json(under(path, '.zattrs')));
  }

  /** The document of each array, by its path, as the root's consolidated metadata has it, if there is any. */
  *consolidatedArrays(): Steps<Map<string, NodeContent> | undefined> {
    const entries = yield* this.#consolidatedEntries('', this.#version === 3 ? yield* this.node('') : undefined);
    if (!entries) return undefined;
    const arrays = new Map<string, NodeContent>();
    for (const [key, json] of Object.entries(entries)) {
      const document = objectOf(json);
      const path = this.#version === 3 ? key : key.replace(/\/?\.zarray$/, '');
      const attributes = objectOf(this.#version === 3 ? document.attributes : entries[under(path, '.zattrs')]);
      if (document.shape && (this.#version === 3 || path !== key))
        arrays.set(path, { kind: 'array', document, attributes });
    }
    return arrays;
  }

  /** Writes all nodes of a new store. Those of its root come last. */
  *creating(nodes: NodeChanges, consolidated: boolean): Steps {
    const objects: { key: string; parts: Uint8Array[] }[] = [];
    for (const [path, node] of nodes) {
      if (path === '' || !node) continue;
      for (const [key, json] of this.#entriesOf(path, node)) objects.push({ key, parts: [jsonBytes(json)] });
      yield* pause();
    }
    yield* puttingAll(this.#storage, objects);
    const entries = consolidated ? yield* this.#withChanges(objectOf(null), '', nodes) : undefined;
    for (const [key, json] of this.#entriesOf('', nodes.get('') as NodeContent, entries))
      yield* this.#storage.put(key, contentOf(jsonBytes(json)));
  }

  /**
   * Changes nodes: the arrays, and then the groups from the inside out. The root's consolidated metadata comes last,
   * so that its readers see all the changes at once.
   * @param consolidated - whether the root is to have that; by default it stays as it is
   */
  *changing(changes: NodeChanges, consolidated?: boolean): Steps {
    const groups = new Set(consolidated === undefined ? [] : ['']);
    for (const [path, node] of changes) {
      if (node?.kind === 'group') groups.add(path);
      for (let end = 0; end >= 0 && path !== ''; end = path.indexOf('/', end + 1)) groups.add(path.slice(0, end));
    }
    const arrays = [...changes].filter(([, node]) => node?.kind === 'array');
    yield* forEachKey(this.#storage, arrays, ([path, node]) =>
      this.#replacing(this.#entriesOf(path, node as NodeContent)),
    );
    for (const path of [...groups].sort((a, b) => b.length - a.length))
      yield* this.#changingGroup(path, changes, path === '' ? consolidated : undefined);
  }

  *#changingGroup(path: string, changes: NodeChanges, consolidated: boolean | undefined): Steps {
    const group = changes.get(path) ?? (yield* this.node(path));
    if (group?.kind !== 'group') return;
    const old = yield* this.#consolidatedEntries(path, group);
    const isWanted = consolidated ?? old !== undefined;
    const entries = isWanted ? yield* this.#withChanges(old ?? objectOf(null), path, changes) : undefined;
    if (old && !isWanted) {
      delete group.document.consolidated_metadata;
      yield* this.#storage.remove([under(path, '.zmetadata')]);
    }
    if (changes.has(path) || old || entries) yield* this.#replacing(this.#entriesOf(path, group, entries));
  }

  *#replacing(entries: readonly [string, Json][]): Steps {
    for (const [key, json] of entries) yield* this.#storage.update(key, () => atOnce(() => contentOf(jsonBytes(json))));
  }

  /** zarr-python leaves an empty list in some subgroups, which says nothing of their members. */
  *#consolidatedEntries(path: string, group: NodeContent | undefined): Steps<JsonObject | undefined> {
    const holder =
      this.#version === 3 ? group?.document.consolidated_metadata : yield* this.json(under(path, '.zmetadata'));
    const { metadata } = objectOf(holder);
    return isObject(metadata) && (path === '' || Object.keys(metadata).length > 0) ? metadata : undefined;
  }

  /** The consolidated entries of the group at `root`, with the changes that lie under it. */
  *#withChanges(entries: JsonObject, root: string, changes: NodeChanges): Steps<JsonObject> {
    for (const [path, node] of changes) {
      if (!`${path}/`.startsWith(under(root, ''))) continue;
      const relative = path.slice(under(root, '').length);
      if (this.#version === 2) {
        for (const name of ['.zarray', '.zgroup', '.zattrs']) delete entries[under(relative, name)];
        for (const [key, json] of node ? this.#entriesOf(relative, node) : []) entries[key] = json;
      } else if (!node) delete entries[relative];
      else if (relative !== '') entries[relative] = this.#entriesOf('', node, objectOf(null))[0][1];
      yield* pause();
    }
    // zarr-python expects the members of a group side by side.
    const depthOf = (key: string) => key.split('/').length;
    const keys = Object.keys(entries).sort((a, b) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1));
    const sorted = objectOf(null);
    for (const key of keys) sorted[key] = entries[key];
    return sorted;
  }

  /** A node's documents by their keys. Those by which a reader finds it come last. */
  #entriesOf(path: string, { kind, document, attributes }: NodeContent, metadata?: JsonObject): [string, Json][] {
    const hasCopy = kind === 'group' && metadata !== undefined;
    if (this.#version === 3) {
      const copy = hasCopy && { consolidated_metadata: { kind: 'inline', must_understand: false, metadata } };
      return [[under(path, 'zarr.json'), { ...document, attributes, ...copy }]];
    }
    const entries: [string, Json][] = [[under(path, '.zattrs'), attributes]];
    if (hasCopy) entries.push([under(path, '.zmetadata'), { zarr_consolidated_format: 1, metadata }]);
    return [...entries, [under(path, kind === 'array' ? '.zarray' : '.zgroup'), document]];
  }
}
