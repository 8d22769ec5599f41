import { pause, type Steps } from '../../../steps.js';
import { TreeKind } from '../btree-v1.js';
import { UNDEFINED } from '../constants.js';
import { ByteWriter } from './byte-writer.js';
import type { ChunkEntry, ChunkTable } from './chunk-table.js';
import type { Space } from './output-file.js';

/** A chunk; or a node, with its own address and the key of the first chunk under it. */
export type TreeChild = Omit<ChunkEntry, 'generation'>;

/** The form of the nodes in one dataset's version 1 B-tree. */
export class NodeFormat {
  /** A node's signature, kind, level, count and two neighbours. */
  readonly prefixBytes: number;
  readonly keyBytes: number;
  /** A key and the address after it. */
  readonly entryBytes: number;
  readonly nodeBytes: number;

  /**
   * @param lengths - those of a chunk, and then the size of an element
   * @param width - how many children a node has room for
   */
  constructor(
    readonly lengths: readonly number[],
    readonly width: number,
    private readonly addressSize: number,
  ) {
    this.prefixBytes = 8 + 2 * addressSize;
    this.keyBytes = 8 + 8 * lengths.length;
    this.entryBytes = this.keyBytes + addressSize;
    this.nodeBytes = this.prefixBytes + width * this.entryBytes + this.keyBytes;
  }

  /** @param end - its key follows the last child */
  encode(level: number, children: readonly TreeChild[], end: TreeChild, left = UNDEFINED, right = UNDEFINED) {
    const node = new ByteWriter(this.nodeBytes).text('TREE').u8(TreeKind.chunks, level).u16(children.length);
    const { addressSize } = this;
    node.field(left, addressSize).field(right, addressSize);
    for (const child of children) this.#putKey(node, child).field(child.address, addressSize);
    return this.#putKey(node, end).padTo(this.nodeBytes).bytes;
  }

  #putKey(node: ByteWriter, { coordinates, length, skipped }: TreeChild): ByteWriter {
    const { lengths } = this;
    node.u32(length).u32(skipped);
    for (let dim = 0; dim < lengths.length; dim++)
      node.u64(dim < coordinates.length ? coordinates[dim] * lengths[dim] : 0);
    return node;
  }
}

interface Tree {
  readonly space: Space;
  readonly format: NodeFormat;
  /** The key after the last chunk, once the leaves are written. */
  end?: TreeChild;
}

/** Writes a new tree of a dataset's chunks, and gives the address of its root. */
export function* writeChunkTree(space: Space, chunks: ChunkTable, format: NodeFormat): Steps<number> {
  if (chunks.size === 0) return UNDEFINED;
  const tree = { space, format };
  let nodes = yield* writeLevel(tree, 0, chunks[Symbol.iterator](), chunks.size);
  for (let level = 1; nodes.length > 1; level++) nodes = yield* writeLevel(tree, level, nodes.values(), nodes.length);
  return nodes[0].address;
}

function* writeLevel(tree: Tree, level: number, children: Iterator<TreeChild>, count: number): Steps<TreeChild[]> {
  const { space, format } = tree;
  const nodes: TreeChild[] = [];
  let address = space.allocate(format.nodeBytes);
  let child: TreeChild = children.next().value;
  for (let left = count; left > 0; left -= format.width) {
    const following = left > format.width ? space.allocate(format.nodeBytes) : UNDEFINED;
    const own: TreeChild[] = [];
    while (own.length < Math.min(left, format.width)) {
      own.push(child);
      child = children.next().value ?? endOf(tree, child);
    }
    space.write(address, format.encode(level, own, child, nodes.at(-1)?.address, following));
    nodes.push({ ...own[0], address });
    address = following;
    yield* pause();
  }
  return nodes;
}

function endOf(tree: Tree, last: TreeChild): TreeChild {
  const coordinates = tree.format.lengths.map((_, dim) => (last.coordinates[dim] ?? 0) + 1);
  tree.end ??= { coordinates, address: UNDEFINED, length: 0, skipped: 0 };
  return tree.end;
}
