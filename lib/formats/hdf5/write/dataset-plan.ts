import type { Storage } from '../../../array/dtype.js';
import type { WriteBuffer } from '../../../chunks/write-buffer.js';
import type { FilterInfo } from '../../../stores/store.js';
import type { Datatype } from '../datatype.js';
import type { GlobalHeapWriter } from './global-heap.js';
import type { OutputFile } from './output-file.js';

/** How a dataset's elements are stored. */
export interface DatasetPlan {
  readonly type: Datatype;
  /** `Infinity` along a dimension that grows. */
  readonly maxShape: readonly number[];
  readonly layout: 'contiguous' | 'compact' | 'chunked';
  readonly chunks?: readonly number[];
  readonly filters: readonly FilterInfo[];
  readonly significantBits?: number;
}

/** What stands where nothing is written: one value, its stored form, zeros that the file states, or no promise. */
export type Fill = Storage | { readonly stored: Uint8Array } | 'zeros' | 'none';

/** Where the values of a file's datasets go. */
export interface DataStore {
  readonly file: OutputFile;
  readonly buffer: WriteBuffer;
  readonly heap: GlobalHeapWriter;
  /** The values of elements of this file. */
  decode(type: Datatype, elements: Uint8Array): Storage;
}
