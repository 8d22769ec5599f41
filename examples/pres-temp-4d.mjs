// Writes two four-dimensional fields one time step after another, and reads them back the same way.
import { NetcdfFile, NetcdfWriter } from 'netcdf-native';

const steps = (length, first, step) => Float32Array.from({ length }, (_, n) => first + n * step);
const grid = ['time', 'level', 'latitude', 'longitude'];

const out = NetcdfWriter.create('pres_temp_4D.nc', { overwrite: true });
out.addDimension('level', 2);
out.addDimension('latitude', 6);
out.addDimension('longitude', 12);
out.addDimension('time', 'unlimited');
const define = (name, dimensions, units) => out.addVariable(name, 'float32', dimensions, { attributes: { units } });
await define('latitude', ['latitude'], 'degrees_north').write(':', steps(6, 25, 5));
await define('longitude', ['longitude'], 'degrees_east').write(':', steps(12, -125, 5));
const pressure = define('pressure', grid, 'hPa');
const temperature = define('temperature', grid, 'celsius');
for (let time = 0; time < 2; time++) {
  await pressure.write(`${time},:,:,:`, steps(144, 900, 1));
  await temperature.write(`${time},:,:,:`, steps(144, 9, 1));
}
out.close();

const file = await NetcdfFile.open('pres_temp_4D.nc');
const record = new Float32Array(144);
for (let time = 0; time < file.unlimitedDimension.length; time++) {
  await file.variable('pressure').read(`${time},:,:,:`, { into: record });
  console.log(`time ${time}: pressure from ${record[0]} to ${record.at(-1)}`);
}
file.close();
