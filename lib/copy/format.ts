import { extname } from 'node:path';
import { advice, NetcdfError, optionName } from '../errors.js';
import {
  chooseFormat,
  extensionOf,
  findFormat,
  formatsOfExtension,
  mostGeneralFormat,
  outputFormats,
} from '../file/output-formats.js';
import { HDF5_EXTENSIONS, isNetcdf, type OutputFormat } from '../formats/output-format.js';
import { asksForShards, asksForStorage, type StorageChoices } from './storage-choices.js';

type FormatChoices = StorageChoices & { readonly format?: string };

/** Extensions that promise something other than netCDF. Any name is fine otherwise, as in `wrfout_d01` or `t.2020`. */
const FOREIGN_EXTENSIONS: readonly (readonly [RegExp, string, string?])[] = [
  [/^\.(tiff?|geotiff?|gtiff?)$/i, 'a TIFF image', 'use extract'],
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

/** What a name says that its file is. */
interface NamedKind {
  readonly claim: string;
  readonly remedy?: string;
}

function foreignKindOf(path: string): NamedKind | undefined {
  const extension = extname(path);
  const [, kind, remedy] = FOREIGN_EXTENSIONS.find(([pattern]) => pattern.test(extension)) ?? [];
  return kind === undefined ? undefined : { claim: `"${extension}" names ${kind}`, remedy };
}

/** Refuses an output whose extension names a format that `copy` does not write, unless the format is given too. */
export function checkOutputName(path: string, format: string | undefined, job = 'copy'): void {
  const foreign = format === undefined && formatsOfExtension(path).length === 0 ? foreignKindOf(path) : undefined;
  if (!foreign) return;
  const remedies = advice('end the name in ".nc"', foreign.remedy ?? '', 'keep it and choose a format with {format}');
  const written = [
    'netCDF',
    ...outputFormats().flatMap(({ name, isFormatOf }) => (isNetcdf(name) || isFormatOf ? [] : name)),
  ].join(', ');
  throw new NetcdfError('INVALID_ARGUMENT', `${foreign.claim}, but ${job} writes only ${written}${remedies}`, {
    location: path,
  });
}

/** The warning for an output whose name promises another format than the one that it gets. */
export function misleadingName(path: string, { name, extensions = [], otherExtensions = [] }: OutputFormat) {
  const claim = extensionOf(path, [...extensions, ...otherExtensions]) ? undefined : claimOf(path);
  return claim && `${path}: ${claim}, but it is written in the ${name} format${isNetcdf(name) ? ' of netCDF' : ''}`;
}

function claimOf(path: string): string | undefined {
  if (extensionOf(path, HDF5_EXTENSIONS)) return `"${extname(path)}" names an HDF5 file`;
  const [format] = formatsOfExtension(path);
  if (!format) return foreignKindOf(path)?.claim;
  const kind = isNetcdf(format.name) ? 'a netCDF file' : `the ${format.name} format`;
  return `"${extensionOf(path, format.extensions)}" names ${kind}`;
}

/**
 * The format of a copy for which none is asked: that of its input. As in nccopy, one that lacks the chunks that are
 * asked for gives way to the closest that has them.
 */
export function usualFormat(input: OutputFormat | undefined, asksForStorage: boolean): OutputFormat {
  if (input && (input.hasChunks || !asksForStorage)) return input;
  return findFormat(input?.withChunks) ?? mostGeneralFormat();
}

/**
 * The format of a copy. A folder is written only if the name or the caller asks for one, and keeps its input's version
 * unless that lacks the shards that are asked for.
 */
export function formatOfCopy(path: string, input: OutputFormat | undefined, choices: FormatChoices): OutputFormat {
  const usual = usualFormat(input && isNetcdf(input.name) ? input : undefined, asksForStorage(choices));
  const chosen = chooseFormat(path, choices.format ?? undefined, usual);
  const leavesVersionOpen = chosen.isFolder && !chosen.isFormatOf;
  const format = leavesVersionOpen && input?.isFolder && !asksForShards(choices) ? input : chosen;
  if (!asksForShards(choices) || format.hasShards) return format;
  throw new NetcdfError('UNSUPPORTED', `${optionName('shards')} is for Zarr 3, and this is the ${format.name} format`);
}
