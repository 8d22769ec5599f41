// Writes surface pressure and temperature with coordinates and units, and finds its way round the file again.
import { NetcdfFile, NetcdfWriter } from 'netcdf-native';

const steps = (length, first, step) => Float32Array.from({ length }, (_, n) => first + n * step);

const out = NetcdfWriter.create('sfc_pres_temp.nc', { overwrite: true });
out.addDimension('latitude', 6);
out.addDimension('longitude', 12);
const define = (name, dimensions, units) => out.addVariable(name, 'float32', dimensions, { attributes: { units } });
define('latitude', ['latitude'], 'degrees_north').writeSync(':', steps(6, 25, 5));
define('longitude', ['longitude'], 'degrees_east').writeSync(':', steps(12, -125, 5));
// These values count along latitude first, so they go in through a transposed view.
define('pressure', ['latitude', 'longitude'], 'hPa')
  .transpose(0, 1)
  .writeSync(':,:', steps(72, 900, 1));
define('temperature', ['latitude', 'longitude'], 'celsius')
  .transpose(0, 1)
  .writeSync(':,:', steps(72, 9, 0.25));
out.close();

const file = NetcdfFile.openSync('sfc_pres_temp.nc');
for (const variable of file.variables) {
  const values = variable.toArray();
  console.log(`${variable.name}: ${values[0]} to ${values.at(-1)} ${variable.findAttribute('units').text}`);
}
file.close();
