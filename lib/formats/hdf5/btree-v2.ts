import { mapTogether, NodeCache } from '../../io/interruptions.js';
import type { AddressSpace } from './address-space.js';
import { UNDEFINED } from './constants.js';
import { bytesToHold, type Cursor, corrupt } from './cursor.js';

interface Pointer {
  readonly address: number;
  readonly count: number;
}

interface Node<R> {
  readonly records: readonly R[];
  /** One more than the records, or none in a leaf. */
  readonly children: readonly Pointer[];
}

const STRUCTURE = 'version 2 B-tree node';
/** A node's signature, version, type and checksum. */
const NODE_OVERHEAD = 10;
const MAX_DEPTH = 64;

/** A version 2 B-tree, whose records are parsed as their nodes are reached. */
export class BTree2<R> {
  private readonly nodes = new NodeCache<Node<R>>();
  private readonly recordSize: number;
  private readonly depth: number;
  private readonly root: Pointer;
  /** The width of a pointer's count of the records in its child. */
  private readonly countSize: number;
  /** By depth, the width of a pointer's count of all the records under a child at that depth. */
  private readonly totalSizes = [0];

  constructor(
    private readonly space: AddressSpace,
    address: number,
    private readonly type: number,
    private readonly parseRecord: (record: Cursor) => R,
  ) {
    const header = space.read('version 2 B-tree header', address, 22 + space.addressSize + space.lengthSize);
    header.signature('BTHD').verified().version(0);
    if (header.uint8() !== type) throw header.corrupt('holds the wrong kind of record');
    const nodeSize = header.uint32();
    this.recordSize = header.uint16();
    this.depth = header.uint16();
    if (this.recordSize === 0 || this.depth > MAX_DEPTH) throw header.corrupt('has an impossible shape');
    header.skip(2);
    this.root = { address: header.address(), count: header.uint16() };
    let capacity = Math.floor((nodeSize - NODE_OVERHEAD) / this.recordSize);
    this.countSize = bytesToHold(capacity);
    for (let depth = 1; depth < this.depth; depth++) {
      const pointerSize = this.pointerSize(depth);
      const records = Math.floor((nodeSize - NODE_OVERHEAD - pointerSize) / (this.recordSize + pointerSize));
      capacity = (records + 1) * capacity + records;
      this.totalSizes.push(bytesToHold(capacity));
    }
  }

  /** Every record, in the order of the keys. */
  all(): readonly R[] {
    const visited = new Set<number>();
    const collect = (pointer: Pointer, depth: number): readonly R[] => {
      const { records, children } = this.visit(pointer, depth, visited);
      if (depth === 0) return records;
      const below = mapTogether(children, (child) => collect(child, depth - 1));
      return below.flatMap((part, i) => (i < records.length ? [...part, records[i]] : part));
    };
    return this.root.address === UNDEFINED ? [] : collect(this.root, this.depth);
  }

  /** Every record of a local file, a node at a time and in no order. */
  *nodeByNode(): Generator<readonly R[]> {
    const visited = new Set<number>();
    const pending = this.root.address === UNDEFINED ? [] : [{ pointer: this.root, depth: this.depth }];
    for (const { pointer, depth } of pending) {
      const { records, children } = this.visit(pointer, depth, visited);
      for (const child of children) pending.push({ pointer: child, depth: depth - 1 });
      yield records;
    }
  }

  /** Runs look-ups that call `find`. */
  batch<T>(lookUp: () => T): T {
    return this.nodes.batch(lookUp);
  }

  /** Within `batch`, the record for which `compare` gives 0. It is negative for the records before that one. */
  find(compare: (record: R) => number): R | undefined {
    let pointer: Pointer | undefined = this.root;
    for (let depth = this.depth; depth >= 0 && pointer && pointer.address !== UNDEFINED; depth--) {
      const from: Pointer = pointer;
      const node = this.nodes.get(from.address, () => this.readNode(from, depth));
      if (!node) return undefined;
      let low = 0;
      for (let high = node.records.length; low < high; ) {
        const middle = (low + high) >>> 1;
        const order = compare(node.records[middle]);
        if (order === 0) return node.records[middle];
        if (order < 0) low = middle + 1;
        else high = middle;
      }
      pointer = node.children[low];
      if (depth === 0 && pointer) throw corrupt(STRUCTURE, from.address, 'is reached twice, as in a cycle');
    }
    return undefined;
  }

  private visit(pointer: Pointer, depth: number, visited: Set<number>): Node<R> {
    if (visited.has(pointer.address)) throw corrupt(STRUCTURE, pointer.address, 'is reached twice, as in a cycle');
    visited.add(pointer.address);
    return this.readNode(pointer, depth);
  }

  private pointerSize(depth: number): number {
    return this.space.addressSize + this.countSize + this.totalSizes[depth - 1];
  }

  private readNode({ address, count }: Pointer, depth: number): Node<R> {
    const pointers = depth === 0 ? 0 : count + 1;
    const length = NODE_OVERHEAD + count * this.recordSize + (depth === 0 ? 0 : pointers * this.pointerSize(depth));
    const node = this.space.read(STRUCTURE, address, length).signature(depth === 0 ? 'BTLF' : 'BTIN');
    node.verified().version(0);
    if (node.uint8() !== this.type) throw node.corrupt('holds the wrong kind of record');
    const records = node.list(count, () => this.parseRecord(node.part(this.recordSize)));
    const children = node.list(pointers, () => {
      const child = { address: node.address(), count: node.unsigned(this.countSize) };
      node.skip(this.totalSizes[depth - 1]);
      return child;
    });
    return { records, children };
  }
}
