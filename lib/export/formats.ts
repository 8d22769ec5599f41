import { extname } from 'node:path';
import { describeValue, invalidArgument, NetcdfError } from '../errors.js';

/** What `extract` writes. `'arrow'` is Arrow's file format, and `'arrows'` its streaming one. */
export type ExtractFormat = 'csv' | 'jsonl' | 'npy';

const EXTENSIONS: Readonly<Record<ExtractFormat, readonly string[]>> = {
  csv: ['.csv'],
  jsonl: ['.jsonl', '.ndjson'],
  npy: ['.npy'],
};

/** Every format's name. */
export const EXTRACT_FORMATS = Object.keys(EXTENSIONS) as ExtractFormat[];

/** The format that was asked for, else that of a file's extension, else CSV for a stream. */
export function extractFormatOf(path: string | undefined, format?: ExtractFormat): ExtractFormat {
  if (format !== undefined && !EXTRACT_FORMATS.includes(format))
    throw invalidArgument('format', `one of ${EXTRACT_FORMATS.join(', ')}`, format);
  if (format !== undefined || path === undefined) return format ?? 'csv';
  const extension = extname(path).toLowerCase();
  const found = EXTRACT_FORMATS.find((each) => EXTENSIONS[each].includes(extension));
  if (found) return found;
  const known = EXTRACT_FORMATS.map((each) => EXTENSIONS[each][0]).join(', ');
  const reason = `no format has the extension ${describeValue(extension)}; use one of ${known}, or name the format`;
  throw new NetcdfError('INVALID_ARGUMENT', reason, { location: path });
}
