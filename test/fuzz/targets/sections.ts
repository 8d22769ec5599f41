import { join } from 'node:path';
import { NetcdfFile } from '../../../lib/index.js';
import { QUIET } from '../exercise.js';
import { generated, NETCDF4_CDL } from '../fixtures.js';
import { textMutator } from '../mutate-text.js';
import { attempt } from '../outcome.js';

const SPECS = [
  'k(0:2,:,0:2:2)',
  'k(1, 0:1 ,2)',
  'g/a(1,0:2)',
  'g/h\\ i/a(:,3:29:7)',
  'p(0:1).x',
  'c.f(1,0:1)',
  'q.p(1).y',
  's(1:2)',
];

/** Section specs, whole and as bare ranges. */
export function sections(folder) {
  const file = NetcdfFile.openInMemory('seed.nc', generated(NETCDF4_CDL, 'nc4', join(folder, 'seed.nc')), QUIET);
  return {
    mutate: textMutator(SPECS, ['-', '+', '*', '[', ']']),
    async run(input) {
      const spec = input.toString();
      await attempt(() => file.variable('k').readSync(spec.slice(2, -1)));
      file.readSectionSync(spec);
    },
  };
}
