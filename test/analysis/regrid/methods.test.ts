import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/dataset/netcdf-dataset.js';
import { corpusPath, hasCorpus } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { differences, doublesOf, fieldAt, makeGrids } from '../../support/grids.js';

const OPERATORS = { nearest: 'remapnn', bilinear: 'remapbil', conservative: 'remapcon' };
const twinOf = (name) => (/^(lambert|polar|rotated|mesh)$/.test(name) ? `${name}-cdo` : name);

// Source, target, method, variable and tolerance. CDO interpolates a projected grid in degrees, and we on its plane.
const CASES = [
  ['regular', 'r100x90', 'nearest', 'holes', 0],
  ['regular', 'r100x90', 'bilinear', 'v', 1e-12],
  ['regular', 'r100x90', 'conservative', 'holes', 1e-12],
  ['gaussian', 'r20x10', 'conservative', 'holes', 1e-12],
  ['europe', 'r100x90', 'bilinear', 'v', 1e-12],
  ['europe', 'r100x90', 'conservative', 'v', 1e-12],
  ['lambert', 'r100x90', 'bilinear', 'v', 3e-4],
  ['rotated', 'r100x90', 'bilinear', 'v', 1e-4],
  ['polar', 'r100x90', 'conservative', 'holes', 1e-7],
  ['tripolar-cdo', 'r100x90', 'conservative', 'holes', 1e-7],
  ['mesh', 'r100x90', 'nearest', 'v', 0],
  ['points', 'r100x90', 'nearest', 'v', 0],
  ['reduced', 'r100x90', 'nearest', 'v', 0],
  ['regular', 'tripolar-cdo', 'bilinear', 'v', 1e-12],
  ['gaussian', 'polar', 'conservative', 'holes', 1e-7],
  ['mesh', 'tripolar-cdo', 'conservative', 'holes', 1e-6],
] as const;

const FROM_CORPUS = [
  ['classic/oisst_reduced.nc', 'sst', 'conservative', 1e-4],
  ['netcdf4/iris_nemo_1m_20150101-20150201_grid-T.nc', 'tos', 'conservative', 0.01],
  ['classic/iris_rotPole_landAreaFraction.nc', 'sftls', 'bilinear', 0.01],
] as const;

const commands = [
  ...CASES.map(([source, target, method, variable]) => [
    `${OPERATORS[method]},${/^r\d/.test(target) ? target : `${twinOf(target)}.nc`}`,
    `-selname,${variable}`,
    `${twinOf(source)}.nc`,
  ]),
  ...(hasCorpus ? FROM_CORPUS : []).map(([path, variable, method]) => [
    `${OPERATORS[method]},r100x50`,
    `-selname,${variable}`,
    corpusPath(path),
  ]),
];

const { answers, open } = makeGrids(`
for n, command in enumerate(${JSON.stringify(commands)}): cdo(*command, f'cdo-{n}.nc')
import scipy.interpolate
f = netCDF4.Dataset('europe.nc')
at = lambda values: scipy.interpolate.RegularGridInterpolator((f['lat'][:], f['lon'][:]), values)(
    tuple(np.meshgrid(np.arange(30, 68, .75), np.arange(-20, 40, 1.25), indexing='ij')))
holes = f['holes'][:]
with np.errstate(all='ignore'): print(json.dumps(np.nan_to_num(at(holes.filled(0)) / at(1. - holes.mask), nan=-1).ravel().tolist()))`);

const gridOf = (name) => (/^r?\d/.test(name) ? name : open(name).select('v'));
const meanOf = (subset) => subset.reduce('mean', { weights: 'area' }).get([]);

/** How a regridded `v` differs from the field that it was sampled from. */
function errorsOf(result) {
  const [lats, lons] = ['latitude', 'longitude'].map((axis) => doublesOf(result.findCoordinate(axis).values));
  const isRegular = lats.length !== result.size;
  const truth = Array.from({ length: result.size }, (_, n) =>
    isRegular ? fieldAt(lats[Math.floor(n / lons.length)], lons[n % lons.length]) : fieldAt(lats[n], lons[n]),
  );
  return differences(doublesOf(result), truth);
}

describe('as CDO', () => {
  it.each(CASES.map((each, n) => [...each, n] as const))(
    '%s to %s, %s',
    (source, target, method, variable, tolerance, n) => {
      const ours = open(source).select(variable).regrid(gridOf(target), { method });
      const { largest, both, ...unmatched } = differences(
        doublesOf(ours),
        doublesOf(open(`cdo-${n}`).variable(variable)),
      );
      expect(unmatched).toEqual({ onlyOurs: 0, onlyTheirs: 0 });
      expect(both).toBeGreaterThan(100);
      expect(largest).toBeLessThanOrEqual(tolerance);
    },
  );

  it.skipIf(!hasCorpus).each(FROM_CORPUS.map((each, n) => [...each, n] as const))(
    '%s',
    (path, variable, method, tolerance, n) => {
      const dataset = NetcdfDataset.openSync(corpusPath(path));
      const ours = doublesOf(dataset.select(variable).regrid('r100x50', { method }));
      dataset.close();
      const { largest, both, onlyTheirs } = differences(
        ours,
        doublesOf(open(`cdo-${CASES.length + n}`).variable(variable)),
      );
      expect([both > 100, onlyTheirs]).toEqual([true, 0]);
      expect(largest).toBeLessThan(tolerance);
    },
  );
});

describe('bilinear', () => {
  it.each(['regular', 'seam', 'turned', 'gaussian', 'reduced'])(
    'from %s is right at the seam and the poles',
    (name) => {
      const { largest, onlyTheirs } = errorsOf(open(name).select('v').regrid('r144x181'));
      expect([onlyTheirs, largest < 0.012]).toEqual([0, true]);
    },
  );

  it.each(['polar', 'tripolar', 'tripolar-turned', 'halo'])('from %s leaves no gap in the Arctic', (name) => {
    const lat = Array.from({ length: 61 }, (_, n) => 75 + n / 4);
    const lon = Array.from({ length: 360 }, (_, n) => n - 180);
    const { largest, onlyTheirs } = errorsOf(open(name).select('v').regrid({ lat, lon }));
    expect([onlyTheirs, largest < 0.004]).toEqual([0, true]);
  });

  it('leaves missing values out, and scales the other weights up', () => {
    const steps = (first, step, length) => Array.from({ length }, (_, n) => first + n * step);
    const ours = open('europe')
      .select('holes')
      .regrid({ lat: steps(30, 0.75, 51), lon: steps(-20, 1.25, 48) });
    const found = differences(
      doublesOf(ours),
      answers.map((value) => (value < 0 ? Number.NaN : value)),
    );
    expect([found.onlyOurs, found.onlyTheirs, found.largest < 1e-12]).toEqual([0, 0, true]);
  });

  it('is refused for a mesh, with the methods that serve', () => {
    expect(() => open('mesh').select('v').regrid('5')).toThrow(netcdfError('UNSUPPORTED', 'nearest or conservative'));
  });
});

describe('conservative', () => {
  const SOURCES = ['regular', 'seam', 'turned', 'gaussian', 'reduced', 'mesh'];
  it.each([
    ...SOURCES.map((source) => [source, '7x11']),
    ['mesh', '360x30'],
    ['regular', 'mesh'],
    ['gaussian', 'reduced'],
  ])('from %s to %s keeps the global integral', (source, target) => {
    const before = open(source).select('v').expr('w = v * v');
    expect(meanOf(before.regrid(gridOf(target), { method: 'conservative' })) / meanOf(before)).toBeCloseTo(1, 8);
  });

  it('takes cells that are not convex', () => {
    const before = open('mesh').select('at_nodes');
    const after = before.regrid(open('mesh').select('v'), { method: 'conservative' });
    const back = after.regrid(before, { method: 'conservative' });
    expect(meanOf(back) / meanOf(before)).toBeCloseTo(1, 8);
  });

  it('counts a halo once', () => {
    const [one, other] = ['halo', 'tripolar-cdo'].map((name) =>
      doublesOf(open(name).select('v').regrid('5', { method: 'conservative' })),
    );
    expect(differences(one, other).largest).toBeLessThan(1e-7);
  });
});

describe.each(['nearest', 'bilinear', 'conservative'] as const)('%s', (method) => {
  it.each(['gaussian', 'lambert', 'rotated', 'tripolar', 'reduced'])(
    'onto the grid of %s itself changes nothing',
    (name) => {
      const before = open(name).select('holes');
      const found = differences(doublesOf(before.regrid(before, { method })), doublesOf(before));
      // The sides of a reduced grid's cells are taken for great circles, unless the other grid is regular.
      if (name === 'reduced' && method === 'conservative') expect(found.onlyTheirs).toBe(0);
      else expect([found.onlyOurs, found.onlyTheirs, found.largest < 1e-9]).toEqual([0, 0, true]);
    },
  );

  it.each(['europe', 'lambert', 'lambert-cdo', 'tripolar'])('from %s gives nothing outside it', (name) => {
    const south = open(name).select('v').regrid('r36x18', { method }).isel({ lat: ':4' });
    expect(doublesOf(south).every(Number.isNaN)).toBe(true);
  });

  it.each([
    ['regular', { lon: [70, 71, 0, 1, 2] }],
    ['tripolar', { x: [0, 1, 2, 3, 44, 45, 46, 47] }],
  ])('from a cut of %s fills none of what was left out', (name, indexes) => {
    const { largest, both, onlyTheirs } = errorsOf(open(name).select('v').isel(indexes).regrid('r180x90', { method }));
    expect([largest < (method === 'bilinear' ? 0.01 : 0.25), both > 200, onlyTheirs > 10 * both]).toEqual([
      true,
      true,
      true,
    ]);
  });
});
