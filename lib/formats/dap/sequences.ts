import type { MultiArray } from '../../array/index.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { FileModel } from '../../model/file-model.js';
import { run } from '../../steps.js';
import type { SectionReader } from '../../stores/section-store.js';
import { printProjection } from './constraint.js';
import type { Column } from './data.js';
import { dotted, type Leaf, leavesOf } from './leaves.js';
import { columnFinder, fetchColumns, missingFromResponse } from './reader.js';
import { percentDecode } from './scanner.js';
import type { DapServer } from './server.js';
import { type Declaration, type Extent, shapeOf } from './types.js';

/** A leaf, with all its values if it lies in a sequence. */
export interface FetchedLeaf extends Leaf {
  readonly records?: {
    readonly column: Column;
    /** The dimension of the records. */
    readonly extent: Extent;
    /** Whether the server has put counts in place of the values, which the attributes then no longer describe. */
    readonly isCount: boolean;
  };
}

/**
 * Fetches each sequence, once and with all the fields that are wanted. Records have no indexes to ask by, and which of
 * them a server sends, and in what order, may depend on the moment and on the fields, as with ERDDAP's `distinct()`.
 * @param whole - the dataset without its constraint
 */
export async function withRecords(
  server: DapServer,
  whole: readonly Declaration[],
  leaves: readonly Leaf[],
  file: FileModel,
  signal?: AbortSignal,
): Promise<FetchedLeaf[]> {
  const shown = leaves.filter((leaf) => isRectangular(leaf, file));
  const sequences = new Map<string, Leaf[]>();
  for (const leaf of shown) {
    const name = sequenceOf(leaf);
    if (name !== undefined) sequences.get(name)?.push(leaf) ?? sequences.set(name, [leaf]);
  }
  const fetched = new Map<Leaf, FetchedLeaf | undefined>();
  for (const [name, fields] of sequences) {
    // As it was typed, since ERDDAP sorts distinct rows by the columns in the order in which they are named.
    const isAll = whole.length === 1 && fields.length === leaves.length;
    const projection = isAll ? server.projection : await projectionOf(fields, whole, signal);
    const found = matchColumns(name, fields, await fetchColumns(server, projection, signal), server.clauses);
    for (const [n, field] of fields.entries()) {
      if (!found[n]) file.warn(`variable "${field.name}" is left out: the server's answer to this query lacks it`);
      fetched.set(field, found[n]);
    }
  }
  return shown.flatMap((leaf) => (fetched.has(leaf) ? (fetched.get(leaf) ?? []) : leaf));
}

/** Reads records that are in memory. Like all of a URL, they can only be awaited. */
export function recordReader(server: DapServer, records: MultiArray): SectionReader {
  return {
    readSync() {
      throw server.asyncOnly();
    },
    read: (section, signal) => records.read(section, { signal }),
  };
}

function isRectangular({ name, path }: Leaf, file: FileModel): boolean {
  const last = path.findLastIndex(({ kind }) => kind === 'Sequence');
  const isRagged = path.some(
    ({ kind, extents }, n) => n <= last && (extents.length > 0 || (n < last && kind === 'Sequence')),
  );
  if (isRagged) file.warn(`variable "${name}" is left out: it lies in a sequence inside a sequence or an array`);
  return !isRagged;
}

function sequenceOf({ path }: Leaf): string | undefined {
  const at = path.findIndex(({ kind }) => kind === 'Sequence');
  return at < 0 ? undefined : dotted(path.slice(0, at + 1));
}

/** Names the fields, or just their sequence if that comes to the same. */
async function projectionOf(fields: readonly Leaf[], whole: readonly Declaration[], signal?: AbortSignal) {
  const list = (leaves: readonly Leaf[]) => leaves.map(({ path }) => printProjection(path)).join(',');
  const [top] = fields[0].path;
  const all = await run(leavesOf(whole.filter(({ name }) => name === top.name)), signal);
  return list(fields) === list(all) ? printProjection([top]) : list(fields);
}

/** A function such as ERDDAP's `orderByMean` changes the types of fields and drops some, so the response decides. */
function matchColumns(name: string, fields: readonly Leaf[], columns: readonly Column[], clauses: string) {
  const find = columnFinder(columns);
  const found = fields.map(({ path }) => find(path));
  if (!found.some(Boolean)) throw missingFromResponse(fields[0].path);
  const lengths = found.map((column) => (column ? column.size / sizeOf(column.path.flatMap(shapeOf)) : Number.NaN));
  const extent = { name, first: 0, stride: 1, length: Math.floor(lengths.find(Number.isFinite) ?? 0) };
  const keys = keysOfCount(clauses);
  return fields.map((field, n): FetchedLeaf | undefined => {
    const [column, declared] = [found[n], field.path[field.path.length - 1]];
    if (!column) return undefined;
    const path = field.path.with(-1, { ...declared, kind: column.path[column.path.length - 1].kind });
    return { ...field, path, records: { column, extent, isCount: keys?.includes(declared.name) === false } };
  });
}

/** The fields by which ERDDAP's `orderByCount("station,time/1day")` groups. It counts all the others. */
function keysOfCount(clauses: string): string[] | undefined {
  const list = /(?:^|&)\s*orderByCount\("([^"]*)"\)/.exec(percentDecode(clauses).replaceAll('+', ' '))?.[1];
  return list?.split(',').map((key) => key.split('/')[0].trim());
}
