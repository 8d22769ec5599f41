import type { DType } from '../array/dtype.js';
import { FORMATS, type Format, type IOServiceProvider } from './provider.js';
import type { IOServiceProviderWriterClass } from './provider-writer.js';

/** @internal The extensions that the five formats of netCDF share. */
export const NETCDF_EXTENSIONS = ['.nc', '.nc4', '.cdf'];
/** @internal The extensions that promise an HDF5 file. */
export const HDF5_EXTENSIONS = ['.h5', '.hdf5', '.he5'];

/**
 * The names of the formats that can be written. For TypeScript to accept the name of one that you register, add it:
 * `declare module 'netcdf-native' { interface FormatNames { mine: true } }`.
 */
export interface FormatNames extends Record<Format | 'zarr' | 'zarr2' | 'zarr3', true> {}

/** The name of a format that can be written. */
export type FormatName = keyof FormatNames;

/** @internal Whether a name is that of one of the five formats of netCDF. */
export function isNetcdf(name: string | undefined): name is Format {
  return FORMATS.includes(name as Format);
}

/** A format that `NetcdfWriter`, `copy` and `extract` can write. */
export interface OutputFormat {
  /** What the option `format` calls it. */
  readonly name: string;
  /** The ends of file names, such as `'.grid'`, that choose this format where none is named. Case does not matter. */
  readonly extensions?: readonly string[];
  /** Each file gets an instance of its own. */
  readonly writer: IOServiceProviderWriterClass;
  /**
   * Whether each variable can have chunks, filters and a byte order of its own. If so, `copy` passes those of its input
   * to `storeFor`; if not, it refuses the options that ask for them. False by default.
   */
  readonly hasChunks?: boolean;
  /**
   * Which of a variable's dimensions can be unlimited; `'any'` by default. With `'none'`, `copy` and `extract` give
   * every dimension that is not empty its final length before they add a variable.
   */
  readonly unlimited?: 'none' | 'first' | 'any';
  /** @internal Whether it is a folder of objects, which may be in an object store, and not one file. */
  readonly isFolder?: boolean;
  /** @internal Whether a provider has opened a file of this format, where neither its `format` nor its id tells. */
  readonly isFormatOf?: (reader: IOServiceProvider) => boolean;
  /** @internal Whether its chunks can be packed in shards. */
  readonly hasShards?: boolean;
  /** @internal Whether a copy gives it the integers of an enum, since it has no such type. */
  readonly enumsAsIntegers?: boolean;
  /** @internal The only types that it has. Without this list it has all. */
  readonly types?: readonly DType[];
  /** @internal The format that a copy takes if it is asked for chunks, which this one lacks. */
  readonly withChunks?: Format;
  /** @internal Extensions that are true of such a file, although they do not choose the format. */
  readonly otherExtensions?: readonly string[];
}
