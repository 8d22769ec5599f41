import { describe, expect, it } from 'vitest';
import {
  cornersOf,
  dataVariables,
  dimensionsOf,
  fieldsIn,
  hoursOf,
  namesIn,
  opened,
  parameter,
  periodsOf,
  rain,
  secondsOf,
  temperatureAt,
  textOf,
  valuesOf,
  writtenByEccodes,
} from './fields.js';

const template = (number, keys = {}) => ({ productDefinitionTemplateNumber: number, ...temperatureAt(500), ...keys });
const old = (keys) => ({ edition: 1, centre: 7, table2Version: 2, indicatorOfParameter: 11, ...keys });
const above = (limit) => ({ probabilityType: 1, scaleFactorOfUpperLimit: 1, scaledValueOfUpperLimit: limit });

const INSTANTS = [0, 2, 3, 4, 5, 6, 15, 40, 44, 48, 51, 53, 55, 57, 70, 76, 80, 86];
const MEMBERS = [1, 41, 45, 49, 54, 58, 59, 60, 71, 77, 81];
const PERIODS = [8, 9, 10, 12, 13, 14, 42, 46, 67, 72, 78, 82, 87, 91];
const MEMBER_PERIODS = [11, 43, 61, 68, 73, 79, 85];
const OLD_LEVELS = [100, 103, 105, 109, 113, 160];

const files = writtenByEccodes({
  templates: [
    ...INSTANTS.map((number) => template(number, { step: 7 })),
    ...MEMBERS.map((number) => template(number, { step: 7, perturbationNumber: 5 })),
    ...PERIODS.map((number) => template(number, { stepType: 'max', stepRange: '3-9' })),
    ...MEMBER_PERIODS.map((number) => template(number, { stepRange: '3-9', perturbationNumber: 5 })),
    ...[0, 2, 10, 11, 12, 13].map((unit) => template(0, { indicatorOfUnitOfTimeRange: unit, forecastTime: 120 })),
    ...OLD_LEVELS.map((code) => old({ indicatorOfTypeOfLevel: code, level: 300, P1: 6 })),
    ...[2, 3, 4, 5].map((range) =>
      old({ indicatorOfTypeOfLevel: 100, level: 1, timeRangeIndicator: range, P1: 6, P2: 18 }),
    ),
    ...[0, 2, 10, 13, 14].map((unit) => old({ indicatorOfTypeOfLevel: 100, level: 1, unitOfTimeRange: unit, P1: 120 })),
    old({ indicatorOfTypeOfLevel: 100, level: 1, timeRangeIndicator: 10, P1: 1, P2: 44 }),
    ...[1, 15, 16, 26, 30, 36].map((localDefinitionNumber) => ({
      edition: 1,
      localDefinitionNumber,
      number: 9,
      indicatorOfTypeOfLevel: 100,
      level: 1,
    })),
  ],
  probabilities: [template(5, above(2831)), template(5, above(2731)), template(0), template(2, { derivedForecast: 4 })],
  percentiles: [90, 10].map((percentileValue) => template(6, { percentileValue })),
  chemicals: [0, 5].map((constituentType) => template(40, { centre: 85, ...parameter(20, 0), constituentType })),
  aerosols: [25, 100].map((size) =>
    template(48, {
      ...parameter(20, 0),
      aerosolType: 62001,
      typeOfSizeInterval: 0,
      scaleFactorOfFirstSize: 7,
      scaledValueOfFirstSize: size,
    }),
  ),
  bands: [92592, 83333].map((scaledValueOfCentralWaveNumber) => ({
    productDefinitionTemplateNumber: 32,
    parameterCategory: 4,
    parameterNumber: 4,
    NB: 1,
    step: 6,
    scaleFactorOfCentralWaveNumber: 0,
    scaledValueOfCentralWaveNumber,
  })),
  ranges: [
    template(8, {
      numberOfTimeRange: 2,
      typeOfStatisticalProcessing: [0, 2],
      typeOfTimeIncrement: [1, 2],
      indicatorOfUnitForTimeRange: [2, 1],
      lengthOfTimeRange: [31, 24],
      yearOfEndOfOverallTimeInterval: 2024,
      monthOfEndOfOverallTimeInterval: 2,
      dayOfEndOfOverallTimeInterval: 1,
      hourOfEndOfOverallTimeInterval: 0,
    }),
  ],
  months: [template(0, { indicatorOfUnitOfTimeRange: 3, forecastTime: 2 })],
  stale: [{ ...rain(0, 6), dataDate: 20240102 }],
  soil: [
    [0, 10],
    [10, 40],
  ].map(([top, bottom]) => old({ indicatorOfTypeOfLevel: 112, topLevel: top, bottomLevel: bottom })),
  layers: [10, 200].map((bottom) => ({
    ...parameter(0, 0, 106),
    typeOfSecondFixedSurface: 106,
    scaleFactorOfSecondFixedSurface: 2,
    scaledValueOfSecondFixedSurface: bottom,
  })),
  hybrid: [{ ...parameter(0, 0, 105, 1), PVPresent: 1, pv: [0, 2000, 0, 0.5] }],
  spectra: [
    [1, 1],
    [2, 1],
    [1, 2],
    [2, 2],
  ].map(([directionNumber, frequencyNumber]) => ({
    edition: 1,
    localDefinitionNumber: 13,
    directionNumber,
    frequencyNumber,
  })),
  spread: ['em', 'es'].map((marsType) => ({ edition: 1, marsType })),
  monthly: [{ edition: 1, timeRangeIndicator: 123, P1: 0, P2: 1 }],
  plain: [old({ deleteLocalDefinition: 1 }), template(0, { step: 3 }), template(0, { step: 6 })],
});

describe('the times, levels and members of ecCodes', () => {
  it.each(files.templates.messages.map((message, n) => [n, message]))('are those of message %i', (n, message) => {
    const expected = files.templates.fields[n];
    const [{ validTime, levels, number, digest }] = fieldsIn(opened(message));
    expect([validTime, levels, digest()]).toEqual([
      secondsOf(expected.validityDate, expected.validityTime),
      [expected.topLevel],
      expected.digest,
    ]);
    if (expected.number > 0) expect(number).toBe(expected.number);
  });
});

describe('edition 2', () => {
  it('keeps probabilities and spreads apart from their parameter, and in their own units', () => {
    const file = opened(files.probabilities.path);
    expect(namesIn(file)).toEqual(['t_prob_above', 't', 't_spread']);
    const described = (variable) => ['units', 'standard_name'].map((name) => textOf(variable, name));
    expect(dataVariables(file).map(described)).toEqual([
      ['%', undefined],
      ['K', 'air_temperature'],
      ['K', undefined],
    ]);
    expect([valuesOf(file, 'threshold'), textOf(file.variable('threshold'), 'units')]).toEqual([[273.1, 283.1], 'K']);
    expect(cornersOf(file.variable('t_prob_above'))).toEqual([2, 1]);
  });

  it('has a dimension for percentiles', () => {
    const file = opened(files.percentiles.path);
    expect([valuesOf(file, 'percentile'), cornersOf(file.variable('t'))]).toEqual([
      [10, 90],
      [2, 1],
    ]);
  });

  it.each([
    ['chemicals', [/_o3$/, /_no2$/]],
    ['aerosols', [/size_below_0p0000025$/, /size_below_0p00001$/]],
    ['bands', [/band92592$/, /band83333$/]],
  ])('tells %s apart', (name, names) => {
    const file = opened(files[name].path);
    expect(namesIn(file)).toEqual(names.map((pattern) => expect.stringMatching(pattern)));
    expect([dataVariables(file).flatMap(cornersOf), file.warnings]).toEqual([[1, 2], []]);
  });

  it('states each range of a statistic', () => {
    const file = opened(files.ranges.path);
    expect(textOf(file.variable('t'), 'cell_methods')).toBe('time: maximum time: mean');
    expect(periodsOf(file, 't')).toEqual([0, 31 * 24]);
  });

  it('counts months by the calendar', () => {
    expect(hoursOf(opened(files.months.path), 'time')).toEqual([(31 + 29) * 24]);
  });

  it('goes by the length of a period whose end was not moved with its date', () => {
    const file = opened(files.stale.path);
    expect([periodsOf(file, 'tp'), file.warnings]).toEqual([[24, 30], [expect.stringContaining('its length is used')]]);
  });

  it('labels layers that share their top by their bottom', () => {
    const file = opened(files.layers.path);
    expect(valuesOf(file, 'depthBelowLandLayer')).toEqual([0.1, 2]);
    expect(valuesOf(file, 'depthBelowLandLayer_bounds')).toEqual([0, 0.1, 0, 2]);
  });

  it('gives the coefficients of hybrid levels', () => {
    expect([...opened(files.hybrid.path).variable('t').findAttribute('GRIB_pv').values]).toEqual([0, 2000, 0, 0.5]);
  });

  it('reads fields of an unknown template, and merges them with none', () => {
    const [, known, later] = files.plain.messages;
    const unknown = (message) => {
      const bytes = Buffer.from(message);
      bytes.writeUInt16BE(40000, bytes.indexOf(Buffer.of(0, 0, 0, 34, 4)) + 7);
      return bytes;
    };
    const file = opened(Buffer.concat([known, unknown(known), unknown(later)]));
    expect(namesIn(file)).toEqual(['t', ...Array(2).fill(expect.stringMatching(/^t_template40000_\w{8}$/))]);
    expect(file.warnings).toEqual([expect.stringContaining('template 4.40000 is not known')]);
    expect(dataVariables(file).map((variable) => cornersOf(variable).filter(Boolean))).toEqual([[2], [2], [3]]);
  });
});

describe('edition 1', () => {
  it('gives depths in metres', () => {
    expect(valuesOf(opened(files.soil.path), 'depthBelowLandLayer_bounds')).toEqual([0, 0.1, 0.1, 0.4]);
  });

  it("has dimensions for ECMWF's wave spectra", () => {
    const [variable] = dataVariables(opened(files.spectra.path));
    expect([dimensionsOf(variable), cornersOf(variable)]).toEqual([
      ['directionNumber', 'frequencyNumber'],
      [1, 3, 2, 4],
    ]);
  });

  it("tells ECMWF's ensemble mean from its spread", () => {
    expect(namesIn(opened(files.spread.path))).toEqual(['t2m_mean', 't2m_stdev']);
  });

  it('dates a monthly mean of analyses by the first of them', () => {
    const file = opened(files.monthly.path);
    expect([hoursOf(file, 'time'), textOf(file.variable('t2m'), 'cell_methods')]).toEqual([[0], 'time: mean']);
  });

  it("numbers NCEP's control and its negative and positive perturbations", () => {
    const [message] = files.plain.messages;
    const member = (type, number) => {
      const extension = Buffer.concat([Buffer.alloc(12), Buffer.of(1, type, number, 1, 255)]);
      const bytes = Buffer.concat([message.subarray(0, 36), extension, message.subarray(8 + message.readUIntBE(8, 3))]);
      bytes.writeUIntBE(bytes.length, 4, 3);
      bytes.writeUIntBE(45, 8, 3);
      return bytes;
    };
    expect(valuesOf(opened(Buffer.concat([member(3, 2), member(1, 2), member(2, 2)])), 'number')).toEqual([0, 3, 4]);
  });
});
