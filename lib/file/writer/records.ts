import { isTyped, type Storage, type Value } from '../../array/dtype.js';
import { MultiArray, MultiArrayImpl } from '../../array/index.js';
import { boxSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { allocate, isTypedStorage, typedDType } from '../../array/storage.js';
import { encodeText } from '../../array/text.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { Variable } from '../../model/variable.js';
import { pause, type Steps, step } from '../../steps.js';
import { arrayStore } from '../../stores/array-store.js';
import { PackedVariable } from './packed-variable.js';

/**
 * One or more records, by the full names of their variables. Each entry is an array of whole records, flat or a
 * `MultiArray`, or one value for a variable that has one to a record. A `char` variable also takes strings.
 */
export type Records = Readonly<Record<string, MultiArray | Storage | Value>>;

/** How records are appended. */
export interface AppendOptions {
  /**
   * Whether the values of packed variables are physical ones, to be packed, or are to be stored as they are. Unless
   * it is given, such a variable takes only a typed array of its stored type.
   */
  readonly unpacked?: boolean;
  /** Gives up waiting for the turn, with `ABORTED`. Records that have begun to be written are completed. */
  readonly signal?: AbortSignal;
}

/** The names of the options. */
export const APPEND_OPTIONS = ['unpacked', 'signal'];

/** Records that have been checked and converted, so that only the system can refuse them. */
export interface PreparedRecords {
  readonly dimension: Dimension;
  readonly values: ReadonlyMap<Variable, MultiArrayImpl>;
}

/** Converts records to the types and shapes of their variables, in storage of their own. */
export function* preparingRecords(file: FileModel, records: Records, options: AppendOptions): Steps<PreparedRecords> {
  const isPlain = typeof records === 'object' && records !== null && !Array.isArray(records);
  if (!isPlain || Object.keys(records).length === 0)
    throw invalidArgument('records', 'an object with the values of at least one variable', records);
  const values = new Map<Variable, MultiArrayImpl>();
  for (const [name, given] of Object.entries(records)) {
    const variable = file.variable(name);
    try {
      const converted = yield* converting(variable, given, options);
      values.set(variable, converted);
      const [[first, { shape }]] = values;
      checkSameRecords(variable, converted.shape[0], first, shape[0]);
      yield* pause();
    } catch (error) {
      throw inContext(error, variable.errorContext);
    }
  }
  const [first] = values.keys();
  return { dimension: first.dimensions[0], values };
}

/** Writes records from the one numbered `start` on. */
export function* writingRecords({ values }: PreparedRecords, start: number): Steps {
  for (const [variable, { shape, storage, size }] of values) {
    const origin = shape.map((_, dim) => (dim === 0 ? start : 0));
    const request = { selection: boxSelection(origin, shape), from: storage };
    if (size === 0) continue;
    yield* step(
      () => variable.scatterSync(request),
      () => variable.scatter(request),
    );
  }
}

function checkSameRecords(variable: Variable, count: number, first: Variable, firstCount: number): void {
  const [own, other] = [variable, first].map(({ dimensions }) => dimensions[0]);
  if (own !== other) {
    const reason = `it grows along "${own.fullName}", and "${first.fullName}" along "${other.fullName}"`;
    throw new NetcdfError('INVALID_ARGUMENT', `${reason}; append to one dimension at a time`);
  }
  if (count !== firstCount)
    throw new NetcdfError('INVALID_RANGE', `it is given ${count} records, and "${first.fullName}" ${firstCount}`);
}

function* converting(variable: Variable, given: Records[string], options: AppendOptions): Steps<MultiArrayImpl> {
  if (!variable.dimensions[0]?.isUnlimited || variable.group?.findVariable(variable.name) !== variable)
    throw new NetcdfError('INVALID_ARGUMENT', 'it has no records: its first dimension is not an unlimited one');
  const source = given instanceof MultiArray ? given : flatValues(variable, given);
  const { dtype } = variable;
  const shape = shapeOf(variable, source);
  // Zeroing a large typed array would hold the event loop.
  const stored = isTyped(dtype)
    ? new MultiArrayImpl(shape, allocate(dtype, sizeOf(shape)), dtype)
    : new MultiArrayImpl(dtype, shape);
  const target = isToBePacked(variable, source, options) ? packingInto(stored, variable) : stored;
  const section = { origin: shape.map(() => 0), shape };
  if (stored.size > 0) {
    yield* step(
      () => target.writeSync(section, source),
      (signal) => target.write(section, source, { signal }),
    );
  }
  return stored;
}

function flatValues(variable: Variable, given: Storage | Value): Storage {
  const values = Array.isArray(given) || isTypedStorage(given) ? given : [given];
  const isText = variable.dtype === 'char' && Array.isArray(values) && values.every((one) => typeof one === 'string');
  return isText ? paddedText(values as string[], variable.rank > 1 ? variable.shape[variable.rank - 1] : 1) : values;
}

function paddedText(texts: readonly string[], width: number): Uint8Array {
  const bytes = new Uint8Array(texts.length * width);
  for (const [n, text] of texts.entries()) {
    const encoded = encodeText(text);
    if (encoded.length > width)
      throw new NetcdfError('VALUE_OUT_OF_RANGE', `${describeValue(text)} is longer than its ${width} bytes`);
    bytes.set(encoded, n * width);
  }
  return bytes;
}

/** The shape of the records in a source, their count first. */
function shapeOf(variable: Variable, source: MultiArray | Storage): number[] {
  const record = variable.shape.slice(1);
  const given = source instanceof MultiArray ? source.shape : [source.length];
  if (source instanceof MultiArray && given.length === variable.rank) {
    const fits = (length: number, dim: number) => length === given[dim + 1] || variable.dimensions[dim + 1].isUnlimited;
    if (record.every(fits)) return [...given];
  } else {
    const count = sizeOf(given) / sizeOf(record);
    if (Number.isInteger(count)) return [count, ...record];
  }
  const shapes = `${describeValue(given)} are not whole records of shape ${describeValue(record)}`;
  throw new NetcdfError('INVALID_RANGE', `values of shape ${shapes}`);
}

function isToBePacked(variable: Variable, source: MultiArray | Storage, { unpacked }: AppendOptions): boolean {
  if (!variable.findAttribute('scale_factor') && !variable.findAttribute('add_offset')) return false;
  const dtype = source instanceof MultiArray ? source.dtype : isTypedStorage(source) && typedDType(source);
  if (unpacked !== undefined || dtype === variable.dtype) return unpacked ?? false;
  throw new NetcdfError(
    'INVALID_ARGUMENT',
    'it is packed; pass { unpacked: true } for physical values, or { unpacked: false } for stored ones',
  );
}

/** A view that packs values as the variable does, into memory. */
function packingInto(stored: MultiArrayImpl, { name, type, attributes }: Variable): Variable {
  const dimensions = stored.shape.map((length) => new Dimension('', length));
  return new PackedVariable(
    new Variable({ name, type, dimensions, attributes, store: arrayStore(stored, { writable: true }) }),
  );
}
