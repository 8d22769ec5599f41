import { sizeOf } from '../../../array/indexing/shape.js';
import { NetcdfError } from '../../../errors.js';
import { MessageType, UNDEFINED } from '../constants.js';
import { readFillValue, readFilters } from '../dataset-messages.js';
import { type ChunkedLayout, type DataLayout, type FlatLayout, parseLayout } from '../layout-message.js';
import type { Hdf5Object } from '../object.js';
import { decodeElements } from '../values.js';
import { type ChunkedPlan, ChunkedStorage } from './chunked-storage.js';
import { ContiguousStorage } from './contiguous-storage.js';
import { CompactStorage, type DataStorage } from './data-storage.js';
import type { DatasetPlan, Fill } from './dataset-plan.js';
import type { OutputFile } from './output-file.js';
import { usesHeap } from './relocate.js';
import { StoredChunks } from './stored-chunks.js';

/** Changing a part of a contiguous dataset of this size is not worth a copy of the rest. */
const MIN_CUT_BYTES = 16 * 2 ** 20;
const MIN_SLAB_BYTES = 256 * 2 ** 10;
const MAX_SLAB_BYTES = 2 ** 30;
/** Slabs grow with the dataset, so that their index stays small. */
const WANTED_SLABS = 2 ** 14;

/** The plan that a dataset of the file was made by. Throws unless its elements lie in the file. */
export function planOfStored(dataset: Hdf5Object): DatasetPlan {
  const layout = layoutOfStored(dataset);
  if (layout.kind === 'virtual' || dataset.has(MessageType.externalFiles))
    throw new NetcdfError('UNSUPPORTED', 'its values lie in other datasets or files, and cannot be changed');
  const plan = { type: dataset.datatype, maxShape: dataset.dataspace.maxShape, layout: layout.kind, filters: [] };
  return layout.kind === 'chunked' ? { ...plan, chunks: layout.chunkShape, filters: readFilters(dataset) } : plan;
}

/** Whether a dataset has no elements in the file. */
export function isUnwritten(dataset: Hdf5Object): boolean {
  const layout = layoutOfStored(dataset);
  return 'address' in layout && layout.address === UNDEFINED && !dataset.has(MessageType.externalFiles);
}

/** A stored dataset's fill value. One that points into a heap is decoded, since each use of it needs its own objects. */
export function fillOfStored(dataset: Hdf5Object): Fill {
  const { file, datatype } = dataset;
  const bytes = readFillValue(dataset, datatype.size);
  if (!bytes) return 'none';
  if (bytes.every((byte) => byte === 0)) return 'zeros';
  return usesHeap(datatype) ? decodeElements(file, datatype, bytes) : { stored: bytes };
}

/**
 * The plan for changing so many elements of a stored dataset. If they are the lesser part of a large contiguous one, it
 * becomes chunked: its rows stay where they are, as the chunks that have not changed.
 */
export function planForChange(dataset: Hdf5Object, plan: DatasetPlan, count: number): DatasetPlan {
  const { shape } = dataset.dataspace;
  const bytes = sizeOf(shape) * plan.type.size;
  if (plan.layout !== 'contiguous' || bytes < MIN_CUT_BYTES || 2 * count >= sizeOf(shape) || isUnwritten(dataset))
    return plan;
  const chunks = slabShape(shape, Math.max(MIN_SLAB_BYTES, bytes / WANTED_SLABS) / plan.type.size);
  return sizeOf(chunks) * plan.type.size > MAX_SLAB_BYTES ? plan : { ...plan, layout: 'chunked', chunks };
}

/** A chunk shape of about so many elements, whose chunks are runs that follow each other. Only the last may be cut. */
function slabShape(shape: readonly number[], wanted: number): number[] {
  const cut = shape.findIndex((_, dim) => dim === shape.length - 1 || sizeOf(shape.slice(dim + 1)) <= wanted);
  let length = Math.min(shape[cut], Math.max(1, Math.floor(wanted / sizeOf(shape.slice(cut + 1)))));
  if (sizeOf(shape.slice(0, cut)) > 1) {
    let parts = Math.floor(shape[cut] / length);
    while (shape[cut] % parts !== 0) parts--;
    length = shape[cut] / parts;
  }
  return shape.map((whole, dim) => (dim < cut ? 1 : dim === cut ? length : whole));
}

/** The storage for a plan, which goes on from the elements of a stored dataset if there is one. */
export function storageFor(file: OutputFile, plan: DatasetPlan, dataset?: Hdf5Object): DataStorage {
  const { type, chunks, filters } = plan;
  // The pipeline sees a scalar as an array of one.
  const shape = (chunks ? undefined : dataset?.dataspace.shape) ?? plan.maxShape;
  const ranked = shape.length > 0 ? shape : [1];
  const stored = dataset && (layoutOfStored(dataset) as ChunkedLayout | FlatLayout);
  if (!chunks) {
    const length = sizeOf(ranked) * type.size;
    if (plan.layout === 'contiguous') return new ContiguousStorage(file, ranked, type.size, stored?.address);
    return new CompactStorage(ranked, length, stored && dataset.file.space.read('data', stored.address, length).bytes);
  }
  const chunked = { chunkShape: chunks, maxShape: shape, elementSize: type.size, isFiltered: filters.length > 0 };
  if (!stored) return new ChunkedStorage(file, chunked);
  if (stored.kind !== 'chunked') return storageOfSlabs(file, chunked, dataset, stored.address);
  return new ChunkedStorage(
    file,
    chunked,
    new StoredChunks(dataset.file.space, stored, dataset.dataspace, chunked.isFiltered),
  );
}

/** Chunks have their full size at the edge too, so the last slab is copied if it is short. */
function storageOfSlabs(file: OutputFile, plan: ChunkedPlan, dataset: Hdf5Object, address: number): ChunkedStorage {
  const { chunkShape, elementSize } = plan;
  const { shape } = dataset.dataspace;
  const whole = shape.map((length, dim) => length - (length % chunkShape[dim]));
  const layout = {
    kind: 'chunked',
    index: 'implicit',
    address,
    chunkShape,
    elementSize,
    unfilteredEdges: false,
  } as const;
  const slabs = new StoredChunks(dataset.file.space, layout, { shape: whole, maxShape: whole, isNull: false }, false);
  const storage = new ChunkedStorage(file, plan, slabs);
  const rest = (sizeOf(shape) - sizeOf(whole)) * elementSize;
  if (rest > 0) {
    const bytes = new Uint8Array(sizeOf(chunkShape) * elementSize);
    file.read(address + sizeOf(whole) * elementSize, bytes.subarray(0, rest));
    const coordinates = shape.map((length, dim) => Math.ceil(length / chunkShape[dim]) - 1);
    storage.put([{ coordinates, bytes, skipped: 0 }]);
  }
  return storage;
}

function layoutOfStored(dataset: Hdf5Object): DataLayout {
  return parseLayout(dataset.requiredMessage(MessageType.layout, 'data layout'));
}
