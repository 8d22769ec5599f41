import type { ChunkIndex, ChunkPlaces } from '../../../chunks/index.js';
import { NodeCache } from '../../../io/interruptions.js';
import { UNDEFINED } from '../constants.js';
import { corrupt } from '../cursor.js';
import { type ChunkGrid, checkEntrySize, forEachChunkNumber, isPageWritten, placeEntry } from './entries.js';

const CHECKSUM = 4;

interface FixedArray {
  readonly entrySize: number;
  readonly count: number;
  readonly pageEntries: number;
  readonly blockAddress: number;
  /** After its prefix come the entries or, if they fill more than a page, a map of the pages that follow it. */
  readonly block?: Uint8Array;
}

/** The fixed array, for datasets without an unlimited dimension. */
export class FixedArrayIndex implements ChunkIndex {
  private readonly pages = new NodeCache<Uint8Array>();
  private readonly prefixSize: number;
  private array?: FixedArray;

  constructor(private readonly grid: ChunkGrid) {
    this.prefixSize = 6 + grid.space.addressSize;
  }

  locate(coordinates: Float64Array, places: ChunkPlaces): void {
    const { grid, prefixSize } = this;
    this.array ??= this.readArray();
    const { entrySize, count, pageEntries, blockAddress, block } = this.array;
    if (!block) return;
    const placeChunk = (slot: number, number: number) => {
      if (number >= count) throw corrupt('fixed array', grid.address, `has no entry for chunk ${number}`);
      if (count <= pageEntries)
        return placeEntry(grid, places, slot, block, prefixSize + number * entrySize, entrySize);
      const page = Math.floor(number / pageEntries);
      if (!isPageWritten(block, prefixSize, page)) return;
      const address = blockAddress + block.length + page * (pageEntries * entrySize + CHECKSUM);
      const length = Math.min(pageEntries, count - page * pageEntries) * entrySize + CHECKSUM;
      const bytes = this.pages.get(
        address,
        () => grid.space.read('fixed array page', address, length).verified().bytes,
      );
      if (bytes) placeEntry(grid, places, slot, bytes, (number % pageEntries) * entrySize, entrySize);
    };
    this.pages.batch(() => forEachChunkNumber(grid, coordinates, placeChunk));
  }

  private readArray(): FixedArray {
    const { space, address } = this.grid;
    const header = space.read('fixed array', address, 12 + space.lengthSize + space.addressSize);
    header.signature('FAHD').verified().version(0);
    header.skip(1);
    const array = {
      entrySize: header.uint8(),
      pageEntries: 2 ** header.uint8(),
      count: header.length(),
      blockAddress: header.address(),
    };
    const { entrySize, pageEntries, count, blockAddress } = array;
    checkEntrySize(this.grid, entrySize, header);
    if (blockAddress === UNDEFINED) return array;
    const contents = count <= pageEntries ? count * entrySize : Math.ceil(count / pageEntries / 8);
    const block = space.read('fixed array data block', blockAddress, this.prefixSize + contents + CHECKSUM);
    return { ...array, block: block.signature('FADB').verified().bytes };
  }
}
