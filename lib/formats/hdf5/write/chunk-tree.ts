import { pause, type Steps } from '../../../steps.js';
import { UNDEFINED } from '../constants.js';
import { ByteWriter } from './byte-writer.js';
import type { ChunkEntry, ChunkTable } from './chunk-table.js';
import type { Space } from './output-file.js';

/** Twice the default K of a chunk B-tree, which a version 2 superblock implies. */
const MAX_CHILDREN = 64;
const CHUNK_NODE = 1;

/** A chunk; or a node, with its own address and the key of the first chunk under it. */
type Child = Omit<ChunkEntry, 'generation'>;

interface Tree {
  readonly space: Space;
  readonly lengths: readonly number[];
  /** The key after the last chunk, once the leaves are written. */
  end?: Child;
}

/**
 * Writes the version 1 B-tree of a dataset's chunks, and gives the address of its root.
 * @param lengths - those of a chunk, and then the size of an element
 */
export function* writeChunkTree(space: Space, chunks: ChunkTable, lengths: readonly number[]): Steps<number> {
  if (chunks.size === 0) return UNDEFINED;
  const tree = { space, lengths };
  let nodes = yield* writeLevel(tree, 0, chunks[Symbol.iterator](), chunks.size);
  for (let level = 1; nodes.length > 1; level++) nodes = yield* writeLevel(tree, level, nodes.values(), nodes.length);
  return nodes[0].address;
}

function* writeLevel(tree: Tree, level: number, children: Iterator<Child>, count: number): Steps<Child[]> {
  const { space, lengths } = tree;
  const nodeBytes = 24 + MAX_CHILDREN * 8 + (MAX_CHILDREN + 1) * (8 + 8 * lengths.length);
  const nodes: Child[] = [];
  let address = space.allocate(nodeBytes);
  let child: Child = children.next().value;
  for (let left = count; left > 0; left -= MAX_CHILDREN) {
    const own = Math.min(left, MAX_CHILDREN);
    const following = left > own ? space.allocate(nodeBytes) : UNDEFINED;
    const node = new ByteWriter(nodeBytes).text('TREE').u8(CHUNK_NODE, level).u16(own);
    node.u64(nodes.at(-1)?.address ?? UNDEFINED).u64(following);
    nodes.push({ ...child, address });
    for (let n = 0; n < own; n++) {
      putKey(node, child, lengths).u64(child.address);
      child = children.next().value ?? endOf(tree, child);
    }
    space.write(address, putKey(node, child, lengths).padTo(nodeBytes).bytes);
    address = following;
    yield* pause();
  }
  return nodes;
}

function endOf(tree: Tree, last: Child): Child {
  const coordinates = tree.lengths.map((_, dim) => (last.coordinates[dim] ?? 0) + 1);
  tree.end ??= { coordinates, address: UNDEFINED, length: 0, skipped: 0 };
  return tree.end;
}

function putKey(node: ByteWriter, { coordinates, length, skipped }: Child, lengths: readonly number[]) {
  node.u32(length).u32(skipped);
  for (let dim = 0; dim < lengths.length; dim++)
    node.u64(dim < coordinates.length ? coordinates[dim] * lengths[dim] : 0);
  return node;
}
