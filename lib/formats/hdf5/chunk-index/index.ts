import type { ChunkIndex } from '../../../chunks/index.js';
import type { AddressSpace } from '../address-space.js';
import { UNDEFINED } from '../constants.js';
import type { Dataspace } from '../dataspace.js';
import type { ChunkedLayout } from '../layout-message.js';
import { type ChunkGrid, forEachChunkNumber, place } from './entries.js';
import { ExtensibleArrayIndex } from './extensible-array.js';
import { FixedArrayIndex } from './fixed-array.js';
import { NewTreeIndex, OldTreeIndex } from './tree-indexes.js';

const ALL_FILTERS = 0xffffffff;

/** The index of a chunked dataset. Nothing is read until a chunk is looked up, and then only the nodes on its way. */
export function openChunkIndex(
  space: AddressSpace,
  layout: ChunkedLayout,
  { shape, maxShape }: Dataspace,
  isFiltered: boolean,
): ChunkIndex {
  const { address, chunkShape } = layout;
  if (address === UNDEFINED) return { locate() {} };
  const maxCounts = maxShape.map((length, dim) => Math.ceil(length / chunkShape[dim]));
  const chunkBytes = chunkShape.reduce((bytes, length) => bytes * length, layout.elementSize);
  const index = indexOfKind(layout, { space, address, chunkShape, maxCounts, rows: shape[0], chunkBytes, isFiltered });
  return layout.unfilteredEdges && isFiltered ? withUnfilteredEdges(index, shape, chunkShape) : index;
}

function indexOfKind({ index, single }: ChunkedLayout, grid: ChunkGrid): ChunkIndex {
  switch (index) {
    case 'btree-v1':
      return new OldTreeIndex(grid);
    case 'btree-v2':
      return new NewTreeIndex(grid);
    case 'fixed-array':
      return new FixedArrayIndex(grid);
    case 'extensible-array':
      return new ExtensibleArrayIndex(grid);
    default:
      return consecutiveChunks(grid, single?.length ?? grid.chunkBytes, single?.skipped ?? 0);
  }
}

/** Chunks that lie one after the other need no index, and nor does a single one. */
function consecutiveChunks(grid: ChunkGrid, length: number, skipped: number): ChunkIndex {
  return {
    locate: (coordinates, places) =>
      forEachChunkNumber(grid, coordinates, (slot, number) =>
        place(grid, places, slot, grid.address + number * length, length, skipped),
      ),
  };
}

function withUnfilteredEdges(index: ChunkIndex, shape: readonly number[], chunkShape: readonly number[]): ChunkIndex {
  return {
    locate(coordinates, places) {
      index.locate(coordinates, places);
      coordinates.forEach((coordinate, at) => {
        const dim = at % shape.length;
        if ((coordinate + 1) * chunkShape[dim] > shape[dim]) places.skipped[(at - dim) / shape.length] = ALL_FILTERS;
      });
    },
  };
}
