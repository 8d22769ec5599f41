import { builtInNameOf } from '../../codecs/filter-ids.js';
import type { FilterInfo } from '../../stores/store.js';
import { MessageType } from './constants.js';
import type { Cursor } from './cursor.js';
import { readLocalHeap } from './local-heap.js';
import type { Hdf5Object } from './object.js';

const HAS_FILL_VALUE = 0x20;
const MAX_FILTERS = 32;
/** From this number up, filters are not HDF5's own, and a pipeline names them. */
const FIRST_NAMED_FILTER = 256;

/** A part of a dataset that lies in a file of its own. */
export interface ExternalSegment {
  readonly name: string;
  readonly offset: number;
  readonly length: number;
}

/** The element that a dataset's creator chose for where nothing is written. Without one, HDF5 gives zeros. */
export function readFillValue(dataset: Hdf5Object, elementSize: number): Uint8Array | undefined {
  const current = dataset.message(MessageType.fillValue, 'fill value');
  if (current && !passFillPrefix(current)) return undefined;
  const message = current ?? dataset.message(MessageType.oldFillValue, 'fill value');
  // Old libraries wrote a size of -1 for "none".
  const size = message ? message.uint32() | 0 : 0;
  if (!message || size <= 0) return undefined;
  if (size !== elementSize) throw message.corrupt(`has ${size} bytes for elements of ${elementSize}`);
  return Uint8Array.from(message.take(size));
}

/** Tells whether a size and a value follow. */
function passFillPrefix(message: Cursor): boolean {
  if (message.version(1, 3) === 3) return (message.uint8() & HAS_FILL_VALUE) !== 0;
  message.skip(2);
  return message.uint8() !== 0;
}

/** A dataset's filters, in the order in which they were applied. */
export function readFilters(dataset: Hdf5Object): FilterInfo[] {
  const message = dataset.message(MessageType.filterPipeline, 'filter pipeline');
  if (!message) return [];
  const version = message.version(1, 2);
  const count = message.uint8();
  if (count > MAX_FILTERS) throw message.corrupt(`has ${count} filters`);
  if (version === 1) message.skip(6);
  return message.list(count, () => parseFilter(message, version));
}

function parseFilter(message: Cursor, version: number): FilterInfo {
  const id = message.uint16();
  const nameSize = version === 1 || id >= FIRST_NAMED_FILTER ? message.uint16() : 0;
  message.skip(2);
  const count = message.uint16();
  const storedName = message.text(nameSize);
  const parameters = message.list(count, () => message.uint32());
  if (version === 1 && count % 2 === 1) message.skip(4);
  return { id, name: builtInNameOf(id) ?? (storedName || 'unnamed'), parameters };
}

/** The files that hold a contiguous dataset's bytes, one after the other, if they are not in the HDF5 file. */
export function readExternalSegments(dataset: Hdf5Object): ExternalSegment[] | undefined {
  const message = dataset.message(MessageType.externalFiles, 'list of external files');
  if (!message) return undefined;
  message.version(1);
  message.skip(5);
  const count = message.uint16();
  const textAt = readLocalHeap(dataset.file.space, message.address());
  return message.list(count, () => ({
    name: textAt(message.length()).terminatedText(),
    offset: message.length(),
    length: message.length(),
  }));
}
