import { giveTurn } from '../concurrency.js';
import { inContext, invalidArgument, NetcdfError, throwIfAborted } from '../errors.js';
import type { NetcdfFile, OpenOptions } from '../file/netcdf-file.js';
import { formatOfFile, outputFormats, pathFor } from '../file/output-formats.js';
import { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import { building } from '../formats/building.js';
import type { FormatName, OutputFormat } from '../formats/output-format.js';
import { isInBucket, type Location, outputLocation } from '../io/location.js';
import { checkDistinct } from '../io/output/pending-file.js';
import { UPLOAD_OPTIONS, type UploadOptions, uploadOptionsOf } from '../io/s3/options.js';
import { checkNames, checkOptions } from '../options.js';
import { run } from '../steps.js';
import { deliverWarning } from '../warnings.js';
import { copyDefinitions, type DefinitionChoices, type VariablePair } from './definitions.js';
import { formatOfCopy, misleadingName } from './format.js';
import { CopyStorage } from './storage.js';
import { ARRAY_STORAGE, type ArrayStorage, asksForStorage } from './storage-choices.js';
import { copyUnchanged } from './unchanged.js';
import { memoryShares, type ValueChoices, ValueCopier } from './values.js';

/** What `copy` changes on the way. */
export interface CopyOptions
  extends DefinitionChoices,
    ArrayStorage,
    ValueChoices,
    UploadOptions,
    Pick<OpenOptions, 'onWarning'> {
  /** By default that of the output's extension, or else the input's, unless that lacks the storage that is asked for. */
  readonly format?: FormatName;
  /** Whether the output may replace a file. It never replaces the input. */
  readonly overwrite?: boolean;
}

/** The names of its options. */
export const COPY_OPTIONS = [
  ...['format', 'overwrite', 'variables', 'dataOf', 'groups', 'dataOfGroups', 'fixUnlimited', 'unlimited'],
  ...[...ARRAY_STORAGE, 'maxBytes', 'onProgress', 'onWarning', 'signal', ...UPLOAD_OPTIONS],
];

/**
 * The work of the public `copy`, for one file that is open or was built by hand.
 * @param isAsOpened - whether nobody can have changed its definitions since its provider made them
 */
export function copy(
  source: NetcdfFile,
  output: Location,
  options: CopyOptions = {},
  isAsOpened = false,
): Promise<void> {
  const copyValues: WriteValues = (pairs, writer) => new ValueCopier(source.iosp, writer, options).copy(pairs);
  return writeDefined(source, output, options, copyValues, isAsOpened);
}

/** Writes the values of a new file's variables, each of which comes with the one that it was defined like. */
type WriteValues = (pairs: VariablePair[], writer: NetcdfWriter) => Promise<void>;

/** Writes a file that defines what another does, as `copy` would, with values from wherever the caller has them. */
export async function writeDefined(
  source: NetcdfFile,
  output: Location,
  options: CopyOptions,
  writeValues: WriteValues,
  isAsOpened = false,
): Promise<void> {
  checkCopyOptions(options);
  const given = outputLocation(output);
  try {
    checkDistinct(source.location, given);
    const format = formatOfCopy(given, formatOfFile(source), options);
    const path = pathFor(format, given);
    const warning = misleadingName(path, format);
    if (warning) deliverWarning(warning, options.onWarning);
    const mayBeUnchanged = isAsOpened && format.name === source.format && !isInBucket(path);
    if (mayBeUnchanged && (await copyUnchanged(source, path, options))) return;
    await copyThroughWriter(source, path, format, options, writeValues);
  } catch (error) {
    throw inContext(error, { location: given });
  }
}

function checkCopyOptions(options: CopyOptions): void {
  checkOptions(options, COPY_OPTIONS);
  for (const key of ['variables', 'dataOf', 'groups', 'dataOfGroups', 'unlimited'] as const) {
    if (options[key] !== undefined) checkNames(key, options[key]);
  }
  const { maxBytes = 1 } = options;
  if (!(Number.isSafeInteger(maxBytes) && maxBytes >= 1))
    throw invalidArgument('maxBytes', 'a number of bytes', maxBytes);
}

async function copyThroughWriter(
  source: NetcdfFile,
  path: string,
  format: OutputFormat,
  options: CopyOptions,
  writeValues: WriteValues,
): Promise<void> {
  const { overwrite, consolidated, signal } = options;
  // Parsing a long header has used up a turn. It takes two for timers to run after the callback of a read.
  await giveTurn().then(giveTurn);
  const { bufferBytes } = memoryShares(options);
  const settings = { overwrite, bufferBytes, consolidated, ...uploadOptionsOf(options) };
  const writer = NetcdfWriter.create(path, { format: format.name as FormatName, ...settings });
  try {
    writer.acceptAnyEnumValue();
    if (!format.hasChunks && asksForStorage(options)) throw lacksChunks(format);
    if (format.unlimited === 'none' && options.unlimited?.length)
      throw new NetcdfError('UNSUPPORTED', `the ${format.name} format has no unlimited dimensions`);
    await run(building(source), signal);
    const storage = format.hasChunks ? new CopyStorage(source, writer.provider, options, format) : undefined;
    const fixUnlimited = options.fixUnlimited || format.unlimited === 'none';
    const choices = { ...options, fixUnlimited, enumsAsIntegers: format.enumsAsIntegers };
    const pairs = await run(copyDefinitions(source, writer, choices, storage), signal);
    await writer.layOut(signal);
    await writeValues(pairs, writer);
    throwIfAborted(signal);
    await writer.closeAwaited({ signal });
  } catch (error) {
    await writer.abortAwaited();
    throw error;
  }
}

function lacksChunks({ name }: OutputFormat): NetcdfError {
  const others = outputFormats().flatMap((other) => (other.hasChunks && !other.isFormatOf ? other.name : []));
  return new NetcdfError('UNSUPPORTED', `the ${name} format has no chunks or filters; use ${others.join(' or ')}`);
}
