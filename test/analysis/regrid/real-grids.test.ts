import { describe, expect, it, vi } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { differences, doublesOf, fieldAt, makeGrids } from '../../support/grids.js';

// The flaws are those of files in the CMIP6 and CORDEX archives.
const { open, answers } = makeGrids(`
lat, lon, corners = mapped(bipolar, np.arange(40) + .5, np.arange(90) + .5)
placed('sound', ['y', 'x'], lat, lon, corners)
placed('rolled', ['y', 'x'], np.roll(lat, 22, 1), np.roll(lon, 22, 1))
corners[1][5:20, 30, 1:3] += 170
corners[0][3, 7, 0] = 0
placed('strays', ['y', 'x'], lat, lon, corners)

def nominal(name, lat, lon, rows, columns):
    write(name, ['lat', 'lon'], lat, lon, dict(lat=(['lat'], rows, NORTH), lon=(['lon'], columns, EAST),
        latitude=(['lat', 'lon'], lat, NORTH), longitude=(['lat', 'lon'], lon, EAST)), dict(coordinates='latitude longitude'))
rows, columns = np.arange(50., 90), np.arange(90.) * 4
nominal('nominal', lat, lon, rows, columns)
nominal('twice', *np.meshgrid(rows, columns, indexing='ij'), rows, columns)

rows = np.degrees(np.arcsin(np.polynomial.legendre.leggauss(96)[0]))
edges = np.concatenate([[-89.5], (rows[1:] + rows[:-1]) / 2, [89.5]])
regular('short', rows, np.arange(0., 360, 2), more=dict(lat_b=(['lat', 'two'], np.stack([edges[:-1], edges[1:]], -1), {})))
with netCDF4.Dataset('short.nc', 'a') as f: f['lat'].bounds = 'lat_b'

H = 35786023.
scans = np.linspace(-.155, .155, 300) * H
with np.errstate(invalid='ignore'):
    projected('disc', dict(grid_mapping_name='geostationary', perspective_point_height=H, earth_radius=R,
        latitude_of_projection_origin=0., longitude_of_projection_origin=140., sweep_angle_axis='y'), scans[::-1], scans)
seen = np.isfinite(CORNERS['disc'][0]).all(-1)
lats, lons = CORNERS['disc'][0][seen], CORNERS['disc'][1][seen] % 360
print(json.dumps([[np.floor(each.min()) + .5, np.ceil(each.max()) - .5] for each in (lats, lons)]))`);

const areaMean = (subset) => subset.reduce('mean', { weights: 'area' }).get([]);

describe('bounds that are astray in a few cells', () => {
  it('give way to corners between the centres, with a warning', () => {
    const [sound, strays] = [open('sound'), open('strays')];
    expect(areaMean(strays.select('v'))).toBeCloseTo(areaMean(sound.select('v')), 4);
    const [ours, theirs] = [strays, sound].map((each) => each.select('v').regrid('r72x36', { method: 'conservative' }));
    expect(differences(doublesOf(ours), doublesOf(theirs)).largest).toBeLessThan(1e-3);
    expect(strays.warnings).toEqual([expect.stringContaining('lie far from their cells')]);
    expect(sound.warnings).toEqual([]);
  });
});

describe('axes beside latitudes and longitudes of two dimensions', () => {
  it('count for nothing if those say something else', () => {
    const v = open('nominal').select('v');
    expect(v.regrid({ lat: [70], lon: [100] }).get([0, 0])).toBeCloseTo(fieldAt(70, 100), 2);
    expect(areaMean(v)).toBeCloseTo(areaMean(open('tripolar').select('v')), 10);
    const onIt = open('regular').select('v').regrid(v);
    expect(onIt.coordinates.map(({ name }) => name)).toEqual(['latitude', 'longitude']);
    expect(differences(doublesOf(onIt), doublesOf(v)).largest).toBeLessThan(0.01);
  });

  it('make a regular grid if those agree', () => {
    const onIt = open('regular').select('v').regrid(open('twice').select('v'));
    expect(onIt.coordinates.map(({ name }) => name)).toEqual(['lat', 'lon']);
  });
});

it.each(['bilinear', 'nearest'] as const)('%s reaches the poles where bounds stop just short of them', (method) => {
  const v = open('short').select('v');
  expect(v.regrid('0.25', { method }).shape).toEqual([720, 1440]);
  const polar = v.regrid({ lat: [-89.9, 89], lon: [10] }, { method });
  expect([polar.get([0, 0]), polar.get([1, 0])]).toEqual(
    [-89.9, 89].map((lat) => expect.closeTo(fieldAt(lat, 10), 0.9)),
  );
});

it('closes a fold that does not start at the first column', () => {
  const arctic = { lat: [80, 85, 89.9], lon: [-107, 0, 73] };
  const wanted = arctic.lat.flatMap((lat) => arctic.lon.map((lon) => expect.closeTo(fieldAt(lat, lon), 2)));
  expect([...doublesOf(open('rolled').select('v').regrid(arctic))]).toEqual(wanted);
});

it("covers a satellite's disc as far as its cells are on the earth", () => {
  const result = open('disc').select('v').regrid('1');
  const ends = ['lat', 'lon'].map((name) => [0, -1].map((at) => doublesOf(result.findCoordinate(name).values).at(at)));
  expect(ends).toEqual(answers);
});

it('puts together conservative weights that were worked out in several parts', () => {
  const overlaps = vi.spyOn(addon(), 'overlapsSync');
  const result = open('disc').select('v').regrid('2', { method: 'conservative' });
  expect(overlaps.mock.calls.length).toBeGreaterThan(1);
  const [lats, lons] = ['lat', 'lon'].map((name) => [...doublesOf(result.findCoordinate(name).values)]);
  const wanted = lats.flatMap((lat) =>
    lons.map((lon) => (Math.hypot(lat, lon - 140) < 50 ? fieldAt(lat, lon) : Number.NaN)),
  );
  expect(differences(doublesOf(result), wanted)).toMatchObject({ largest: expect.closeTo(0, 1.7), onlyTheirs: 0 });
  overlaps.mockRestore();
});
