// Compresses a variable with a filter that is named by its HDF5 number, here bzip2 at level 9, and reads it back.
import { NetcdfFile, NetcdfWriter } from 'netcdf-native';

const BZIP2 = 307;

const out = NetcdfWriter.create('bzip2.nc', { format: 'netcdf4', overwrite: true });
const dimensions = ['dim0', 'dim1', 'dim2', 'dim3'].map((name) => out.addDimension(name, 4));
const storage = { chunks: [4, 4, 4, 4], filters: [{ id: BZIP2, parameters: [9] }] };
const counting = Float32Array.from({ length: 256 }, (_, n) => n);
out.addVariable('var', 'float32', dimensions, storage).writeSync(undefined, counting);
out.close();

const file = NetcdfFile.openSync('bzip2.nc');
const variable = file.variable('var');
const [{ name, parameters }] = variable.storageInfo.filters;
console.log(`${name} at level ${parameters}; the last value is ${variable.toArray().at(-1)}`);
file.close();
