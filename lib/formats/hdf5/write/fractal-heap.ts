import { lookup3 } from '../checksum.js';
import { RecordType, UNDEFINED } from '../constants.js';
import { writeBTree2 } from './btree-v2.js';
import { ByteWriter } from './byte-writer.js';
import { place, type Space } from './output-file.js';

const HEADER_BYTES = 146;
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
  const address = space.allocate(HEADER_BYTES);
  const offsetSize = idLength - 3;
  const block = new ByteWriter().text('FHDB').u8(0).u64(address).unsigned(0, offsetSize).u32(0);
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
    huge.push(new ByteWriter().u64(place(space, object)).u64(object.length).u64(key).bytes);
    hugeBytes += object.length;
    return id.u8(HUGE_ID).unsigned(key, idLength - 1).bytes;
  });

  const used = block.length;
  const blockSize = Math.max(MIN_BLOCK_BYTES, 2 ** Math.ceil(Math.log2(used)));
  const { bytes } = block.padTo(blockSize);
  bytes.set(new ByteWriter().u32(lookup3(bytes)).bytes, checksumAt);

  const header = new ByteWriter(HEADER_BYTES).text('FRHP').u8(0).u16(idLength).u16(0);
  header.u8(DIRECT_BLOCKS_HAVE_CHECKSUMS).u32(MAX_MANAGED_BYTES);
  header.u64(huge.length).u64(huge.length > 0 ? writeBTree2(space, RecordType.hugeObject, huge) : UNDEFINED);
  // Free bytes, with no manager for them; the space managed, allocated and iterated over; managed objects.
  header.u64(blockSize - used).u64(UNDEFINED);
  header
    .u64(blockSize)
    .u64(blockSize)
    .u64(0)
    .u64(objects.length - huge.length);
  // Huge objects, and no tiny ones.
  header.u64(hugeBytes).u64(huge.length).u64(0).u64(0);
  // The doubling table, whose root is a direct block.
  header.u16(TABLE_WIDTH).u64(blockSize).u64(Math.max(blockSize, MAX_DIRECT_BYTES));
  header
    .u16(8 * offsetSize)
    .u16(1)
    .u64(place(space, bytes))
    .u16(0);
  space.write(address, header.checksum().bytes);
  return { address, ids };
}
