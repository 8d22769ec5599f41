import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Command, Option } from 'commander';
import type { FileResult } from '../batch/batch.js';
import { queueAddress } from '../batch/redis.js';
import { runBatch, type Tally } from '../batch/run-batch.js';
import type { DataTask } from '../batch/task.js';
import { variablesOf } from '../dataset/query.js';
import { inContext } from '../errors.js';
import { checkedFormat } from '../export/formats.js';
import { decodeTextFile } from '../io/text.js';
import { batchReporter } from './batch-report.js';
import { addCopyFlags, type CopyFlags, copyOptionsOf } from './copy.js';
import { addEditFlags, editsOf } from './edit.js';
import { addExtractFlags, checkUsage, type ExtractFlags, extractOptionsOf } from './extract.js';
import { interruptible } from './interrupt.js';
import { queryOf } from './query-flags.js';
import { addQueueFlags, type QueueFlags } from './worker.js';

const MANY_FILES = 100;

interface BatchFlags extends QueueFlags {
  readonly output?: string;
  readonly list?: string;
  readonly root?: string;
  readonly state?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/** `netcdf batch`: `extract`, `copy` or `edit` over an archive. */
export function batchCommand(): Command {
  const extract = addExtractFlags(subcommand('extract'));
  extract.action((inputs: string[], flags: ExtractFlags) => {
    const query = queryOf(flags);
    // An output that keeps its input's extension is netCDF.
    const output = extract.opts<Required<BatchFlags>>().output.replace(/\{base\}$/, '$&.nc');
    checkUsage(extract, () => checkedFormat(output, variablesOf(query).length, flags));
    return run(extract, inputs, { extract: query, options: extractOptionsOf(flags) });
  });
  const copy = addCopyFlags(subcommand('copy'));
  copy.action((inputs: string[], flags: CopyFlags) => run(copy, inputs, { copy: copyOptionsOf(flags) }));
  const edit = addEditFlags(subcommand('edit', true));
  edit.action((inputs: string[]) => run(edit, inputs, { edit: editsOf(edit) }));
  // The queue's flags may also stand before the subcommand.
  return addQueueFlags(new Command('batch'))
    .description('run extract, copy or edit over many files, and pick up where an earlier run stopped')
    .enablePositionalOptions()
    .addCommand(extract)
    .addCommand(copy)
    .addCommand(edit);
}

/** @param worksInPlace - whether it changes its inputs, unless it is given an output */
function subcommand(name: string, worksInPlace = false): Command {
  const pattern = "as in out/{name}.nc; {base}, {parent} and {dir} are more parts of the input's path";
  const output = new Option('-o, --output <pattern>', worksInPlace ? `change copies, ${pattern}` : pattern);
  const folder = worksInPlace ? 'the output folder, or else the current one' : 'the output folder';
  return addQueueFlags(new Command(name))
    .description(`run ${name} on each input${worksInPlace ? ', in place' : ''}`)
    .argument('[inputs...]', 'files, URLs, or globs in quotes')
    .addOption(output.makeOptionMandatory(!worksInPlace))
    .option('--list <file>', 'a file with an input on each line, or - for standard input')
    .option('--root <folder>', 'what {dir} is counted from (default: the current folder)')
    .option('--state <file>', `where to remember what is done (default: .netcdf-batch.jsonl in ${folder})`)
    .option('--force', 'make every output again')
    .option('--json', 'report in JSON Lines');
}

async function run(command: Command, given: readonly string[], task: DataTask): Promise<void> {
  const { output, list, json, jobs, root, state, force, queue, queueName } = command.optsWithGlobals<BatchFlags>();
  if (given.length === 0 && list === undefined) command.error('give inputs, or --list');
  if (queue !== undefined) checkUsage(command, () => queueAddress(queue, queueName));
  const inputs = inputsOf(given, list === undefined ? '' : readList(list));
  await interruptible(async (signal) => {
    const reporter = await batchReporter(json);
    const onProgress = (tally: Tally, file?: FileResult) => {
      if (!file && tally.total - tally.skipped >= MANY_FILES) optimiseOnlyHotLoops();
      reporter.update(tally, file);
    };
    const options = { jobs, root, state, force, queue, queueName, signal, onProgress };
    const tally = await runBatch(inputs, output, task, options).finally(reporter.stop);
    await reporter.conclude(tally);
    if (tally.failed > 0) process.exitCode = 1;
  });
}

/**
 * A small file runs a great deal of code once each. Node 20 optimises all of that, in every thread, which takes more
 * time than ten thousand files win back. Later versions do not know the flag. Code that is loaded after a flag has
 * changed cannot use its cache, so a few files are better done without it.
 */
function optimiseOnlyHotLoops(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=2000000');
}

/** The arguments, then the lines of the list. Spreadsheets and Windows put quotes around a path. */
function* inputsOf(given: readonly string[], list: string): Generator<string> {
  yield* given;
  for (const [line] of list.matchAll(/[^\r\n\0]+/g)) {
    const input = line.trim().replace(/^"(.*)"$/, '$1');
    if (input !== '' && !input.startsWith('#')) yield input;
  }
}

function readList(path: string): string {
  try {
    return decodeTextFile(readFileSync(path === '-' ? 0 : path));
  } catch (error) {
    throw inContext(error, { location: path });
  }
}
