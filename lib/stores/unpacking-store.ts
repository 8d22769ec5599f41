import {
  elementSize,
  isFloat,
  type NumericDType,
  type TypedDType,
  type TypedStorage,
  type Value,
} from '../array/dtype.js';
import { type PlacedValues, storedFormOf } from '../array/gather.js';
import type { MultiArray } from '../array/index.js';
import type { Selection } from '../array/indexing/selection.js';
import { MAX_RUN_LENGTH } from '../array/runs.js';
import { allocate } from '../array/storage.js';
import type { ReadRequest, Unpacking, WriteRequest } from '../array/transfer.js';
import { run, runSync } from '../steps.js';
import { readConverting, runsAs } from './conversion.js';
import type { RunReader } from './small-reads.js';
import type { StorageInfo, VariableStore } from './store.js';

/** An unpacking, with the type of the values that it gives. */
export interface UnpackingRules extends Unpacking {
  /** The type of the physical values. */
  readonly dtype: NumericDType;
  readonly isScaled: boolean;
}

/** An array of stored numbers, whose store may be replaced at any time. */
type StoredArray = MultiArray & { readonly store: VariableStore };

/** Whether a stored value, already made unsigned, stands for a missing one. */
export function isMissingStored({ missing, validRange }: UnpackingRules, value: number | bigint): boolean {
  return !(value >= validRange[0] && value <= validRange[1]) || (missing as Float64Array).includes(value as number);
}

/** netCDF's default fill for both types of float, which no value that has been unpacked still has. */
const FLOAT_FILL = 9.969209968386869e36;

/** Whether unpacking floats that have been unpacked before leaves them as they are. */
export function changesNothing({ scale, offset, missing, validRange }: Unpacking): boolean {
  const all = (values: TypedStorage, test: (value: number) => boolean) => Array.from(values, Number).every(test);
  return (
    scale === 1 &&
    offset === 0 &&
    all(missing, (value) => Number.isNaN(value) || value === FLOAT_FILL) &&
    all(validRange, (value) => !Number.isFinite(value))
  );
}

/** Whether the physical values are the stored ones of a variable above, which has rules of its own. */
function isUnpackedAgain({ unpacking }: ReadRequest): boolean {
  return unpacking !== undefined && !changesNothing(unpacking);
}

/** A negative number as the unsigned type of its width reads the same bits. */
function wrapped(negative: number | bigint, bits: number): number | bigint {
  return typeof negative === 'bigint' ? BigInt.asUintN(bits, negative) : negative + 2 ** bits;
}

/** Serves the physical values of a stored variable; the addon unpacks them in the pass that reads them. */
export class UnpackingStore implements VariableStore {
  readonly unpacks = true;
  readonly #raw: StoredArray;
  readonly #rules: UnpackingRules;

  constructor(raw: StoredArray, rules: UnpackingRules) {
    this.#raw = raw;
    this.#rules = rules;
  }

  get info(): StorageInfo | undefined {
    return this.#raw.store.info;
  }

  get(index: readonly number[]): Value {
    return this.#unpack(this.#raw.get(index) as number | bigint);
  }

  get runs(): RunReader | undefined {
    const { store } = this.#raw;
    const runs = runsAs(store, this.#raw.dtype);
    const stored = runs && allocate(this.#raw.dtype as TypedDType, MAX_RUN_LENGTH);
    return (
      stored && {
        continuesAcross: (dim, count) => runs.continuesAcross?.(dim, count) ?? false,
        readRun: (index, count, into, start) =>
          this.#raw.store === store &&
          runs.readRun(index, count, stored, 0) &&
          this.#unpackRun(stored, count, into, start),
      }
    );
  }

  /** An infinity may be an overflow, which the ordinary read reports. */
  #unpackRun(stored: TypedStorage, count: number, into: TypedStorage, start: number): boolean {
    for (let i = 0; i < count; i++) {
      const value = this.#unpack(stored[i]);
      if (value === Number.POSITIVE_INFINITY || value === Number.NEGATIVE_INFINITY) return false;
      into[start + i] = value;
    }
    return true;
  }

  #unpack(signed: number | bigint): number | bigint {
    const rules = this.#rules;
    const stored = rules.unsigned && signed < 0 ? wrapped(signed, 8 * elementSize(this.#raw.dtype)) : signed;
    if (!isFloat(rules.dtype)) return stored;
    if (isMissingStored(rules, stored)) return Number.NaN;
    const value = rules.isScaled ? Number(stored) * rules.scale + rules.offset : Number(stored);
    return rules.dtype === 'float32' ? Math.fround(value) : value;
  }

  readSync(request: ReadRequest): void {
    if (isUnpackedAgain(request)) runSync(readConverting(this, this.#rules.dtype, request));
    else this.#raw.gatherSync({ ...request, unpacking: this.#rules });
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    if (isUnpackedAgain(request)) return run(readConverting(this, this.#rules.dtype, request), signal);
    return this.#raw.gather({ ...request, unpacking: this.#rules }, signal);
  }

  placedValues(selection: Selection): PlacedValues | undefined {
    const stored = this.#raw.placedValues(selection);
    return stored && !stored.unpacking ? { placed: stored.placed, unpacking: this.#rules } : undefined;
  }

  writeSync(request: WriteRequest): void {
    this.#raw.scatterSync(this.#packed(request));
  }

  write(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    return this.#raw.scatter(this.#packed(request), signal);
  }

  followWrite(write: () => Promise<void>): Promise<void> {
    return this.#raw.followWrite(write);
  }

  #packed(request: WriteRequest): WriteRequest {
    const { unsigned, scale, offset, missing, dtype } = this.#rules;
    const from = request.packing ? storedFormOf(request, dtype) : request.from;
    return { selection: request.selection, from, packing: { unsigned, scale, offset, fill: missing.subarray(0, 1) } };
  }
}
