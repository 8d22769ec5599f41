import { bytesToHold } from '../cursor.js';
import { ByteWriter } from './byte-writer.js';
import { place, type Space } from './output-file.js';

const NODE_BYTES = 512;
/** A node's signature, version, type and checksum. */
const NODE_OVERHEAD = 10;
const SPLIT_PERCENT = 100;
const MERGE_PERCENT = 40;

/** Writes a version 2 B-tree of records that are sorted, of one size and at least one, and gives its address. */
export function writeBTree2(space: Space, type: number, records: readonly Uint8Array[]): number {
  const recordSize = records[0].length;
  const { addressSize, lengthSize } = space.sizes;
  const capacities = subtreeCapacities(recordSize, records.length, addressSize);

  const writeNode = (start: number, total: number, depth: number): { address: number; count: number } => {
    const node = new ByteWriter(NODE_BYTES).text(depth === 0 ? 'BTLF' : 'BTIN').u8(0, type);
    const finish = (count: number) => ({ address: place(space, node.checksum().padTo(NODE_BYTES).bytes), count });
    if (depth === 0) {
      for (const record of records.slice(start, start + total)) node.put(record);
      return finish(total);
    }
    // Each child but the last is followed by one record of this node's own.
    const children = Math.max(2, Math.ceil((total + 1) / (capacities[depth - 1] + 1)));
    const edge = (child: number) => start + Math.floor((child * (total + 1)) / children);
    for (let child = 1; child < children; child++) node.put(records[edge(child) - 1]);
    for (let child = 0; child < children; child++) {
      const size = edge(child + 1) - edge(child) - 1;
      const { address, count } = writeNode(edge(child), size, depth - 1);
      node.field(address, addressSize).unsigned(count, bytesToHold(capacities[0]));
      if (depth > 1) node.unsigned(size, bytesToHold(capacities[depth - 1]));
    }
    return finish(children - 1);
  };

  const depth = capacities.length - 1;
  const root = writeNode(0, records.length, depth);
  const header = new ByteWriter().text('BTHD').u8(0, type).u32(NODE_BYTES).u16(recordSize).u16(depth);
  header
    .u8(SPLIT_PERCENT, MERGE_PERCENT)
    .field(root.address, addressSize)
    .u16(root.count)
    .field(records.length, lengthSize);
  return place(space, header.checksum().bytes);
}

/** How many records fit under a node at each depth, up to the depth that holds them all. */
function subtreeCapacities(recordSize: number, count: number, addressSize: number): number[] {
  const capacities = [Math.floor((NODE_BYTES - NODE_OVERHEAD) / recordSize)];
  for (let depth = 1; capacities[depth - 1] < count; depth++) {
    const below = capacities[depth - 1];
    const pointerSize = addressSize + bytesToHold(capacities[0]) + (depth > 1 ? bytesToHold(below) : 0);
    const records = Math.floor((NODE_BYTES - NODE_OVERHEAD - pointerSize) / (recordSize + pointerSize));
    capacities.push((records + 1) * below + records);
  }
  return capacities;
}
