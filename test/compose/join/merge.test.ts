import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { batch, copy, NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { runTool } from '../../support/oracles.js';
import { netcdf } from '../../support/processes.js';
import { scratchFolder } from '../../support/scratch.js';
import { range, variable, writeFiles } from './members.js';

const folder = scratchFolder();
const at = (name) => join(folder, name);
const options = { cacheFolder: scratchFolder() };
process.env.NETCDF_CACHE_FOLDER = options.cacheFolder;
const values = (dataset, name) => [...dataset.variable(name).toArray()];

const member = (file, name, days, first, { x = [1, 2], height = 2 } = {}) => ({
  path: at(`${file}.nc`),
  dimensions: { time: null, x: x.length },
  variables: {
    time: variable('i4', ['time'], days, { units: 'days since 2024-01-01' }),
    x: variable('f8', ['x'], x, { units: 'km' }),
    height: variable('f8', [], [height]),
    [name]: variable('f4', ['time', 'x'], range(days.length * x.length, first), { coordinates: 'height' }),
  },
});

function zip(name, ...files) {
  const paths = files.map((file) => at(file.includes('.') ? file : `${file}.nc`));
  writeFileSync(at(name), runTool('zip', ['-qj', '-', ...paths]));
  return at(name);
}

beforeAll(() => {
  writeFileSync(at('provenance.json'), '{}');
  writeFiles([
    member('t0', 't', [0], 0),
    member('t1', 't', [1], 2),
    member('p0', 'p', [0], 10),
    member('p1', 'p', [1], 12),
    member('p2', 'p', [2], 14),
    member('p01', 'p', [0, 1], 10),
    member('shifted', 'w', [0], 20, { x: [1, 2.5] }),
    member('higher', 'w', [0], 20, { height: 10 }),
    member('rival', 't', [0], 30),
  ]);
});

describe('a zip archive of several netCDF files', () => {
  const BOTH = [range(4), range(4, 10)];

  it('is merged where they hold other variables, and joined where they hold other times', async () => {
    const path = zip('all.zip', 'p1', 't1', 'provenance.json', 't0', 'p0');
    for (const dataset of [NetcdfDataset.openSync(path, options), await NetcdfDataset.open(path, options)]) {
      expect(['t', 'p'].map((name) => values(dataset, name))).toEqual(BOTH);
      expect([values(dataset, 'time'), dataset.location, dataset.warnings]).toEqual([[0, 1], path, []]);
      dataset.close();
    }
  });

  it('may split each variable in its own way', async () => {
    const dataset = await NetcdfDataset.open(zip('uneven.zip', 't0', 't1', 'p01'), options);
    expect(['t', 'p'].map((name) => values(dataset, name))).toEqual(BOTH);
  });

  it('can be a member of a glob, and be copied', async () => {
    zip('day0.zip', 't0', 'p0');
    zip('day1.zip', 't1', 'p1');
    await copy(at('day?.zip'), at('days.nc'));
    expect(['t', 'p'].map((name) => values(NetcdfFile.openSync(at('days.nc')), name))).toEqual(BOTH);
  });

  it.each([
    ['p1', '"time"\\[0\\] is 2024-01-01'],
    ['shifted', '"x"\\[1\\]'],
    ['higher', '"height" is 2'],
    ['rival', 'overlap'],
  ])('is refused with %s, naming both files and the way to one', async (name, cause) => {
    const message = new RegExp(`^(?=.*${cause}).*\\(t0\\.nc\\).*\\(${name}\\.nc\\).*option zipEntry`);
    const path = zip(`${name}.zip`, 't0', name);
    await expect(NetcdfDataset.open(path, options)).rejects.toThrow(message);
    expect(values(await NetcdfDataset.open(path, { ...options, zipEntry: 't0.nc' }), 't')).toEqual([0, 1]);
  });

  it('is read anew by sync once it holds other files, also as the one match of a glob', async () => {
    const path = zip('changing.zip', 't0', 't1');
    const dataset = await NetcdfDataset.open(at('changing*.zip'), options);
    expect(dataset.sync()).toBe(false);
    copyFileSync(zip('other.zip', 'p0', 'p1'), path);
    expect(() => values(dataset, 't')).toThrow(netcdfError('IO', 'changed'));
    expect([dataset.sync(), values(dataset, 'p')]).toEqual([true, BOTH[1]]);
    zip('changing 2.zip', 'p2');
    expect([dataset.sync(), values(dataset, 'p')]).toEqual([true, range(6, 10)]);
  });
});

describe('the commands', () => {
  const run = (...args) => netcdf(args, { cwd: folder });

  it('name their own flags, and take them', () => {
    zip('misfit.zip', 't0', 'shifted');
    const { stderr } = run('extract', 'misfit.zip', '-v', 't');
    expect(stderr).toMatch(/--grid-tolerance.*--zip-entry/);
    expect(stderr).not.toMatch(/zipEntry|gridTolerance/);
    expect(run('extract', 'misfit.zip', '-v', 't,w', '--grid-tolerance', '0.5').stdout).toContain(',2,1,21');
    expect(run('dump', 'misfit.zip', '--zip-entry', 'shifted.nc').stdout).toContain('x = 1, 2.5 ;');
    expect(run('info', 'misfit.zip', '--grid-tolerance', '-1').status).toBe(2);
  });

  it('carry the choice into a batch', async () => {
    const inputs = [zip('batch.zip', 't0', 'rival')];
    const tasks = [
      { copy: { zipEntry: 'rival.nc' } },
      { extract: { variables: ['t'] }, options: { zipEntry: 'rival.nc' } },
    ];
    for (const task of tasks) {
      const outputs = scratchFolder();
      await batch(inputs, join(outputs, '{name}.nc'), task, { jobs: 1 });
      expect(values(NetcdfFile.openSync(join(outputs, 'batch.nc')), 't')).toEqual([30, 31]);
    }
  });
});
