import { describe, expect, it } from 'vitest';
import { extract, NetcdfDataset, type Query } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { numbers } from './fixture.js';

const PLACES = `float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east";`;
const time = (name: string, along = `(${name})`) => `int ${name}${along}; ${name}:units = "days since 2020-01-01";`;
const file = (dimensions: string, variables: string, data: string) =>
  ncgen(`netcdf a { dimensions: lat = 1; lon = 2; ${dimensions}
    variables: ${PLACES} ${variables} data: lat = 0; lon = 0, 10; ${data} }`);

const T = `${time('time')} float t(time, lat, lon);`;
const early = file('time = 2;', T, 'time = 0, 1; t = 1, 2, 3, 4;');
const late = file('time = 2;', T, 'time = 2, 3; t = 5, 6, 7, 8;');
const masks = (name: string) =>
  `${time(name)} float lsm(${name}, lat, lon); lsm:standard_name = "land_binary_mask"; float other(${name}, lat, lon);`;
const MASKS = 'lsm = 0, 1; other = 1, 3;';
const mask = file('time = 1;', masks('time'), `time = -9; ${MASKS}`);
const scalar = file('', `${time('time', '')} float lsm(lat, lon); lsm:coordinates = "time";`, 'time = -9; lsm = 0, 1;');
const both = file('time = 2; once = 1;', T + masks('once'), `time = 0, 1; t = 1, 2, 3, 4; once = -9; ${MASKS}`);

async function answer(inputs: string[], query: Partial<Query>) {
  const [output, warnings] = [`${scratchPath()}.nc`, [] as string[]];
  const whole = { variables: ['t'], merge: inputs.length > 1, ...query };
  await extract(inputs, whole, output, { onWarning: (warning) => warnings.push(warning) });
  using saved = NetcdfDataset.openSync(output);
  return { values: numbers(saved.variable('t')), warnings };
}

describe('a field with a single time', () => {
  const sel = { time: '2020-01-02' };

  it.each([[[both]], [[early, mask]], [[scalar, early]], [[early, mask, late]]])(
    'masks and weighs: %#',
    async (inputs) => {
      expect(await answer(inputs, { sel, where: 'lsm>0.5' })).toEqual({ values: [Number.NaN, 4], warnings: [] });
      expect(await answer(inputs, { isel: { time: 1 }, expr: 't=t*lsm' })).toEqual({ values: [0, 4], warnings: [] });
      expect((await answer(inputs, { sel, reduce: 'mean:lon', weights: 'lsm' })).values).toEqual([4]);
    },
  );

  it('masks the members of a join', async () => {
    const query = { join: 'run', where: 'other>2', reduce: 'sum:run,lon' };
    const second = file('time = 2;', T, 'time = 0, 1; t = 10, 20, 30, 40;');
    expect(await answer([early, second, mask], query)).toEqual({ values: [22, 44], warnings: [] });
  });

  it('brings a warning in an expression, unless it is known to be invariant', async () => {
    expect(await answer([early, mask], { expr: 't=t*other' })).toEqual({
      values: [1, 6, 3, 12],
      warnings: [expect.stringContaining('"other": it has only one time')],
    });
  });

  it('is not repeated as a result, nor taken for another single time', async () => {
    await expect(answer([early, mask], { variables: ['t', 'other'], where: 't>0' })).rejects.toThrow(/differ/);
    const single = file('time = 1;', T, 'time = 0; t = 1, 2;');
    await expect(answer([single, mask], { expr: 't=t*other' })).rejects.toThrow(/differ/);
  });

  it('serves the methods of a subset, though one step of a series does not', () => {
    using dataset = NetcdfDataset.openSync(both);
    using apart = NetcdfDataset.openSync(mask);
    const t = dataset.select('t');
    const land = apart.select('lsm');
    expect(numbers(t.where('lsm>0.5'))).toEqual([Number.NaN, 2, Number.NaN, 4]);
    expect(numbers(t.expr('t*land', { land }))).toEqual([0, 2, 0, 4]);
    expect(numbers(t.reduce('mean:lon', { weights: land }))).toEqual([2, 4]);
    expect(() => t.where('first>1', { first: t.isel({ time: 0 }) })).toThrow(netcdfError('INVALID_ARGUMENT', /differ/));
  });
});
