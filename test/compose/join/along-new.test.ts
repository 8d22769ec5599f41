import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { csvLines } from '../../export/tables.js';
import { CORPUS } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen } from '../../support/oracles.js';

const file = ({ name = 'v', values = '1, 2, 3, 4', time = '0, 1', x = '10, 20', height = 2, scale = 1 } = {}) =>
  ncgen(`netcdf a { dimensions: time = 2; x = 2;
    variables: double time(time); time:units = "days since 2000-01-01"; float x(x); float height; height:units = "m";
      short ${name}(time, x); ${name}:scale_factor = ${scale}.f; ${name}:coordinates = "height";
    data: time = ${time}; x = ${x}; height = ${height}; ${name} = ${values}; }`);

const valuesOf = (dataset, name) => [...dataset.variable(name).toArray()];

describe('join', () => {
  it('puts files along a new dimension in their order, each unpacked by its own attributes', async () => {
    const dataset = await NetcdfDataset.open([file({ scale: 10 }), file()], { join: 'member' });
    expect(dataset.variable('v').dimensions.map(({ name }) => name)).toEqual(['member', 'time', 'x']);
    expect(valuesOf(dataset, 'v')).toEqual([10, 20, 30, 40, 1, 2, 3, 4]);
    expect(dataset.variable('time').shape).toEqual([2]);
    expect(dataset.variable('height').shape).toEqual([]);
    // The files have one name, and their folders tell them apart.
    expect(valuesOf(dataset, 'member')).toEqual(Array(2).fill(expect.stringMatching(/^case-\w+\/test\.nc$/)));
    dataset.close();
  });

  it('gives the dimension to a single value that differs, which is the coordinate if it has that name', () => {
    const files = [file(), file({ height: 10 })];
    for (const name of ['member', 'height']) {
      const dataset = NetcdfDataset.openSync(files, { join: name });
      expect(dataset.variable('height').dimensions.map((each) => each.name)).toEqual([name]);
      expect(valuesOf(dataset, 'height')).toEqual([2, 10]);
      dataset.close();
    }
  });

  it('takes models of different calendars once they are reduced to the same months', async () => {
    const model = (calendar: string, time: string, values: string) =>
      ncgen(`netcdf a { dimensions: time = 2; variables: float v(time);
        double time(time); time:units = "days since 2000-01-01"; time:calendar = "${calendar}";
        data: time = ${time}; v = ${values}; }`);
    const files = [model('360_day', '45, 75', '1, 2'), model('noleap', '45, 74.5', '3, 6')];
    const query = { variables: ['v'], join: 'model' };
    const monthly = { statistic: 'mean', by: 'month', minCoverage: 0 } as const;
    const lines = await csvLines(files, { ...query, reduce: [monthly, 'mean:model'] });
    expect(lines.slice(1)).toEqual([
      expect.stringMatching(/^2000-02-01.*,2$/),
      expect.stringMatching(/^2000-03-01.*,4$/),
    ]);
    await expect(csvLines(files, query)).rejects.toThrow(/differ/);
  });

  it('gives one file the dimension too', () => {
    const dataset = NetcdfDataset.openSync(file(), { join: 'member' });
    expect(dataset.variable('v').shape).toEqual([1, 2, 2]);
    dataset.close();
  });

  it.each([
    ['another grid', { x: '10, 30' }, 'member', 'TYPE_MISMATCH', '"x"[1] is 20'],
    ['other times', { time: '0, 2' }, 'member', 'TYPE_MISMATCH', '"time"[1] is 2000-01-02'],
    ['a name that is taken', {}, 'x', 'ALREADY_EXISTS', 'it already has "x"'],
    ['what is no name', {}, 'a/b', 'INVALID_ARGUMENT', 'join must be'],
  ])('refuses %s', async (_, other, name, code, message) => {
    const files = [file(), file(other)];
    await expect(NetcdfDataset.open(files, { join: name })).rejects.toEqual(netcdfError(code, message));
    await expect(csvLines(files, { variables: ['v'], join: name })).rejects.toEqual(netcdfError(code, message));
  });

  it('joins the results of inputs that agree only after their steps', async () => {
    const files = [file(), file({ time: '5, 6', values: '5, 6, 7, 8' })];
    const lines = await csvLines(files, { variables: ['v'], reduce: 'mean:time', join: 'run' });
    expect(lines.map((line) => line.replace(/^case.*?,/, ''))).toEqual(['run,x,v', '10,2', '20,3', '10,6', '20,7']);
    const across = await csvLines(files, { variables: ['v'], reduce: ['mean:time', 'sum:run'], join: 'run' });
    expect(across).toEqual(['x,v', '10,8', '20,10']);
  });

  it('keeps its dimension through a reduction that does not name it', async () => {
    const lines = await csvLines([file(), file({ scale: 2 })], { variables: ['v'], reduce: 'sum', join: 'run' });
    expect(lines.map((line) => line.split(',')[1])).toEqual(['v', '10', '20']);
  });
});

describe('merge', () => {
  it('puts variables side by side, after joining the files that have the same ones', () => {
    const later = { time: '2, 3', values: '5, 6, 7, 8' };
    const files = [file(later), file({ name: 'w', scale: 2 }), file(), file({ ...later, name: 'w' })];
    const dataset = NetcdfDataset.openSync(files, { merge: true });
    expect(valuesOf(dataset, 'v')).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(valuesOf(dataset, 'w')).toEqual([2, 4, 6, 8, 5, 6, 7, 8]);
    dataset.close();
  });

  it('goes with join', () => {
    const files = [file(), file({ scale: 2 }), file({ name: 'w' }), file({ name: 'w', scale: 3 })];
    const dataset = NetcdfDataset.openSync(files, { merge: true, join: 'member' });
    expect(valuesOf(dataset, 'v')).toEqual([1, 2, 3, 4, 2, 4, 6, 8]);
    expect(valuesOf(dataset, 'w')).toEqual([1, 2, 3, 4, 3, 6, 9, 12]);
    dataset.close();
  });

  it('lets an expression take variables at different heights', async () => {
    const query = { variables: ['v', 'w', 's'], expr: 's=v+w', merge: true, isel: { time: 0, x: 1 } };
    const lines = await csvLines([file(), file({ name: 'w', height: 10 })], query, { coords: true });
    expect(lines).toEqual(['time,x,height,height_2,v,w,s', '2000-01-01T00:00:00Z,20,2,10,2,2,4']);
  });

  it.each([{ x: '10, 30' }, { time: '0, 2' }])('refuses coordinates that differ: %o', async (other) => {
    const answer = csvLines([file(), file({ name: 'w', ...other })], { variables: ['v', 'w'], merge: true });
    await expect(answer).rejects.toEqual(netcdfError('TYPE_MISMATCH', 'the files cannot be merged'));
  });

  const cases = ['cds-instant', 'cds-accum'].map((name) => join(CORPUS, `../cases/${name}.cdl`));
  it.skipIf(!cases.every(existsSync))('makes one dataset of the two halves of a download', async () => {
    const files = cases.map((path) => ncgen(readFileSync(path, 'utf8'), 'netCDF-4'));
    const lines = await csvLines(files, { variables: ['t2m', 'tp'], merge: true });
    expect([lines[0], lines[8]]).toEqual(['valid_time,latitude,longitude,t2m,tp', '2024-01-01T01:00:00Z,50,1,8,8']);
  });
});
