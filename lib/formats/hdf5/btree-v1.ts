import { mapTogether } from '../../io/interruptions.js';
import type { AddressSpace } from './address-space.js';
import { type Cursor, corrupt } from './cursor.js';

/** What the leaves of a version 1 B-tree point to. */
export const TreeKind = { group: 0, chunks: 1 } as const;

const STRUCTURE = 'B-tree node';

/** A node of a version 1 B-tree. Each child has its key before it. */
export interface TreeNode {
  /** 0 for a leaf. */
  readonly level: number;
  readonly count: number;
  /** At the first key. */
  readonly entries: Cursor;
}

/** Reads the node at an address. */
export function readTreeNode(space: AddressSpace, address: number, kind: number, keySize: number): TreeNode {
  const prefixSize = 8 + 2 * space.addressSize;
  const prefix = space.read(STRUCTURE, address, prefixSize).signature('TREE');
  if (prefix.uint8() !== kind) throw prefix.corrupt('belongs to another kind of tree');
  const level = prefix.uint8();
  const count = prefix.uint16();
  const entries = space.read(STRUCTURE, address, prefixSize + count * (keySize + space.addressSize));
  entries.skip(prefixSize);
  return { level, count, entries };
}

/** Levels must fall by one from parent to child, which rules out a cycle. */
export function checkLevel(address: number, level: number, parentLevel: number | undefined): void {
  if (parentLevel === undefined || level === parentLevel - 1) return;
  throw corrupt(STRUCTURE, address, `has level ${level} under a node of level ${parentLevel}, as in a cycle`);
}

/** The addresses of a group's symbol table nodes, in order of name. */
export function symbolNodeAddresses(space: AddressSpace, root: number): number[] {
  const visited = new Set([root]);
  const childrenOf = ({ count, entries }: TreeNode) =>
    entries.list(count, () => {
      entries.skip(space.lengthSize);
      const child = entries.address();
      if (visited.has(child)) throw entries.corrupt(`leads to address ${child} again, as in a cycle`);
      visited.add(child);
      return child;
    });
  const top = readTreeNode(space, root, TreeKind.group, space.lengthSize);
  let addresses = childrenOf(top);
  for (let level = top.level; level > 0; level--) {
    addresses = mapTogether(addresses, (address) => {
      const node = readTreeNode(space, address, TreeKind.group, space.lengthSize);
      checkLevel(address, node.level, level);
      return childrenOf(node);
    }).flat();
  }
  return addresses;
}
