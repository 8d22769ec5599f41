import { dirname } from 'node:path';
import { INPUT_OPTIONS, type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { FileListProvider } from '../compose/join/list-provider.js';
import { type FileMember, type Member, residentMember } from '../compose/join/member.js';
import { IndexOutput } from '../compose/references/write/index-output.js';
import { SourceFiles } from '../compose/references/write/sources.js';
import { type IndexedDataset, IndexWriter } from '../compose/references/write/write-index.js';
import { inContext, invalidArgument, NetcdfError } from '../errors.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { FileList } from '../file/open/file-list.js';
import { isFolderDataset } from '../file/open/recognise.js';
import { openDataset } from '../file/open-dataset.js';
import { folderInput } from '../io/input/find-input.js';
import { fullLocation, isInBucket, type Location, outputLocation } from '../io/location.js';
import { CHECK_OPTIONS, isInFolderOf, type LocationCheck } from '../io/policy/access-policy.js';
import { exceptOutput } from '../io/policy/rules.js';
import { StagedFile } from '../io/s3/write/staged-file.js';
import { checkOptions } from '../options.js';
import { run, runSync, type Steps } from '../steps.js';
import { INDEXING } from '../stores/placement.js';
import { deliverWarning } from '../warnings.js';

type Inputs = Location | readonly Location[];

/** How an index is made. */
export interface IndexOptions extends InputOptions, LocationCheck {
  /** Whether the output may replace a file. False by default. */
  readonly overwrite?: boolean;
  /** Is told of each warning, in place of `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
  /** Gives the work up. No output is then left. */
  readonly signal?: AbortSignal;
}

/** What has been indexed. */
export interface IndexResult {
  /** How many files. */
  readonly files: number;
  /** Whether any lies outside the folder of the index, so that reading it needs `allowExternalFiles`. */
  readonly hasExternalFiles: boolean;
}

/**
 * Writes a kerchunk reference set, which `open` and xarray take as one dataset. The output appears whole or not at all.
 * @param input - a file; or a list or a glob, whose files are joined along time
 * @param output - a path or an `s3://` location. If it ends in `.gz`, the set is compressed
 */
export async function createIndex(
  input: Location | readonly Location[],
  output: Location,
  options: IndexOptions = {},
): Promise<IndexResult> {
  return run(indexing(input, output, options), options?.signal);
}

/** The same, blocking. It takes only local files. */
export function createIndexSync(
  input: Location | readonly Location[],
  output: Location,
  options: IndexOptions = {},
): IndexResult {
  return runSync(indexing(input, output, options));
}

function* indexing(input: Inputs, output: Location, options: IndexOptions): Steps<IndexResult> {
  checkOptions(options, [...INPUT_OPTIONS, ...CHECK_OPTIONS, 'overwrite', 'onWarning', 'signal']);
  const { overwrite = false } = options;
  if (typeof overwrite !== 'boolean') throw invalidArgument('overwrite', 'true or false', overwrite);
  const location = outputLocation(output);
  checkName(location);
  if (!isInBucket(location)) return yield* writeFile(input, location, location, options);
  const staged = new StagedFile(location, { ...inputOptionsOf(options), overwrite });
  try {
    yield* staged.checking();
    const result = yield* writeFile(input, staged.path, location, options);
    yield* staged.uploading(true, options.signal);
    return result;
  } finally {
    staged.discard();
  }
}

/** @param location - where the file at `path` will lie in the end */
function* writeFile(input: Inputs, path: string, location: string, options: IndexOptions): Steps<IndexResult> {
  const { overwrite = false, checkRedirects, onWarning, signal } = options;
  const checkLocation = exceptOutput(location, options.checkLocation);
  const access = { ...inputOptionsOf(options), checkLocation, checkRedirects, onWarning, signal };
  const { locations } = yield* FileList.expand(input, (folder) => isFolderDataset(folder, access), access);
  const address = fullLocation(location);
  // The caller has named these files, and no other file has.
  const anywhere = folderInput('.', { ...access, allowExternalFiles: true, checkLocation: undefined });
  const output = new IndexOutput(path, overwrite);
  let model: NetcdfFile | undefined;
  try {
    model = yield* openDataset(new NetcdfFile(), locations, { ...access, iospMessage: INDEXING }, { joins: true });
    const warn = (message: string) => deliverWarning(`${location}: ${message}`, onWarning);
    const sources = new SourceFiles(anywhere.storage);
    yield* new IndexWriter({ ...membersOf(model, locations), sources, warn }, output).write(dirname(address));
    const { all } = sources;
    return { files: all.length, hasExternalFiles: all.some(({ target }) => !isInFolderOf(address, target)) };
  } catch (error) {
    throw inContext(error, { location: model?.location });
  } finally {
    model?.close();
    output.close();
    anywhere.close();
  }
}

/** A slip such as `netcdf index -o *.nc` must not replace a file of data. */
function checkName(path: string): void {
  if (!/\.(parq(uet)?|zarr|nc[34]?|h5|hdf5?|gri?b[12]?)$/i.test(path)) return;
  throw new NetcdfError('UNSUPPORTED', 'an index is JSON, but this name promises another format', { location: path });
}

function membersOf(model: NetcdfFile, locations: readonly string[]): Omit<IndexedDataset, 'sources' | 'warn'> {
  const join = model.iosp instanceof FileListProvider ? model.iosp.join : undefined;
  const only = locations.length === 1 ? locations[0] : undefined;
  if (!join) return { model, join, contributors: [residentMember(model)], addressOf: () => only };
  const contributors = [...new Set([join.pieces[0].member, ...join.survey.contributors])];
  return { model, join, contributors, addressOf: (member: Member) => (member as FileMember).address };
}
