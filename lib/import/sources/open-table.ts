import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { findInput } from '../../io/input/find-input.js';
import type { Input, InputAccess } from '../../io/input/input.js';
import type { Location } from '../../io/location.js';
import { atOnce, run } from '../../steps.js';
import type { SourceRequest, TableSource } from './table-source.js';

/** What people take for a table, by its first bytes. */
const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^(PK[^ -~]|\xd0\xcf.\xe0)/, "this is a spreadsheet's own file, or an archive; save the sheet as CSV"],
  [/^FEA1[^ -~]/, 'this is the first version of Feather; save it as the second, which is Arrow'],
  [/^(CDF[^ -~]|\x89HDF|GRIB[^,;\t]{3}[^ -~])/, 'this file holds arrays already; copy it'],
];

/** Opens the bytes of a table. It is read more than once, and Parquet from its end, so a stream is first saved. */
export async function openInput(table: Location | Readable, options: InputAccess): Promise<Input> {
  const find = async (location: Location) =>
    (await run(findInput(location, options, { recognise: (input) => atOnce(() => input.source) }), options.signal))
      .input;
  if (typeof table === 'string' || table instanceof URL) return find(table);
  const folder = await mkdtemp(join(tmpdir(), 'netcdf-'));
  try {
    await pipeline(table, createWriteStream(join(folder, 'table')), { signal: options.signal });
    return await find(join(folder, 'table'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The table in some bytes, whose format is told by their content. */
export async function openTable(bytes: ByteSource, request: SourceRequest): Promise<TableSource> {
  if (bytes.size === 0) throw new NetcdfError('SYNTAX', 'the table is empty');
  const [first] = await bytes.fetch([{ position: 0, length: Math.min(8, bytes.size) }], request.signal);
  const head = String.fromCharCode(...first);
  if (/^PAR1[^ -~]/.test(head)) return (await import('./parquet.js')).openParquet(bytes, request);
  if (/^(ARROW1|\xff{4})/.test(head)) return (await import('./arrow.js')).openArrow(bytes, request);
  const other = OTHER_FILES.find(([signature]) => signature.test(head));
  if (other) throw new NetcdfError('UNSUPPORTED', other[1]);
  return (await import('./csv.js')).openCsv(bytes, request);
}
