// Writes a made-up month of air temperature on a global grid: node examples/make-weather.mjs weather.nc
import { NetcdfWriter } from 'netcdf-native';

const DAYS = 30;
const latitudes = Float32Array.from({ length: 181 }, (_, n) => 90 - n);
const longitudes = Float32Array.from({ length: 360 }, (_, n) => n - 180);

/** Zonal wavenumber, height in degrees of latitude, and drift in radians a day. */
const WAVES = [
  [3, 5, 0.05],
  [5, 7, 0.2],
  [8, 3.5, 0.45],
  [13, 1.5, 0.8],
];

const radians = (degrees) => (degrees * Math.PI) / 180;

/** Warm tropics and cold poles, with the front between them bent by travelling waves. */
function temperature(day, lat, lon) {
  const inStormTrack = Math.exp(-(((Math.abs(lat) - 48) / 24) ** 2));
  const bend = WAVES.reduce(
    (sum, [number, height, drift]) =>
      sum + height * Math.sin(number * (radians(lon) + radians(lat) / 2) - drift * day + number),
    0,
  );
  return -28 + 58 * Math.cos(radians(lat + inStormTrack * bend)) ** 2;
}

const out = NetcdfWriter.create(process.argv[2] ?? 'weather.nc', { overwrite: true });
const axes = [
  ['time', Float32Array.from({ length: DAYS }, (_, day) => day), 'days since 2020-01-01'],
  ['lat', latitudes, 'degrees_north'],
  ['lon', longitudes, 'degrees_east'],
];
for (const [name, values, units] of axes) {
  out.addDimension(name, values.length);
  out.addVariable(name, 'float32', [name], { attributes: { units } }).writeSync(undefined, values);
}
const attributes = { long_name: 'Air temperature (made up)', units: '°C' };
const t = out.addVariable('t', 'float32', ['time', 'lat', 'lon'], { attributes });
const values = new Float32Array(t.size);
let next = 0;
for (let day = 0; day < DAYS; day++)
  for (const lat of latitudes) for (const lon of longitudes) values[next++] = temperature(day, lat, lon);
t.writeSync(undefined, values);
out.close();
