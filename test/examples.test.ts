import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ncdump, ncgen, python, runTool } from './support/oracles.js';
import { ROOT } from './support/processes.js';
import { scratchFolder } from './support/scratch.js';

const steps = (length, first, step = 1) => Array.from({ length }, (_, n) => first + n * step);
const byLatitude = (first, step) => steps(72, 0).map((n) => first + step * ((n % 12) * 6 + Math.floor(n / 12)));
const twice = (values) => [...values, ...values];
const fields = (
  grid,
) => `float latitude(latitude); latitude:units = "degrees_north"; float longitude(longitude); longitude:units = "degrees_east";
  float pressure(${grid}); pressure:units = "hPa"; float temperature(${grid}); temperature:units = "celsius";
  data: latitude = ${steps(6, 25, 5)}; longitude = ${steps(12, -125, 5)};`;

it.each([
  [
    'simple-xy',
    'simple_xy',
    `x = 6; y = 12; variables: int data(x, y); data: data = ${steps(72, 0)};`,
    'data[2][3] = 27',
  ],
  [
    'sfc-pres-temp',
    'sfc_pres_temp',
    `latitude = 6; longitude = 12; variables: ${fields('latitude, longitude')} pressure = ${byLatitude(900, 1)}; temperature = ${byLatitude(9, 0.25)};`,
    'temperature: 9 to 26.75 celsius',
  ],
  [
    'pres-temp-4d',
    'pres_temp_4D',
    `level = 2; latitude = 6; longitude = 12; time = unlimited; variables: ${fields('time, level, latitude, longitude')}
      pressure = ${twice(steps(144, 900))}; temperature = ${twice(steps(144, 9))};`,
    'time 1: pressure from 900 to 1043',
  ],
  [
    'simple-nc4',
    'simple_nc4',
    `x = 6; y = 12; group: grp1 { variables: uint64 data(x, y); data: data = ${steps(72, 0)}; }
      group: grp2 { types: compound sample_compound_type { int i1; int i2; };
      variables: sample_compound_type data(x, y); data: data = ${Array(72).fill('{42, -42}')}; }`,
    'at [2, 3]: 27 and {"i1":42,"i2":-42}',
  ],
  [
    'simple-xy-nc4',
    'simple_xy_nc4',
    `x = 60; y = 120; variables: int data(x, y); data: data = ${steps(7200, 0)};`,
    'data[59][119] = 7199, in chunks of 15 x 30',
  ],
])("%s writes the tutorial's file and reads it back", (program, name, cdl, printed) => {
  const cwd = scratchFolder();
  expect(`${runTool(process.execPath, [join(ROOT, 'examples', `${program}.mjs`)], { cwd })}`).toContain(printed);
  expect(ncdump(join(cwd, `${name}.nc`))).toBe(ncdump('-n', name, ncgen(`netcdf x { dimensions: ${cdl} }`, 'nc4')));
});

it('filter writes a chunk that bzip2 unpacks', () => {
  const cwd = scratchFolder();
  const printed = runTool(process.execPath, [join(ROOT, 'examples/filter.mjs')], { cwd });
  expect(`${printed}`).toBe('bzip2 at level 9; the last value is 255\n');
  // The C library may lack the plug-in.
  const script = `import bz2, h5py, numpy, sys
print(numpy.frombuffer(bz2.decompress(h5py.File(sys.argv[1])['var'].id.read_direct_chunk((0,) * 4)[1]), 'f4').tolist())`;
  expect(JSON.parse(python(script, join(cwd, 'bzip2.nc')))).toEqual(steps(256, 0));
});

it('has a sample that is what its CDL says', () => {
  const sample = (extension) => readFileSync(join(ROOT, `examples/sample.${extension}`));
  expect(sample('nc')).toEqual(readFileSync(ncgen(sample('cdl'))));
});
