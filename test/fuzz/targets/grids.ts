import { strict as assert } from 'node:assert';
import { isGridText, regularGridOf } from '../../../lib/analysis/regrid/options.js';
import { NetcdfDataset } from '../../../lib/index.js';
import { QUIET } from '../exercise.js';
import { textMutator } from '../mutate-text.js';
import { attempt } from '../outcome.js';

/** A grid to regrid onto, and then the latitudes and the longitudes of a source, on a line each. */
const SAMPLES = [
  '30x20\n-60 0 60\n0 120 240 360',
  'r8x5\n90 89 88\n179 -180 -179',
  '45\n10 10 10 20 20 20 30 30 30\n0 10 20 1 11 21 2 12 22',
  'global_60\n80 80 80 80 70 70 70 70 60 60 60 60\n0 90 180 270 0 90 180 270 0 90 180 270',
];

const MAX_CELLS = 20_000;

function sourceOf(lats, lons) {
  const isPlaced = lats.length === lons.length && lats.length > 3;
  const rows = !isPlaced ? lats.length : lats.length % 3 === 0 ? 3 : 1;
  const columns = isPlaced ? lats.length / rows : lons.length;
  const variable = (name, shape, values, more = '') =>
    `<variable name="${name}" type="double" shape="${shape}">${more}<values>${values.join(' ')}</values></variable>`;
  const text = `<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2">
    <dimension name="y" length="${rows}"/><dimension name="x" length="${columns}"/>
    ${variable('lat', isPlaced ? 'y x' : 'y', lats)}${variable('lon', isPlaced ? 'y x' : 'x', lons)}
    ${variable('v', 'y x', new Array(rows * columns).fill(7), '<attribute name="coordinates" value="lat lon"/>')}</netcdf>`;
  return NetcdfDataset.openInMemory('grid.ncml', Buffer.from(text), QUIET);
}

/** The text of `--regrid`, and coordinates that make no sense. A constant stays what it is wherever it arrives. */
export function grids() {
  return {
    mutate: textMutator(SAMPLES, ['x', 'r', 'NaN', '1e308', '-90', '720', '0.0001']),
    async run(input) {
      const [grid, ...lines] = input.toString().split('\n');
      const [lats = [], lons = []] = lines.map((line) => line.split(' ').slice(0, 60).map(Number));
      const dataset = await attempt(() => sourceOf(lats, lons));
      const isSmall = (grid.match(/[\d.e-]+/gi) ?? []).every((word) => !(+word > 0 && (+word < 2 || +word > 400)));
      for (const method of dataset && isGridText(grid) && isSmall ? ['nearest', 'bilinear', 'conservative'] : []) {
        const result = await attempt(() => dataset.select('v').regrid(grid, { method }));
        const values = result?.size <= MAX_CELLS ? result.toArray() : [];
        assert.ok(values.every((value) => Number.isNaN(value) || Math.abs(value - 7) < 1e-9));
      }
      dataset?.close();
      regularGridOf(grid);
    },
  };
}
