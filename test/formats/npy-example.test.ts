import { spawnSync } from 'node:child_process';
import { existsSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { runTool } from '../support/oracles.js';
import { ROOT } from '../support/processes.js';
import { scratchFolder } from '../support/scratch.js';

const cwd = scratchFolder();
const python = (code) => `${runTool('/usr/bin/python3', ['-c', `import numpy as np\n${code}`], { cwd })}`;
const convert = (name) =>
  spawnSync(process.execPath, [join(ROOT, 'examples/npy-provider.mjs'), `${name}.npy`, `${name}.nc`], {
    cwd,
    encoding: 'utf8',
  });

describe('examples/npy-provider.mjs', () => {
  beforeAll(() => {
    python(`
cube = np.arange(24).reshape(2, 3, 4)
np.save('rows', (cube / 8).astype('<f4'))
np.save('cut', cube)
np.save('complex', cube * 1j)
np.save('scalar', np.uint64(2**63 + 1))
with open('columns.npy', 'wb') as out:
    np.lib.format.write_array(out, np.asfortranarray((cube - 5).astype('>i2')), (2, 0))`);
  });

  it('converts what NumPy wrote, in either order of bytes and of dimensions', () => {
    expect(['rows', 'columns', 'scalar'].map((name) => convert(name).stdout)).toEqual([
      'NPY 1.0: float32 [2,3,4]\n',
      'NPY 2.0: int16 [2,3,4]\n',
      'NPY 1.0: uint64 []\n',
    ]);
    const equal = python(`
import netCDF4
for name in ['rows', 'columns', 'scalar']:
    print(netCDF4.Dataset(name + '.nc')['data'][...].tolist() == np.load(name + '.npy').tolist())`);
    expect(equal).toBe('True\nTrue\nTrue\n');
  });

  it.each([
    ['complex', /complex\.npy: not an array of plain numbers/],
    ['cut', /cut\.npy: the file is incomplete/],
  ])('refuses %s.npy by name, and writes nothing', (name, message) => {
    const path = join(cwd, `${name}.npy`);
    if (name === 'cut') truncateSync(path, statSync(path).size - 8);
    const { status, stderr } = convert(name);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(existsSync(join(cwd, `${name}.nc`))).toBe(false);
  });
});
