// Compiled, never run.
import {
  type AssumedNumbers,
  type DType,
  MultiArray,
  MultiArrayImpl,
  NetcdfDataset,
  NetcdfFile,
  NetcdfWriter,
  type ReadOptions,
  type Storage,
  type Value,
  Variable,
} from 'netcdf-native';

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `typeOf(value).is<T>(true)` compiles only if the value has exactly the type `T`. */
declare function typeOf<Actual>(value: Actual): { is<Expected>(same: IsSame<Actual, Expected>): void };

const file = NetcdfFile.openSync('any.nc');
const t = file.variable('t');
const subset = NetcdfDataset.openSync('any.nc').select('t');
const { signal } = new AbortController();

// `dtype` and `into` decide the type of a result.
typeOf((await t.read(':', { dtype: 'float64' })).storage).is<Float64Array>(true);
typeOf((await subset.read(undefined, { dtype: 'float32', signal })).storage).is<Float32Array>(true);
typeOf((await t.readPoints([0], { dtype: 'int64' })).get([0])).is<bigint>(true);
typeOf(t.readSync(':', { dtype: 'string' }).storage).is<string[]>(true);
t.readSync(':', { into: new Int16Array(1) }).storage satisfies Int16Array;
typeOf(t.readSync(':', { into: Buffer.alloc(1) }).toArray()).is<Uint8Array>(true);
t.readPointsSync([0], { into: new Float32Array(1), dtype: 'float32' }).storage satisfies Float32Array;
t.toArray(new Float64Array(1), [0], [1]) satisfies Float64Array;
for await (const { array } of t.blocks({ dtype: 'float64', reuse: true })) typeOf(array.storage).is<Float64Array>(true);
for (const { array } of t.flip(0).blocksSync({ dtype: 'uint64' })) typeOf(array.storage).is<BigUint64Array>(true);
// @ts-expect-error: they are doubles
t.readSync(':', { dtype: 'float64' }).storage satisfies Float32Array;
// @ts-expect-error: a bigint and a number do not mix
t.readSync(':', { dtype: 'int64' }).get([0]) * 2;
// @ts-expect-error: no such type
t.readSync(':', { dtype: 'double' });

// A known type passes through views and reads.
const shorts = new MultiArrayImpl([2, 2], Int16Array.of(1, 2, 3, 4));
shorts.storage satisfies Int16Array;
shorts.transpose(0, 1).slice(0, 0).view(':').toArray() satisfies Int16Array;
shorts.copyout([0, 0], [1, 1]).clone().storage satisfies Int16Array;
(await shorts.read(':,:', { signal })).storage satisfies Int16Array;
for (const { array } of shorts.blocksSync({ maxBytes: 2 })) array.storage satisfies Int16Array;
// @ts-expect-error: what is known is not overruled
shorts.get([0, 0]) satisfies string;
// @ts-expect-error: an ordinary array of numbers is copied into a typed one
new MultiArrayImpl([1], [1]).storage satisfies number[];
// @ts-expect-error: new storage is no Buffer
new MultiArrayImpl([1], Buffer.alloc(1)).toArray() satisfies Buffer;

// Options that may convert give no false promise.
declare const options: ReadOptions;
declare const dtype: DType;
declare const maybe: { dtype?: 'float64' };
declare const either: 'float32' | 'float64';
typeOf(shorts.readSync(':,:', options).storage).is<Storage>(true);
typeOf(shorts.readSync(':,:', { dtype }).storage).is<Storage>(true);
typeOf(shorts.readSync(':,:', maybe).storage).is<Storage>(true);
typeOf(shorts.readSync(':,:', { into: [] }).storage).is<Storage>(true);
typeOf(shorts.readSync(':,:', { dtype: either }).storage).is<Float32Array | Float64Array>(true);

const out = NetcdfWriter.create('out.nc', { format: 'netcdf4' });
typeOf(out.addVariable('f', 'float32', ['x'], { deflate: 1 }).toArray()).is<Float32Array>(true);
typeOf(out.addVariable('s', 'string').get([])).is<string>(true);
typeOf(new NetcdfFile().addVariable(undefined, 'n', 'int64').get([])).is<bigint>(true);
// @ts-expect-error: a packed variable gives unpacked values
out.addVariable('p', 'int16', ['x'], { pack: { scale: 0.1 } }).toArray() satisfies Int16Array;

// The elements of a variable that is looked up by name are taken for numbers.
let sum = t.get([0]) * 2 + t.flip(0).get([0]) + subset.get([0]) + subset.reduce('mean').get([]);
sum += (t.toArray()[0] ?? 0) + Math.max(...t.toArray()) + t.toArray().reduce((a, b) => a + b, 0);
sum += (await t.read(':', { signal })).get([0]) + t.readSync(':', { dtype }).get([0]) + t.copyout([0], [1]).get([0]);
sum += file.readSectionSync('t').get([0]) + (t.readMembersSync().u?.get([0]) ?? 0);
for await (const { array } of t.blocks()) for (const value of array.storage) sum += value;
for (const value of subset.toArray().slice(1)) sum += value;
t.toArray().forEach((value) => {
  sum += value;
});
Array.from(t.toArray(), (value) => value - 273.15) satisfies number[];
Float64Array.from(t.toArray());
for (const value of t
  .toArray()
  .filter((kelvin) => kelvin > 0)
  .map((kelvin) => kelvin - 273.15))
  sum += value;
t.toArray().some((value) => value < 0);
export const double = (variable: Variable) => variable.get([0]) * 2;
for (const { values, bounds, time } of subset.coordinates) {
  time?.format(values.get([0]));
  sum += values.get([0]) - (bounds?.get([0, 0]) ?? 0);
}
const first = t.get([0]);
typeOf(first).is<number>(true);
// @ts-expect-error: storage is still checked
t.toArray().lenght;

// `ofType` says what they are, and checks it.
typeOf(t.ofType('string').toArray()).is<string[]>(true);
typeOf(subset.ofType('int64').flip(0).readSync().storage).is<BigInt64Array>(true);
const unassumed: MultiArray = t;
const value = unassumed.get([0]);
typeOf(value).is<Value>(true);

export class Ramp extends MultiArray<Float64Array> {
  readonly dtype = 'float64';
  readonly shape = [10];
  get([index = 0]: readonly number[]): number {
    return index * sum;
  }
  set(): void {}
}
typeOf(new Ramp().flip(0).toArray()).is<Float64Array>(true);

// What docs/typescript.md tells those who upgrade: each form that no longer compiles, and its remedy.
// @ts-expect-error: taken for a number
t.get([0]) === 'a';
t.get<Value>([0]) === 'a';
const annotated: Value = t.get([0]);
typeof annotated === 'string' && annotated.length;
// @ts-expect-error: taken for numbers
t.toArray()[0] = 'a';
const all: Storage = t.toArray();
all[0] = 'a';
export let inferred = new MultiArrayImpl([1], Float32Array.of(1));
// @ts-expect-error: it is known to hold floats
inferred = t.readSync();
export let declared: MultiArrayImpl = new MultiArrayImpl([1], Float32Array.of(1));
declared = t.readSync();

export class Empty extends Variable {
  override toArray(): AssumedNumbers;
  override toArray<T extends Storage>(into: T): T;
  override toArray(into: undefined): AssumedNumbers;
  override toArray(): Storage {
    return [];
  }
}
new NetcdfFile().addVariable(undefined, new Empty({ name: 'u', type: 'string' }));
