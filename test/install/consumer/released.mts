// Compiled, never run. All of this compiled against version 0.1.0, in which every element was a `Value`.
import {
  AbstractAccessor,
  AbstractIOServiceProvider,
  type Accessor,
  ArrayMultiArray,
  arrayStore,
  type Block,
  type BlockOptions,
  type CompoundValue,
  type DType,
  extract,
  FlipMap,
  MultiArray,
  MultiArrayImpl,
  MultiArrayProxy,
  NetcdfDataset,
  NetcdfFile,
  NetcdfWriter,
  type Query,
  type ReadOptions,
  type ReadSyncOptions,
  type Section,
  type SectionLike,
  type Statistic,
  type Storage,
  type TypedStorage,
  type Value,
  Variable,
  type VariableStore,
} from 'netcdf-native';

type Index = readonly number[];
const file = NetcdfFile.openSync('any.nc');
const v = file.variable('v');
const subset = NetcdfDataset.openSync('any.nc').select('v');

export const castElements = [
  (v.get([0]) as number) * 2,
  (v.get([0]) as bigint) * 2n,
  (v.get([0]) as string).length,
  (v.get([0]) as CompoundValue).wind,
  (v.get([0]) as Uint8Array).byteLength,
  (v.get([0]) as number | bigint).toString(),
  (v.flip(0).get([0]) as string).length,
  (v.readSync().get([0]) as bigint) * 2n,
  (subset.get([0]) as string).length,
  subset.coordinates.map(({ values }) => values.get([0]) as string),
  Number(v.get([0])),
  String(v.get([0])),
  v.get([0]) === undefined,
];

const stored = v.toArray();
export const castStorage = [
  stored as Float32Array,
  stored as BigInt64Array,
  stored as TypedStorage,
  stored as number[],
  stored as string[],
  stored as boolean[],
  stored as Value[],
  stored as CompoundValue[],
  stored as Uint8Array[],
  stored as Storage[],
  stored as ArrayLike<number>,
  stored as Iterable<string>,
  v.readSync().storage as string[],
  file.readSectionSync('v').storage as BigUint64Array,
  v.readSync(':', { dtype: 'float64' }).storage as Float64Array,
  [...stored],
  Array.from<Value>(stored),
  stored.slice(1).length,
  stored.join(),
  stored.some((value) => value === undefined),
  stored.every(Boolean),
];

export function narrowStorage(): number {
  if (stored instanceof Float32Array) return stored.subarray(1).reduce((sum, value) => sum + value);
  if (stored instanceof BigInt64Array) return Number(stored.reduce((sum, value) => sum + value, 0n));
  if (Array.isArray(stored)) return stored.push('more');
  return stored.byteLength;
}

export function narrowElements(array: MultiArray, accessor: Accessor): unknown[] {
  const annotated: Value = v.get([0]);
  const storage: Storage = v.toArray();
  const result: MultiArrayImpl = v.readSync();
  const [a, b, c, d] = [array.get([0]), accessor.get([0]), storage[0], result.get([0])];
  storage[0] = 'text';
  return [
    typeof annotated === 'string' && annotated.length,
    typeof a === 'bigint' && a.toString(16),
    b === 'text',
    c instanceof Uint8Array && c.byteLength,
    typeof d === 'string' && d.length,
  ];
}
narrowElements(v, v);
narrowElements(subset, new MultiArrayImpl([1], BigInt64Array.of(1n)));

const out = NetcdfWriter.create('out.nc', { format: 'netcdf4' });
const floats = out.addVariable('f', 'float32');
const names = out.addVariable('s', 'string');
const counts = out.addVariable('n', 'int64');
export const variables: Variable[] = [floats, names, counts, v];
export const arrays: MultiArray[] = [floats, names, counts.flip(0), new MultiArrayProxy(names, new FlipMap(0))];
out.renameVariable(names, 'name');
counts.set([], 1);
floats.writeSync(undefined, counts);
for (const each of [floats, names, counts]) {
  each.set([], each.get([]));
  each.writeSync(undefined, each.readSync(undefined, { dtype: 'object' }));
  each.toArray();
}

export let reassigned = v.readSync();
reassigned = new MultiArrayImpl('string', [1]);
reassigned = new MultiArrayImpl([1], ['text']);
reassigned = v.readSync(':', { dtype: 'int64' });
export let reused = v.toArray();
reused = v.toArray(reused, [0], [1]);
reused = new Float32Array(1);
new MultiArrayImpl('string', [1]).storage[0] = 'text';

export function passOptions(options: ReadOptions, blocks: BlockOptions, dtype: DType, into: Storage) {
  const all: Iterable<Block> = v.blocksSync(blocks);
  return [v.read(undefined, options), v.readSync(':', { dtype }), v.readPointsSync([0], { into }), all];
}
// @ts-expect-error: no such option
v.readSync(':', { dtype: 'float64', stride: 2 });
export const readArguments: Parameters<Variable['read']> = [':', { dtype: 'int8' }];
export const element: ReturnType<Variable['get']> = 'text';

export class Anything extends MultiArray {
  readonly dtype: DType = 'object';
  readonly shape = [1];
  get(_index: Index): Value {
    return undefined;
  }
  set(_index: Index, _value: Value): void {}
  override readSync(section?: SectionLike, options?: ReadSyncOptions): MultiArrayImpl {
    return super.readSync(section, options);
  }
  override async read(section?: SectionLike, options?: ReadOptions): Promise<MultiArrayImpl> {
    return super.read(section, options);
  }
  override flip(dim: number): MultiArrayProxy {
    return super.flip(dim);
  }
}

export class Words extends MultiArray {
  readonly dtype = 'string';
  readonly shape = [1];
  get(): string {
    return 'word';
  }
  set(): void {}
}

export class LoggedArray extends MultiArrayImpl {
  override get(index: Index): Value {
    return super.get(index);
  }
}

export class LoggedVariable extends Variable {
  override get(index: Index): Value {
    return super.get(index);
  }
  override readSync(section?: SectionLike, options?: ReadSyncOptions): MultiArrayImpl {
    return super.readSync(section, options);
  }
}
variables.push(new LoggedVariable({ name: 'logged', type: 'string' }));

export class Forwarder extends AbstractAccessor {
  readonly #array: MultiArray = new ArrayMultiArray([['a']]);
  get(index: Index): Value {
    return this.#array.get(index);
  }
  set(index: Index, value: Value): void {
    this.#array.set(index, value);
  }
  copyout(origin: Index, shape: Index): MultiArrayImpl {
    return this.#array.copyout(origin, shape);
  }
  toArray(): Storage;
  toArray<T extends Storage>(into: T, origin?: Index, shape?: Index): T;
  toArray(into: undefined, origin?: Index, shape?: Index): Storage;
  toArray(into?: Storage, origin?: Index, shape?: Index): Storage {
    return into ? this.#array.toArray(into, origin, shape) : this.#array.toArray(undefined, origin, shape);
  }
}

export class Zeros extends AbstractIOServiceProvider {
  readonly fileTypeId = 'Zeros';
  readonly fileTypeDescription = 'Zeros';
  isValidFile(): boolean {
    return false;
  }
  readDataSync(variable: Variable, section: Section): MultiArray {
    return variable.rank === 0 ? new Words() : new MultiArrayImpl(section.shape, new Int16Array(section.size));
  }
}

export const store: VariableStore = {
  readSync({ selection, into, unpacking }) {
    into[0] = selection.axes.length * (unpacking?.scale ?? 1);
  },
  read: (request, signal) => arrayStore(v).read(request, signal),
  get: (index) => v.get(index),
};

const query: Query = { variables: ['v'], reduce: { statistic: 'mean', over: ['time'] }, by: 'month' };
export const extracted = extract(...(['any.nc', query, 'out.csv'] satisfies Parameters<typeof extract>));
export const statisticOf = ({ reduce }: Query): Statistic | undefined => reduce?.statistic;
export const asMaximum = ({ reduce }: Query): Query['reduce'] => reduce && { ...reduce, statistic: 'max' };
export const stated = ({ reduce }: Query): Statistic => (reduce ? reduce.statistic : 'mean');
export const overOf = ({ reduce }: Query): readonly string[] => reduce?.over ?? [];

// A library's declarations must be able to name what is inferred.
declare const anyType: DType;
export const inferred = {
  v,
  stored,
  view: v.flip(0),
  result: v.readSync(),
  converted: v.readSync(':', { dtype: anyType }),
  blocks: v.blocks(),
  coordinate: subset.findCoordinate('time'),
  list: [v.readSync(), new MultiArrayImpl('int8', [1])],
  typed: Array.isArray(stored) ? undefined : stored,
  orNone: Math.random() > 0.5 ? stored : undefined,
  added: (type: 'int8' | 'string') => out.addVariable('v', type),
};
export const readAs = <D extends DType>(dtype: D) => v.readSync(':', { dtype });
export const readInto = <T extends TypedStorage>(into: T) => v.readSync(':', { into }).storage as T;
export const wrap = <T extends Storage>(storage: T) => new MultiArrayImpl([1], storage);
export const flipped = <V extends Variable>(variable: V) => variable.flip(0).readSync();
