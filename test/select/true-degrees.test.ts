import { expect, it } from 'vitest';
import { extract, NetcdfDataset } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncgen } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

/** As the ocean of BCC's models is stored: the axes only number the rows and the columns. */
const ocean = (trueLatitudes) =>
  ncgen(`netcdf ocean { dimensions: lat = 2; lon = 2; variables:
    float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east";
    float latitude(lat, lon); latitude:units = "degrees_north"; float longitude(lat, lon); longitude:units = "degrees_east";
    float v(lat, lon); v:coordinates = "latitude longitude";
    data: lat = 70, 80; lon = 0, 10; latitude = ${trueLatitudes}; longitude = 0, 10, 0, 10; v = 1, 2, 3, 4; }`);

const atPoint = (file) => {
  const dataset = NetcdfDataset.openSync(file);
  const values = [...dataset.select('v', {}, { points: [{ lat: 71, lon: 0 }] }).toArray()];
  dataset.close();
  return values;
};

it('finds a station by the true places of cells, where the axes say something else', () => {
  expect([atPoint(ocean([70, 70, 80, 80])), atPoint(ocean([62, 62, 71, 71]))]).toEqual([[1], [3]]);
});

it('makes no GeoTIFF of such axes', async () => {
  const write = (file) => extract(file, { variables: ['v'] }, scratchPath('v.tif'));
  await write(ocean([70, 70, 80, 80]));
  await expect(write(ocean([62, 62, 71, 71]))).rejects.toEqual(netcdfError('UNSUPPORTED', 'no rectangular grid'));
});
