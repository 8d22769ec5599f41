import type { ChunkIndex, ChunkPlaces } from '../../../chunks/index.js';
import { NodeCache } from '../../../io/interruptions.js';
import { UNDEFINED } from '../constants.js';
import { addressAt, corrupt } from '../cursor.js';
import { type ChunkGrid, checkEntrySize, forEachChunkNumber, isPageWritten, placeEntry } from './entries.js';

const CHECKSUM = 4;

/** A run of data blocks of one size. The index block points to the first runs' blocks, secondary blocks to the rest. */
interface Run {
  /** The number of its first entry. */
  readonly first: number;
  readonly blockCount: number;
  readonly blockEntries: number;
  readonly hasSecondaryBlock: boolean;
  /** Where in the index block the address of its secondary block lies, or those of its data blocks. */
  readonly pointerAt: number;
}

interface ExtensibleArray {
  readonly entrySize: number;
  readonly pageEntries: number;
  /** The bytes before the contents of a secondary block or a data block. */
  readonly blockPrefixSize: number;
  /** The entries before the first run lie in the index block itself. */
  readonly runs: readonly Run[];
  readonly indexBlock?: Uint8Array;
}

/** The extensible array, for datasets with one unlimited dimension. */
export class ExtensibleArrayIndex implements ChunkIndex {
  private readonly blocks = new NodeCache<Uint8Array>();
  private readonly indexPrefixSize: number;
  private array?: ExtensibleArray;

  constructor(private readonly grid: ChunkGrid) {
    this.indexPrefixSize = 6 + grid.space.addressSize;
  }

  locate(coordinates: Float64Array, places: ChunkPlaces): void {
    this.array ??= this.readArray();
    const { grid, array } = this;
    const { indexBlock, runs, entrySize } = array;
    if (!indexBlock) return;
    const placeChunk = (slot: number, number: number) => {
      const run = runs.findLast(({ first }) => first <= number);
      const entry = run
        ? this.findEntry(array, indexBlock, run, number - run.first)
        : { bytes: indexBlock, at: this.indexPrefixSize + number * entrySize };
      if (entry?.bytes) placeEntry(grid, places, slot, entry.bytes, entry.at, entrySize);
    };
    this.blocks.batch(() => forEachChunkNumber(grid, coordinates, placeChunk));
  }

  private findEntry(array: ExtensibleArray, indexBlock: Uint8Array, run: Run, offset: number) {
    const { entrySize, pageEntries, blockPrefixSize } = array;
    const { addressSize } = this.grid.space;
    const [block, entry] = [Math.floor(offset / run.blockEntries), offset % run.blockEntries];
    if (block >= run.blockCount) throw corrupt('extensible array', this.grid.address, 'is too small for its dataset');
    const pageCount = run.blockEntries > pageEntries ? run.blockEntries / pageEntries : 0;
    const page = Math.floor(entry / pageEntries);
    let address = addressAt(indexBlock, run.pointerAt + (run.hasSecondaryBlock ? 0 : block * addressSize), addressSize);
    if (run.hasSecondaryBlock) {
      const pointersAt = blockPrefixSize + run.blockCount * Math.ceil(pageCount / 8);
      const secondary = this.block('secondary block', address, pointersAt + run.blockCount * addressSize, 'EASB');
      if (!secondary || (pageCount && !isPageWritten(secondary, blockPrefixSize, block * pageCount + page))) return;
      address = addressAt(secondary, pointersAt + block * addressSize, addressSize);
    }
    if (pageCount === 0 || address === UNDEFINED) {
      const bytes = this.block('data block', address, blockPrefixSize + run.blockEntries * entrySize, 'EADB');
      return { bytes, at: blockPrefixSize + entry * entrySize };
    }
    const pageSize = pageEntries * entrySize;
    const pageAddress = address + blockPrefixSize + CHECKSUM + page * (pageSize + CHECKSUM);
    return { bytes: this.block('page', pageAddress, pageSize), at: (entry % pageEntries) * entrySize };
  }

  /** A block of `length` bytes and a checksum, unless it was never written or is awaited. */
  private block(name: string, address: number, length: number, signature?: string): Uint8Array | undefined {
    if (address === UNDEFINED) return undefined;
    const bytes = this.blocks.get(address, () => {
      const block = this.grid.space.read(`extensible array ${name}`, address, length + CHECKSUM);
      return (signature ? block.signature(signature) : block).verified().bytes;
    });
    if (bytes && bytes.length !== length + CHECKSUM)
      throw corrupt(`extensible array ${name}`, address, 'is used twice');
    return bytes;
  }

  private readArray(): ExtensibleArray {
    const { space, address } = this.grid;
    const header = space.read('extensible array', address, 16 + 6 * space.lengthSize + space.addressSize);
    header.signature('EAHD').verified().version(0);
    const [, entrySize, countBits, directEntries, leastEntries, leastPointers, pageBits] = header.take(7);
    checkEntrySize(this.grid, entrySize, header);
    const [runCount, directRuns] = [1 + countBits - Math.log2(leastEntries), 2 * Math.log2(leastPointers)];
    if (!Number.isInteger(runCount) || !Number.isInteger(directRuns) || runCount < 1 || countBits > 64) {
      throw header.corrupt('has an impossible shape');
    }
    const runs: Run[] = [];
    let pointerAt = this.indexPrefixSize + directEntries * entrySize;
    for (let i = 0, first = directEntries; i < runCount; i++) {
      const [blockCount, blockEntries] = [2 ** Math.floor(i / 2), 2 ** Math.ceil(i / 2) * leastEntries];
      runs.push({ first, blockCount, blockEntries, hasSecondaryBlock: i >= directRuns, pointerAt });
      first += blockCount * blockEntries;
      pointerAt += space.addressSize * (i >= directRuns ? 1 : blockCount);
    }
    header.skip(6 * space.lengthSize);
    const indexAddress = header.address();
    const blockPrefixSize = this.indexPrefixSize + Math.ceil(countBits / 8);
    const indexBlock = this.blocks.batch(() => this.block('index block', indexAddress, pointerAt, 'EAIB'));
    return { entrySize, pageEntries: 2 ** pageBits, blockPrefixSize, runs, indexBlock };
  }
}
