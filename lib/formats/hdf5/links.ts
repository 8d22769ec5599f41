import { NetcdfError } from '../../errors.js';
import { mapTogether } from '../../io/interruptions.js';
import { pause, type Steps } from '../../steps.js';
import type { AddressSpace } from './address-space.js';
import { symbolNodeAddresses } from './btree-v1.js';
import { BTree2 } from './btree-v2.js';
import { MessageType, RecordType, UNDEFINED } from './constants.js';
import { type Cursor, corrupt } from './cursor.js';
import { FractalHeap } from './fractal-heap.js';
import { readLocalHeap } from './local-heap.js';
import type { Hdf5Object } from './object.js';

/** A name in a group, and what it leads to. `order` counts creation, where the group tracks that. */
export type Link = { readonly name: string; readonly order: number } & (
  | { readonly kind: 'hard'; readonly address: number }
  | { readonly kind: 'soft'; readonly path: string }
  | { readonly kind: 'external'; readonly file: string; readonly path: string }
  | { readonly kind: 'user-defined' }
);

/** The kinds of link, as a message numbers them. */
export const LinkType = { hard: 0, soft: 1, external: 64 } as const;
/** Bits in the flags of a link message. */
export const LinkFlag = { lengthWidth: 0x03, hasOrder: 0x04, hasType: 0x08, hasCharacterSet: 0x10 } as const;
const TRACKS_ORDER = 0x01;
/** Marks a soft link in a symbol table. */
export const CACHED_SOFT_LINK = 2;
/** How many soft and external links one name may lead through; HDF5's own default is 16. */
const MAX_LINK_HOPS = 64;

type Ordered = Pick<Link, 'name' | 'order'>;
type SymbolParser<T> = (entry: Cursor, textAt: (offset: number) => Cursor) => T;

const inOrder = (a: Ordered, b: Ordered) => a.order - b.order || (a.name < b.name ? -1 : 1);

/** The links of a group, in any of the three ways that they are stored; none for another kind of object. */
export function readLinks(group: Hdf5Object): Link[] {
  return mapLinks(group, parseLink, parseSymbol);
}

/** The same with other parsers, of a link message and of a symbol table's entry. */
export function mapLinks<T extends Ordered>(
  group: Hdf5Object,
  ofMessage: (link: Cursor) => T,
  ofSymbol: SymbolParser<T>,
): T[] {
  const { space } = group.file;
  const info = group.message(MessageType.linkInfo, 'link information');
  if (!info) {
    const table = group.message(MessageType.symbolTable, 'symbol table');
    return table ? readSymbolTable(space, table.address(), table.address(), ofSymbol) : [];
  }
  const dense = denseStorageOf(space, info);
  if (dense) return mapTogether(dense.tree.all(), (record) => ofMessage(dense.messageOf(record))).sort(inOrder);
  const messages = group.messages.filter(({ type }) => type === MessageType.link);
  return messages.map(({ body }) => ofMessage(body.restart('link'))).sort(inOrder);
}

/** The same for a local file, in steps where a group has many. */
export function* readingLinks(group: Hdf5Object): Steps<Link[]> {
  const info = group.message(MessageType.linkInfo, 'link information');
  const dense = info && denseStorageOf(group.file.space, info);
  if (!dense) return readLinks(group);
  const links: Link[] = [];
  for (const records of dense.tree.nodeByNode()) {
    for (const record of records) links.push(parseLink(dense.messageOf(record)));
    yield* pause();
  }
  return links.sort(inOrder);
}

function denseStorageOf(space: AddressSpace, info: Cursor) {
  info.version(0);
  if (info.uint8() & TRACKS_ORDER) info.skip(8);
  const [heapAddress, treeAddress] = [info.address(), info.address()];
  if (heapAddress === UNDEFINED) return undefined;
  const tree = new BTree2(space, treeAddress, RecordType.linkName, (record) => record);
  let heap: FractalHeap | undefined;
  const messageOf = (record: Cursor) => {
    heap ??= new FractalHeap(space, heapAddress);
    record.skip(4);
    return heap.get(record, 'link');
  };
  return { tree, messageOf };
}

function parseLink(cursor: Cursor): Link {
  cursor.version(1);
  const flags = cursor.uint8();
  const type = flags & LinkFlag.hasType ? cursor.uint8() : LinkType.hard;
  const order = flags & LinkFlag.hasOrder ? cursor.unsigned(8) : 0;
  if (flags & LinkFlag.hasCharacterSet) cursor.skip(1);
  const name = checkedName(cursor.text(cursor.unsigned(1 << (flags & LinkFlag.lengthWidth))), cursor);
  if (type === LinkType.hard) return { name, order, kind: 'hard', address: cursor.address() };
  const value = cursor.part(cursor.uint16());
  if (type === LinkType.soft) return { name, order, kind: 'soft', path: value.text(value.remaining) };
  if (type !== LinkType.external) return { name, order, kind: 'user-defined' };
  value.skip(1);
  return { name, order, kind: 'external', file: value.terminatedText(), path: value.terminatedText() };
}

function checkedName(name: string, structure: Cursor): string {
  if (name === '') throw structure.corrupt('has a link without a name');
  return name;
}

function readSymbolTable<T>(
  space: AddressSpace,
  treeAddress: number,
  heapAddress: number,
  parse: SymbolParser<T>,
): T[] {
  const textAt = readLocalHeap(space, heapAddress);
  const entrySize = space.lengthSize + space.addressSize + 24;
  const nodes = mapTogether(symbolNodeAddresses(space, treeAddress), (address) => {
    const prefix = space.read('symbol table node', address, 8).signature('SNOD');
    prefix.skip(2);
    const count = prefix.uint16();
    const entries = space.read('symbol table node', address + 8, count * entrySize);
    return entries.list(count, () => parse(entries.part(entrySize), textAt));
  });
  return nodes.flat();
}

function parseSymbol(entry: Cursor, textAt: (offset: number) => Cursor): Link {
  const name = checkedName(textAt(entry.length()).terminatedText(), entry);
  const address = entry.address();
  if (entry.uint32() !== CACHED_SOFT_LINK) return { name, order: 0, kind: 'hard', address };
  entry.skip(4);
  return { name, order: 0, kind: 'soft', path: textAt(entry.uint32()).terminatedText() };
}

/** The object that a link leads to. Throws `NOT_FOUND` if it dangles, and `UNSUPPORTED` if it may not be followed. */
export function followLink(group: Hdf5Object, link: Link, hops = { count: 0 }): Hdf5Object {
  if (link.kind === 'hard') return group.file.object(link.address);
  if (link.kind === 'user-defined') throw new NetcdfError('UNSUPPORTED', 'it is a link of a user-defined kind');
  if (++hops.count > MAX_LINK_HOPS) {
    throw corrupt('group', group.address, `has a link, "${link.name}", that is part of a cycle of links`);
  }
  let object = group;
  if (link.kind === 'external') object = group.file.linkedFile(link.file).root;
  else if (link.path.startsWith('/')) object = group.file.root;
  for (const name of link.path.split('/')) {
    if (name === '' || name === '.') continue;
    const next = object.links.get(name);
    if (!next) throw new NetcdfError('NOT_FOUND', `it links to "${link.path}", which does not exist`);
    object = followLink(object, next, hops);
  }
  return object;
}
