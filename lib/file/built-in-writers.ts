import { ClassicWriter } from '../formats/classic/write/classic-writer.js';
import type { Format } from '../formats/provider.js';
import type { IOServiceProviderWriterClass } from '../formats/provider-writer.js';

/** The writer of each format. */
export const BUILT_IN_WRITERS: Readonly<Partial<Record<Format, IOServiceProviderWriterClass>>> = {
  classic: ClassicWriter,
  '64bit-offset': ClassicWriter,
  cdf5: ClassicWriter,
};
