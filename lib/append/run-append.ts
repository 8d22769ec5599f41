import { memoryShares, ValueCopier } from '../copy/values.js';
import { advice, NetcdfError, throwIfAborted } from '../errors.js';
import type { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import type { Location } from '../io/location.js';
import type { Variable } from '../model/variable.js';
import { run } from '../steps.js';
import { type Archive, closeArchive, openArchive } from './archive.js';
import { CheckedRecords } from './checked-records.js';
import { createArchive } from './create.js';
import { findInputs, type Input, Inputs } from './input.js';
import { Matcher } from './match.js';
import type { AppendFilesOptions, AppendSummary } from './options.js';
import { type Addition, additionsOf } from './order.js';
import { recordsOf, takingStored } from './records.js';
import { rangeChanges, statesRangeOf, writeChanges } from './summaries.js';
import { coverageBoundsOf, coverageChanges } from './time-coverage.js';

/** Half of what `copy` takes, since values that are converted lie in memory in two forms. */
const MAX_BYTES = 128 * 2 ** 20;

/** The work of `append`, loaded on first use. */
export async function runAppend(
  path: string,
  given: Location | readonly Location[],
  options: AppendFilesOptions,
): Promise<AppendSummary> {
  const locations = await findInputs(given, path, options);
  const summary = await appendIfPresent(path, locations, options);
  if (summary) return summary;
  if (!options.create)
    throw new NetcdfError('NOT_FOUND', `there is no such archive${advice('start it with {create}')}`);
  try {
    return await createArchive(path, locations, options, appendIfPresent);
  } catch (error) {
    // Another job may have started the archive meanwhile.
    const isTaken = error instanceof NetcdfError && error.code === 'ALREADY_EXISTS';
    const later = isTaken && (await appendIfPresent(path, locations, options));
    if (later) return later;
    throw error;
  }
}

async function appendIfPresent(
  path: string,
  locations: readonly Location[],
  options: AppendFilesOptions,
): Promise<AppendSummary | undefined> {
  const archive = await openArchive(path, options, memoryShares({ maxBytes: MAX_BYTES }).bufferBytes);
  if (!archive) return undefined;
  let inputs: Inputs | undefined;
  try {
    inputs = new Inputs(await run(Matcher.of(archive, options), options.signal), options);
    return await appendTo(archive, await inputs.open(locations), options);
  } finally {
    await closeArchive(archive);
    inputs?.close();
  }
}

/** Nothing is written until every input has passed every check. */
async function appendTo(
  archive: Archive,
  inputs: readonly Input[],
  options: AppendFilesOptions,
): Promise<AppendSummary> {
  const additions = await additionsOf(archive, inputs, options);
  const appended = additions.reduce((sum, { count }) => sum + count, 0);
  const skipped = inputs.reduce((sum, { length }) => sum + length, 0) - appended;
  const length = archive.dimension.length + appended;
  if (appended === 0) return { appended, skipped, length };

  const bounds = coverageBoundsOf(archive);
  const needsRange = (variable: Variable) => variable === bounds || statesRangeOf(variable);
  const checked = new CheckedRecords(archive.file, needsRange, options.signal);
  for (const addition of additions) await checked.check(addition);
  const changes = [
    ...rangeChanges(archive, checked.ranges),
    ...(await coverageChanges(archive, additions, checked.ranges)),
  ];

  for (const addition of additions) {
    const report = (share: number) =>
      options.onProgress?.(addition.at - archive.dimension.length + Math.floor(share * addition.count), appended);
    await write(addition, archive.writer, checked, { report, signal: options.signal });
  }
  archive.writer.extendDimension(archive.dimension.fullName, length);
  throwIfAborted(options.signal);
  await writeChanges(archive.writer, changes);
  await archive.writer.closeDurably();
  return { appended, skipped, length };
}

async function write(
  addition: Addition,
  writer: NetcdfWriter,
  checked: CheckedRecords,
  { report, signal }: { report(share: number): void; signal: AbortSignal | undefined },
): Promise<void> {
  await addition.input.use(async ({ matches, file }) => {
    const pairs = [];
    for (const match of matches) {
      const to = writer.variable(match.target.fullName);
      const filling = writer.provider.fillingToEnd?.(to, match.dim, addition.at);
      if (filling) await run(filling, signal);
      const taking = takingStored(match, addition, file.iosp, to);
      const offset = to.shape.map((_, dim) => (dim === match.dim ? addition.at : 0));
      if (taking) await run(taking, signal);
      else pairs.push({ from: checked.kept(addition, match) ?? recordsOf(match, addition), to, offset });
    }
    const onProgress = (done: number, total: number) => report(done / total);
    await new ValueCopier(undefined, writer, { maxBytes: MAX_BYTES, onProgress, signal }).copyToOffsets(pairs);
  });
  report(1);
}
