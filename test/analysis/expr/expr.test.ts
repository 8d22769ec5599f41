import { afterAll, describe, expect, it } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { differences, fixture, numbers } from './fixture.js';

const UNARY =
  'sqrt cbrt exp exp2 expm1 log log2 log10 log1p sin cos tan arcsin arccos arctan sinh cosh tanh arcsinh arccosh arctanh abs sign floor ceil trunc rint square deg2rad rad2deg';

/** Each expression, and the same in Python if it is written otherwise there. */
const CASES = [
  ...UNARY.split(' ').map((name) => [`${name}(d * 3 - 1)`, `np.${name}(d * 3 - 1)`]),
  ['erf(d) + 2 * erfc(d)', 'erf(d) + 2 * (1 - erf(d))'],
  ['np.hypot(u, v)'],
  ['hypot(u, v, d)', 'np.sqrt(u*u + v*v + d*d)'],
  ['hypot(d * 1e200, d * 1e199) + hypot(d * 1e-200, 0) * 1e300', 'np.hypot(d * 1e200, d * 1e199) + abs(d) * 1e100'],
  ['t - 273.15'],
  ['(t - td) / p * 100 + n'],
  ['-d ** 2 + 2 ** -d ** 2 - d ** 3 ** 0.5'],
  ['-d^2 * 2^3^2 + d^7 + d^-2', '-d**2 * 2**3**2 + d**7 + d**-2'],
  ['u % 3 + n % -4 + n // 4 + u // 0.1'],
  ['fmod(u, 3)', 'np.fmod(u, 3)'],
  ['(270 - deg(atan2(v, u))) % 360', '(270 - np.degrees(np.arctan2(v, u))) % 360'],
  ['min(u, v, 1) + max(u, v)', 'np.minimum(np.minimum(u, v), 1) + np.maximum(u, v)'],
  ['clip(u, -1, 2)', 'u.clip(-1, 2)'],
  ['round(d * 10) + round(d, 2)', '(d * 10).round() + d.round(2)'],
  ['pow(d, 0) + 1 ^ u', 'known(2 + 0 * d, d, u)'],
  ['u > v', 'known(u > v, u, v)'],
  ['u <= 0 || v >= 0', 'known((u <= 0) | (v >= 0), u, v)'],
  ['u > 0 & v > 0', 'known((u > 0) & (v > 0), u, v)'],
  ['~((u > 0) | (qc == 1))', 'known(~((u > 0) | (qc == 1)), u, qc)'],
  ['not u > 0 and qc != 1 or !n', 'known(~(u > 0) & (qc != 1) | (n == 0), u, qc, n)'],
  ['-3 < u <= v', 'known((-3 < u) & (u <= v), u, v)'],
  ['u > 0 ? t : v > 0 ? td : 0', 'known(xr.where(u > 0, t, known(xr.where(v > 0, td, 0), v)), u)'],
  ['u>0?.5:1', 'known(xr.where(u > 0, .5, 1), u)'],
  ['where(qc == 1, t)', 't.where(qc == 1)'],
  ['isnan(qc) || qc == 0', '(qc.isnull() | (qc == 0)) * 1'],
  ['!ismissing(u) && u > 0', '(u > 0) * 1'],
  ['ifmissing(u, v, 0) + (n ?? -1)', 'u.fillna(v).fillna(0) + n.fillna(-1)'],
  ['isfinite(1 / qc)', 'np.isfinite(1 / qc) * 1'],
  ['1 / qc'],
  ['isin(qc, 1, 0x4, 6) AND u > 0', 'known(qc.isin([1, 4, 6]) & (u > 0), qc, u)'],
  ['u > 0 ? t : missval(t)', 't.where(u > 0)'],
  ['(qc & 6) + (qc | 8) + (qc >> 1) + (qc << 2)', 'qc // 2 * 2 + qc + 8 + qc // 2 + qc * 4'],
  ['t * cos(rad(latitude))', 't * np.cos(np.radians(lat))'],
  ['lon * lat'],
  ['a * p + lev'],
  ['swapped * t * land'],
  ['"2m temp" × `2m temp` − 2 * pi', 'e * e - 2 * np.pi'],
  ['d * e'],
];

const { path, answers } = fixture(CASES.map(([expression, code = expression]) => code));
const warnings = [];
const dataset = NetcdfDataset.openSync(path, {
  onWarning: (warning) => warnings.push(`${warning.message ?? warning}`),
});
afterAll(() => dataset.close());

const t = dataset.select('t', {});
const of = (expression) => t.expr(`x=${expression}`);
const textOf = (subset, name) => subset.findAttribute(name)?.text;

describe('values', () => {
  it.each(CASES.map(([expression], n) => [expression, answers[n]]))('%s is what xarray gives', (expression, answer) => {
    const result = of(expression);
    expect(result.dimensions.map(({ name }) => name)).toEqual(answer.dims);
    expect(differences(numbers(result), answer.values, result.dtype === 'float32' ? 2e-7 : 1e-11)).toEqual([]);
  });

  it('has the same bits with every instruction set', () => {
    const best = addon().instructionSet();
    const all = () => CASES.map(([expression]) => numbers(of(expression)));
    const expected = all();
    try {
      for (const name of addon().instructionSets()) {
        addon().setInstructionSet(name);
        expect(all()).toEqual(expected);
      }
    } finally {
      addon().setInstructionSet(best);
    }
  });

  it('rounds halves away from zero, and with rint to the even number', () => {
    expect(numbers(of('round(e - 2.5)'))).toEqual([-2, -1, 1, 2, 3]);
    expect(numbers(of('rint(e + 0.5)'))).toEqual([2, 2, 4, 4, 6]);
  });

  it('compares a float32 with a decimal as that was stored', () => {
    expect(numbers(of('tenths == 0.1 || tenths == -0.1 || tenths == 273.15'))).toEqual([1, 0, 0, 1, 1]);
    expect(numbers(of('tenths > 0.2'))).toEqual([0, 0, 1, 1, 0]);
    expect(numbers(of('lat >= 60.1'))).toEqual([1, 0, 0, 0]);
  });

  it('is exact for int64 where a double would not be', () => {
    expect(numbers(of('id == 9007199254740993'))).toEqual([1, 0, 0, NaN, 0]);
    expect(numbers(of('id > id2'))).toEqual([1, 0, 1, NaN, 0]);
    expect(numbers(of('id - id2'))).toEqual([1, 0, 3, NaN, -3]);
    expect(numbers(of('id - 1 == id2'))).toEqual([1, 0, 0, NaN, 0]);
    expect(numbers(of('id == -1152921504606846979'))).toEqual([0, 0, 0, NaN, 1]);
    const ids = [2n ** 53n + 1n, 2n ** 53n, 2n ** 62n + 5n, undefined, -(2n ** 60n) - 3n];
    const each = (work) => ids.map((id) => (id === undefined ? NaN : Number(work(id))));
    expect(numbers(of('id % 1000'))).toEqual(each((id) => ((id % 1000n) + 1000n) % 1000n));
    expect(numbers(of('id & 7'))).toEqual(each((id) => id & 7n));
    expect(numbers(of('id >> 60'))).toEqual(each((id) => id >> 60n));
    expect(of('id').toArray()[0]).toBe(ids[0]);
  });

  it('knows the dates of the calendar', () => {
    expect(numbers(of('year(time) * 10000 + month(time) * 100 + day(time)'))).toEqual([20000101, 20000210, 20010205]);
    expect(numbers(of('dayofyear(time) + hour(time) / 100'))).toEqual([1, 41, 36.06]);
    expect(numbers(of(`'2000-02-10' <= time < "2001-01"`))).toEqual([0, 1, 0]);
    expect(numbers(of(`time >= '2001'`))).toEqual([0, 0, 1]);
  });

  it.each([
    ['u + p', 'float32'],
    ['u * qc + 1e-3', 'float32'],
    ['u + n', 'float64'],
    ['u * d', 'float64'],
    ['qc * 1000', 'float64'],
    ['d > 0', 'float32'],
    ['d > 0 ? u : 0', 'float32'],
  ])('gives %s the type %s', (expression, dtype) => expect(of(expression).dtype).toBe(dtype));

  it('takes earlier definitions, constants among them, and may redefine its input', () => {
    const result = t.expr(['g = 2; t = t - 273.15', { name: 'y', expression: 't * g' }]);
    expect(result.name).toBe('y');
    expect(numbers(result)).toEqual(numbers(t).map((value) => Math.fround(value - 273.15) * 2));
    expect(t.expr('t * k', { k: 2 }).name).toBe('t');
  });
});

describe('attributes', () => {
  it.each([
    ['hypot(u, v)', 'm s**-1'],
    ['sqrt(u^2 + v*v)', 'm s-1'],
    ['0.5 * (u*u + v*v)', 'm2 s-2'],
    ['-u', 'm s**-1'],
    ['(t + td) / 2', 'K'],
    ['t * u', 'K m s-1'],
    ['n / u', 's'],
    ['max(u, 0)', 'm s**-1'],
    ['qc == 1 ? t : td', 'K'],
    ['t * (qc == 1)', 'K'],
    ['u * sin(d)', 'm s**-1'],
    ['deg(atan2(u, v))', 'degree'],
    ['u > 0', '1'],
    ['time - time', 'days'],
    ['t - 273.15', undefined],
    ['u * 3.6', undefined],
    ['max(u * 3.6, v)', undefined],
    ['t + p', undefined],
    ['u * d', undefined],
    ['log(p)', undefined],
    ['time + time', undefined],
  ])('gives %s the units %s', (expression, units) => expect(textOf(of(expression), 'units')).toBe(units));

  it('keeps nothing that may be untrue, and takes units that are stated', () => {
    const attributes = (subset) => Object.fromEntries(subset.attributes.map(({ name, value }) => [name, value]));
    expect(attributes(t.expr('t=t-273.15'))).toEqual({ long_name: 't-273.15' });
    expect(attributes(t.expr('tc [degC] = t-273.15'))).toEqual({ long_name: 't-273.15', units: 'degC' });
    expect(attributes(of('t - td'))).toMatchObject({ units: 'K', units_metadata: 'temperature: difference' });
    expect(of('t').attributes).toEqual(t.attributes);
    expect(textOf(t.units('degC').expr('t * u'), 'units')).toBeUndefined();
  });

  it('warns of degrees in a sine, and of units that meet unconverted', () => {
    warnings.length = 0;
    of('cos(rad(lat)) + (t - td) + (p > lev)');
    expect(warnings).toEqual([]);
    of('cos(lat)');
    t.units('degC').expr('t - td');
    expect(warnings).toEqual([expect.stringContaining('cos(rad('), expect.stringContaining('neither is converted')]);
  });
});

describe('names', () => {
  const whole = of('t - u * land');

  it.each([
    ['ranges', (name) => dataset.select(name, { lat: [0, 90], lon: [-100, 100] }).isel({ time: [2, 0] })],
    ['squeezed dimensions', (name) => dataset.select(name, { lat: 20.1 }, { isel: { time: 1 } }).squeeze()],
    [
      'stations',
      (name) =>
        dataset
          .select(
            name,
            {},
            {
              points: [
                { lat: 20, lon: 70 },
                { lat: -60, lon: 290 },
                { lat: 60, lon: 0 },
              ],
            },
          )
          .isel({ station: [2, 1] }),
    ],
  ])('cuts other variables alike, by %s', (_, select) => {
    const [own, u] = ['t', 'u'].map(select);
    expect(numbers(own.expr('t - u'))).toEqual(numbers(own).map((value, n) => Math.fround(value - numbers(u)[n])));
    expect(numbers(own.expr('t - v', { v: u }))).toEqual(numbers(own.expr('t - u')));
  });

  it('gives the same values to every kind of access', async () => {
    const all = whole.copyout([0, 0, 0], whole.shape);
    expect(whole.get([2, 1, 3])).toBe(all.get([2, 1, 3]));
    expect(whole.transpose(0, 2).flip(1).toArray()).toEqual(all.transpose(0, 2).flip(1).toArray());
    expect((await whole.read('0:2:2,:,1:4:3')).storage).toEqual(all.readSync('0:2:2,:,1:4:3').storage);
    expect(whole.readPointsSync([2, 3, 4, 0, 1, 0]).storage).toEqual(all.readPointsSync([2, 3, 4, 0, 1, 0]).storage);
    expect([...whole.toArray(new Array(60))]).toEqual([...all.storage]);
    expect(numbers(whole.isel({ lat: [3, 0] }).expr('x + 0'))).toEqual(numbers(whole.isel({ lat: [3, 0] })));
    expect([...of('e * 2').toArray(new Int16Array(5))]).toEqual([2, 4, 6, 8, 10]);
    expect(t.isel({ lat: [] }).expr('t * lat').toArray()).toHaveLength(0);
  });

  it('broadcasts a reduction against its source, and drops the scalars that differ', () => {
    const mean = t.reduce('mean', { over: 'time' });
    expect(numbers(t.expr('t - m', { m: mean }))).toEqual(numbers(t).map((value, n) => value - numbers(mean)[n % 20]));
    const [first, last] = [0, 2].map((time) => t.isel({ time }).squeeze());
    expect(last.expr('t - first', { first }).coordinates.map(({ name }) => name)).toEqual(['lat', 'lon', 'height']);
  });

  it.each([
    ['lengths', () => t.expr('t - b', { b: t.isel({ lat: '0:1' }) }), '"lat" is 4 long in one and 2 in the other'],
    ['order', () => t.expr('t - b', { b: t.isel({ lat: [3, 2, 1, 0] }) }), 'in "lat", one has 60.0999985 where'],
    ['times', () => t.isel({ time: 0 }).expr('t - b', { b: t.isel({ time: 1 }) }), '2000-02-10T00:00:00Z; squeeze()'],
    ['staggering', () => of('t + staggered'), 'one lies along "lon" and the other along "lon_u"'],
    ['periods', () => t.reduce('mean', { by: 'month' }).expr('t - td'), 'in "time"'],
    ['a reduction', () => t.reduce('mean', { over: 'lat' }).expr('t - td'), 'put it through the same steps'],
  ])('refuses grids that differ in %s', (_, attempt, message) =>
    expect(attempt).toThrow(netcdfError('INVALID_ARGUMENT', message)),
  );
});

it.each([
  ['t +', 'SYNTAX', 'expected expression after +'],
  ['t * 0,5', 'SYNTAX', 'decimals a point'],
  ['(t', 'SYNTAX', 'unclosed ('],
  ['()', 'SYNTAX', 'a value is missing'],
  ['qc = 1', 'SYNTAX', 'write =='],
  ['qc & 4 == 0', 'SYNTAX', 'could mean two things'],
  ['!t > 300', 'SYNTAX', 'write !(a > b)'],
  ['~qc', 'SYNTAX', 'is for conditions'],
  ['t[0]', 'SYNTAX', 'goes in quotes'],
  ['t.constructor.constructor("return 1")()', 'SYNTAX', 'only a function can be called'],
  ['process.exit(1)', 'SYNTAX', 'only a function can be called'],
  ['constructor(t)', 'NOT_FOUND', 'no function "constructor"'],
  ['__proto__', 'NOT_FOUND', 'no variable or coordinate "__proto__"'],
  ['sqr_t(t)', 'NOT_FOUND', 'did you mean "sqrt"'],
  ['mean(t)', 'NOT_FOUND', 'reduce'],
  ['max(t)', 'SYNTAX', 'takes 2 or more values'],
  ['t + z', 'NOT_FOUND', 'no variable or coordinate "z"'],
  ['label + 1', 'TYPE_MISMATCH', 'only numbers'],
  ['month(t)', 'TYPE_MISMATCH', 'times'],
  ['t > "2000-01-01"', 'TYPE_MISMATCH', 'times'],
  [`max(${Array(5000).fill('t')})`, 'TOO_LARGE', 'split it'],
  ['1 + 1', 'INVALID_ARGUMENT', 'names no variable'],
  [`${'('.repeat(9000)}t${')'.repeat(9000)}`, 'TOO_LARGE', 'nests more than 500'],
])('refuses %.40s', (expression, code, message) => expect(() => of(expression)).toThrow(netcdfError(code, message)));

it('takes long sums, deep chains of comparisons, and thousands of steps', () => {
  expect(numbers(of(Array(450).fill('e').join('+')))[1]).toBe(900);
  expect(numbers(of(`${'(-1<'.repeat(60)}e${'<9)'.repeat(60)}`))[0]).toBe(1);
  expect(numbers(of(`max(${Array(1590).fill('e')})`))[1]).toBe(2);
  let doubled = of('e + 0');
  for (let n = 0; n < 1000; n++) doubled = doubled.expr('(x + x) / 2 + 1');
  expect(doubled.get([0])).toBe(1001);
});
