import {
  elementSize,
  isFloat,
  type NumericDType,
  type TypedDType,
  type TypedStorage,
  type Value,
} from '../array/dtype.js';
import type { PlacedValues } from '../array/gather.js';
import type { MultiArray } from '../array/index.js';
import type { Selection } from '../array/indexing/selection.js';
import { MAX_RUN_LENGTH } from '../array/runs.js';
import { allocate } from '../array/storage.js';
import type { Packing, ReadRequest, Unpacking, WriteRequest } from '../array/transfer.js';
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

/** A negative number as the unsigned type of its width reads the same bits. */
function wrapped(negative: number | bigint, bits: number): number | bigint {
  return typeof negative === 'bigint' ? BigInt.asUintN(bits, negative) : negative + 2 ** bits;
}

/** Serves the physical values of a stored variable; the addon unpacks them in the pass that reads them. */
export class UnpackingStore implements VariableStore {
  constructor(
    private readonly raw: StoredArray,
    private readonly rules: UnpackingRules,
  ) {}

  get info(): StorageInfo | undefined {
    return this.raw.store.info;
  }

  get(index: readonly number[]): Value {
    return this.#unpack(this.raw.get(index) as number | bigint);
  }

  get runs(): RunReader | undefined {
    const { store } = this.raw;
    const { runs } = store;
    const stored = runs && allocate(this.raw.dtype as TypedDType, MAX_RUN_LENGTH);
    return (
      stored && {
        continuesAcross: (dim, count) => runs.continuesAcross?.(dim, count) ?? false,
        readRun: (index, count, into, start) =>
          this.raw.store === store &&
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
    const { rules, raw } = this;
    const stored = rules.unsigned && signed < 0 ? wrapped(signed, 8 * elementSize(raw.dtype)) : signed;
    if (!isFloat(rules.dtype)) return stored;
    if (isMissingStored(rules, stored)) return Number.NaN;
    const value = rules.isScaled ? Number(stored) * rules.scale + rules.offset : Number(stored);
    return rules.dtype === 'float32' ? Math.fround(value) : value;
  }

  readSync(request: ReadRequest): void {
    this.raw.gatherSync({ ...request, unpacking: this.rules });
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return this.raw.gather({ ...request, unpacking: this.rules }, signal);
  }

  placedValues(selection: Selection): PlacedValues | undefined {
    const stored = this.raw.placedValues(selection);
    return stored && !stored.unpacking ? { placed: stored.placed, unpacking: this.rules } : undefined;
  }

  writeSync(request: WriteRequest): void {
    this.raw.scatterSync({ ...request, packing: this.#packing });
  }

  write(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    return this.raw.scatter({ ...request, packing: this.#packing }, signal);
  }

  get #packing(): Packing {
    const { unsigned, scale, offset, missing } = this.rules;
    return { unsigned, scale, offset, fill: missing.subarray(0, 1) };
  }
}
