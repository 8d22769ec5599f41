import { UNDEFINED } from '../constants.js';
import { ByteWriter } from './byte-writer.js';
import type { Space } from './output-file.js';

/** Twice the default K of a chunk B-tree, which a version 2 superblock implies. */
const MAX_CHILDREN = 64;
const CHUNK_NODE = 1;

/** Where one chunk lies. */
export interface ChunkEntry {
  readonly coordinates: readonly number[];
  readonly address: number;
  readonly length: number;
  readonly skipped: number;
}

/** A chunk or a node, and the first chunk under it, which is its key. */
interface Child {
  readonly address: number;
  readonly first: ChunkEntry;
}

/**
 * Writes the version 1 B-tree of a dataset's chunks, and gives the address of its root.
 * @param lengths - those of a chunk, and then the size of an element
 */
export function writeChunkTree(space: Space, entries: Iterable<ChunkEntry>, lengths: readonly number[]): number {
  const sorted = [...entries].sort(inRowMajorOrder);
  const last = sorted.at(-1);
  if (!last) return UNDEFINED;
  const coordinates = lengths.map((_, dim) => (last.coordinates[dim] ?? 0) + 1);
  const beyond = { coordinates, address: UNDEFINED, length: 0, skipped: 0 };
  let children = sorted.map((first): Child => ({ address: first.address, first }));
  for (let level = 0; level === 0 || children.length > 1; level++) {
    children = writeLevel(space, level, children, beyond, lengths);
  }
  return children[0].address;
}

function writeLevel(
  space: Space,
  level: number,
  children: readonly Child[],
  beyond: ChunkEntry,
  lengths: readonly number[],
): Child[] {
  const nodeBytes = 24 + MAX_CHILDREN * 8 + (MAX_CHILDREN + 1) * (8 + 8 * lengths.length);
  const count = Math.ceil(children.length / MAX_CHILDREN);
  const addresses = Array.from({ length: count }, () => space.allocate(nodeBytes));
  return addresses.map((address, n) => {
    const own = children.slice(n * MAX_CHILDREN, (n + 1) * MAX_CHILDREN);
    const node = new ByteWriter(nodeBytes).text('TREE').u8(CHUNK_NODE, level).u16(own.length);
    node.u64(addresses[n - 1] ?? UNDEFINED).u64(addresses[n + 1] ?? UNDEFINED);
    for (const child of own) putKey(node, child.first, lengths).u64(child.address);
    putKey(node, children[(n + 1) * MAX_CHILDREN]?.first ?? beyond, lengths);
    space.write(address, node.padTo(nodeBytes).bytes);
    return { address, first: own[0].first };
  });
}

function putKey(node: ByteWriter, { coordinates, length, skipped }: ChunkEntry, lengths: readonly number[]) {
  node.u32(length).u32(skipped);
  for (let dim = 0; dim < lengths.length; dim++) node.u64((coordinates[dim] ?? 0) * lengths[dim]);
  return node;
}

function inRowMajorOrder({ coordinates: a }: ChunkEntry, { coordinates: b }: ChunkEntry): number {
  for (let dim = 0; dim < a.length; dim++) if (a[dim] !== b[dim]) return a[dim] - b[dim];
  return 0;
}
