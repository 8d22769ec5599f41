import { NetcdfError } from '../../errors.js';
import type { AddressSpace } from './address-space.js';
import { BTree2 } from './btree-v2.js';
import { lookup3 } from './checksum.js';
import { RecordType } from './constants.js';
import { bytesToHold, type Cursor, corrupt } from './cursor.js';

const IdKind = { managed: 0, huge: 1, tiny: 2 } as const;
const DIRECT_BLOCKS_HAVE_CHECKSUMS = 0x02;
/** A tiny object's length takes a second byte in identifiers longer than this. */
const LONGEST_SHORT_TINY_ID = 18;

interface HugeObject {
  readonly address: number;
  readonly length: number;
  readonly id: number;
}

const isPowerOfTwo = (value: number) => value > 0 && 2 ** Math.round(Math.log2(value)) === value;

/** A fractal heap: where a large group keeps its links, an object its many attributes, and a file what they share. */
export class FractalHeap {
  private readonly idLength: number;
  private readonly hasChecksums: boolean;
  private readonly hugeTreeAddress: number;
  private readonly width: number;
  private readonly firstBlockSize: number;
  private readonly maxDirectSize: number;
  private readonly offsetSize: number;
  private readonly lengthSize: number;
  private readonly rootAddress: number;
  private readonly rootRows: number;
  private readonly directBlocks = new Map<number, Cursor>();
  private readonly indirectBlocks = new Map<number, readonly number[]>();
  private hugeTree?: BTree2<HugeObject>;

  constructor(
    private readonly space: AddressSpace,
    address: number,
  ) {
    const { addressSize, lengthSize } = space;
    const header = space.read('fractal heap', address, 26 + 3 * addressSize + 12 * lengthSize).signature('FRHP');
    header.version(0);
    this.idLength = header.uint16();
    if (header.uint16() !== 0) {
      throw new NetcdfError('UNSUPPORTED', `the HDF5 fractal heap at address ${address} is compressed`);
    }
    this.hasChecksums = (header.verified().uint8() & DIRECT_BLOCKS_HAVE_CHECKSUMS) !== 0;
    const maxManagedSize = header.uint32();
    header.skip(lengthSize);
    this.hugeTreeAddress = header.address();
    header.skip(9 * lengthSize + addressSize);
    this.width = header.uint16();
    this.firstBlockSize = header.length();
    this.maxDirectSize = header.length();
    this.offsetSize = Math.ceil(header.uint16() / 8);
    this.lengthSize = Math.min(bytesToHold(this.maxDirectSize - 1), bytesToHold(maxManagedSize));
    header.skip(2);
    this.rootAddress = header.address();
    this.rootRows = header.uint16();
    if (![this.width, this.firstBlockSize, this.maxDirectSize].every(isPowerOfTwo) || this.rootRows > 64) {
      throw header.corrupt('has an impossible table of blocks');
    }
  }

  /** The object that a heap identifier names. The identifier is read from where `id` stands. */
  get(id: Cursor, structure: string): Cursor {
    const first = id.uint8();
    switch (first >> 4) {
      case IdKind.managed:
        return this.managed(id.unsigned(this.offsetSize), id.unsigned(this.lengthSize), structure);
      case IdKind.huge:
        return this.huge(id, structure);
      case IdKind.tiny: {
        const length = this.idLength > LONGEST_SHORT_TINY_ID ? (first & 0x0f) * 256 + id.uint8() : first & 0x0f;
        return id.part(length + 1, structure);
      }
      default:
        throw id.corrupt('holds an unknown kind of heap identifier');
    }
  }

  /** Descends the doubling table. Each step leads to a smaller block, so it ends whatever the addresses are. */
  private managed(heapOffset: number, length: number, structure: string): Cursor {
    const firstRowSize = this.width * this.firstBlockSize;
    let [address, rows, size, offset] = [this.rootAddress, this.rootRows, this.firstBlockSize, heapOffset];
    while (rows > 0) {
      let row = 0;
      size = this.firstBlockSize;
      for (; offset >= this.width * size; row++) {
        offset -= this.width * size;
        if (row > 0) size *= 2;
      }
      const child = this.indirectBlock(address, rows)[row * this.width + Math.floor(offset / size)];
      if (child === undefined) throw corrupt('fractal heap indirect block', address, `lacks offset ${heapOffset}`);
      address = child;
      offset %= size;
      rows = size <= this.maxDirectSize ? 0 : Math.round(Math.log2(size / firstRowSize)) + 1;
    }
    const block = this.directBlock(address, size).restart();
    block.skip(offset);
    return block.part(length, structure);
  }

  private get blockPrefixSize(): number {
    return 5 + this.space.addressSize + this.offsetSize;
  }

  private indirectBlock(address: number, rows: number): readonly number[] {
    let children = this.indirectBlocks.get(address);
    if (!children) {
      const count = rows * this.width;
      const length = this.blockPrefixSize + count * this.space.addressSize + 4;
      const block = this.space.read('fractal heap indirect block', address, length).signature('FHIB').verified();
      block.skip(this.blockPrefixSize - 4);
      children = block.list(count, () => block.address());
      this.indirectBlocks.set(address, children);
    }
    return children;
  }

  private directBlock(address: number, size: number): Cursor {
    let block = this.directBlocks.get(address);
    if (!block) {
      block = this.space.read('fractal heap direct block', address, size).signature('FHDB');
      if (this.hasChecksums) this.verifyDirectBlock(block);
      this.directBlocks.set(address, block);
    }
    return block;
  }

  /** This checksum follows the prefix, and covers the whole block with zeros in its own place. */
  private verifyDirectBlock(block: Cursor): void {
    block.skip(this.blockPrefixSize - 4);
    const stored = block.uint32();
    const copy = Buffer.from(block.bytes).fill(0, block.position - 4, block.position);
    if (lookup3(copy) !== stored) throw block.corrupt('fails its checksum');
  }

  private huge(id: Cursor, structure: string): Cursor {
    const { space } = this;
    if (this.idLength > space.addressSize + space.lengthSize) return space.read(structure, id.address(), id.length());
    const key = id.unsigned(Math.min(this.idLength - 1, 8));
    this.hugeTree ??= new BTree2(space, this.hugeTreeAddress, RecordType.hugeObject, (record) => ({
      address: record.address(),
      length: record.length(),
      id: record.length(),
    }));
    const tree = this.hugeTree;
    const found = tree.batch(() => tree.find((record) => record.id - key));
    if (!found) throw id.corrupt(`names the huge heap object ${key}, which does not exist`);
    return space.read(structure, found.address, found.length);
  }
}
