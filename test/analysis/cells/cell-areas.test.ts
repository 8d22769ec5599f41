import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cellAreasOf } from '../../../lib/analysis/cells/cell-areas.js';
import { findHorizontalGrid, horizontalGridOf } from '../../../lib/analysis/cells/horizontal-grid.js';
import { NetcdfDataset } from '../../../lib/dataset/netcdf-dataset.js';
import { broadcast } from '../../../lib/labelled/masked-array.js';
import { runSync } from '../../../lib/steps.js';
import { corpusPath, hasCorpus } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { doublesOf, makeGrids } from '../../support/grids.js';
import { ncgen } from '../../support/oracles.js';

const { answers, open } = makeGrids(`
for name in ['gaussian', 'lambert-cdo', 'rotated-cdo', 'tripolar-cdo', 'mesh-cdo']:
    cdo('gridarea', '-selname,v', name + '.nc', 'area-' + name + '.nc')
lats, lons = (each.reshape(-1, 4) for each in CORNERS['polar'])
print(json.dumps([abs(pyproj.Geod(ellps='WGS84').polygon_area_perimeter(x, y)[0]) for x, y in zip(lons, lats)]))`);

const EARTH = 4 * Math.PI * 6371000 ** 2;
function areasOf(subset) {
  const factors = runSync(cellAreasOf(subset));
  if (factors[0].dimensions.length > 1) return doublesOf(factors[0].values);
  const names = runSync(findHorizontalGrid(subset))?.dimensions ?? factors[0].dimensions;
  const shape = names.map((name) => subset.findDimension(name).length);
  const [first, second] = factors.map((factor) => doublesOf(broadcast(factor, names, shape)));
  return first.map((area, n) => area * (second?.[n] ?? 1));
}
const totalOf = (subset) => areasOf(subset).reduce((sum, area) => sum + area);
const worstRatio = (ours, theirs) => Math.max(...Array.from(theirs, (area: number, n) => Math.abs(ours[n] / area - 1)));
const fromCdl = (text) => NetcdfDataset.openSync(ncgen(`netcdf x { ${text} }`));

describe('areas', () => {
  // CDO joins the corners of a regular or a rotated cell by great circles, and we by parallels.
  it.each([
    ['gaussian', 'gaussian', 'regular', 2e-3],
    ['lambert', 'lambert-cdo', 'projected', 1e-8],
    ['lambert-cdo', 'lambert-cdo', 'curvilinear', 1e-8],
    ['rotated', 'rotated-cdo', 'projected', 1e-4],
    ['tripolar-cdo', 'tripolar-cdo', 'curvilinear', 1e-6],
    ['mesh', 'mesh-cdo', 'mesh', 1e-8],
    ['mesh-cdo', 'mesh-cdo', 'mesh', 1e-8],
  ])('of %s are those of CDO', (name, twin, kind, tolerance) => {
    const subset = open(name).select('v');
    expect(runSync(horizontalGridOf(subset)).kind).toBe(kind);
    expect(worstRatio(areasOf(subset), doublesOf(open(`area-${twin}`).variable('cell_area')))).toBeLessThan(tolerance);
  });

  it('without bounds come near those with them, but in the rows that meet at a singular point', () => {
    const [guessed, stated] = ['tripolar', 'tripolar-cdo'].map((name) => open(name).select('v').isel({ y: ':37' }));
    expect(worstRatio(areasOf(guessed), areasOf(stated))).toBeLessThan(0.03);
  });

  it('on an ellipsoid are those of pyproj, at the pole too', () => {
    expect(worstRatio(areasOf(open('polar').select('v')), answers)).toBeLessThan(1e-6);
  });

  it.each([['regular'], ['seam'], ['turned'], ['gaussian'], ['reduced'], ['mesh'], ['mesh', 'at_nodes']])(
    'of %s add up to the earth',
    (name, variable = 'v') => expect(totalOf(open(name).select(variable)) / EARTH).toBeCloseTo(1, 10),
  );

  it('count a halo and a fold once, and say so', () => {
    const dataset = open('halo');
    expect(totalOf(dataset.select('v')) / totalOf(open('tripolar-cdo').select('v'))).toBeCloseTo(1, 10);
    expect(`${dataset.warnings}`).toContain('repeat others');
  });

  it.each(['gaussian', 'lambert', 'tripolar', 'tripolar-cdo', 'mesh', 'reduced'])('of %s survive any cut', (name) => {
    const whole = open(name).select('v');
    const all = areasOf(whole);
    const lists = whole.shape.map((length) => fc.array(fc.nat(length - 1), { minLength: 1, maxLength: 4 }));
    const check = (indexes: number[][], squeezes: boolean) => {
      const cut = whole.isel(Object.fromEntries(whole.dimensions.map(({ name }, dim) => [name, indexes[dim]])));
      const cells = indexes.reduce((before, list, dim) =>
        before.flatMap((n) => list.map((k) => n * whole.shape[dim] + k)),
      );
      expect(
        worstRatio(
          areasOf(squeezes ? cut.squeeze() : cut),
          cells.map((cell) => all[cell]),
        ),
      ).toBeLessThan(1e-12);
    };
    fc.assert(fc.property(fc.tuple(...lists), fc.boolean(), check), { numRuns: 25 });
  });

  it('at stations are those of their cells', () => {
    const dataset = open('regular');
    const points = [{ lat: 61, lon: -4 }];
    expect(areasOf(dataset.select('v', {}, { points }))).toEqual(areasOf(dataset.select('v', { lat: 60, lon: 355 })));
  });

  it('of a zonal mean are bands', () => {
    expect(totalOf(open('gaussian').select('v').reduce('mean', { over: 'lon' })) / EARTH).toBeCloseTo(1, 10);
  });

  it('are refused for places without extent', () => {
    expect(() => areasOf(open('points').select('v'))).toThrow(netcdfError('UNSUPPORTED', 'no extent'));
  });
});

describe('what a file states', () => {
  const grid = (more, data = '') =>
    fromCdl(`dimensions: lat = 2; lon = 3; two = 2; variables: float v(lat, lon); float lat(lat); float lon(lon); ${more}
      data: lat = -30, 60; lon = 0, 120, 240; ${data}`);

  it('is used: a measure, in its units, its order and the cut of the subset', () => {
    const measure = 'v:cell_measures = "volume: b area: a"; float a(lon, lat); a:units = "km^2";';
    const [{ dimensions, values }] = runSync(
      cellAreasOf(
        grid(measure, 'a = 1, 2, 3, 4, 5, 6;')
          .select('v')
          .isel({ lon: [2, 0] }),
      ),
    );
    expect([dimensions, [...doublesOf(values)]]).toEqual([
      ['lon', 'lat'],
      [5e6, 6e6, 1e6, 2e6],
    ]);
  });

  it('is used: bounds, also those that wrap, where the measure is in another file', () => {
    const bounds =
      'v:cell_measures = "area: areacella"; lat:bounds = "y"; lon:bounds = "x"; float y(lat, two); float x(lon, two);';
    const areas = areasOf(grid(bounds, 'y = -90, 30, 30, 90; x = 330, 30, 30, 210, 210, 330;').select('v'));
    expect(
      worstRatio(
        areas,
        [3, 9, 6, 1, 3, 2].map((part) => (part * EARTH) / 24),
      ),
    ).toBeLessThan(1e-12);
  });

  it('is ignored with a warning, if its bounds were never written', () => {
    const dataset = grid('lat:bounds = "y"; float y(lat, two);');
    expect(totalOf(dataset.select('v')) / EARTH).toBeCloseTo(1, 10);
    expect(`${dataset.warnings}`).toContain('bounds of lat are ignored');
  });
});

it('takes the cells of MPAS from their vertices', () => {
  const quarter = Math.PI / 2;
  const dataset = fromCdl(`dimensions: nCells = 2; nVertices = 5; maxEdges = 4; variables: float v(nCells);
    double latCell(nCells), lonCell(nCells), latVertex(nVertices), lonVertex(nVertices);
    int verticesOnCell(nCells, maxEdges), nEdgesOnCell(nCells);
    data: latCell = 0.6, -0.6; lonCell = 0.8, 0.8; latVertex = 0, 0, ${quarter}, -${quarter}, 0.3; lonVertex = 0, ${quarter}, 0, 0, 3;
    verticesOnCell = 1, 2, 3, 5, 2, 1, 4, 0; nEdgesOnCell = 3, 3;`);
  expect(worstRatio(areasOf(dataset.select('v')), [EARTH / 8, EARTH / 8])).toBeLessThan(1e-9);
});

it.skipIf(!hasCorpus)('gives all the cells of HEALPix one area', () => {
  const dataset = NetcdfDataset.openSync(corpusPath('grib/earthkit_healpix.grib2'));
  expect(worstRatio(areasOf(dataset.select('t')), new Array(768).fill(EARTH / 768))).toBeLessThan(1e-6);
  dataset.close();
});

it('no cell reaches across a hole in an axis, or across the gap of a swath', () => {
  const list = '0, 1, 2, 20, 21, 22';
  const zeros = '0, 0, 0, 0, 0, 0';
  const files = [
    `variables: float v(lat, lon); float lat(lat); float lon(lon); data: lat = 0, 1; lon = ${list};`,
    `variables: float v(lat, lon); v:coordinates = "a o"; float a(lat, lon); a:units = "degrees_north"; float o(lat, lon);
     o:units = "degrees_east"; data: a = ${zeros}, ${zeros.replaceAll('0', '1')}; o = ${list}, ${list};`,
  ];
  for (const text of files) {
    const areas = areasOf(fromCdl(`dimensions: lat = 2; lon = 6; ${text}`).select('v'));
    expect(worstRatio(areas, new Array(12).fill((6371000 * (Math.PI / 180)) ** 2))).toBeLessThan(2e-3);
  }
});
