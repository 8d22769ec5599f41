import { NetcdfError } from '../../../errors.js';
import { HDF5_SIGNATURE, MessageType, UNDEFINED } from '../constants.js';
import { addressAt, contentsOf, type FieldSizes } from '../cursor.js';
import type { Hdf5File } from '../file.js';
import type { Hdf5Object } from '../object.js';
import { ByteWriter } from './byte-writer.js';
import { knownMessage, type Message } from './messages.js';

/** The addresses in a superblock that a commit changes. */
export interface SuperblockAddresses {
  readonly root: number;
  readonly end: number;
  readonly extension: number;
}

/** How a file that exists wants its space and its trees laid out. */
export interface FileSettings {
  /** The children that a node of a chunk tree has room for. */
  readonly treeWidth: number;
  /** Set if the file is divided into pages, which no small structure may straddle. */
  readonly pageBytes?: number;
}

/** What a version 2 superblock without an extension implies. */
export const DEFAULT_SETTINGS: FileSettings = { treeWidth: 64 };

/** The sizes of a new file's addresses and lengths. */
export const WIDE_FIELDS: FieldSizes = { addressSize: 8, lengthSize: 8 };

const ExtensionMessage = { treeWidths: 0x13, fileSpace: 0x17, cacheImage: 0x18 } as const;
const PAGED_STRATEGY = 1;
const ROOT_CACHE_BYTES = 24;

/** Version 2, which every library since HDF5 1.8 reads. */
export function newSuperblock(): Uint8Array {
  const out = new ByteWriter().put(HDF5_SIGNATURE).u8(2, 8, 8, 0);
  return out.u64(0).u64(UNDEFINED).u64(48).u64(UNDEFINED).checksum().bytes;
}

/** Whether structures can be added to a file: we write addresses and lengths of four and of eight bytes. */
export function canUpdateInPlace({ space }: Hdf5File): boolean {
  return [space.addressSize, space.lengthSize].every((size) => size === 4 || size === 8);
}

/** A copy of the superblock of such a file. */
export function storedSuperblock({ superblock: { version }, space }: Hdf5File): Uint8Array {
  const rest = version < 2 ? space.lengthSize + space.addressSize + ROOT_CACHE_BYTES : 4;
  return Uint8Array.from(space.read('superblock', 0, addressesAt(version) + 4 * space.addressSize + rest).bytes);
}

/** A superblock of any version, with other addresses. */
export function superblockWith(old: Uint8Array, to: SuperblockAddresses, sizes: FieldSizes): Uint8Array {
  const { addressSize: size, lengthSize } = sizes;
  const version = old[8];
  const start = addressesAt(version);
  // Of all addresses, only the end counts from before the user block.
  const end = to.end + addressAt(old, start, size);
  const out = new ByteWriter().put(old.subarray(0, start + (version < 2 ? 2 : 1) * size));
  if (version >= 2) return out.field(to.extension, size).field(end, size).field(to.root, size).checksum().bytes;
  out.field(end, size).put(old.subarray(start + 3 * size, start + 4 * size + lengthSize));
  // The root's entry ends in a cache of its symbol table, which zeros leave empty.
  return out.field(to.root, size).padTo(old.length).bytes;
}

/** Reads the settings, and throws for a file that keeps some of its metadata where we do not look. */
export function readFileSettings(file: Hdf5File): FileSettings {
  if (file.superblock.version === 1) return { treeWidth: 2 * file.space.read('superblock', 24, 2).uint16() };
  const extension = extensionOf(file);
  if (extension?.has(ExtensionMessage.cacheImage) || extension?.has(MessageType.driverInfo))
    throw new NetcdfError('UNSUPPORTED', 'it has a metadata cache image or a driver of its own; update a copy');
  const widths = extension?.message(ExtensionMessage.treeWidths, 'B-tree sizes');
  widths?.version(0);
  const treeWidth = widths ? 2 * widths.uint16() : DEFAULT_SETTINGS.treeWidth;
  const space = extension?.message(ExtensionMessage.fileSpace, 'file space information');
  if (space?.version(0, 1) !== 1 || space.uint8() !== PAGED_STRATEGY) return { treeWidth };
  space.skip(1 + file.space.lengthSize);
  return { treeWidth, pageBytes: space.length() };
}

/**
 * The message that makes a file forget its free space, if it keeps a record of that. The HDF5 library expects the record
 * at the very end of the file, and when it goes on writing, some versions give up all that lies after it.
 */
export function forgettingFreeSpace(file: Hdf5File): Message | undefined {
  const stored = extensionOf(file)?.messages.find(({ type }) => type === ExtensionMessage.fileSpace);
  if (!stored) return undefined;
  const old = contentsOf(stored.body);
  const { lengthSize } = file.space;
  const managersAt = old[0] === 0 ? 2 + lengthSize : 5 + 2 * lengthSize;
  const bytes = Buffer.from(old).fill(0xff, Math.min(old.length, managersAt));
  return bytes.equals(old) ? undefined : knownMessage(stored.type, bytes, stored.flags);
}

function extensionOf(file: Hdf5File): Hdf5Object | undefined {
  const { extensionAddress } = file.superblock;
  return extensionAddress === UNDEFINED ? undefined : file.object(extensionAddress);
}

function addressesAt(version: number): number {
  return version < 2 ? 24 + 4 * version : 12;
}
