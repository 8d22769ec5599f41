import { lookup3 } from '../checksum.js';
import { RecordType, UNDEFINED } from '../constants.js';
import { writeBTree2 } from './btree-v2.js';
import { ByteWriter } from './byte-writer.js';
import { place, type Space } from './output-file.js';

/** Larger objects are "huge": they lie outside the heap's blocks, and a B-tree finds them. */
const MAX_MANAGED_BYTES = 4096;
const MIN_BLOCK_BYTES = 512;
const MAX_DIRECT_BYTES = 65_536;
const TABLE_WIDTH = 4;
const DIRECT_BLOCKS_HAVE_CHECKSUMS = 0x02;
const HUGE_ID = 0x10;

/**
 * Writes a fractal heap, and gives its address and each object's identifier. The first block is made large enough for
 * all managed objects, so no indirect block is needed; a library that adds to the heap builds one then.
 * @param idLength - a byte of flags, the offset, and two bytes of length
 */
export function writeFractalHeap(space: Space, objects: readonly Uint8Array[], idLength: number) {
  const { addressSize, lengthSize } = space.sizes;
  const address = space.allocate(26 + 3 * addressSize + 12 * lengthSize);
  const offsetSize = idLength - 3;
  const block = new ByteWriter().text('FHDB').u8(0).field(address, addressSize).unsigned(0, offsetSize).u32(0);
  const checksumAt = block.length - 4;
  const huge: Uint8Array[] = [];
  let hugeBytes = 0;

  const ids = objects.map((object) => {
    const id = new ByteWriter(idLength);
    if (object.length <= MAX_MANAGED_BYTES) {
      id.u8(0).unsigned(block.length, offsetSize).u16(object.length);
      block.put(object);
      return id.bytes;
    }
    const key = huge.length + 1;
    const record = new ByteWriter().field(place(space, object), addressSize);
    huge.push(record.field(object.length, lengthSize).field(key, lengthSize).bytes);
    hugeBytes += object.length;
    return id.u8(HUGE_ID).unsigned(key, idLength - 1).bytes;
  });

  const used = block.length;
  const blockSize = Math.max(MIN_BLOCK_BYTES, 2 ** Math.ceil(Math.log2(used)));
  const { bytes } = block.padTo(blockSize);
  bytes.set(new ByteWriter().u32(lookup3(bytes)).bytes, checksumAt);

  const header = new ByteWriter().text('FRHP').u8(0).u16(idLength).u16(0);
  header.u8(DIRECT_BLOCKS_HAVE_CHECKSUMS).u32(MAX_MANAGED_BYTES);
  const hugeTree = huge.length > 0 ? writeBTree2(space, RecordType.hugeObject, huge) : UNDEFINED;
  header.field(huge.length, lengthSize).field(hugeTree, addressSize);
  // Free bytes, with no manager for them.
  header.field(blockSize - used, lengthSize).field(UNDEFINED, addressSize);
  // The space managed, allocated and iterated over; managed objects; huge objects, and no tiny ones.
  for (const count of [blockSize, blockSize, 0, objects.length - huge.length, hugeBytes, huge.length, 0, 0])
    header.field(count, lengthSize);
  // The doubling table, whose root is a direct block.
  header.u16(TABLE_WIDTH).field(blockSize, lengthSize).field(Math.max(blockSize, MAX_DIRECT_BYTES), lengthSize);
  header
    .u16(8 * offsetSize)
    .u16(1)
    .field(place(space, bytes), addressSize)
    .u16(0);
  space.write(address, header.checksum().bytes);
  return { address, ids };
}
