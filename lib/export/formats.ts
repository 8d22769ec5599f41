import { extname } from 'node:path';
import { advice, describeValue, invalidArgument, NetcdfError } from '../errors.js';
import { formatsOfExtension, outputFormats } from '../file/output-formats.js';
import { type FormatName, isNetcdf, type OutputFormat } from '../formats/output-format.js';
import type { Format } from '../formats/provider.js';

/** What `extract` writes. `'arrow'` is Arrow's file format, and `'arrows'` its streaming one. */
export type ExtractFormat = 'csv' | 'jsonl' | 'parquet' | 'arrow' | 'arrows' | 'npy' | 'nc';

/** The same, GeoTIFF, or a registered format. Among those of netCDF, `extract` chooses by its input. */
export type ExtractFormatName = ExtractFormat | 'geotiff' | Exclude<FormatName, Format>;

/** The formats that are written from start to end, and so need no `NetcdfWriter`. */
export type StreamedFormat = Exclude<ExtractFormat, 'nc'> | 'geotiff';

const EXTENSIONS: Readonly<Record<StreamedFormat, readonly string[]>> = {
  csv: ['.csv'],
  jsonl: ['.jsonl', '.ndjson'],
  parquet: ['.parquet', '.pq'],
  arrow: ['.arrow', '.feather', '.ipc'],
  arrows: ['.arrows'],
  npy: ['.npy'],
  geotiff: ['.tif', '.tiff', '.geotiff', '.cog'],
};

/** Every format's name. */
export function extractFormats(): string[] {
  return [...new Set([...Object.keys(EXTENSIONS), ...outputFormats().map(nameInExtract)])];
}

/** Whether `extract` writes a format by itself. */
export function isStreamed(format: string): format is StreamedFormat {
  return Object.hasOwn(EXTENSIONS, format);
}

function nameInExtract({ name }: OutputFormat): string {
  return isNetcdf(name) ? 'nc' : name;
}

/** What decides an output's format, and what it must suit. */
interface FormatChoices {
  readonly format?: string;
  readonly coords?: boolean;
  readonly dropMissing?: boolean;
}

/**
 * The format of an output, which must be able to hold what is asked for.
 * @param path - left out for a stream
 * @param variables - how many are asked for
 */
export function checkedFormat(path: string | undefined, variables: number, choices: FormatChoices): string {
  const format = extractFormatOf(path, choices.format);
  const refuse = (reason: string) => new NetcdfError('INVALID_ARGUMENT', reason, { location: path });
  if (!isStreamed(format) && path === undefined)
    throw refuse(`${format === 'nc' ? 'netCDF' : format} cannot be written to a stream; name a file`);
  if (format === 'npy' && variables > 1) throw refuse(`.npy holds one variable, and ${variables} are named`);
  const extension = format === 'geotiff' ? 'tif' : format;
  const isBareArray = format === 'npy' || format === 'geotiff';
  if ((isBareArray || !isStreamed(format)) && choices.dropMissing)
    throw refuse(`.${extension} holds whole arrays, so it has no rows to drop; write a table`);
  if (isBareArray && choices.coords) throw refuse(`.${extension} has no room for coordinates; write a table or .nc`);
  return format;
}

/** The format that was asked for, else that of a file's extension, else CSV for a stream. */
function extractFormatOf(path: string | undefined, format?: string): string {
  if (format !== undefined && !isStreamed(format) && !extractFormats().includes(format))
    throw invalidArgument('format', `one of ${extractFormats().join(', ')}`, format);
  if (format !== undefined || path === undefined) return format ?? 'csv';
  const extension = extname(path).toLowerCase();
  const streamed = Object.entries(EXTENSIONS).find(([, extensions]) => extensions.includes(extension));
  const found = streamed?.[0] ?? formatsOfExtension(path).map(nameInExtract)[0];
  if (found) return found;
  const all = [...Object.values(EXTENSIONS), ...outputFormats().map(({ extensions = [] }) => extensions)];
  const known = [...new Set(all.flatMap((extensions) => extensions.slice(0, 1)))].join(', ');
  const reason = `no format has the extension ${describeValue(extension)}${advice(`use one of ${known}`, 'name the format with {format}')}`;
  throw new NetcdfError('INVALID_ARGUMENT', reason, { location: path });
}
