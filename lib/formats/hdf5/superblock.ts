import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { AddressSpace } from './address-space.js';
import { HDF5_SIGNATURE, UNDEFINED } from './constants.js';
import { corrupt, type FieldSizes } from './cursor.js';

/** What the superblock says of a file. */
export interface Superblock {
  readonly version: number;
  readonly space: AddressSpace;
  readonly rootAddress: number;
  /** The address of an object header with more messages about the file, or `UNDEFINED`. */
  readonly extensionAddress: number;
}

const FIRST_USER_BLOCK_SIZE = 512;
const FIELD_SIZES = [2, 4, 8, 16];
/** Every version has given the sizes of its fields by here. */
const PREFIX_BYTES = 16;
const OPEN_FOR_WRITING = 0x01;

/** Where the superblock lies: at 0, or after a user block of 512, 1024, 2048… bytes. */
export function findSuperblock(source: ByteSource): number | undefined {
  const length = HDF5_SIGNATURE.length;
  const isAt = (position: number) => source.bytes(position, length).every((byte, i) => byte === HDF5_SIGNATURE[i]);
  if (source.size >= length && isAt(0)) return 0;
  const positions: number[] = [];
  for (let at = FIRST_USER_BLOCK_SIZE; at + length <= source.size; at *= 2) positions.push(at);
  source.expect(positions.map((position) => ({ position, length })));
  return positions.find(isAt);
}

/** Parses the superblock of any version. */
export function readSuperblock(source: ByteSource): Superblock {
  let superblock = parseSuperblock(source);
  // A writer may have added to the file between the look at its size and that at the superblock.
  while (superblock.space.declaredSize > source.size && source.followGrowth?.()) superblock = parseSuperblock(source);
  source.expectEnd?.(superblock.space.declaredSize);
  return superblock;
}

/** Whether the HDF5 library has marked the file as open for writing, which it does from version 3 on. */
export function isMarkedOpen({ version, space }: Superblock): boolean {
  return version >= 3 && (space.source.bytes(space.base, PREFIX_BYTES)[11] & OPEN_FOR_WRITING) !== 0;
}

function parseSuperblock(source: ByteSource): Superblock {
  const base = findSuperblock(source);
  if (base === undefined) throw new NetcdfError('UNKNOWN_FORMAT', 'the file has no HDF5 superblock');
  const prefix = superblockBytes(source, base, PREFIX_BYTES);
  const version = prefix[8];
  if (version > 3) throw new NetcdfError('UNSUPPORTED', `HDF5 superblock version ${version} is newer than 3`);
  const [addressSize, lengthSize] = prefix.subarray(version < 2 ? 13 : 9);
  if (!FIELD_SIZES.includes(addressSize) || !FIELD_SIZES.includes(lengthSize)) {
    throw corrupt('superblock', 0, `has addresses of ${addressSize} bytes and lengths of ${lengthSize}`);
  }
  return readAddresses(source, base, version, { addressSize, lengthSize });
}

function superblockBytes(source: ByteSource, base: number, length: number): Uint8Array {
  if (base + length > source.size) throw new NetcdfError('TRUNCATED', 'the file ends inside the HDF5 superblock');
  return source.bytes(base, length);
}

function readAddresses(source: ByteSource, base: number, version: number, sizes: FieldSizes): Superblock {
  const isOld = version < 2;
  const start = isOld ? 24 + 4 * version : 12;
  const length = start + 4 * sizes.addressSize + (isOld ? sizes.lengthSize + sizes.addressSize : 4);
  superblockBytes(source, base, length);
  const cursor = new AddressSpace(source, sizes, base, source.size).read('superblock', 0, length);
  if (!isOld) cursor.verified();
  cursor.skip(start);
  const [storedBase, extensionAddress, end, fourth] = cursor.list(4, () => cursor.address());
  // A user block may have been put before the file, or taken off it, since the superblock was written.
  const space = new AddressSpace(source, sizes, base, end - storedBase + base);
  if (!isOld) return { version, space, rootAddress: fourth, extensionAddress };
  if (fourth !== UNDEFINED) {
    throw new NetcdfError('UNSUPPORTED', 'this is one part of an HDF5 file that the family or multi driver split');
  }
  cursor.skip(sizes.lengthSize);
  return { version, space, rootAddress: cursor.address(), extensionAddress: UNDEFINED };
}
