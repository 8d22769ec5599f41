import type { ChunkIndex, ChunkPlaces } from '../../../chunks/index.js';
import { NodeCache } from '../../../io/interruptions.js';
import { checkLevel, readTreeNode, TreeKind } from '../btree-v1.js';
import { BTree2 } from '../btree-v2.js';
import { RecordType } from '../constants.js';
import type { Cursor } from '../cursor.js';
import { type ChunkGrid, checkEntrySize, compareChunks, place, placeEntry } from './entries.js';

/** Where the numbers of one child lie in a node's table; its first chunk's coordinates come last. */
const Column = { address: 0, length: 1, skipped: 2, coordinates: 3 } as const;

interface ChunkNode {
  readonly level: number;
  readonly count: number;
  readonly table: Float64Array;
}

/** The version 1 B-tree, which indexes all chunks in files that HDF5 1.8 can read. */
export class OldTreeIndex implements ChunkIndex {
  private readonly nodes = new NodeCache<ChunkNode>();
  private readonly rank: number;
  private readonly rowLength: number;

  constructor(private readonly grid: ChunkGrid) {
    this.rank = grid.chunkShape.length;
    this.rowLength = Column.coordinates + this.rank;
  }

  locate(coordinates: Float64Array, places: ChunkPlaces): void {
    const { rank, rowLength } = this;
    this.nodes.batch(() => {
      let leaf: ChunkNode | undefined;
      let row = 0;
      for (let slot = 0, at = 0; at < coordinates.length; slot++, at += rank) {
        // In a pass in order, the next entry of the same leaf is nearly always the one.
        if (!leaf || !this.holds(leaf, ++row, coordinates, at)) {
          leaf = this.findLeaf(coordinates, at);
          if (!leaf) continue;
          row = this.lastRowUpTo(leaf, coordinates, at);
          if (!this.holds(leaf, row, coordinates, at)) continue;
        }
        const { table } = leaf;
        const start = row * rowLength;
        place(this.grid, places, slot, table[start], table[start + Column.length], table[start + Column.skipped]);
      }
    });
  }

  private compare(node: ChunkNode, row: number, coordinates: Float64Array, at: number): number {
    return compareChunks(node.table, row * this.rowLength + Column.coordinates, coordinates, at, this.rank);
  }

  private holds(leaf: ChunkNode, row: number, coordinates: Float64Array, at: number): boolean {
    return row >= 0 && row < leaf.count && this.compare(leaf, row, coordinates, at) === 0;
  }

  /** The last child whose first chunk is not after the given one, or -1. */
  private lastRowUpTo(node: ChunkNode, coordinates: Float64Array, at: number): number {
    let low = 0;
    for (let high = node.count; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.compare(node, middle, coordinates, at) <= 0) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  private findLeaf(coordinates: Float64Array, at: number): ChunkNode | undefined {
    let node = this.node(this.grid.address);
    while (node && node.level > 0) {
      const row = this.lastRowUpTo(node, coordinates, at);
      if (row < 0) return undefined;
      node = this.node(node.table[row * this.rowLength + Column.address], node.level);
    }
    return node;
  }

  private node(address: number, parentLevel?: number): ChunkNode | undefined {
    const node = this.nodes.get(address, () => this.readNode(address));
    if (node) checkLevel(address, node.level, parentLevel);
    return node;
  }

  private readNode(address: number): ChunkNode {
    const { space, chunkShape, rows } = this.grid;
    const { rank, rowLength } = this;
    const { level, count, entries } = readTreeNode(space, address, TreeKind.chunks, 16 + 8 * rank);
    const table = new Float64Array(count * rowLength);
    for (let start = 0; start < table.length; start += rowLength) {
      table[start + Column.length] = entries.uint32();
      table[start + Column.skipped] = entries.uint32();
      const at = start + Column.coordinates;
      for (let dim = 0; dim < rank; dim++) {
        table[at + dim] = entries.unsigned(8) / chunkShape[dim];
        if (!Number.isInteger(table[at + dim])) throw entries.corrupt('has a chunk that is off the grid');
        // An update may be adding later rows to this node, and we may hold some of its bytes from before.
        if (dim === 0 && table[at] * chunkShape[0] >= rows) return { level, count: start / rowLength, table };
      }
      if (level === 0 && start > 0 && compareChunks(table, at - rowLength, table, at, rank) >= 0) {
        throw entries.corrupt('has chunks out of order');
      }
      entries.skip(8);
      table[start + Column.address] = entries.address();
    }
    return { level, count, table };
  }
}

interface ChunkRecord {
  readonly entry: Cursor;
  readonly coordinates: readonly number[];
}

/** The version 2 B-tree, for datasets with several unlimited dimensions. */
export class NewTreeIndex implements ChunkIndex {
  private tree?: BTree2<ChunkRecord>;

  constructor(private readonly grid: ChunkGrid) {}

  locate(coordinates: Float64Array, places: ChunkPlaces): void {
    const { grid } = this;
    const rank = grid.chunkShape.length;
    const type = grid.isFiltered ? RecordType.filteredChunk : RecordType.chunk;
    this.tree ??= new BTree2(grid.space, grid.address, type, (record) => {
      const entry = record.part(record.remaining - 8 * rank);
      checkEntrySize(grid, entry.remaining, record);
      return { entry, coordinates: record.list(rank, () => record.unsigned(8)) };
    });
    const { tree } = this;
    tree.batch(() => {
      for (let slot = 0, at = 0; at < coordinates.length; slot++, at += rank) {
        const entry = tree.find((record) => compareChunks(record.coordinates, 0, coordinates, at, rank))?.entry;
        if (entry) placeEntry(grid, places, slot, entry.bytes, entry.start, entry.remaining);
      }
    });
  }
}
