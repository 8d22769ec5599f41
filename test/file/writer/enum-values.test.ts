import { expect, it } from 'vitest';
import { copy, NetcdfWriter } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const cdl = (data: string) => `netcdf test {
  types: ubyte enum sky { clear = 1, rain = 3 }; int64 enum big { far = 9007199254740993, near = 2 };
    sky(*) skies; compound report { int id; sky now; sky later(2); };
  dimensions: t = UNLIMITED;
  variables: sky s(t); big b; skies list; report r;
  data: ${data} }`;
const DATA = 's = clear; b = near; list = {rain}; r = {1, clear, {rain, rain}};';

it('refuses a number that is no member of its enum, wherever it stands', async () => {
  const path = ncgen(cdl(DATA), 'nc4');
  const out = NetcdfWriter.open(path);
  const s = out.variable('s');
  const writes = [
    () => s.set([1], 2),
    () => s.set([0], 1.5),
    () => s.write('0:1', Uint8Array.of(3, 0)),
    () => s.flip(0).writeSync(':', [7]),
    () => out.appendSync({ s: [1, 2] }),
    () => out.variable('b').set([], 9007199254740992n),
    () => out.variable('b').set([], 9007199254740992),
    () => out.variable('list').set([], Uint8Array.of(1, 4)),
    () => out.variable('r').set([], { id: 2, now: 2, later: [1, 1] }),
    () => out.variable('r').set([], { id: 2, now: 1, later: [1, 2] }),
    () => out.addAttribute('usual', 2, { type: s.type }),
    () => out.addVariable('w', 'int8', [], { attributes: { usual: { value: 2, type: s.type } } }),
  ];
  for (const write of writes)
    await expect(async () => write()).rejects.toThrow(netcdfError('VALUE_OUT_OF_RANGE', 'no member of the enum'));
  out.appendSync({ s: [3, 255] });
  out.variable('b').set([], 9007199254740993n);
  out.close();
  const data = DATA.replace('s = clear', 's = clear, rain, _').replace('near', 'far');
  expect(ncdump('-v', 'b,list,r', path)).toBe(ncdump('-v', 'b,list,r', ncgen(cdl(data.replace('_', 'rain')), 'nc4')));
  expect(python("import h5py, sys; print(h5py.File(sys.argv[1])['s'][:])", path)).toBe('[  1   3 255]\n');
});

it('copies such numbers from a file that has them', async () => {
  const [path, output] = [ncgen(cdl(DATA), 'nc4'), scratchPath()];
  python("import h5py, sys; h5py.File(sys.argv[1], 'a')['s'][0] = 9", path);
  await copy(path, output, { deflate: 1 });
  expect(python("import h5py, sys; print(h5py.File(sys.argv[1])['s'][:])", output)).toBe('[9]\n');
});
