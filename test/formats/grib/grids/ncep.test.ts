import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { degreesBetween } from '../../../../lib/geo/place-index.js';
import { NetcdfDataset } from '../../../../lib/index.js';
import { python } from '../../../support/oracles.js';
import { scratchFolder } from '../../../support/scratch.js';

/** ecCodes places neither kind of grid. PROJ gives the rotated points, and ecCodes' definitions the named grids' ends. */
const SCRIPT = `
import json, struct, sys, eccodes, numpy as np, pyproj
def sample(edition, columns, rows):
    handle = eccodes.codes_grib_new_from_samples(f'regular_ll_sfc_grib{edition}')
    for key, value in dict(Ni=columns, Nj=rows, scanningMode=64, bitsPerValue=16).items():
        eccodes.codes_set(handle, key, value)
    eccodes.codes_set_values(handle, np.arange(columns * rows, dtype=float))
    message = eccodes.codes_get_message(handle)
    start, end = (eccodes.codes_get(handle, f'offsetSection{n}') for n in ((2, 4) if edition == 1 else (3, 4)))
    return bytearray(message[:start]), bytearray(message[start:end]), message[end:]
def save(name, head, grid, rest):
    size = 3 if head[7] == 1 else 4
    if grid: grid[:size] = len(grid).to_bytes(size, 'big')
    at = 4 if size == 3 else 12
    head[at:at + size] = (len(head) + len(grid) + len(rest)).to_bytes(size, 'big')
    open(f'{sys.argv[1]}/{name}', 'wb').write(head + grid + rest)
    return bytes(head + grid + rest)
def place(lat, lon, size):
    units, sign = (1e3, 2 ** 23) if size == 3 else (1e6, 2 ** 31)
    return b''.join((round(abs(each) * units) + sign * int(each < 0)).to_bytes(size, 'big') for each in (lat, lon % 360))

answers = {}
crs = pyproj.CRS('+proj=ob_tran +o_proj=longlat +o_lon_p=0 +o_lat_p=36 +lon_0=254 +R=6371229')
to_degrees = pyproj.Transformer.from_crs(crs, crs.source_crs, always_xy=True).transform
for name, edition, east in ('edition 1', 1, 38), ('edition 2', 2, 38), ('no last point', 2, 58), ('zeros', 2, 58):
    lons, lats = (each.ravel() for each in to_degrees(*np.meshgrid(np.linspace(-58, east, 5), np.linspace(-50, 50, 4))))
    head, grid, rest = sample(edition, 5, 4)
    first, centre, last = (place(*each, edition + 2) for each in ((lats[0], lons[0]), (54, 254), (lats[-1], lons[-1])))
    if edition == 1:
        grid[5], grid[10:16], grid[17:23], grid[28:] = 205, first, centre, last
    else:
        grid[12:14], grid[46:54], grid[55:63] = struct.pack('>H', 32769), first, centre
        grid += {'no last point': b'', 'zeros': bytes(8)}.get(name, last)
    save(name, head, grid, rest)
    answers[name] = [lats.tolist(), lons.tolist()]

def named(number, count):
    head, _, rest = sample(1, count, 1)
    head[14], head[15] = number, 0
    return eccodes.codes_new_from_message(save(number, head, b'', rest))
for number in 21, 22, 23, 24, 25, 26, 61, 62, 63, 64:
    handle = named(number, 2)
    columns, rows = (eccodes.codes_get(handle, key) for key in ('Ni', 'Nj'))
    ends = lambda axis: [eccodes.codes_get(handle, f'{axis}Of{end}GridPoint') / 1000 for end in ('First', 'Last')]
    lons, lats = np.meshgrid(np.linspace(*ends('longitude'), columns), np.linspace(*ends('latitude'), rows))
    kept = (abs(lats) < 90) | (lons == lons[0, 0])
    named(number, int(kept.sum()))
    answers[number] = [lats[kept].tolist(), lons[kept].tolist()]
print(json.dumps(answers))`;

let folder: string;
let answers: Record<string, number[][]>;
beforeAll(() => {
  folder = scratchFolder();
  answers = JSON.parse(python(SCRIPT, folder));
});

function expectPlaces(name, degrees) {
  const [lats, lons] = answers[name];
  const dataset = NetcdfDataset.openSync(`${folder}/${name}`, { onWarning: (warning) => expect.fail(`${warning}`) });
  const field = dataset.variables.at(-1);
  const [north, east] = ['latitude', 'longitude'].map((axis) => dataset.variable(axis).toArray());
  expect([...field.toArray()]).toEqual(lats.map((_, n) => n));
  expect(Math.max(...lats.map((lat, n) => degreesBetween(lat, lons[n], north[n], east[n])))).toBeLessThan(degrees);
  expect([...dataset.select(field.name, { lat: lats[8], lon: lons[8] }).toArray()]).toEqual([8]);
  dataset.close();
}

it.each(['edition 1', 'edition 2', 'no last point', 'zeros'])("places NCEP's rotated grid as PROJ does: %s", (name) =>
  expectPlaces(name, name === 'edition 1' ? 2e-3 : 2e-6),
);

it.each([21, 22, 23, 24, 25, 26, 61, 62, 63, 64])('places the grid that is only named as %i', (number) =>
  expectPlaces(number, 1e-9),
);

it('does not place the values of a message that has too many for the grid that it names', () => {
  const bytes = readFileSync(`${folder}/61`).fill(21, 14, 15);
  const warnings = [];
  const dataset = NetcdfDataset.openInMemory('a.grib', bytes, { onWarning: (warning) => warnings.push(`${warning}`) });
  expect([dataset.variables.at(-1).shape, warnings]).toEqual([[4096], [expect.stringContaining('as number 21')]]);
  dataset.close();
});
