// Finds the groups and arrays of a store, with as few requests as its metadata allows.
import { inContext, NetcdfError } from '../../errors.js';
import { statusOf } from '../../io/http/status.js';
import { isKey, type ObjectStorage } from '../../io/object-storage.js';
import { forEachAtOnce, forEachTogether, type Steps } from '../../steps.js';
import { checkDepth, fillFromVersion3, fromVersion2 } from './consolidated.js';
import { type Json, objectOf, parseJson } from './json.js';
import {
  impliedGroup,
  lastName,
  under,
  version2Node,
  version3Node,
  type ZarrGroup,
  type ZarrNode,
  type ZarrVersion,
} from './metadata.js';
import { declaredMembers, SIDE_DOCUMENTS } from './netcdf-keys.js';

/** Where the documents of a store are read. */
export type Documents = Pick<ObjectStorage, 'read' | 'list' | 'locationOf' | 'isRemote'>;

const MAX_DOCUMENT_BYTES = 2 ** 28;
const NODES_AT_ONCE = 64;
const MAX_NODES = 1_000_000;
/** How many folders without metadata may lie inside each other above a node. */
const MAX_IMPLIED_DEPTH = 4;
const METADATA_NAMES = ['zarr.json', '.zarray', '.zgroup'];

/** The node at the root of a store. Unless it `isComplete`, its members have still to be found. */
export interface Root {
  readonly node: ZarrNode;
  readonly isComplete: boolean;
}

/** All of the hierarchy in a store; `undefined` if its root has no metadata. */
export function* readHierarchy(documents: Documents): Steps<ZarrNode | undefined> {
  const reader = new HierarchyReader(documents);
  const root = yield* reader.findRoot('');
  return root && (yield* reader.complete(root));
}

/** Whether a listing is that of a group or an array. */
export function hasMetadata(names: readonly string[]): boolean {
  return METADATA_NAMES.some((name) => names.includes(name));
}

/** The folders of a listing. Hidden ones are left out, since writers keep unfinished work there. */
export function foldersAmong(names: readonly string[]): string[] {
  return names.filter((name) => name.endsWith('/') && !name.startsWith('.')).map((name) => name.slice(0, -1));
}

/** A folder that may hold a node. */
interface Candidate {
  readonly parent: ZarrGroup;
  readonly path: string;
  /** How many of the folders directly above it have no metadata. */
  readonly impliedDepth: number;
  /** Whether NCZarr's lists name it, so that it must be there. */
  readonly isDeclared: boolean;
}

/** Reads the metadata of one store. */
export class HierarchyReader {
  /** The paths of the folders that hold chunks, but have no metadata. */
  readonly strays: string[] = [];
  readonly #documents: Documents;
  /** Why a server gave no `.zmetadata`, unless it has none. */
  #refusal: NetcdfError | undefined;
  /** Whether NCZarr keeps its keys in documents of their own, as libnetcdf 4.8.0 did. */
  #hasSideDocuments = false;

  constructor(documents: Documents) {
    this.#documents = documents;
  }

  /**
   * The node at a path, in either version. A server may refuse a key that it does not have, so a failure counts only
   * if no other document is found.
   */
  *findRoot(path: string): Steps<Root | undefined> {
    const failures: unknown[] = [];
    const [current, consolidated] = yield* this.#readEach(path, ['zarr.json', '.zmetadata'], failures);
    if (current !== undefined) return { node: this.#version3(path, current), isComplete: false };
    if (consolidated !== undefined) {
      return {
        node: yield* this.#within(under(path, '.zmetadata'), fromVersion2(path, consolidated)),
        isComplete: true,
      };
    }
    const [array, group] = yield* this.#readEach(path, ['.zarray', '.zgroup'], failures);
    if (array === undefined && group === undefined && failures.length > 0) throw failures[0];
    const node = yield* this.#version2(path, array, group);
    return node && { node, isComplete: false };
  }

  /** Finds all that lies under the root. The nodes of one level are read together. */
  *complete({ node: root, isComplete }: Root): Steps<ZarrNode> {
    if (isComplete || root.kind === 'array') return root;
    let level = yield* this.#candidatesIn(root);
    for (let count = level.length; level.length > 0; count += level.length) {
      if (count > MAX_NODES) throw new NetcdfError('TOO_LARGE', `it has more than ${MAX_NODES} groups and arrays`);
      const next: Candidate[][] = [];
      yield* forEachAtOnce(
        NODES_AT_ONCE,
        level,
        (candidate) => this.#visit(candidate),
        ({ node, inside }, { parent }) => {
          if (node) parent.children.push(node);
          next.push(inside);
        },
      );
      level = next.flat();
    }
    return withoutEmptyFolders(root);
  }

  *#visit(candidate: Candidate): Steps<{ node?: ZarrNode; inside: Candidate[] }> {
    const { parent, path, impliedDepth, isDeclared } = candidate;
    checkDepth(path);
    const node = yield* this.#nodeAt(path, parent.version);
    if (node) return { node, inside: node.kind === 'group' ? yield* this.#candidatesIn(node) : [] };
    const location = this.#documents.locationOf(path);
    if (isDeclared) throw new NetcdfError('CORRUPT', 'its group lists it, but it has no metadata', { location });
    const names = yield* this.#documents.list(path);
    // Some writers put an array of one version under a group of the other, or under none.
    const other = hasMetadata(names) && (yield* this.#nodeAt(path, parent.version === 2 ? 3 : 2));
    if (other) return { node: other, inside: other.kind === 'group' ? this.#listed(other, names, 0) : [] };
    // A folder with files, or named as version 3 names its chunks, is an array that has lost its metadata.
    const hasFiles = names.some((name) => !name.endsWith('/') && !name.startsWith('.'));
    if (names.some((name) => /^\d+(\.\d+)*$/.test(name))) this.strays.push(path);
    else if (lastName(path) === 'c' && parent.isImplied) this.strays.push(parent.path);
    if (hasFiles || lastName(path) === 'c' || impliedDepth === MAX_IMPLIED_DEPTH) return { inside: [] };
    const group = impliedGroup(path, parent.version);
    return { node: group, inside: this.#listed(group, names, impliedDepth + 1) };
  }

  *#candidatesIn(group: ZarrGroup): Steps<Candidate[]> {
    if (group.version === 3 && (yield* this.#within(under(group.path, 'zarr.json'), fillFromVersion3(group))))
      return [];
    try {
      const names = yield* this.#documents.list(group.path);
      if (names.includes('.nczarr')) yield* this.#addSideDocuments(group);
      return this.#listed(group, names, 0);
    } catch (error) {
      if (!(error instanceof NetcdfError && error.code === 'UNSUPPORTED')) throw error;
      const names = declaredMembers(group)?.filter(isKey);
      if (!names) throw this.#refusal ?? cannotList(error);
      return [...new Set(names)].map((name) => ({
        parent: group,
        path: under(group.path, name),
        impliedDepth: 0,
        isDeclared: true,
      }));
    }
  }

  #listed(parent: ZarrGroup, names: readonly string[], impliedDepth: number): Candidate[] {
    const folders = foldersAmong(names).sort();
    return folders.map((name) => ({ parent, path: under(parent.path, name), impliedDepth, isDeclared: false }));
  }

  *#nodeAt(path: string, version: ZarrVersion): Steps<ZarrNode | undefined> {
    if (version === 3) {
      const document = yield* this.#read(under(path, 'zarr.json'));
      return document === undefined ? undefined : this.#version3(path, document);
    }
    const [array, attributes = null] = yield* this.#readEach(path, ['.zarray', '.zattrs']);
    const group = array === undefined ? yield* this.#read(under(path, '.zgroup')) : undefined;
    return yield* this.#version2(path, array, group, attributes);
  }

  *#version2(path: string, array?: Json, group?: Json, known?: Json): Steps<ZarrNode | undefined> {
    const document = array === undefined ? group : array;
    if (document === undefined) return undefined;
    const attributes = known === undefined ? yield* this.#read(under(path, '.zattrs')) : known;
    const [kind, name] = array === undefined ? (['group', '.zgroup'] as const) : (['array', '.zarray'] as const);
    const node = this.#parsed(under(path, name), () => version2Node(path, kind, document, attributes));
    if (this.#hasSideDocuments) yield* this.#addSideDocuments(node);
    return node;
  }

  *#addSideDocuments({ path, document }: ZarrNode): Steps {
    this.#hasSideDocuments = true;
    const found = yield* this.#readEach(path, Object.keys(SIDE_DOCUMENTS));
    Object.values(SIDE_DOCUMENTS).forEach((key, n) => {
      if (found[n]) document[key] = objectOf(found[n]);
    });
  }

  #version3(path: string, document: Json): ZarrNode {
    return this.#parsed(under(path, 'zarr.json'), () => version3Node(path, document));
  }

  /** Given a list for `failures`, a request that a server refuses goes there, and its document counts as absent. */
  *#readEach(path: string, names: readonly string[], failures?: unknown[]): Steps<(Json | undefined)[]> {
    const found: (Json | undefined)[] = [];
    const read = (name: string) => this.#read(under(path, name), failures);
    if (this.#documents.isRemote) yield* forEachTogether(names, read, (document) => found.push(document));
    else for (const name of names) found.push(yield* read(name));
    return found;
  }

  *#read(key: string, failures?: unknown[]): Steps<Json | undefined> {
    const isGuess = failures !== undefined && this.#documents.isRemote;
    let bytes: Uint8Array | undefined;
    try {
      bytes = yield* this.#documents.read(key, { maxBytes: MAX_DOCUMENT_BYTES });
    } catch (error) {
      if (!(isGuess && error instanceof NetcdfError && error.code === 'IO')) throw error;
      failures.push(error);
      // An object store answers 403 for a key that it does not have.
      if (key.endsWith('.zmetadata') && statusOf(error) !== 403) this.#refusal = error;
    }
    // Some servers answer with a page, or with the same file, for any path.
    if (!bytes || (isGuess && !/^\W*\{/.test(String.fromCharCode(...bytes.subarray(0, 16))))) return undefined;
    return yield* this.#within(key, parseJson(bytes));
  }

  *#within<T>(key: string, work: Steps<T>): Steps<T> {
    try {
      return yield* work;
    } catch (error) {
      throw inContext(error, { location: this.#documents.locationOf(key) });
    }
  }

  #parsed(key: string, parse: () => ZarrNode): ZarrNode {
    try {
      return parse();
    } catch (error) {
      throw inContext(error, { location: this.#documents.locationOf(key) });
    }
  }
}

function cannotList({ reason, location }: NetcdfError): NetcdfError {
  const remedy = 'open one of its arrays by its own URL, or add consolidated metadata with zarr.consolidate_metadata';
  return new NetcdfError('UNSUPPORTED', `this Zarr group has no consolidated metadata, and ${reason}; ${remedy}`, {
    location,
  });
}

/** Drops the folders that have no metadata and hold no node. */
function withoutEmptyFolders(group: ZarrGroup): ZarrGroup {
  const children = group.children.map((child) => (child.kind === 'group' ? withoutEmptyFolders(child) : child));
  const isKept = (node: ZarrNode) => node.kind === 'array' || node.children.length > 0 || !node.isImplied;
  return { ...group, children: children.filter(isKept) };
}
