import { sizeOf } from '../../../array/indexing/shape.js';
import { rowMajorStrides } from '../../../array/layout.js';
import type { ReadRequest } from '../../../array/transfer.js';
import { ChunkedStore, type ChunkIndex } from '../../../chunks/index.js';
import { NetcdfError } from '../../../errors.js';
import { MemorySource } from '../../../io/memory-source.js';
import { type RawLayout, RawStore } from '../../../stores/raw-store.js';
import type { StorageInfo, VariableStore } from '../../../stores/store.js';
import { openChunkIndex } from '../chunk-index/index.js';
import { MessageType, UNDEFINED } from '../constants.js';
import { corrupt } from '../cursor.js';
import { type Elements, elementsOf } from '../dataset.js';
import { readExternalSegments, readFillValue, readFilters } from '../dataset-messages.js';
import type { Datatype } from '../datatype.js';
import { type ChunkedLayout, type FlatLayout, parseLayout } from '../layout-message.js';
import type { Hdf5Object } from '../object.js';
import { encodingOf } from '../values.js';
import { DecodingStore } from './decoding-store.js';
import { ExternalStore } from './external-store.js';
import { withInner } from './field-store.js';

/** A dataset with what its messages say. */
interface ParsedDataset extends Elements {
  readonly dataset: Hdf5Object;
  readonly fill: Uint8Array | undefined;
  readonly info: Omit<StorageInfo, 'layout'>;
}

/**
 * The store for a dataset's values. One that uses a feature which cannot be read gets a store that says so when asked.
 * @param padding - the element that reads find past the dataset's extent, where that is not its fill value
 */
export function openDataset(dataset: Hdf5Object, padding?: Uint8Array): VariableStore {
  try {
    return openReadable(dataset, padding);
  } catch (error) {
    if (!(error instanceof NetcdfError && error.code === 'UNSUPPORTED')) throw error;
    const refuse = () => {
      throw error;
    };
    return { readSync: refuse, read: async () => refuse() };
  }
}

function openReadable(dataset: Hdf5Object, padding: Uint8Array | undefined): VariableStore {
  const layout = parseLayout(dataset.requiredMessage(MessageType.layout, 'data layout'));
  if (layout.kind === 'virtual') throw new NetcdfError('UNSUPPORTED', 'HDF5 virtual datasets cannot be read');
  const elements = elementsOf(dataset);
  const fill = fillOf(dataset, elements.type);
  const info = { byteOrder: byteOrderOf(elements.type), noFill: fill === undefined };
  const description = { ...elements, dataset, fill, info };
  const store = layout.kind === 'chunked' ? openChunked(description, layout, padding) : openFlat(description, layout);
  return encodingOf(elements.type) ? store : new DecodingStore(dataset.file, elements.type, store);
}

function byteOrderOf(type: Datatype): StorageInfo['byteOrder'] {
  const number = type.class === 'enum' ? type.base : type;
  if (!('bigEndian' in number)) return undefined;
  return number.bigEndian ? 'big' : 'little';
}

/** Where an array type has become dimensions, its fill value must be the same in all of its items. */
function fillOf(dataset: Hdf5Object, { size }: Datatype): Uint8Array | undefined {
  const fill = readFillValue(dataset, dataset.datatype.size);
  if (fill?.some((byte, at) => byte !== fill[at % size])) {
    throw new NetcdfError('UNSUPPORTED', 'an array type whose fill value varies within it cannot be read');
  }
  return fill?.subarray(0, size);
}

function openChunked(
  { dataset, type, shape, fill, info }: ParsedDataset,
  layout: ChunkedLayout,
  padding?: Uint8Array,
): ChunkedStore {
  const { file, dataspace, datatype } = dataset;
  const rank = layout.chunkShape.length;
  if (rank !== dataspace.shape.length || layout.elementSize !== datatype.size) {
    throw corrupt(
      'dataset',
      dataset.address,
      `has chunks of [${layout.chunkShape}] that do not suit its shape or type`,
    );
  }
  const filters = readFilters(dataset);
  const stored = openChunkIndex(file.space, layout, dataspace, filters.length > 0);
  const index = shape.length > rank ? withInnerDimensions(stored, rank, shape.length) : stored;
  const chunkShape = [...layout.chunkShape, ...shape.slice(rank)];
  const array = { shape, chunkShape, element: encodingOf(type) ?? type.size, fill, padding, filters, index };
  const store = new ChunkedStore(file.source, array, { layout: 'chunked', ...info, chunks: chunkShape, filters });
  file.settings.onClose(() => store.release());
  return store;
}

/** The dimensions of an array type lie whole inside each chunk, and the index does not know of them. */
function withInnerDimensions(index: ChunkIndex, storedRank: number, rank: number): ChunkIndex {
  return {
    locate: (coordinates, places) =>
      index.locate(
        coordinates.filter((_, at) => at % rank < storedRank),
        places,
      ),
  };
}

function openFlat(description: ParsedDataset, layout: FlatLayout): VariableStore {
  const { type, shape } = description;
  const encoding = encodingOf(type);
  const strides = rowMajorStrides(shape, type.size);
  if (encoding) return placeFlat(description, layout, { ...encoding, offset: 0, strides });
  const bytes = placeFlat(description, layout, {
    dtype: 'uint8',
    bigEndian: false,
    offset: 0,
    strides: [...strides, 1],
  });
  const ofBytes = ({ selection, into }: ReadRequest) => ({ selection: withInner(selection, [type.size]), into });
  return {
    info: bytes.info,
    readSync: (request) => bytes.readSync(ofBytes(request)),
    read: (request, signal) => bytes.read(ofBytes(request), signal),
    locate: (selection) => bytes.locate?.(withInner(selection, [type.size])),
  };
}

function placeFlat(description: ParsedDataset, { kind, address, length }: FlatLayout, raw: RawLayout): VariableStore {
  const { dataset, type, shape, fill } = description;
  const { source, space, settings } = dataset.file;
  const info = { layout: kind, ...description.info };
  const segments = readExternalSegments(dataset);
  if (segments) return new ExternalStore(dataset.file, segments, raw, info);
  if (address === UNDEFINED) {
    // Every element is the one fill value.
    const filled = new MemorySource(source.location, fill ?? new Uint8Array(type.size));
    settings.onClose(() => filled.close());
    return new RawStore(
      filled,
      { ...raw, strides: raw.strides.map((stride, dim) => (dim < shape.length ? 0 : stride)) },
      info,
    );
  }
  const needed = sizeOf(shape) * type.size;
  if (needed > length) throw corrupt('dataset', dataset.address, `has ${length} bytes of data for ${needed}`);
  const offset = space.base + address;
  if (offset + needed > Math.max(space.declaredSize, source.size)) throw space.outside('data', address, needed);
  return new RawStore(source, { ...raw, offset }, info);
}
