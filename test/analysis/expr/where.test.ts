import { writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { netcdf } from '../../support/processes.js';
import { scratchPath } from '../../support/scratch.js';
import { differences, fixture, numbers } from './fixture.js';

const CASES = [
  ['t', 'qc == 1', 't.where(qc == 1)'],
  ['t', ['t > 275', 'lat < 30'], 't.where((t > 275) & (lat < 30))'],
  ['p', 'land', 'p.where(land != 0)'],
  ['n', 'u > 0', 'n.where(u > 0)'],
  ['qc', 'qc != 2', 'qc.where(qc != 2)'],
  ['land', 'lon > 100', 'land.where(lon > 100)'],
  ['land', 't > 280', 'land.where(t > 280)'],
  ['tenths', 'lat > 0', 'tenths.where(lat > 0)'],
];
const QUERY = 'np.hypot(u, v).where((qc < 5) & (t - 273.15 > 0) & (lon > 0)).isel(time=[1, 2], lat=[0, 1]) * 3.6';
const { path, answers } = fixture([...CASES.map((each) => each[2]), QUERY]);
const dataset = NetcdfDataset.openSync(path);
afterAll(() => dataset.close());
const select = (name) => dataset.select(name, {});

describe('where', () => {
  it.each(CASES.map((each, n) => [...each, answers[n]]))('masks %s by %s', (name, condition, _, answer) => {
    const result = select(name).where(condition);
    expect(result.dimensions.map((each) => each.name)).toEqual(answer.dims);
    expect(numbers(result)).toEqual(answer.values);
    expect([...result.toArray()].map((value) => result.isMissing(value))).toEqual(answer.values.map(Number.isNaN));
  });

  it('keeps the type, the exact values and the attributes', () => {
    const id = select('id').where('lon != 72');
    expect([...id.toArray()]).toEqual([2n ** 53n + 1n, -5n, 2n ** 62n + 5n, -5n, -(2n ** 60n) - 3n]);
    expect(select('label').where('lon > 100').toArray()).toEqual(['', '', 'c', 'd', 'e']);
    expect(select('t').where('qc == 1').attributes).toEqual(select('t').attributes);
    expect(select('land').where('lon > 0').dtype).toBe('int16');
  });
});

describe('map', () => {
  const t = select('t');

  it('takes new values, or those changed in place', async () => {
    const doubled = numbers(t).map((value) => value * 2);
    expect(numbers(t.map((values) => values.map((value) => value * 2)))).toEqual(doubled);
    const double = (values) => values.set(values.map((value) => value * 2));
    const inPlace = t.map(double, { units: '0.5 K' });
    expect([...(await inPlace.read()).storage]).toEqual(doubled);
    expect(numbers(inPlace.units('K'))).toEqual(numbers(t));
    expect(inPlace.get([1, 2, 3])).toBe(doubled[33]);
  });

  it('hands over floats, with NaN for the missing integers', () => {
    const seen = [];
    const note = (values) => void seen.push(values.constructor);
    const result = select('n').map(note, { name: 'copy' });
    expect(numbers(result)).toEqual(numbers(select('n')));
    expect([seen, result.name, result.attributes]).toEqual([[Float64Array], 'copy', []]);
  });

  it.each([
    [(values) => values * 2, 'gave NaN for 60 values'],
    [(values) => values.slice(1), 'gave 59 for 60 values'],
    [async (values) => values, 'Promise'],
    [(values) => void structuredClone(values, { transfer: [values.buffer] }), 'gave 0 for 60 values'],
    [(values) => values.nope(), 'has failed: values.nope is not a function'],
  ])('refuses %s', (work, message) =>
    expect(() => t.map(work).toArray()).toThrow(netcdfError('INVALID_ARGUMENT', message)),
  );
});

describe('the command', () => {
  const extract = (...args) => netcdf(['extract', path, ...args]);

  it('selects from every operand alike, and saves the result', () => {
    const output = scratchPath();
    const steps = ['--expr', 'ws=hypot(u,v)', '--expr', 't=t-273.15', '--where', 'qc<5 && t>0 && lon>0'];
    const cut = ['--sel', 'lat=0..90', '--isel', 'time=1:2'];
    const run = extract('-v', 'ws,n', ...cut, ...steps, '--units', 'ws=km/h', '-o', output);
    expect(run).toMatchObject({ status: 0, stderr: '' });
    const script = `
import json, sys, xarray as xr
ds = xr.open_dataset(sys.argv[1])
print(json.dumps([ds.ws.attrs, str(ds.n.encoding['dtype']), [repr(float(x)) for x in ds.ws.values.ravel()]]))`;
    const [attributes, type, values] = JSON.parse(python(script, output));
    expect([attributes, type]).toEqual([{ long_name: 'hypot(u,v)', units: 'km/h' }, 'int32']);
    expect(differences(values.map(Number), answers.at(-1).values, 3e-7)).toEqual([]);
  });

  it('takes coordinates at points, and by themselves', () => {
    const points = scratchPath('points.csv');
    writeFileSync(points, 'name,lat,lon\nhere,20,70\n');
    const atPoint = extract('-v', 'x', '--expr', 'x=lon+0*ifmissing(t,0)', '--points', points, '--isel', 'time=0');
    expect(atPoint.stdout.trim().split(',').at(-1)).toBe('72');
    expect(extract('-v', 'x', '--expr', 'x=lon/72', '--sel', 'lon=100..220').stdout).toBe('lon,x\n144,2\n216,3\n');
  });

  it.each([
    [['-v', 'x', '--expr', 'x=tt+1'], 'did you mean "t"'],
    [['-v', 't', '--expr', 't+1'], 'a name and an expression'],
    [['-v', 't', '--units', 'u=knots'], 'not among the variables'],
    [['-v', 'x', '--expr', 'x=t-273.15', '--units', 'x=degC'], 'x[UNITS]='],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = extract(...args);
    expect(status).toBeGreaterThan(0);
    expect(stderr).toContain(message);
  });
});
