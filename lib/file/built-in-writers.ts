import { ClassicWriter } from '../formats/classic/write/classic-writer.js';
import { Netcdf4Writer } from '../formats/netcdf4/write/netcdf4-writer.js';
import type { Format } from '../formats/provider.js';
import type { IOServiceProviderWriterClass } from '../formats/provider-writer.js';

/** The writer of each format. */
export const BUILT_IN_WRITERS: Readonly<Partial<Record<Format, IOServiceProviderWriterClass>>> = {
  classic: ClassicWriter,
  '64bit-offset': ClassicWriter,
  cdf5: ClassicWriter,
  netcdf4: Netcdf4Writer,
  'netcdf4-classic': Netcdf4Writer,
};
