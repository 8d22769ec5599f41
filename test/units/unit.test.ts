import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../lib/index.js';
import { areSameUnits, isTemperature, parseUnit, productOfUnits, unitsToPower } from '../../lib/units/unit.js';
import { corpusFiles, hasCorpus } from '../support/corpus.js';
import { udunits } from '../support/udunits.js';

const BASES = ['kg', 'm', 's', 'K', 'mol', 'rad'];
const inBases = ({ powers }) => powers.map((power, n) => `${BASES[n]}${power}`).join(' ');

/** Holds each text's size and offset to those that UDUNITS finds for it, or for what it stands for. */
function expectLikeUdunits(pairs) {
  const units = pairs.map(([text]) => parseUnit(text));
  expect(pairs.filter((_, n) => !units[n])).toEqual([]);
  const answers = udunits(pairs.map(([text, meant = text], n) => [meant, inBases(units[n])]));
  const wrong = pairs.filter((_, n) => {
    const { scale, offset } = units[n];
    const isClose = (ours, theirs) => Math.abs(ours - theirs) <= 2e-7 * Math.abs(theirs);
    return !answers[n] || !isClose(offset, answers[n][0]) || !isClose(100 * scale + offset, answers[n][1]);
  });
  expect(wrong).toEqual([]);
}

const SPELLINGS =
  `K|kelvin|Kelvin|degK|degrees_K|mK|degC|deg_C|degree_C|degrees_C|degreeC|degrees_Celsius|degree_Celsius|celsius
Celsius|°C|℃|degF|degrees_F|fahrenheit|°F|degR|K/s|degC/day|degC2|K m s-1|Pa|hPa|kPa|MPa|mbar|millibar|millibars|bar|dbar
decibar|atm|mmHg|inHg|psi|torr|N m-2|hectopascals|m|km|cm|mm|dam|um|µm|nm|meters|metre|kilometres|ft|feet|kft|in|inches|yd|mi|miles
nautical_mile|fathoms|US_survey_foot|micron|angstrom|m s-1|m s**-1|m s^-1|m/s|m.s-1|m*s-1|m·s-1|m-s-1|meter second-1|meters per second|km/h
km h-1|km/hr|knots|knot|kt|kts|mile/hour|cm/s|ms-1|kg m-2 s-1|kg m**-2 s**-1|kg/m2/s|kg/m^2/s|kg/(m2 s)|kg/m2 s|(m/s)^2|m²|mm/day
mm day-1|mm d-1|mm/hr|mm/month|mm/yr|m/year|in/h|kg m-2|g cm-2|%|percent|1|1e-3|0.001|1e-6 kg|ppm|ppbv|pptv|g/kg|kg kg**-1|mol mol-1|umol/kg
s|seconds|sec|ms|min|minutes|h|hours|d|days|weeks|common_year|Julian_year|kyr|1/s|s-1|Hz|GHz|W m-2|mW/m2|J kg-1|MJ m-2|kW h|cal|erg|langley
dyne cm-2|t|Mt|Gt|Pg|lb|L|ml|hectare|acre|km2|m3 s-1|rad|degrees|degrees_north|degree_E|°|100 m|10 km|10^3 m|W m-2 sr-1 um-1`.split(
    /[|\n]/,
  );

const NOT_OF_UDUNITS = Object.entries({
  'deg C': 'degC',
  'Deg C': 'degC',
  'degrees C': 'degC',
  'degrees Celsius': 'degC',
  'deg. F': 'degF',
  '° C': 'degC',
  ºC: 'degC',
  centigrade: 'degC',
  C: 'degC',
  F: 'degF',
  'degrees Kelvin': 'K',
  mb: 'mbar',
  hpa: 'hPa',
  HPA: 'hPa',
  'M/S': 'm/s',
  'W/M**2': 'W m-2',
  'm s⁻¹': 'm/s',
  'm s−1': 'm/s',
  'm s^{-1}': 'm/s',
  '[m/s]': 'm/s',
  ' m  /  s\0': 'm/s',
  meters_per_second: 'm/s',
  mph: 'mile/hour',
  kph: 'km/h',
  'kWh m-2': '3.6e6 J m-2',
  'Wh/m2': '3600 J m-2',
  kn: 'knot',
  gpm: 'm',
  gpdam: 'dam',
  'm of water equivalent': 'm',
  '(0 - 1)': '1',
  'mm/3hr': 'mm/(3 h)',
  'Degree true': 'degree',
  '10-3 m': 'mm',
});

describe('parseUnit', () => {
  it('gives what UDUNITS gives', () => expectLikeUdunits(SPELLINGS.map((text) => [text])));

  it('knows what producers write instead, and respells it so that UDUNITS does', () =>
    expectLikeUdunits(NOT_OF_UDUNITS.flatMap(([text, meant]) => [[text, meant], [parseUnit(text).text]])));

  // UDUNITS takes them for hundredths of a kelvin, which no producer means.
  it('counts hundredths of a degree Celsius from freezing', () =>
    expect(parseUnit('0.01 degC')).toMatchObject({ scale: 0.01, offset: 273.15 }));

  it('agrees with UDUNITS on random products', () => {
    const word = fc.constantFrom('m', 'km', 'kg', 'g', 's', 'day', 'hPa', 'K', 'W', 'mol', 'knots', 'metres');
    const factor = fc.tuple(word, fc.constantFrom('', '2', '-1', '^-2', '**3', '**-1')).map((parts) => parts.join(''));
    const joined = fc.tuple(fc.constantFrom(' ', '/', '*', ' / ', ' per '), factor).map((parts) => parts.join(''));
    const product = fc.tuple(factor, fc.array(joined, { maxLength: 3 })).map((parts) => parts.flat().join(''));
    expectLikeUdunits(fc.sample(product, 300).map((text) => [text]));
  });

  it.each(['', 'psu', 'dBZ', 'm//s', '(m', 'm s-', 'm^0.5', '0 m', 'days since 2000-01-01', 'K @ 273', '__proto__'])(
    'does not take %j',
    (text) => expect(parseUnit(text)).toBeUndefined(),
  );

  it.skipIf(!hasCorpus)('reads none of the units in the corpus otherwise than UDUNITS', () => {
    const texts = new Set();
    for (const path of ['classic', 'netcdf4'].flatMap(corpusFiles)) {
      try {
        const dataset = NetcdfDataset.openSync(path, { onWarning() {} });
        for (const variable of dataset.variables) texts.add(variable.findAttribute('units')?.text);
        dataset.close();
      } catch (error) {
        if (error.name !== 'NetcdfError') throw error;
      }
    }
    const known = [...texts].filter(parseUnit);
    expect(known.length).toBeGreaterThan(50);
    expectLikeUdunits(known.map((text) => [text, parseUnit(text).text]));
  });
});

it('multiplies and raises units', () => {
  expect(productOfUnits('kg/m2/s', 's')).toBe('kg m-2');
  expect(productOfUnits('m/s', 's m-1')).toBe('1');
  expect(productOfUnits('1e-3', '0.01 m')).toBe('0.00001 m');
  expect(unitsToPower('m s**-1', 2)).toBe('m2 s-2');
  expect(unitsToPower('m2 s-2', 0.5)).toBe('m s-1');
  expect([unitsToPower('m', 0.5), productOfUnits('m', 'psu')]).toEqual([undefined, undefined]);
});

it('tells what is the same', () => {
  expect([areSameUnits('hPa', 'millibars'), areSameUnits('psu', 'psu'), isTemperature('deg C')]).toEqual([
    true,
    true,
    true,
  ]);
  expect([areSameUnits('hPa', 'Pa'), areSameUnits('K', 'degC'), isTemperature('K/s')]).toEqual([false, false, false]);
});
