// Writes an array in compressed chunks with checksums, and reads it back.
import { NetcdfFile, NetcdfWriter } from 'netcdf-native';

const out = NetcdfWriter.create('simple_xy_nc4.nc', { format: 'netcdf4', overwrite: true });
out.addDimension('x', 60);
out.addDimension('y', 120);
const storage = { chunks: [15, 30], shuffle: true, deflate: 1, fletcher32: true };
const counting = Int32Array.from({ length: 60 * 120 }, (_, n) => n);
out.addVariable('data', 'int32', ['x', 'y'], storage).writeSync(':,:', counting);
out.close();

const file = NetcdfFile.openSync('simple_xy_nc4.nc');
const data = file.variable('data');
console.log(`data[59][119] = ${data.get([59, 119])}, in chunks of ${data.storageInfo.chunks.join(' x ')}`);
file.close();
