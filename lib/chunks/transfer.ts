import type { GatherJob } from '../addon.js';
import type { Storage, TypedStorage } from '../array/dtype.js';
import { checkJob, gatherJob, type Placed, scatterJob } from '../array/gather.js';
import { type Selection, selectionSize } from '../array/indexing/selection.js';
import type { ReadRequest, WriteRequest } from '../array/transfer.js';
import type { ChunkFormat } from './chunked-array.js';

/** A request, in the terms of a plan. */
export interface ChunkTransfer {
  readonly selection: Selection;
  /** The job for one element, which tells the addon both types, any packing, and the caller's array. */
  readonly elements: GatherJob;
  /** Bytes in one element of the caller's array. */
  readonly arrayUnit: number;
}

const NO_BYTES = new Uint8Array(0);

/** The chunks' side of a job, short of the chunks. */
function chunkSide({ element }: ChunkFormat, shape: readonly number[]): Placed {
  const encoding = typeof element === 'number' ? ({ dtype: 'uint8', bigEndian: false } as const) : element;
  return { data: NO_BYTES, encoding, layout: { offset: 0, shape, strides: shape.map(() => 0) } };
}

function unitOf({ element }: ChunkFormat, storage: Storage): number {
  return typeof element === 'number' ? element : (storage as TypedStorage).BYTES_PER_ELEMENT;
}

/** Prepares a read from chunks. */
export function readTransfer(format: ChunkFormat, { selection, into, unpacking }: ReadRequest): ChunkTransfer {
  const elements = gatherJob(chunkSide(format, []), into as TypedStorage, unpacking);
  return { selection, elements, arrayUnit: unitOf(format, into) };
}

/** Prepares a write to chunks. Throws if a value does not convert, so that a failed write changes nothing. */
export function writeTransfer(format: ChunkFormat, { selection, from, packing }: WriteRequest): ChunkTransfer {
  checkJob(scatterJob(chunkSide(format, [selectionSize(selection)]), from as TypedStorage, packing));
  const elements = scatterJob(chunkSide(format, []), from as TypedStorage, packing);
  return { selection, elements, arrayUnit: unitOf(format, from) };
}
