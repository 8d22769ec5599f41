import { ClassicWriter } from '../formats/classic/write/classic-writer.js';
import { Netcdf4Writer } from '../formats/netcdf4/write/netcdf4-writer.js';
import type { Format } from '../formats/provider.js';
import type { IOServiceProviderWriterClass } from '../formats/provider-writer.js';

/** The writer of a format. Naming a class loads it, so each is named only when it is wanted. */
export function builtInWriter(format: Format): IOServiceProviderWriterClass {
  return format.startsWith('netcdf4') ? Netcdf4Writer : ClassicWriter;
}
