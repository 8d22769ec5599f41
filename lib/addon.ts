import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
// @ts-expect-error The package has no types.
import findAndLoad from 'node-gyp-build';
import type {
  AccumulateJob,
  Bzip2Decoder,
  ChunkJob,
  GatherJob,
  IoMode,
  NativeBlock,
  NativeFile,
  NativeFileContent,
  NativeFormula,
  NativeTask,
  NativeType,
  NumberLayout,
  PercentileJob,
  RollJob,
  RowsJob,
  UnawaitedTask,
} from './addon-types.js';
import { giveTurn, isTurnDue, onAbort } from './concurrency.js';
import { NetcdfError } from './errors.js';

export type * from './addon-types.js';

/** What the addon exports. It throws and rejects with `NetcdfError`s. */
export interface Addon {
  readonly File: new (descriptor: number, size: number, io: IoMode) => NativeFile;
  readonly pageSize: number;
  /** Hands over the constructor that the addon builds its errors with. */
  setErrorClass(errorClass: typeof NetcdfError): void;
  gatherSync(job: GatherJob): void;
  /**
   * N-API cannot pin memory against a transfer, so the job's buffers must be ones that no caller can reach yet.
   * Tables and masks are copied.
   */
  gather(job: GatherJob): NativeTask;
  /** Runs jobs that take different fields of the same records into memory, reading the source once. */
  gatherFieldsSync(jobs: readonly GatherJob[]): void;
  /** As with `gather`, no caller may reach the jobs' buffers. */
  gatherFields(jobs: readonly GatherJob[]): NativeTask;
  /** Works through the chunks of all the jobs side by side. */
  chunksSync(jobs: readonly ChunkJob[]): void;
  /** As with `gather`, no caller may reach the jobs' buffers; nor their tables, which are not copied. */
  chunks(jobs: readonly ChunkJob[]): NativeTask;
  /** The same for decoding beside a caller that is busy itself. One core is left to it, until it joins in by `wait`. */
  chunksUnawaited(jobs: readonly ChunkJob[]): UnawaitedTask;
  /** Writes files side by side, under a folder that exists. */
  writeFilesSync(folder: string, files: readonly NativeFileContent[]): void;
  /** As with `gather`, no caller may reach the parts. */
  writeFiles(folder: string, files: readonly NativeFileContent[]): NativeTask;
  /** Gives each path the other's file or folder in one step, and tells whether the system could. */
  exchangeNames(first: string, second: string): boolean;
  /** The names of the native codecs, those whose library is absent included; or of those that can decode parts. */
  codecNames(only?: 'decoding parts'): string[];
  /** As with `chunks`, no caller may reach the job's buffers. */
  formatRows(job: RowsJob): NativeTask;
  /** The length of the block, or 0 if the addon was built without Snappy. `into` has room for the worst case. */
  compressSnappy(bytes: Uint8Array, into: Uint8Array): number;
  bzip2Decoder(): Bzip2Decoder;
  /** A finite number as C's `%.Ng` prints it. */
  formatReal(value: number, digits: number): string;
  /**
   * Prints each value and its comma as ncdump does. `fill` holds none or one value, which prints as `_`;
   * `into` has 40 bytes and the indent for each value. Tells the length of the text and the column that it ends in.
   */
  printNumbers(
    layout: NumberLayout,
    values: ArrayBufferView,
    fill: ArrayBufferView,
    into: Uint8Array,
  ): { length: number; column: number };
  /** Turns the totals of the cells from `start` up to `end` into a statistic, in place. Gives the index of the first. */
  finishTotals(
    statistic: 'count' | 'sum' | 'mean' | 'min' | 'max' | 'std' | 'var',
    totals: Float64Array,
    start: number,
    end: number,
  ): number;
  accumulateSync(job: AccumulateJob): void;
  accumulate(job: AccumulateJob): NativeTask;
  /** Starts a search that holds `bytes` of memory until it is closed. `fraction` is from 0 to 1. */
  openPercentiles(options: { type: NativeBlock['type']; isWeighted: boolean; fraction: number; bytes: number }): object;
  closePercentiles(search: object): void;
  percentilesSync(job: PercentileJob): void;
  percentiles(job: PercentileJob): NativeTask;
  rollSync(job: RollJob): void;
  roll(job: RollJob): NativeTask;
  /** Whether a sample of the inputs is in the page cache. */
  isFormulaCached(formula: NativeFormula): boolean;
  /** Fills `into` with floats or doubles, in row-major order. */
  evaluateSync(formula: NativeFormula, type: NativeType, into: ArrayBufferView): void;
  /** As with `gather`, no caller may reach the buffers. */
  evaluate(formula: NativeFormula, type: NativeType, into: ArrayBufferView): NativeTask;
  /** `pread` into the start of `into`, at half the cost of `fs.readSync`. Gives the number of bytes that came. */
  readAt(descriptor: number, into: ArrayBuffer, position: number, length: number): number;
  /** Asks for huge pages under a large buffer that has not been touched. */
  adviseHugePages(buffer: ArrayBuffer): void;
  /** Starts to bring `bytes` of each file, from `position` or 0, into the page cache. It reports no failure. */
  prefetch(paths: readonly string[], bytes: number, position?: number): void;
  /** Says that the first file is about to be read, and the others then likewise, so that cold reads run on into them. */
  expectFiles(paths: readonly string[]): void;
  threadCount(): number;
  /** Sizes the process-wide pool; 0 means the cores that the process may use. */
  setThreadCount(count: number): void;
  /** The instruction sets that this machine can run, from `'scalar'` to the best. */
  instructionSets(): string[];
  instructionSet(): string;
  setInstructionSet(name: string): void;
}

/** The package's folder, from the source and from the bundle alike. */
export const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));

let loaded: Addon | undefined;

/** The addon, loaded on first use. */
export function addon(): Addon {
  loaded ??= load();
  return loaded;
}

function load(): Addon {
  try {
    const native: Addon = findAndLoad(PACKAGE_ROOT);
    native.setErrorClass(NetcdfError);
    return native;
  } catch (cause) {
    const platform = `${process.platform}-${process.arch} with Node ${process.versions.node}`;
    const [reason] = String((cause as Error)?.message ?? cause).split('\n');
    const message = `the native addon did not load on ${platform} (${reason.trim()}); ${remedy()}`;
    throw new NetcdfError('ADDON_UNAVAILABLE', message, { cause });
  }
}

function remedy(): string {
  if (process.platform === 'win32') return 'Windows is not supported, so run this under WSL';
  if (!existsSync(`${PACKAGE_ROOT}binding.gyp`)) return 'if a bundler has moved it, mark netcdf-native as external';
  if (existsSync(`${PACKAGE_ROOT}lib`)) return 'run "npm run build" in its checkout';
  return 'install a C++17 compiler, make and Python, then run "npm rebuild netcdf-native --ignore-scripts=false"';
}

/** Waits for a task, and aborts it when the signal fires. */
export async function awaitTask(task: NativeTask, signal: AbortSignal | undefined): Promise<void> {
  const abort = () => task.abort();
  if (signal?.aborted) abort();
  const stopListening = onAbort(signal, abort);
  try {
    await task.done;
  } finally {
    stopListening();
  }
  // Node delivers up to a thousand finished tasks in a row. A loop that reads ahead always has one ready, and so would
  // keep timers, sockets and signals waiting.
  if (isTurnDue()) await giveTurn();
}
