// Draws the manual's pictures, all of made-up data, into a folder: node examples/make-pictures.mjs docs/images
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NetcdfDataset, NetcdfWriter, plot } from 'netcdf-native';

const DEGREE = Math.PI / 180;
const scratch = mkdtempSync(join(tmpdir(), 'pictures-'));

/** Writes variables, each given as its dimensions, its attributes and a function of its indexes, and draws the last. */
async function draw(name, lengths, variables, options) {
  const path = join(scratch, `${name}.nc`);
  const out = NetcdfWriter.create(path);
  for (const [dimension, length] of Object.entries(lengths)) out.addDimension(dimension, length);
  const added = Object.entries(variables).map(([variable, [dimensions, attributes]]) =>
    out.addVariable(variable, 'float32', dimensions, { attributes }),
  );
  for (const variable of added) {
    const [, , valueAt] = variables[variable.name];
    const columns = variable.shape[1] ?? 1;
    const values = Float32Array.from({ length: variable.size }, (_, n) =>
      valueAt(Math.floor(n / columns), n % columns),
    );
    variable.writeSync(undefined, values);
  }
  out.close();
  const dataset = NetcdfDataset.openSync(path);
  const output = join(process.argv[2] ?? '.', `${name}.png`);
  await plot(dataset.variable(added.at(-1).name), output, { width: 440, height: 340, overwrite: true, ...options });
  dataset.close();
}

/** Where a satellite in a polar orbit sees one pixel of one scan. */
function seen(scan, pixel) {
  const [along, across, tilt] = [(scan / 4 - 50) * DEGREE, (pixel / 4 - 12) * DEGREE, 98 * DEGREE];
  const [x, y, z] = [Math.cos(along) * Math.cos(across), Math.sin(along) * Math.cos(across), Math.sin(across)];
  const lat = Math.asin(y * Math.sin(tilt) + z * Math.cos(tilt)) / DEGREE;
  const lon = Math.atan2(y * Math.cos(tilt) - z * Math.sin(tilt), x) / DEGREE;
  return { lat, lon: ((lon + 350) % 360) - 180 };
}

const sst = ({ lat, lon }) => 29 * Math.cos((lat + 4 * Math.sin(15 * lon * DEGREE)) * DEGREE) ** 2;
await draw(
  'swath',
  { scan: 400, pixel: 96 },
  {
    lat: [['scan', 'pixel'], { units: 'degrees_north' }, (scan, pixel) => seen(scan, pixel).lat],
    lon: [['scan', 'pixel'], { units: 'degrees_east' }, (scan, pixel) => seen(scan, pixel).lon],
    sst: [['scan', 'pixel'], { long_name: 'A swath', units: '°C' }, (scan, pixel) => sst(seen(scan, pixel))],
  },
);

const wave = (row, column) => (row < 20 ? row / 20 : 1) * (30 - row) * Math.sin(3 * column * 3 * DEGREE + row / 9);
await draw(
  'polar',
  { lat: 31, lon: 120 },
  {
    lat: [['lat'], { units: 'degrees_north' }, (row) => 45 + 1.5 * row],
    lon: [['lon'], { units: 'degrees_east' }, (column) => 3 * column],
    z: [['lat', 'lon'], { long_name: 'An anomaly around the pole', units: 'dam' }, wave],
  },
);

await draw(
  'profiles',
  { member: 4, depth: 80 },
  {
    member: [['member'], {}, (member) => member + 1],
    depth: [['depth'], { units: 'm', positive: 'down' }, (level) => 10 * level],
    t: [
      ['member', 'depth'],
      { long_name: 'Profiles', units: '°C' },
      (member, level) => 4 + (14 + 3 * member) / (1 + (level / (12 + 4 * member)) ** 3),
    ],
  },
);

function reflectivity(ray, gate) {
  const dbz = 55 * Math.cos(ray * DEGREE - gate / 25) ** 8 * Math.exp(-gate / 170);
  return dbz > 5 ? dbz : Number.NaN;
}
await draw(
  'sweep',
  { azimuth: 360, range: 150 },
  {
    azimuth: [['azimuth'], { units: 'degrees' }, (ray) => ray + 0.5],
    range: [['range'], { units: 'km' }, (gate) => gate + 0.5],
    DBZH: [['azimuth', 'range'], { long_name: 'A radar sweep', units: 'dBZ' }, reflectivity],
  },
  { colormap: 'turbo' },
);

rmSync(scratch, { recursive: true });
