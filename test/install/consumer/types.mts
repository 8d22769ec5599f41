// Compiled, never run.
import {
  AbstractIOServiceProvider,
  type ByteSource,
  ClipMap,
  Dimension,
  type DType,
  type FileModel,
  MultiArray,
  MultiArrayImpl,
  MultiArrayProxy,
  NetcdfDataset,
  NetcdfError,
  NetcdfFile,
  NetcdfWriter,
  RawStore,
  TransposeMap,
  Variable,
} from 'netcdf-native';

using file = await NetcdfFile.open('era5.nc', { signal: AbortSignal.timeout(1000) });
const t: Variable = file.variable('t');
const reused: Float32Array = t.toArray(new Float32Array(10), [5, 0, 0], [1, 2, 5]);
const section: MultiArrayImpl = await t.read({ origin: [0], shape: [1], stride: [1] }, { dtype: 'float64' });
for await (const { origin, array } of t.blocks({ maxBytes: 1024 })) array.get(origin);
new MultiArrayProxy(t, new TransposeMap(new ClipMap(0, 0, 24), 0, 2)).toArray(reused);
await file.writeCDL(process.stdout);

NetcdfDataset.openSync('era5.nc').select('t', { time: ['2020-01-01', '2020-01-31'], lat: [50, 60], lon: 10.2 });

const out = NetcdfWriter.create('out.nc', { format: 'netcdf4', fill: false });
out.addDimension('time', 'unlimited');
const storage = { attributes: { units: 'K' }, chunks: [4], shuffle: true, deflate: 4 };
out.addVariable('t', 'float32', ['time'], storage).copyin([0], new MultiArrayImpl([10], section.storage));

class Identity extends MultiArray {
  readonly dtype: DType = 'int8';
  readonly shape = [3, 3];
  get([row, column]: readonly number[]): number {
    return Number(row === column);
  }
  set(): void {
    throw new NetcdfError('READ_ONLY', 'a constant');
  }
}
new Identity().flip(0).toArray();

class Bytes extends AbstractIOServiceProvider {
  readonly fileTypeId = 'Bytes';
  readonly fileTypeDescription = 'Any file as bytes';
  isValidFile(source: ByteSource): boolean {
    return source.location.endsWith('.bin');
  }
  override open(source: ByteSource, model: FileModel): void {
    const dimensions = [model.addDimension(undefined, new Dimension('at', source.size))];
    const store = RawStore.contiguous(source, { dtype: 'uint8', bigEndian: false, offset: 0 }, [source.size]);
    model.addVariable(undefined, new Variable({ name: 'byte', type: 'uint8', dimensions, store }));
  }
}
NetcdfFile.registerIOProvider(Bytes);

// @ts-expect-error: no such format
NetcdfWriter.create('out.nc', { format: 'netcdf5' });
// @ts-expect-error: there may be none
file.findVariable('t').name;
// @ts-expect-error: internal members are left out
t.gatherSync;
