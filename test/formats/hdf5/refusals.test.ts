import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';

const folder = scratchFolder();
python(
  `
import os, sys, h5py, numpy as np
os.chdir(sys.argv[1])
values = np.arange(6, dtype='i4')
with h5py.File('other.h5', 'w') as f:
    f['g/v'] = values * 2
    f['g/text'] = ['far']
    f['back'] = h5py.ExternalLink('external.h5', '/good')
with h5py.File('external.h5', 'w') as f:
    f['good'] = values
    f['linked'] = h5py.ExternalLink('other.h5', '/g')
    f['round'] = h5py.ExternalLink('other.h5', '/back')
    f['absent'] = h5py.ExternalLink('absent.h5', '/g')
    f.create_dataset('stored', data=values + 10, external=[('a.bin', 3, 10), ('b.bin', 0, h5py.h5f.UNLIMITED)])
with h5py.File('features.h5', 'w', libver='latest') as f:
    f['good'] = values
    layout = h5py.VirtualLayout((6,), 'i4')
    layout[:] = h5py.VirtualSource(f['good'])
    f.create_virtual_dataset('virtual', layout)
    f['regions'] = np.array([f['good'].regionref[1:3]], h5py.regionref_dtype)
    h5py.h5d.create(f.id, b'time', h5py.h5t.UNIX_D32LE, h5py.h5s.create_simple((2,)))
    f.create_dataset('filtered', (6,), 'i4', chunks=(6,), compression=40000, allow_unknown_filter=True).id.write_direct_chunk((0,), b'1234')
    f['good'].attrs['region'] = f['good'].regionref[1:3]
    f['good'].attrs['units'] = 'm'
for name, link in {'hard': lambda f: f['/'], 'soft': lambda f: h5py.SoftLink('/g/loop')}.items():
    with h5py.File(name + '.h5', 'w') as f:
        f['g/good'] = values
        f['g/loop'] = link(f)
with h5py.File('doubling.h5', 'w') as f:
    group = f
    for _ in range(60):
        group['b'] = group.create_group('a')
        group = group['a']
with h5py.File('deep.h5', 'w') as f:
    f.create_group('/'.join('g' * 300))
`,
  folder,
);
const open = (name, options = {}) => NetcdfFile.openSync(join(folder, name), { onWarning() {}, ...options });
const COUNTING = [0, 1, 2, 3, 4, 5];

describe('a feature that cannot be read', () => {
  it.each([
    ['virtual', 'virtual datasets'],
    ['regions', 'references to regions'],
    ['time', 'time type'],
    ['filtered', '40000'],
  ])('fails the variable %s alone', async (name, feature) => {
    using file = open('features.h5');
    expect(file.variables.map((variable) => variable.name)).toContain(name);
    const error = netcdfError('UNSUPPORTED', new RegExp(`features.h5: variable "${name}": .*${feature}`));
    expect(() => file.variable(name).readSync()).toThrow(error);
    await expect(file.variable(name).read()).rejects.toThrow(error);
    expect([...file.variable('good').toArray()]).toEqual(COUNTING);
  });

  it('leaves out one attribute, with a warning', () => {
    using file = open('features.h5');
    expect(file.variable('good').attributes.map(({ name }) => name)).toEqual(['units']);
    expect(file.warnings).toEqual([expect.stringContaining('attribute "region" of "/good" is left out')]);
  });
});

describe('other files', () => {
  it('are not opened unless that is allowed', () => {
    using file = open('external.h5');
    const refusal = netcdfError('UNSUPPORTED', 'allowExternalFiles');
    expect(() => file.variable('linked/v')).toThrow(refusal);
    expect(() => file.variable('stored').toArray()).toThrow(refusal);
    expect(file.variables.map(({ name }) => name)).toEqual(['good', 'stored']);
    expect(file.warnings).toHaveLength(3);
  });

  it('are read where it is', async () => {
    using file = open('external.h5', { allowExternalFiles: true });
    expect(file.variables.map(({ fullName }) => fullName)).toEqual([
      'good',
      'round',
      'stored',
      'linked/text',
      'linked/v',
    ]);
    expect(file.warnings).toEqual([expect.stringContaining('absent.h5", which does not exist')]);
    expect([...file.variable('linked/v').toArray()]).toEqual([0, 2, 4, 6, 8, 10]);
    expect(file.variable('linked/text').toArray()).toEqual(['far']);
    expect([...file.variable('round').toArray()]).toEqual(COUNTING);
    expect([...file.variable('stored').flip(0).toArray()]).toEqual([15, 14, 13, 12, 11, 10]);
    expect([...(await file.variable('stored').read('2:4')).storage]).toEqual([12, 13, 14]);
  });
});

describe('links without end', () => {
  it.each(['hard.h5', 'soft.h5'])('in %s fail a listing, but not a variable asked for by name', (name) => {
    using file = open(name);
    expect(() => file.variables).toThrow(netcdfError('CORRUPT', /"\/g\/loop" cannot be read: .* cycle of links/));
    expect([...file.variable('g/good').toArray()]).toEqual(COUNTING);
  });

  it.each([
    ['doubling.h5', 'repeat more than'],
    ['deep.h5', 'nested more than 256'],
  ])('in %s meet a limit', (name, limit) => {
    using file = open(name);
    expect(() => file.variables).toThrow(netcdfError('TOO_LARGE', limit));
  });
});
