import { afterEach, describe, expect, it, vi } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { extract, NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { differences, doublesOf, fieldAt, makeGrids } from '../../support/grids.js';
import { ncgen, runTool } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const { open, pathOf } = makeGrids(`
print(0)
lat, lon = netCDF4.Dataset('lambert-cdo.nc')['lat'][:], netCDF4.Dataset('lambert-cdo.nc')['lon'][:]
on_grid = lambda **attributes: (['y', 'x'], np.int8(lat), dict(coordinates='lat lon', **attributes))
write('kinds', ['y', 'x'], lat, lon, dict(lat=(['y', 'x'], lat, NORTH), lon=(['y', 'x'], lon, EAST),
    along=on_grid(standard_name='x_wind'), east=on_grid(standard_name='eastward_wind'), U10=on_grid(units='m s-1'),
    cover=on_grid(flag_values=np.int8([1, 2]), flag_meanings='sea land', cell_measures='area: a', valid_max=np.int8(99))))`);

afterEach(() => vi.restoreAllMocks());
const endsOf = (subset, name) => [0, -1].map((at) => doublesOf(subset.findCoordinate(name).values).at(at));
const namesOf = (list) => list.map(({ name }) => name);

describe('a grid in degrees', () => {
  it.each([
    ['gaussian', '1x1', [180, 360], [-89.5, 89.5], [-179.5, 179.5]],
    ['turned', '2.5x2', [90, 144], [-89, 89], [-178.75, 178.75]],
    ['regular', { lonStep: 0.333333, latStep: 50 }, [4, 1080], [-65, 75], [-179.83333333333, 179.83333333333]],
    ['regular', 'r4x3', [3, 4], [-90, 90], [0, 270]],
    ['europe', '0.1', [400, 620], [29.05, 68.95], [-20.95, 40.95]],
    ['lambert', '10', [4, 8], [25, 55], [135, 205]],
    ['lambert-cdo', '10', [4, 8], [25, 55], [135, 205]],
    ['polar', '10', [3, 36], [65, 85], [-175, 175]],
    ['polar-cdo', '10', [3, 36], [65, 85], [-175, 175]],
  ])('covers %s with %j', (name, grid, shape, lats, lons) => {
    const result = open(name).select('v').regrid(grid);
    expect([result.shape, endsOf(result, 'lat'), endsOf(result, 'lon')]).toEqual([shape, lats, lons]);
  });

  it('covers a box across the seam in one piece', () => {
    const box = open('regular').select('v', { lat: [0, 10], lon: [-10, 10] });
    expect(endsOf(box.regrid('5'), 'lon')).toEqual([-12.5, 12.5]);
  });

  it.each([
    '0',
    '-1x1',
    '0,25',
    '1x1x1',
    '1x200',
    'r0x5',
    { lat: [0, 0], lon: [1] },
    { lat: [91], lon: [0] },
    { lonStep: 1 },
    5,
  ])('cannot be %j', (grid) => {
    expect(() =>
      open('regular')
        .select('v')
        .regrid(grid as string),
    ).toThrow(netcdfError('INVALID_ARGUMENT'));
  });
});

describe('a result', () => {
  it.each(['lambert', 'rotated', 'tripolar', 'mesh'])(
    'on the grid of the file %s is one that CDO can go on with',
    async (name) => {
      const result = open('regular').select('v').regrid(pathOf(name));
      const [saved, back] = [scratchPath(), scratchPath()];
      await extract(result, saved);
      runTool('cdo', ['-s', '-w', 'remapnn,lon=172_lat=50', saved, back]);
      const [again, inCdo] = [saved, back].map((path) => NetcdfDataset.openSync(path));
      const mean = (subset) => subset.reduce('mean', { weights: 'area' }).get([]);
      expect(mean(again.select('v'))).toBeCloseTo(mean(open(name).select('v')), 2);
      if (name !== 'rotated') expect(Math.abs(doublesOf(inCdo.variable('v'))[0] - fieldAt(50, 172))).toBeLessThan(0.15);
      for (const dataset of [again, inCdo]) dataset.close();
    },
  );

  it('on another projection is a GeoTIFF in that one', async () => {
    const path = scratchPath('out.tif');
    await extract(open('rotated').select('v').regrid(pathOf('polar')), path);
    expect(runTool('gdalsrsinfo', ['-o', 'proj4', path]).toString()).toContain('+proj=stere');
  });

  it('can be regridded again', () => {
    const twice = open('regular')
      .select('v')
      .regrid(pathOf('lambert'))
      .regrid({ lat: [45], lon: [175] });
    expect(twice.get([0, 0])).toBeCloseTo(fieldAt(45, 175), 2);
  });

  it('has no attribute that was true only of the old grid or values', () => {
    const cover = open('kinds').select('cover');
    expect(namesOf(cover.regrid('5').attributes)).toEqual(['regrid_method']);
    const picked = cover.regrid('5', { method: 'nearest' });
    expect(namesOf(picked.attributes)).toEqual(['flag_values', 'flag_meanings', 'regrid_method', '_FillValue']);
    expect(namesOf(open('lambert').select('v').regrid('5').coordinates)).toEqual(['lat', 'lon']);
  });

  it('leaves out the cells that a box has masked', () => {
    const box = open('polar-cdo').select('v', { lat: [80, 85] });
    const values = doublesOf(box.regrid({ lat: [82, 89], lon: [0] }));
    expect([Math.abs(values[0] - fieldAt(82, 0)) < 1e-3, values[1]]).toEqual([true, Number.NaN]);
  });

  it('comes from a single row too', () => {
    const row = open('regular').select('v', { lat: 45 }).squeeze();
    expect(row.regrid({ lat: [45], lon: [-2.5] }).get([0, 0])).toBeCloseTo((fieldAt(45, 0) + fieldAt(45, -5)) / 2, 12);
  });
});

it('works the weights out once for all variables and files on a grid', () => {
  const overlaps = vi.spyOn(addon(), 'overlapsSync');
  for (const name of ['v', 'holes']) open('tripolar').select(name).regrid('9', { method: 'conservative' });
  expect(overlaps).toHaveBeenCalledTimes(1);
  open('tripolar-cdo').select('v').regrid('9', { method: 'conservative' });
  expect(overlaps).toHaveBeenCalledTimes(2);
});

it.each([
  ['along', 'nearest', 'is not turned'],
  ['U10', 'bilinear', 'is not turned'],
  ['cover', 'conservative', 'flags or categories'],
  ['cover', 'nearest', ''],
  ['east', 'bilinear', ''],
] as const)('warns of %s by %s only if it would be misread', (name, method, warning) => {
  const dataset = open('kinds');
  dataset.select(name).regrid('5', { method });
  expect(dataset.warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

it('refuses text, raw values and what has no place', () => {
  const dataset = NetcdfDataset.openSync(
    ncgen(
      `netcdf x { dimensions: lat = 2; lon = 2; n = 2; variables: float lat(lat); float lon(lon); string s(lat, lon);
       float v(n); short p(lat, lon); p:_FillValue = -1s; data: lat = 0, 1; lon = 0, 1; }`,
      'nc4',
    ),
  );
  expect(() => dataset.select('s').regrid('1')).toThrow(netcdfError('TYPE_MISMATCH', 'only numbers'));
  expect(() => dataset.select('v').regrid('1')).toThrow(netcdfError('NOT_FOUND', 'no latitude and longitude'));
  expect(() => dataset.select('p', {}, { raw: true }).regrid('1')).toThrow(netcdfError('UNSUPPORTED', 'raw values'));
  dataset.close();
});

describe('bilinear at points', () => {
  const points = [
    { name: 'seam', lat: 51.3, lon: -178.9 },
    { name: 'inside', lat: 44, lon: 161 },
  ];

  it.each(['regular', 'turned', 'gaussian', 'lambert', 'tripolar', 'reduced'])(
    'of %s gives the values and places of the points',
    (name) => {
      const result = open(name).select('v', {}, { points, method: 'bilinear' });
      const truth = points.map(({ lat, lon }) => fieldAt(lat, lon));
      expect(differences(doublesOf(result), truth)).toMatchObject({ both: 2, largest: expect.closeTo(0, 1.7) });
      expect([namesOf(result.dimensions), endsOf(result, 'lon')]).toEqual([['station'], [-178.9, 161]]);
    },
  );

  it('warns of a point beyond the last centres, and refuses one far outside', () => {
    const dataset = open('europe');
    const at = (lat) => dataset.select('v', {}, { points: [{ lat, lon: 0 }], method: 'bilinear' }).get([0]);
    expect([at(29.5), `${dataset.warnings}`]).toEqual([Number.NaN, expect.stringContaining('missing at 29.5, 0')]);
    expect(() => at(0)).toThrow(netcdfError('INVALID_RANGE', 'far outside'));
  });

  it('interpolates the other variables of an expression too', () => {
    const at = (name) => open('regular').select(name, {}, { points: [{ lat: 1, lon: -31 }], method: 'bilinear' });
    expect(at('v').expr('d = holes').get([0])).toBeCloseTo(fieldAt(1, -31), 1.7);
  });

  it('cannot be conservative', () => {
    const select = () => open('regular').select('v', {}, { points, method: 'conservative' });
    expect(select).toThrow(netcdfError('INVALID_ARGUMENT', 'nearest or bilinear'));
  });
});
