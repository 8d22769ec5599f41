import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import '../../support/seed.js';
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
  temperatureAt,
  textOf,
  valuesOf,
  writtenByEccodes,
} from './fields.js';

const rate = { centre: 7, ...parameter(1, 7) };
const t2m = parameter(0, 0, 103, 2);
const range = (length) => Array.from({ length }, (_, n) => n);

const files = writtenByEccodes({
  mixed: [
    ...[500, 850, 0.4].map(temperatureAt),
    parameter(0, 0),
    parameter(0, 0, 7),
    t2m,
    parameter(2, 2, 103, 10),
    ...[500, 850].map((level) => parameter(2, 10, 100, 100 * level)),
    rate,
    { productDefinitionTemplateNumber: 8, ...rate, stepType: 'avg' },
    { ...temperatureAt(500), size: [2, 2] },
  ].map((keys) => ({ centre: 7, ...keys })),
  holes: [
    [6, 500],
    [0, 500],
    [0, 850],
  ].map(([step, level]) => ({ ...temperatureAt(level), step })),
  gfs: [
    { ...t2m, centre: 7 },
    ...[
      [0, 3],
      [0, 3],
      [0, 6],
      [0, 6],
      [6, 9],
      [0, 9],
      [6, 12],
      [0, 12],
    ].map(([a, b]) => rain(a, b)),
  ],
  lengths: [
    [0, 1],
    [5, 6],
    [0, 6],
    [11, 12],
    [6, 12],
  ].map(([start, end]) => rain(start, end)),
  runs: [0, 1200].flatMap((dataTime) => [12, 24].map((step) => ({ ...t2m, dataTime, step }))),
  series: [0, 1200].flatMap((dataTime) => [6, 12].map((step) => ({ ...t2m, dataTime, step }))),
  constant: [parameter(3, 5), ...range(8).map((step) => ({ ...t2m, step }))],
  models: [1, 2].map((generatingProcessIdentifier) => ({ ...t2m, generatingProcessIdentifier })),
  editions: [{ edition: 1, paramId: 130, typeOfLevel: 'isobaricInhPa', level: 850 }, temperatureAt(500)],
  dwd: [
    { timeRangeIndicator: 0, P1: 0, P2: 0 },
    { timeRangeIndicator: 4, P1: 0, P2: 6 },
    { timeRangeIndicator: 13, P1: 0, P2: 0 },
  ].map((keys) => ({
    edition: 1,
    centre: 78,
    table2Version: 2,
    indicatorOfParameter: 61,
    indicatorOfTypeOfLevel: 1,
    ...keys,
  })),
  members: [0, 1].map((number) => ({ edition: 1, number })),
  diagonal: range(40).map((n) => ({ productDefinitionTemplateNumber: 1, ...temperatureAt(n + 1), step: n, number: n })),
});

describe('any file is one dataset', () => {
  it('with a variable for each kind of level, statistic and grid', () => {
    const file = opened(files.mixed.path);
    expect(Object.fromEntries(dataVariables(file).map((variable) => [variable.name, cornersOf(variable)]))).toEqual({
      t: [2, 1, 3],
      t_surface: [4],
      t_tropopause: [5],
      t2m: [6],
      u10: [7],
      absv: [9, 8],
      prate: [10],
      prate_avg: [11],
      t_grid2: [12],
    });
    expect([valuesOf(file, 'isobaricInhPa'), valuesOf(file, 'isobaricInhPa_2')]).toEqual([
      [850, 500, 0.4],
      [850, 500],
    ]);
    expect([valuesOf(file, 'heightAboveGround'), valuesOf(file, 'heightAboveGround_10m')]).toEqual([[2], [10]]);
    expect(file.warnings).toEqual([]);
  });

  it('whose levels are selected by one name, whichever a variable has', () => {
    const file = opened(files.mixed.path);
    const at = (name, selectors) => file.select(name, selectors).toArray()[0];
    expect([at('t', { isobaricInhPa: 500 }), at('absv', { isobaricInhPa: 500 }), at('absv', { level: 850 })]).toEqual([
      1, 8, 9,
    ]);
  });

  it('with missing values where there is no message', () => {
    const t = opened(files.holes.path).variable('t');
    expect([dimensionsOf(t), cornersOf(t)]).toEqual([
      ['time', 'isobaricInhPa'],
      [3, 2, Number.NaN, 1],
    ]);
  });

  it('with both editions in one variable', () => {
    expect(cornersOf(opened(files.editions.path).variable('t'))).toEqual([1, 2]);
  });

  it("with ECMWF's member 0 only where there are others", () => {
    expect(valuesOf(opened(files.members.path), 'number')).toEqual([0, 1]);
    expect(opened(files.members.messages[0]).findVariable('number')).toBeUndefined();
  });

  it('with a list of fields in place of an array that would be nearly empty', () => {
    const file = opened(files.diagonal.path);
    expect([dimensionsOf(file.variable('t')), valuesOf(file, 'number'), hoursOf(file, 'time')]).toEqual([
      ['field'],
      range(40),
      range(40),
    ]);
  });

  it('in which each field has its own times and level, whichever fields there are and in whatever order', () => {
    const all = Object.values(files).flatMap(({ messages = [] }) => messages.slice(0, 12));
    const described = (bytes) =>
      fieldsIn(opened(bytes))
        .map(({ digest, validTime, referenceTime, levels, number }) => [
          digest(),
          validTime,
          referenceTime,
          levels,
          number ?? 0,
        ])
        .filter(([digest]) => digest)
        .map(String);
    const alone = new Map(all.map((message) => [message, described(message)]));
    const isWhole = (messages) =>
      expect(described(Buffer.concat(messages)).sort()).toEqual(messages.flatMap((each) => alone.get(each)).sort());
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...all), { minLength: 1, maxLength: 25, size: 'max' }),
        (messages) => void isWhole(messages),
      ),
      { numRuns: 60 },
    );
  });

  it('whose names do not depend on the order of the messages', () => {
    const messages = files.mixed.messages.slice(0, -1);
    expect(namesIn(opened(Buffer.concat(messages.toReversed()))).sort()).toEqual(
      namesIn(opened(Buffer.concat(messages))).sort(),
    );
  });
});

describe('time', () => {
  it('is the valid time, with the reference time and the step beside it', () => {
    const file = opened(files.series.path);
    expect([hoursOf(file, 'time'), hoursOf(file, 'reference_time'), valuesOf(file, 'step')]).toEqual([
      [6, 12, 18, 24],
      [0, 0, 12, 12],
      [6, 12, 6, 12],
    ]);
  });

  it('is the reference time where runs overlap', () => {
    const file = opened(files.runs.path);
    expect([dimensionsOf(file.variable('t2m')), hoursOf(file, 'time'), hoursOf(file, 'valid_time')]).toEqual([
      ['time', 'step'],
      [0, 12],
      [12, 24, 24, 36],
    ]);
  });

  it('is selected as `reference_time` and `valid_time` in either case', () => {
    const selectors = { reference_time: '2024-01-01T12:00', valid_time: '2024-01-02T00:00' };
    const firstIn = ({ path }) => opened(path).select('t2m', selectors).toArray()[0];
    expect([firstIn(files.series), firstIn(files.runs)]).toEqual([4, 3]);
  });

  it('is no dimension of a field that is given once among many steps', () => {
    expect(dataVariables(opened(files.constant.path)).map(dimensionsOf)).toEqual([[], ['time']]);
  });
});

describe('accumulations that end at one time', () => {
  it('are kept apart as totals and intervals, each with its bounds', () => {
    const file = opened(Buffer.concat(files.gfs.messages.slice(1)));
    expect([cornersOf(file.variable('tp')), periodsOf(file, 'tp')]).toEqual([
      [2, 4, 7, 9],
      [0, 3, 0, 6, 0, 9, 0, 12],
    ]);
    expect([cornersOf(file.variable('tp_interval')), periodsOf(file, 'tp_interval')]).toEqual([
      [3, 5, 6, 8],
      [0, 3, 0, 6, 6, 9, 6, 12],
    ]);
    expect([textOf(file.variable('tp'), 'cell_methods'), file.warnings]).toEqual(['time: sum', []]);
  });

  it('are kept apart by their length', () => {
    const file = opened(files.lengths.path);
    expect(dataVariables(file).map((variable) => [variable.name, cornersOf(variable)])).toEqual([
      ['tp_1h', [1, 2, 4]],
      ['tp_6h', [Number.NaN, 3, 5]],
    ]);
  });

  it.each([
    ['totals', [1, 3, 6, 8]],
    ['intervals that overlap', [1, 3, 5, 7]],
    ['intervals that follow each other', [3, 7]],
  ])('are selected by their end: %s', (_, places) => {
    const dataset = opened(Buffer.concat(places.map((n) => files.gfs.messages[n])));
    for (const n of places) {
      const time = `2024-01-01T${`${files.gfs.fields[n].validityTime / 100}`.padStart(2, '0')}:00`;
      expect(dataset.select('tp', { time }).toArray()[0]).toBe(n + 1);
    }
  });
});

it("takes DWD's rain of edition 1 for a sum, even where it is marked as an instant", () => {
  const { messages, fields } = files.dwd;
  const statisticsIn = (bytes) => dataVariables(opened(bytes)).map((variable) => textOf(variable, 'GRIB_stepType'));
  expect(messages.flatMap(statisticsIn)).toEqual(fields.map(({ stepType }) => stepType));
  const file = opened(Buffer.concat(messages.slice(0, 2)));
  expect([dataVariables(file).map(cornersOf), periodsOf(file, namesIn(file)[0])]).toEqual([[[1, 2]], [0, 0, 0, 6]]);
});

describe('two messages for one field', () => {
  const [first] = files.holes.messages;

  it('can both be reached, with a warning', () => {
    const file = opened(Buffer.concat([files.holes.bytes, first]));
    expect([cornersOf(file.variable('t')), cornersOf(file.variable('t_duplicate'))]).toEqual([
      [3, 2, Number.NaN, 1],
      [Number.NaN, 1],
    ]);
    expect(file.warnings).toEqual([expect.stringMatching(/occurs twice.*"t_duplicate"/)]);
  });

  it('make two variables however many they are', () => {
    const file = opened(Buffer.concat(Array(500).fill(first)));
    expect(dataVariables(file).map(({ shape }) => shape)).toEqual([
      [3, 4],
      [499, 3, 4],
    ]);
  });

  it('are no duplicates if two models made them', () => {
    const file = opened(files.models.path);
    expect([namesIn(file), file.warnings]).toEqual([['t2m_model1', 't2m_model2'], []]);
  });
});
