// The first night: an archive starts as a copy of its inputs, in which the dimension of the records is unlimited.
import { bestTime } from '../compose/join/time-rules.js';
import { copy } from '../copy/copy.js';
import { checkOutputName, formatOfCopy } from '../copy/format.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { formatOfFile } from '../file/output-formats.js';
import { building } from '../formats/building.js';
import type { FormatName } from '../formats/output-format.js';
import type { Location } from '../io/location.js';
import { uploadOptionsOf } from '../io/s3/options.js';
import { cloneDefinitions } from '../model/clone.js';
import { Dimension } from '../model/dimension.js';
import { Variable } from '../model/variable.js';
import { run, type Steps } from '../steps.js';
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

/** Writes a new archive, which appears whole or not at all. */
export async function createArchive(
  path: string,
  locations: readonly Location[],
  options: AppendFilesOptions,
): Promise<AppendSummary> {
  const { signal, onWarning } = options;
  checkOutputName(path, undefined);
  // Counting all times from one epoch is what is asked for here.
  const warn = (message: string) => / is given in .* since /.test(message) || deliverWarning(message, onWarning);
  const input = await openInput(locations, { ...options, onWarning: warn });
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
): Steps<{ file: NetcdfFile; dimension: Dimension; span?: Span }> {
  yield* building(input);
  const scalar = scalarCoordinateOf(input, name);
  const file = scalar ? yield* stacking(input, scalar) : input;
  const dimension = yield* recordDimensionOf(file, name ?? scalar?.name, true);
  const { timeline } = yield* recordsAlong(file, dimension);
  return {
    file,
    dimension,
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
