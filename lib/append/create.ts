// The first night: an archive starts as a copy of its inputs, in which the dimension of the records is unlimited.
import { mkdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { bestTime } from '../compose/join/time-rules.js';
import { copy } from '../copy/copy.js';
import { checkOutputName, formatOfCopy } from '../copy/format.js';
import { NetcdfError } from '../errors.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { formatOfFile } from '../file/output-formats.js';
import { building } from '../formats/building.js';
import type { FormatName } from '../formats/output-format.js';
import { isInBucket, type Location } from '../io/location.js';
import { pendingPathFor } from '../io/output/pending-names.js';
import { uploadOptionsOf } from '../io/s3/options.js';
import { cloneDefinitions } from '../model/clone.js';
import { Dimension } from '../model/dimension.js';
import { Variable } from '../model/variable.js';
import { run, type Steps } from '../steps.js';
import type { TimeUnits } from '../time/index.js';
import { MICROS_PER_DAY } from '../time/instant.js';
import { deliverWarning } from '../warnings.js';
import { closeArchive, openArchive } from './archive.js';
import { openInput } from './input.js';
import type { AppendFilesOptions, AppendSummary } from './options.js';
import { recordsAlong } from './record-axis.js';
import { recordDimensionOf, stackingIn } from './record-dimension.js';
import { stackedStore } from './records.js';
import { type Span, spanOf } from './spans.js';
import { writeChanges } from './summaries.js';
import { coverageChanges } from './time-coverage.js';

type Append = (
  path: string,
  locations: readonly Location[],
  options: AppendFilesOptions,
) => Promise<AppendSummary | undefined>;

/** How a join refuses files that overlap, have other variables, or follow each other along another dimension. */
const NOT_JOINABLE = ['INVALID_RANGE', 'NOT_FOUND', 'TYPE_MISMATCH'];

/** Writes a new archive, which appears whole or not at all. A join is tried first, since it takes any packings. */
export async function createArchive(
  path: string,
  locations: readonly Location[],
  options: AppendFilesOptions,
  append: Append,
): Promise<AppendSummary> {
  checkOutputName(path, undefined);
  const warnings: string[] = [];
  // Counting all times from one epoch is what is asked for here.
  const onWarning = (message: string) => / is given in .* since /.test(message) || warnings.push(message);
  try {
    const summary = await createJoined(path, locations, { ...options, onWarning });
    for (const message of warnings) deliverWarning(message, options.onWarning);
    return summary;
  } catch (error) {
    if (locations.length === 1 || !(error instanceof NetcdfError && NOT_JOINABLE.includes(error.code))) throw error;
    return createInTurn(path, locations, options, append);
  }
}

/** Starts a hidden archive with the first file and appends the others, as so many nights would. */
async function createInTurn(
  path: string,
  locations: readonly Location[],
  options: AppendFilesOptions,
  append: Append,
): Promise<AppendSummary> {
  const first = await indexOfFirst(locations, options);
  const folder = pendingPathFor(isInBucket(path) ? join(tmpdir(), 'netcdf-scratch') : path);
  const hidden = join(folder, basename(path));
  const named = (text: string) => text.replaceAll(hidden, path);
  const own = { ...options, onWarning: (text: string) => deliverWarning(named(text), options.onWarning) };
  try {
    await mkdir(folder);
    await createJoined(hidden, [locations[first]], { ...own, onProgress: undefined });
    const { skipped, length } = (await append(hidden, locations.toSpliced(first, 1), own)) as AppendSummary;
    const file = await openInput(hidden, own);
    const choices = { ...uploadOptionsOf(options), signal: options.signal, onWarning: own.onWarning };
    await copy(file, path, choices, true).finally(() => file.close());
    return { appended: length, skipped, length };
  } catch (error) {
    if (!(error instanceof NetcdfError)) throw error;
    const { code, reason, location, variable } = error;
    throw new NetcdfError(code, named(reason), { location: location && named(location), variable });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Which file has the first record. Without times, it is the first that is given. */
async function indexOfFirst(locations: readonly Location[], options: AppendFilesOptions): Promise<number> {
  const starts: number[] = [];
  let direction = 1;
  for (const location of locations) {
    const input = await openInput(location, { ...options, onWarning() {} });
    const records = run(findingRecords(input, options.dimension), options.signal);
    const { span, time } = await records.finally(() => input.close());
    const instant = span && time?.instantOf(span.low);
    if (span?.direction === -1) direction = -1;
    starts.push(instant ? instant.day + instant.micros / MICROS_PER_DAY : Number(span?.low));
  }
  const isBefore = (a: number, b: number) => direction * (a - b) < 0 || (Number.isNaN(b) && !Number.isNaN(a));
  return starts.reduce((first, start, n) => (isBefore(start, starts[first]) ? n : first), 0);
}

async function createJoined(
  path: string,
  locations: readonly Location[],
  options: AppendFilesOptions,
): Promise<AppendSummary> {
  const { signal, onWarning } = options;
  const input = await openInput(locations, options);
  try {
    const { file, dimension, span } = await run(findingRecords(input, options.dimension), signal);
    const format = formatOfCopy(path, formatOfFile(input), {}).name as FormatName;
    const { length } = dimension;
    const onProgress = (done: number, total: number) =>
      options.onProgress?.(Math.floor((length * done) / total), length);
    const choices = { format, unlimited: [`/${dimension.fullName}`], onProgress, onWarning, signal };
    await copy(file, path, { ...choices, ...uploadOptionsOf(options) });
    if (span && locations.length > 1) await coverAll(path, span, { ...options, dimension: `/${dimension.fullName}` });
    return { appended: length, skipped: 0, length };
  } finally {
    input.close();
  }
}

/** A join has the attributes of its first file, whose times are not those of all. */
async function coverAll(path: string, span: Span, options: AppendFilesOptions): Promise<void> {
  const archive = await openArchive(path, options);
  if (!archive) return;
  try {
    const changes = await coverageChanges(archive, [{ span, count: archive.dimension.length }], new Map());
    await writeChanges(archive.writer, changes);
    if (changes.length > 0) await archive.writer.closeDurably();
  } finally {
    await closeArchive(archive);
  }
}

function* findingRecords(
  input: NetcdfFile,
  name: string | undefined,
): Steps<{ file: NetcdfFile; dimension: Dimension; span?: Span; time?: TimeUnits }> {
  yield* building(input);
  const scalar = scalarCoordinateOf(input, name);
  const file = scalar ? yield* stacking(input, scalar) : input;
  const dimension = yield* recordDimensionOf(file, name ?? scalar?.name, true);
  const { timeline } = yield* recordsAlong(file, dimension);
  return {
    file,
    dimension,
    time: timeline?.encoding.time,
    span: timeline && dimension.length > 0 ? yield* spanOf(timeline, 0, dimension.length) : undefined,
  };
}

/** The time of a file that has one record and no dimension for it. GRIB's is "time", as it is in a file of several. */
function scalarCoordinateOf(file: NetcdfFile, name: string | undefined): Variable | undefined {
  const time = name === undefined ? bestTime(file.variables) : file.findVariable(name);
  if (time?.rank !== 0) return undefined;
  const named = file.findVariable(name ?? 'time');
  return named?.rank === 0 ? named : time;
}

/** The same file with a dimension for its one record. */
function* stacking(input: NetcdfFile, coordinate: Variable): Steps<NetcdfFile> {
  const file = new NetcdfFile();
  file.setLocation(input.location);
  const records = file.rootGroup.addDimension(new Dimension(coordinate.name, 1, { isUnlimited: true }));
  const stacks = stackingIn(input, coordinate);
  yield* cloneDefinitions(input.rootGroup, file.rootGroup, {
    variable(original, owner, clones) {
      const { name, type, attributes, hasDefaultFill } = original;
      const own = original.dimensions.map((dimension) => clones.get(dimension) ?? dimension);
      const [dimensions, store] = stacks(original)
        ? [[records, ...own], stackedStore(original)]
        : [own, original.store];
      owner.addVariable(new Variable({ name, type, attributes, hasDefaultFill, dimensions, store }));
    },
  });
  return file;
}
