import { unsignedAt } from '../../../io/byte-cursor.js';
import { pause, type Steps } from '../../../steps.js';
import { checkLevel, readTreeNode, TreeKind } from '../btree-v1.js';
import { compareChunks } from '../chunk-index/entries.js';
import { UNDEFINED } from '../constants.js';
import { ByteWriter } from './byte-writer.js';
import type { ChunkTable } from './chunk-table.js';
import type { NodeFormat, TreeChild } from './chunk-tree.js';
import type { Extent } from './free-list.js';
import type { Twin } from './ledger.js';
import type { OutputFile } from './output-file.js';

/** Where a node's count of children lies. */
const COUNT_AT = 6;
/** Where in a key the offset along the first dimension lies. */
const ROW_AT = 8;
const SECTOR_BYTES = 512;

interface StoredNode extends Extent {
  readonly level: number;
  readonly children: readonly TreeChild[];
  /** The row in the key that follows the last child. */
  readonly endRow: number;
}

/** What an update must know of its dataset. */
export interface TreeOwner {
  /** Its length along the first dimension: at the last commit, and now. */
  readonly seenRows: number;
  readonly rows: number;
  /** Whether it can have several chunks side by side. */
  readonly isTiled: boolean;
}

/**
 * Puts changed chunks into a stored tree by writing new nodes for the paths to them. The old tree stays whole.
 *
 * A new node names no neighbours, since they cannot be made to name it at the same moment. HDF5 follows those links
 * only to count nodes, and to keep each node's last key from falling short of the next one's first, which would lose
 * chunks at a later insertion. So a node without a true right neighbour gets a last key past all rows: it is "open".
 */
export class ChunkTreeUpdate {
  readonly #changes: Iterator<TreeChild>;
  #next: TreeChild | undefined;
  readonly #openEnd: TreeChild;
  readonly #openRow: number;

  constructor(
    private readonly file: OutputFile,
    private readonly format: NodeFormat,
    private readonly owner: TreeOwner,
    changes: ChunkTable,
  ) {
    this.#changes = changes[Symbol.iterator]();
    this.#next = this.#changes.next().value;
    const [chunkRows] = format.lengths;
    // netCDF-Java takes keys for 32-bit numbers.
    const last = Math.floor((owner.rows + chunkRows < 2 ** 30 ? 2 ** 31 - 2 : 2 ** 53 - 2) / chunkRows);
    this.#openEnd = { coordinates: [last], address: UNDEFINED, length: 0, skipped: 0 };
    this.#openRow = last * chunkRows;
  }

  /** Gives the address of the new root. */
  *writing(rootAddress: number): Steps<number> {
    const root = this.#read(rootAddress);
    let nodes = yield* this.#rewriting(root);
    for (let level = root.level + 1; nodes.length > 1; level++) nodes = yield* this.#writingNodes(level, nodes, true);
    return nodes[0].address;
  }

  /** The nodes that take the place of one, with the changes that come before `bound`. */
  *#rewriting(node: StoredNode, bound?: TreeChild): Steps<TreeChild[]> {
    const children = yield* node.level === 0 ? this.#mergingChunks(node, bound) : this.#mergingNodes(node, bound);
    const twin = this.file.ledger.twinOf(node);
    this.file.release(node);
    const nodes = yield* this.#writingNodes(node.level, children, !bound, twin);
    // A reader that meets a twin while it changes needs a key past its own rows after the entries that it knows.
    if (nodes.length === 1 && node.endRow === this.#openRow)
      this.file.ledger.addTwin(nodes[0].address, node, this.owner.seenRows);
    return nodes;
  }

  *#mergingChunks({ children }: StoredNode, bound: TreeChild | undefined): Steps<TreeChild[]> {
    const merged: TreeChild[] = [];
    let old = 0;
    while (this.#hasChangeBefore(bound)) {
      const change = this.#next as TreeChild;
      for (; old < children.length && compare(children[old], change) <= 0; old++)
        if (compare(children[old], change) < 0) merged.push(children[old]);
      merged.push(change);
      this.#next = this.#changes.next().value;
      if (merged.length % 1024 === 0) yield* pause();
    }
    return merged.concat(children.slice(old));
  }

  *#mergingNodes({ children, level }: StoredNode, bound: TreeChild | undefined): Steps<TreeChild[]> {
    const merged: TreeChild[] = [];
    for (const [n, child] of children.entries()) {
      const childBound = children[n + 1] ?? bound;
      if (!this.#hasChangeBefore(childBound)) {
        merged.push(child);
        continue;
      }
      if (n > 0 && merged.at(-1) === children[n - 1] && this.owner.isTiled) this.#openRightEdge(children[n - 1], level);
      for (const node of yield* this.#rewriting(this.#read(child.address, level), childBound)) merged.push(node);
    }
    return merged;
  }

  #hasChangeBefore(bound: TreeChild | undefined): boolean {
    return this.#next !== undefined && (!bound || compare(this.#next, bound) < 0);
  }

  /**
   * Opens the nodes that lose their right neighbours, in place: no look-up comes out differently for it. Only a dataset
   * that shrinks along a later dimension needs this.
   */
  #openRightEdge({ address }: TreeChild, parentLevel: number): void {
    const { level, children, endRow } = this.#read(address, parentLevel);
    const at = address + this.format.prefixBytes + children.length * this.format.entryBytes + ROW_AT;
    // A power cut could tear a write to two sectors.
    if (endRow < this.#openRow && at % SECTOR_BYTES <= SECTOR_BYTES - 8)
      this.file.write(at, new ByteWriter(8).u64(this.#openRow).bytes);
    if (level > 0) this.#openRightEdge(children[children.length - 1], level);
  }

  /** Nodes at the end of the tree are filled, and others leave room for insertions. */
  *#writingNodes(level: number, children: readonly TreeChild[], isLast: boolean, twin?: Twin): Steps<TreeChild[]> {
    const { width } = this.format;
    const share = isLast ? width : Math.ceil(children.length / Math.ceil(children.length / width));
    const nodes: TreeChild[] = [];
    for (let first = 0; first < children.length; first += share) {
      const own = children.slice(first, first + share);
      const bytes = this.format.encode(level, own, this.#openEnd);
      const isInTwin = first === 0 && twin && this.#addTo(twin, level, own, bytes);
      nodes.push({ ...own[0], address: isInTwin ? this.file.reclaim(twin) : this.#place(bytes) });
      yield* pause();
    }
    return nodes;
  }

  /** Aligned, so that no field of a later twin is cut by the edge of a block that a reader holds. */
  #place(bytes: Uint8Array): number {
    const address = Math.ceil(this.file.allocate(bytes.length + 7) / 8) * 8;
    this.file.write(address, bytes);
    return address;
  }

  /** Makes a twin into a node, if its readers cannot tell. Their file ends before any new node, so none is added. */
  #addTo(twin: Twin, level: number, children: readonly TreeChild[], bytes: Uint8Array): boolean {
    const { entryBytes, lengths } = this.format;
    const seen = children.filter(({ coordinates }) => level > 0 || coordinates[0] * lengths[0] < twin.seenRows).length;
    const seenEnd = this.format.prefixBytes + seen * entryBytes;
    const present = this.file.read(twin.address, Buffer.allocUnsafe(twin.length));
    const agrees = (start: number, end: number) =>
      Buffer.compare(present.subarray(start, end), bytes.subarray(start, end)) === 0;
    if (!agrees(0, COUNT_AT) || !agrees(this.format.prefixBytes, seenEnd)) return false;
    if (level > 0) return agrees(COUNT_AT, COUNT_AT + 2) && agrees(seenEnd, seenEnd + this.format.keyBytes);
    if (unsignedAt(present, seenEnd + ROW_AT, 8) < twin.seenRows) return false;
    // The count comes last, so that a reader never counts an entry that is not there yet.
    this.file.write(
      twin.address + seenEnd,
      bytes.subarray(seenEnd, this.format.prefixBytes + (children.length + 1) * entryBytes),
    );
    this.file.write(twin.address + COUNT_AT, bytes.subarray(COUNT_AT, COUNT_AT + 2));
    return true;
  }

  #read(address: number, parentLevel?: number): StoredNode {
    const { lengths, entryBytes, nodeBytes, width } = this.format;
    const { space } = this.file.committed;
    const { level, count, entries } = readTreeNode(space, address, TreeKind.chunks, this.format.keyBytes);
    checkLevel(address, level, parentLevel);
    if (count > width || (count === 0 && level > 0)) throw entries.corrupt(`has ${count} children`);
    const children = entries.list(count, () => {
      const [length, skipped] = [entries.uint32(), entries.uint32()];
      const coordinates = entries.list(lengths.length - 1, (dim) => entries.unsigned(8) / lengths[dim]);
      entries.skip(8);
      return { coordinates, length, skipped, address: entries.address() };
    });
    const endRow = space
      .read('B-tree node', address + this.format.prefixBytes + count * entryBytes + ROW_AT, 8)
      .unsigned(8);
    return { address, length: nodeBytes, level, children, endRow };
  }
}

function compare(left: TreeChild, right: TreeChild): number {
  return compareChunks(left.coordinates, 0, right.coordinates, 0, left.coordinates.length);
}
