import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { edit, NetcdfFile } from '../../../lib/index.js';
import { QUIET } from '../exercise.js';
import { generated } from '../fixtures.js';
import { textMutator } from '../mutate-text.js';

const CDL = `netcdf seed { dimensions: x = 2 ; variables: float x(x) ; short t(x) ; t:coordinates = "x" ;
  t:cell_methods = "x: mean (a: b)" ; t:level = 2 ; t:_Unsigned = "true" ; :title = "a" ; data: t = 1, 2 ; }`;

const CHANGES = [
  'set t:level=-3\nset :title="a\\n", "b"\nrename x=lon',
  'set float t:valid_range=[0, 1e3]\ndelete *:coordinates',
  'set t:_FillValue=65535\nrename t:level=t:height\nrename /t=x\nrename x=t',
  'set :a\\=b=9007199254740993, 1.5f\ndelete :title',
];

/** The flags of `edit`, one on each line. The file must open afterwards, whether it was changed or not. */
export function edits(folder) {
  const [seed, path] = [join(folder, 'seed.nc'), join(folder, 'edited.nc')];
  generated(CDL, 'cdf5', seed);
  return {
    mutate: textMutator(CHANGES, [':', '=', '"', '\\', '*', '/', ',']),
    async run(input) {
      const lines: string[] = input.toString().split('\n');
      const given = (flag) => lines.flatMap((line) => (line.startsWith(`${flag} `) ? line.slice(flag.length + 1) : []));
      copyFileSync(seed, path);
      try {
        await edit(path, { set: given('set'), delete: given('delete'), rename: given('rename'), ...QUIET });
      } finally {
        NetcdfFile.openSync(path, QUIET).close();
      }
    },
  };
}
