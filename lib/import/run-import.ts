import type { Readable } from 'node:stream';
import { sizeOf } from '../array/indexing/shape.js';
import { INPUT_OPTIONS, inputOptionsOf } from '../compose/input-options.js';
import { writeDefined } from '../copy/copy.js';
import { checkOutputName } from '../copy/format.js';
import { ARRAY_STORAGE } from '../copy/storage-choices.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { type Location, outputLocation, withoutSecrets } from '../io/location.js';
import { checkDistinct } from '../io/output/pending-file.js';
import { spoolBeside } from '../io/output/spool.js';
import { UPLOAD_OPTIONS } from '../io/s3/options.js';
import { checkNames, checkOptions } from '../options.js';
import { run } from '../steps.js';
import { deliverWarning } from '../warnings.js';
import { columnsOf } from './columns.js';
import { definitionsOf, variablesOf } from './definitions.js';
import { dimensionOf, type TableDimension } from './dimensions.js';
import type { ImportOptions } from './options.js';
import { openInput, openTable } from './sources/open-table.js';
import { Survey } from './survey.js';
import { writeValues } from './values.js';

const OF_COLUMNS = ['dims', 'variables', 'types', 'missing', 'calendar', 'decimal', 'dateOrder'];
const OF_OUTPUT = [
  'format',
  'overwrite',
  'unlimited',
  'maxBytes',
  'onWarning',
  'signal',
  ...ARRAY_STORAGE,
  ...UPLOAD_OPTIONS,
];
const DEFAULT_BYTES = 128 * 2 ** 20;
/** Arrays with this many elements for each row are mostly missing. Past the size, they are refused. */
const SPARSE = { elementsPerRow: 1000, size: 2 ** 32 };

/** The work of `importTable`. */
export async function runImport(table: Location | Readable, output: Location, options: ImportOptions): Promise<void> {
  checkImportOptions(options);
  const isNamed = typeof table === 'string' || table instanceof URL;
  if (!isNamed && typeof table?.pipe !== 'function')
    throw invalidArgument('table', 'a location or a readable stream', table);
  const location = isNamed ? withoutSecrets(table) : 'the stream';
  const path = outputLocation(output);
  checkOutputName(path, options.format, 'import');
  if (isNamed) checkDistinct(location, path);
  try {
    const input = await openInput(table, { ...inputOptionsOf(options), signal: options.signal });
    await importBytes(input.source as ByteSource, location, path, options).finally(() => input.close());
  } catch (error) {
    throw inContext(error, { location });
  }
}

function checkImportOptions(options: ImportOptions): void {
  checkOptions(options, [...OF_COLUMNS, ...OF_OUTPUT, ...INPUT_OPTIONS, 'onProgress']);
  const { decimal = '.', dateOrder = 'dmy', missing = [], types = {}, maxBytes = 1 } = options;
  for (const key of ['dims', 'variables'] as const) if (options[key] !== undefined) checkNames(key, options[key]);
  if (options.dims?.length === 0) throw invalidArgument('dims', 'a list of one or more names', options.dims);
  if (decimal !== '.' && decimal !== ',') throw invalidArgument('decimal', '"." or ","', decimal);
  if (dateOrder !== 'dmy' && dateOrder !== 'mdy') throw invalidArgument('dateOrder', 'dmy or mdy', dateOrder);
  if (!Array.isArray(missing)) throw invalidArgument('missing', 'a list', missing);
  if (typeof types !== 'object' || types === null) throw invalidArgument('types', 'an object', types);
  if (!(Number.isSafeInteger(maxBytes) && maxBytes >= 1))
    throw invalidArgument('maxBytes', 'a number of bytes', maxBytes);
}

async function importBytes(bytes: ByteSource, location: string, path: string, options: ImportOptions): Promise<void> {
  const { dims, signal, onProgress, maxBytes = DEFAULT_BYTES } = options;
  const warned = new Set<string>();
  const warn = (message: string) => {
    if (warned.size < warned.add(message).size) deliverWarning(`${location}: ${message}`, options.onWarning);
  };
  const source = await openTable(bytes, { dims, signal, warn });
  const columns = columnsOf(source, options, warn);
  const spool = spoolBeside(path, maxBytes / 4);
  try {
    const survey = new Survey(columns, spool);
    await survey.read(source, signal);
    const dimensions: TableDimension[] = [];
    for (const [dim, column] of columns.dims.entries())
      dimensions.push(await run(dimensionOf(column, survey.axes[dim], warn), signal));
    checkDensity(dimensions, survey.rowCount, warn);
    const definitions = definitionsOf(
      source,
      dimensions,
      variablesOf(columns.variables, dimensions, survey, warn),
      warn,
    );
    const placing = { definitions, dimensions, survey, spool, slabBytes: maxBytes / 4, onProgress };
    const ofOutput = Object.fromEntries(Object.entries(options).filter(([key]) => OF_OUTPUT.includes(key)));
    await writeDefined(definitions.model, path, ofOutput, (pairs) =>
      run(writeValues(pairs, placing), signal).catch((error) => {
        throw inContext(error, { location });
      }),
    );
  } finally {
    spool.close();
  }
}

/** Scattered points have as many latitudes and longitudes as rows, and would make a file of the square of that size. */
function checkDensity(dimensions: readonly TableDimension[], rows: number, warn: (message: string) => void): void {
  const size = sizeOf(dimensions.map(({ axis }) => axis.values.length));
  if (size <= rows * SPARSE.elementsPerRow) return;
  const shape = dimensions
    .map(({ column, axis }) => `${axis.values.length} of ${describeValue(column.name)}`)
    .join(' by ');
  const reason = `its ${rows} rows fill less than a thousandth of ${shape}; they may lie on no grid`;
  if (size > SPARSE.size) throw new NetcdfError('TOO_LARGE', `${reason}, and the arrays would have ${size} elements`);
  warn(reason);
}
