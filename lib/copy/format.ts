import { extname } from 'node:path';
import { advice, NetcdfError } from '../errors.js';
import type { Format } from '../formats/provider.js';

/** Extensions that promise something other than netCDF. Any name is fine otherwise, as in `wrfout_d01` or `t.2020`. */
const FOREIGN_EXTENSIONS: readonly (readonly [RegExp, string, string?])[] = [
  [/^\.(tiff?|geotiff?|gtiff?)$/i, 'a TIFF image'],
  [/^\.zarr$/i, 'a Zarr store'],
  [/^\.(gri?b[12]?|gb2)$/i, 'a GRIB file'],
  [/^\.(bufr|bfr)$/i, 'a BUFR file'],
  [/^\.(h4|hdf4|he[24])$/i, 'an HDF4 file'],
  [/^\.(csv|jsonl|ndjson|parquet|pq|arrows?|feather|ipc)$/i, 'a table', 'use extract'],
  [/^\.npy$/i, 'a NumPy array', 'use extract'],
  [/^\.(png|svg)$/i, 'a picture', 'use plot'],
  [/^\.(jpe?g|jp2|gif|bmp|webp|pdf|eps)$/i, 'a picture'],
  [/^\.(cdl|ncml)$/i, 'a text', 'use dump'],
  [/^\.(txt|tsv|json|xml|html?|ya?ml)$/i, 'a text'],
  [/^\.(xlsx?|ods)$/i, 'a spreadsheet'],
  [/^\.(geojson|shp|gpkg|km[lz]|vrt)$/i, 'a GIS file'],
  [/^\.(npz|mat|fits|rds|rdata|pkl|sqlite|duckdb|avro|orc)$/i, 'a file of another format'],
  [/^\.(gz|gzip|bz2|xz|zst|lz4|zip|7z|tar|tgz)$/i, 'an archive', 'compress inside the file with {deflate}'],
  // A small "z" is more likely the name of a variable.
  [/^\.Z$/, 'an archive', 'compress inside the file with {deflate}'],
];

const HDF5_EXTENSION = /^\.(h5|hdf5|he5)$/i;

function foreignKindOf(path: string) {
  const extension = extname(path);
  const [, kind, remedy] = FOREIGN_EXTENSIONS.find(([pattern]) => pattern.test(extension)) ?? [];
  return kind === undefined ? undefined : { promise: `"${extension}" names ${kind}`, remedy };
}

/** Refuses an output whose extension names a format that `copy` does not write, unless the format is given too. */
export function checkOutputName(path: string, format: Format | undefined): void {
  const foreign = format === undefined ? foreignKindOf(path) : undefined;
  if (!foreign) return;
  const remedies = advice('end the name in ".nc"', foreign.remedy ?? '', 'keep it and choose a format with {format}');
  throw new NetcdfError('INVALID_ARGUMENT', `${foreign.promise}, but copy writes only netCDF${remedies}`, {
    location: path,
  });
}

/** The warning for an output whose name promises another format than the one that it gets. */
export function misleadingName(path: string, format: Format | undefined): string | undefined {
  if (format === undefined) return undefined;
  const isNotHdf5 = HDF5_EXTENSION.test(extname(path)) && !format.startsWith('netcdf4');
  const promise = isNotHdf5 ? `"${extname(path)}" names an HDF5 file` : foreignKindOf(path)?.promise;
  return promise && `${path}: ${promise}, but it is written in the ${format} format of netCDF`;
}

/**
 * The format of a copy for which none is asked. As in nccopy, compressing or chunking a classic file makes it netCDF-4,
 * of the classic model if it fits that.
 */
export function defaultFormat(input: Format | undefined, asksForStorage: boolean): Format {
  if (input && (input.startsWith('netcdf4') || !asksForStorage)) return input;
  return input === 'classic' || input === '64bit-offset' ? 'netcdf4-classic' : 'netcdf4';
}
