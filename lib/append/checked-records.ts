import { isTyped, type TypedStorage } from '../array/dtype.js';
import type { MultiArray } from '../array/index.js';
import { forEachBlock } from '../array/read-steps.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { sizeOfType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { pause, run, type Steps } from '../steps.js';
import { arrayStore } from '../stores/array-store.js';
import { type NumberEncoding, unpacked } from './encoding.js';
import type { Match } from './match.js';
import type { Addition } from './order.js';
import { recordsOf, shapedLike } from './records.js';

/** Values that had to be read for their check are kept up to this size, and need not be read again. */
const KEPT_BYTES = 64 * 2 ** 20;
const STRING_BYTES = 64;
const BLOCK_BYTES = 16 * 2 ** 20;
const VALUES_AT_ONCE = 2 ** 15;

/** The least and the greatest of some physical values, and how they are stored. */
export interface Range {
  readonly low: number | bigint;
  readonly high: number | bigint;
  readonly encoding: NumberEncoding;
}

/** Tries the conversion of all new values before any is written, and notes the ranges that are wanted. */
export class CheckedRecords {
  /** For each of the archive's variables that has new values which are not missing. */
  readonly ranges = new Map<Variable, Range>();
  readonly #kept = new Map<Addition, Map<Variable, MultiArray>>();
  readonly #archive: NetcdfFile;
  readonly #needsRange: (target: Variable) => boolean;
  readonly #signal: AbortSignal | undefined;
  #room = KEPT_BYTES;

  constructor(archive: NetcdfFile, needsRange: (target: Variable) => boolean, signal: AbortSignal | undefined) {
    this.#archive = archive;
    this.#needsRange = needsRange;
    this.#signal = signal;
  }

  /** Throws for a value that the archive cannot hold. */
  check(addition: Addition): Promise<void> {
    const kept = new Map<Variable, MultiArray>();
    this.#kept.set(addition, kept);
    return addition.input.use(async ({ matches, file }) => {
      for (const match of matches) {
        const isMeasured = match.to.rules !== undefined && this.#needsRange(match.target);
        const mustBeRead = match.route !== 'stored' || isMeasured;
        // Others are read ahead only if they can be kept, so that a damaged file fails before anything is written.
        if (!mustBeRead && (!isTyped(match.target.dtype) || this.#mayPassUndecoded(match, file))) continue;
        const records = recordsOf(match, addition);
        const values = this.#takeRoom(records, match.source)
          ? await records.read(undefined, { signal: this.#signal })
          : undefined;
        if (values) kept.set(match.target, values);
        if (!mustBeRead) continue;
        const measure = (block: TypedStorage) => (isMeasured ? this.#measuring(match, block) : pause());
        const work = values
          ? measure(values.storage as TypedStorage)
          : forEachBlock(records, { maxBytes: BLOCK_BYTES }, ({ array }) => measure(array.storage as TypedStorage));
        await run(work, this.#signal);
      }
    });
  }

  /** The records of a variable, if they are in memory. */
  kept(addition: Addition, match: Match): Variable | undefined {
    const values = this.#kept.get(addition)?.get(match.target);
    return values && shapedLike(match, addition.count, arrayStore(values));
  }

  #mayPassUndecoded({ source, target }: Match, { fileTypeId }: NetcdfFile): boolean {
    const [a, b] = [source, target].map(({ storageInfo }) => storageInfo?.chunks?.join());
    return fileTypeId === this.#archive.fileTypeId && a !== undefined && a === b;
  }

  /** The source counts if its values are the wider, since they too are in memory for a while. */
  #takeRoom(records: Variable, source: Variable): boolean {
    const widths = [records, source].map(({ type }) => (type === 'string' ? STRING_BYTES : sizeOfType(type)));
    const bytes = records.size * Math.max(...widths);
    if (bytes > this.#room) return false;
    this.#room -= bytes;
    return true;
  }

  *#measuring({ target, to }: Match, stored: TypedStorage): Steps {
    const encoding = to as NumberEncoding;
    let { low, high }: Omit<Range, 'encoding'> = this.ranges.get(target) ?? { low: Infinity, high: -Infinity };
    for (let start = 0; start < stored.length; start += VALUES_AT_ONCE) {
      const values = unpacked(stored.subarray(start, start + VALUES_AT_ONCE), encoding);
      for (let i = 0; i < values.length; i++) {
        if (values[i] < low) low = values[i];
        if (values[i] > high) high = values[i];
      }
      yield* pause();
    }
    if (low <= high) this.ranges.set(target, { low, high, encoding });
  }
}
