// Writes two groups, one with 64-bit integers and one with a compound type, and reads them back.
import { NetcdfFile, NetcdfWriter } from 'netcdf-native';

const out = NetcdfWriter.create('simple_nc4.nc', { format: 'netcdf4', overwrite: true });
out.addDimension('x', 6);
out.addDimension('y', 12);

out.addGroup('grp1');
const counting = BigUint64Array.from({ length: 72 }, (_, n) => BigInt(n));
out.addVariable('grp1/data', 'uint64', ['x', 'y']).writeSync(':,:', counting);

out.addGroup('grp2');
const members = ['i1', 'i2'].map((name) => ({ name, type: 'int32', shape: [] }));
const pair = out.addType({ kind: 'compound', name: 'sample_compound_type', members }, 'grp2');
out.addVariable('grp2/data', pair, ['x', 'y']).writeSync(':,:', Array(72).fill({ i1: 42, i2: -42 }));
out.close();

const file = NetcdfFile.openSync('simple_nc4.nc');
const [count, record] = ['grp1/data', 'grp2/data'].map((name) => file.variable(name).get([2, 3]));
console.log(`at [2, 3]: ${count} and ${JSON.stringify(record)}`);
file.close();
