import { strict as assert } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NetcdfDataset } from '../../../lib/index.js';
import { generated } from '../fixtures.js';
import { mutateBytes } from '../mutate-bytes.js';
import { textMutator } from '../mutate-text.js';

const HOLED = '[[[1, 41], [19.5, 41], [19.5, 58], [1, 58], [1, 41]], [[5, 45], [5, 50], [9, 50], [5, 45]]]';
const SAMPLES = [
  `{"type": "FeatureCollection", "features": [
    {"type": "Feature", "id": 1, "properties": {"name": "Côte", "n": 1.5}, "geometry": {"type": "Polygon", "coordinates": ${HOLED}}},
    {"type": "Feature", "properties": {"name": "b"}, "geometry": {"type": "MultiPolygon", "coordinates": [[[[170, 40], [-170, 40], [-170, 60], [170, 40]]]]}}]}`,
  `{"type": "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [1, 2]},
    {"type": "Polygon", "coordinates": [[[-180, 50], [-60, 55], [60, 50], [180, 50]]]}]}`,
];
const PARTS = ['shp', 'dbf', 'prj', 'cpg'];

const GRID_CDL = `netcdf grid { dimensions: lat = 2; lon = 3; variables: float lat(lat), lon(lon), v(lat, lon);
  lat:units = "degrees_north"; lon:units = "degrees_east"; data: lat = 45, 55; lon = 0, 10, 20; v = 1, 2, 3, 4, 5, 6; }`;

function gridIn(folder) {
  const path = join(folder, 'grid.nc');
  generated(GRID_CDL, 'nc3', path);
  return path;
}

/** No region may count for more than the whole grid, whatever its rings are. */
async function reduceOver(grid, regions) {
  const dataset = await NetcdfDataset.open(grid, { onWarning() {} });
  try {
    const counts = await dataset.select('v').reduceAsync('count', { regions });
    assert.ok((await counts.read()).storage.every((count) => count >= 0 && count <= 6));
  } finally {
    dataset.close();
  }
}

let inputs = 0;

/** The text of GeoJSON. Inputs take turns between two names, since a file that seems unchanged is not read again. */
export function geojson(folder) {
  const grid = gridIn(folder);
  return {
    mutate: textMutator(SAMPLES, ['null', '1e308', '-180', '360', '90', '[]', '"crs"', '"Feature"', '"geometry"']),
    async run(input) {
      const path = join(folder, `${inputs++ % 2}.geojson`);
      writeFileSync(path, input);
      await reduceOver(grid, path);
    },
  };
}

/** One of the files of a shapefile, in degrees or projected. The first byte of an input tells which. */
export function shapefile(folder) {
  const grid = gridIn(folder);
  writeFileSync(join(folder, 'seed.geojson'), SAMPLES[0]);
  const seeds = ['EPSG:4326', 'EPSG:3413'].map((system, n) => {
    const options = ['-t_srs', system, '-lco', 'ENCODING=CP1252'];
    execFileSync('ogr2ogr', [...options, join(folder, `seed${n}.shp`), join(folder, 'seed.geojson')], {
      stdio: 'pipe',
    });
    return PARTS.map((part) => readFileSync(join(folder, `seed${n}.${part}`)));
  });
  return {
    mutate(random) {
      const which = random.below(2 * PARTS.length);
      return Buffer.concat([Buffer.of(which), mutateBytes(seeds[which & 1][which >> 1], random)]);
    },
    async run(input) {
      const [which, name] = [input[0], join(folder, `${inputs++ % 2}`)];
      for (const [n, part] of PARTS.entries())
        writeFileSync(`${name}.${part}`, n === which >> 1 ? input.subarray(1) : seeds[which & 1][n]);
      await reduceOver(grid, `${name}.shp`);
    },
  };
}
