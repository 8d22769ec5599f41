import { afterAll, expect, it } from 'vitest';
import { targetsOf } from '../../../lib/analysis/units/options.js';
import { extract, NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { udunits } from '../../support/udunits.js';

const path = ncgen(`netcdf units {
dimensions: x = 3; lev = 2; ends = 2; time = 2;
variables:
  double v(x); v:_FillValue = -1.;
  float t(x); t:units = "K"; t:standard_name = "air_temperature"; t:valid_range = 0.f, 400.f; t:GRIB_units = "K";
  short packed(x); packed:units = "Pa"; packed:scale_factor = 10.f; packed:_FillValue = -1s;
  int whole(x); whole:units = "m"; whole:_FillValue = -1;
  double pr(x); pr:units = "kg m-2 s-1"; pr:standard_name = "precipitation_flux";
  double co2(x); co2:units = "kg m-2 s-1"; co2:standard_name = "surface_upward_mass_flux_of_carbon_dioxide";
  double snow(x); snow:units = "m"; snow:standard_name = "surface_snow_thickness";
  double stated(x); stated:units = "K"; stated:units_metadata = "temperature: difference";
  double named(x); named:units = "K"; named:standard_name = "air_temperature_anomaly";
  double spread(x); spread:units = "K"; spread:cell_methods = "time: standard_deviation";
  double hinted(x); hinted:units = "K"; hinted:long_name = "Surface temperature anomaly";
  double corrected(x); corrected:units = "K"; corrected:long_name = "Bias-corrected temperature";
  double time(time); time:units = "days since 2000-01-01";
  double series(time); series:units = "K";
  int lev(lev); lev:units = "Pa"; lev:bounds = "lev_bounds";
  int lev_bounds(lev, ends);
  short aloft(lev); aloft:_FillValue = -1s;
data:
  v = 0, 100, _; t = 273.15, 300, _; packed = 100, 10000, _; whole = 1, 1500, _; pr = 1, 1, 1;
  stated = 1, 1, 1; named = 1, 1, 1; spread = 1, 1, 1; hinted = 1, 1, 1; corrected = 1, 1, 1;
  time = 0, 1; series = 280, 290; lev = 85000, 50000; lev_bounds = 90000, 70000, 70000, 40000; aloft = 4, _;
}`);
const warnings = [];
const dataset = NetcdfDataset.openSync(path, {
  onWarning: (warning) => warnings.push(`${warning.message ?? warning}`),
});
afterAll(() => dataset.close());

const select = (name) => dataset.select(name, {});
const inUnits = (units) => select('v').expr({ expression: 'v', units });
const attributesOf = (subset) => Object.fromEntries(subset.attributes.map(({ name, value }) => [name, value]));
const near = (values) => values.map((value) => expect.closeTo(value, 6 - Math.log10(Math.abs(value) + 1e-6)));

it('converts as UDUNITS does', () => {
  const groups = ['K degC degF mK', 'Pa hPa mbar atm inHg', 'm km ft', 'm/s knots km/h mm/day', '1 % g/kg', 'h days'];
  const pairs = groups.flatMap((group) => group.split(' ').flatMap((from, _, all) => all.map((to) => [from, to])));
  const expected = udunits(pairs).map((values) => [...near(values), NaN]);
  expect(pairs.map(([from, to]) => [...inUnits(from).units(to).toArray()])).toEqual(expected);
});

it('takes a kilogram of water on a square metre for a millimetre', () => {
  const daily = select('pr').units('mm/day');
  expect([daily.get([0])]).toEqual(near([86_400]));
  expect(attributesOf(daily)).toEqual({ units: 'mm/day', standard_name: 'lwe_precipitation_rate' });
  expect(attributesOf(daily.units('kg m-2 s-1'))).toEqual(attributesOf(select('pr')));
  expect([inUnits('kg m**-2').units('cm').get([1]), inUnits('m').units('kg/m2').get([1])]).toEqual(near([10, 1e5]));
});

it('keeps missing values, and only the attributes that stay true', () => {
  const celsius = select('t').units('deg C');
  expect([...celsius.toArray()]).toEqual([Math.fround(Math.fround(273.15) - 273.15), Math.fround(26.85), NaN]);
  expect(attributesOf(celsius)).toEqual({ units: 'degC', standard_name: 'air_temperature' });
  expect(select('packed').units('hPa').toArray()).toEqual(Float32Array.of(10, 1000, NaN));
  expect(select('whole').units('km').toArray()).toEqual(Float64Array.of(0.001, 1.5, NaN));
});

it('adds no offset to a difference of temperatures', () => {
  warnings.length = 0;
  const first = (subset) => subset.units('degF').toArray()[0];
  expect(['stated', 'named', 'spread', 'hinted'].map(select).map(first)).toEqual(near([1.8, 1.8, 1.8, 1.8]));
  expect(warnings).toEqual([expect.stringContaining('its long_name says "anomaly"')]);
  const series = select('series');
  const derived = [
    series.reduce('std'),
    series.anomaly('month'),
    series.expr('series - m', { m: series.reduce('max') }),
  ];
  expect(derived.map(first)).toEqual(near([9, -9, -18]));
  expect([select('corrected'), series.reduce('mean')].map(first)).toEqual(near([-457.87, 53.33]));
});

it('converts a coordinate with its bounds', async () => {
  const output = scratchPath();
  await extract(path, { variables: ['aloft'], units: { lev: 'hPa' } }, output);
  const text = ncdump(output).replace(/\s+/g, ' ');
  for (const part of [
    'lev:units = "hPa"',
    'lev = 850, 500',
    '= 900, 700, 700, 400',
    'short aloft(lev)',
    'aloft = 4, _',
  ])
    expect(text).toContain(part);
});

it.each([
  [() => select('t').units('furlongs'), 'INVALID_ARGUMENT', 'variable "t": the units "furlongs" are not known'],
  [() => inUnits('psu').units('1'), 'INVALID_ARGUMENT', 'its units "psu" are not known'],
  [() => select('t').units('hPa'), 'TYPE_MISMATCH', 'one is a temperature and the other a pressure'],
  [() => inUnits('m').units('mm/day'), 'TYPE_MISMATCH', 'Divide a total by its period'],
  [() => inUnits('kg m-3').units('1'), 'TYPE_MISMATCH', 'a density'],
  [() => inUnits('kg/kg').units('ppmv'), 'TYPE_MISMATCH', 'a ratio by mass'],
  [() => inUnits('%').units('degrees'), 'TYPE_MISMATCH', 'an angle'],
  [() => select('co2').units('mm/day'), 'TYPE_MISMATCH', 'density of liquid water'],
  [() => select('snow').units('kg m-2'), 'TYPE_MISMATCH', 'density of liquid water'],
  [() => select('series').reduce('sum').units('degC'), 'TYPE_MISMATCH', 'sums of temperatures'],
  [() => select('v').units('K'), 'NOT_FOUND', 'it has no units'],
  [() => select('time').units('hours'), 'UNSUPPORTED', 'dates'],
  [() => dataset.select('packed', {}, { raw: true }).units('hPa'), 'INVALID_ARGUMENT', 'packed'],
])('refuses %s', (attempt, code, message) => expect(attempt).toThrow(netcdfError(code, message)));

it('reads the option in each of its forms', () => {
  const expected = [
    { variable: 'u', units: 'm s-1' },
    { variable: 'v', units: 'm s-1' },
    { variable: 't', units: 'degC' },
  ];
  const forms = ['u,v=m s-1,t=degC', ['u = "m s-1"', 'v=m s-1; t=degC '], { u: 'm s-1', v: 'm s-1', t: 'degC' }];
  for (const given of forms) expect(targetsOf(given)).toEqual(expected);
  for (const given of ['t=', '=K', 't=K,u', ['t=K', 't=degC'], { t: 1 }, null])
    expect(() => targetsOf(given)).toThrow(netcdfError('INVALID_ARGUMENT'));
});
