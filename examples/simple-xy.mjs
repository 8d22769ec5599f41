// Writes a small two-dimensional array, and reads it back.
import { MultiArrayImpl, NetcdfFile, NetcdfWriter } from 'netcdf-native';

const out = NetcdfWriter.create('simple_xy.nc', { overwrite: true });
out.addDimension('x', 6);
out.addDimension('y', 12);
const counting = Int32Array.from({ length: 6 * 12 }, (_, n) => n);
out.addVariable('data', 'int32', ['x', 'y']).copyin([0, 0], new MultiArrayImpl([6, 12], counting));
out.close();

const file = NetcdfFile.openSync('simple_xy.nc');
const data = file.variable('data');
console.log(`data[2][3] = ${data.get([2, 3])}; the last row is ${data.slice(0, 5).toArray().join(' ')}`);
file.close();
