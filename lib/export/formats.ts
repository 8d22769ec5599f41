import { extname } from 'node:path';
import { advice, describeValue, invalidArgument, NetcdfError } from '../errors.js';

/** What `extract` writes. `'arrow'` is Arrow's file format, and `'arrows'` its streaming one. */
export type ExtractFormat = 'csv' | 'jsonl' | 'parquet' | 'arrow' | 'arrows' | 'npy' | 'nc';

const EXTENSIONS: Readonly<Record<ExtractFormat, readonly string[]>> = {
  csv: ['.csv'],
  jsonl: ['.jsonl', '.ndjson'],
  parquet: ['.parquet', '.pq'],
  arrow: ['.arrow', '.feather', '.ipc'],
  arrows: ['.arrows'],
  npy: ['.npy'],
  nc: ['.nc', '.nc4', '.cdf'],
};

/** Every format's name. */
export const EXTRACT_FORMATS = Object.keys(EXTENSIONS) as ExtractFormat[];

/** What decides an output's format, and what it must suit. */
interface FormatChoices {
  readonly format?: ExtractFormat;
  readonly coords?: boolean;
  readonly dropMissing?: boolean;
}

/**
 * The format of an output, which must be able to hold what is asked for.
 * @param path - left out for a stream
 * @param variables - how many are asked for
 */
export function checkedFormat(path: string | undefined, variables: number, choices: FormatChoices): ExtractFormat {
  const format = extractFormatOf(path, choices.format);
  const refuse = (reason: string) => new NetcdfError('INVALID_ARGUMENT', reason, { location: path });
  if (format === 'nc' && path === undefined) throw refuse('netCDF cannot be written to a stream; name a file');
  if (format === 'npy' && variables > 1) throw refuse(`.npy holds one variable, and ${variables} are named`);
  if ((format === 'npy' || format === 'nc') && choices.dropMissing)
    throw refuse(`.${format} holds whole arrays, so it has no rows to drop; write a table`);
  if (format === 'npy' && choices.coords) throw refuse('.npy has no room for coordinates; write a table or .nc');
  return format;
}

/** The format that was asked for, else that of a file's extension, else CSV for a stream. */
function extractFormatOf(path: string | undefined, format?: ExtractFormat): ExtractFormat {
  if (format !== undefined && !EXTRACT_FORMATS.includes(format))
    throw invalidArgument('format', `one of ${EXTRACT_FORMATS.join(', ')}`, format);
  if (format !== undefined || path === undefined) return format ?? 'csv';
  const extension = extname(path).toLowerCase();
  const found = EXTRACT_FORMATS.find((each) => EXTENSIONS[each].includes(extension));
  if (found) return found;
  const known = EXTRACT_FORMATS.map((each) => EXTENSIONS[each][0]).join(', ');
  const reason = `no format has the extension ${describeValue(extension)}${advice(`use one of ${known}`, 'name the format with {format}')}`;
  throw new NetcdfError('INVALID_ARGUMENT', reason, { location: path });
}
