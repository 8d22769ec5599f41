import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { Trace } from '../../../lib/export/plot/lines/traces.js';
import { NetcdfDataset, plot } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { BLANK, MISSING, pictureOf } from './picture.js';

const opened = [];
afterAll(() => {
  for (const dataset of opened) dataset.close();
});

function open(dimensions, variables, data) {
  const attributes = (name, units) => (variables.includes(` ${name}(`) ? `${name}:units = "${units}";` : '');
  const units =
    attributes('lat', 'degrees_north') +
    attributes('lon', 'degrees_east') +
    attributes('time', 'days since 2020-01-01');
  opened.push(
    NetcdfDataset.openSync(
      ncgen(`netcdf a { dimensions: ${dimensions} variables: ${variables} ${units} data: ${data} }`),
    ),
  );
  return opened.at(-1);
}

const tenths = (value) => Math.round(value * 10) / 10 + 0;
const rounded = (points) => points.map((point) => point.map(tenths));
/** Each line as days of 2020 and values. */
const seriesOf = ({ lines, pointsOf }) =>
  lines.map((line) => rounded(pointsOf(line).map(([time, value]) => [(time - Date.UTC(2020, 0)) / 864e5, value])));

const STATIONS = `char name(station, text); name:cf_role = "timeseries_id"; float lat(station); float lon(station);`;
const PLACES = 'name = "A & <b>", "Suva"; lat = 60, -18; lon = 10, 178;';
const VALUES = 'v:coordinates = "time lat lon name"; v:units = "K"; :featureType = "timeSeries";';
const LAYOUTS = {
  orthogonal: ['time = 3;', `double time(time); float v(time, station);`, 'time = 0, 10, 20; v = 1, 4, 2, 5, 3, _;'],
  padded: [
    'obs = 3;',
    'double time(station, obs); float v(station, obs);',
    'time = 0, 10, 20, 0, 10, _; v = 1, 2, 3, 4, 5, _;',
  ],
  contiguous: [
    'obs = 5;',
    'int n(station); n:sample_dimension = "obs"; double time(obs); float v(obs);',
    'n = 3, 2; time = 0, 10, 20, 0, 10; v = 1, 2, 3, 4, 5;',
  ],
  indexed: [
    'obs = 5;',
    'int i(obs); i:instance_dimension = "station"; double time(obs); float v(obs);',
    'i = 1, 0, 0, 1, 0; time = 10, 20, 0, 0, 10; v = 5, 3, 1, 4, 2;',
  ],
};
const stations = ([dimensions, variables, data], values = VALUES) =>
  open(`station = 2; text = 8; ${dimensions}`, `${STATIONS} ${variables} ${values}`, `${PLACES} ${data}`);

describe.each(Object.entries(LAYOUTS))('%s stations', (_name, layout) => {
  it('are lines with a legend', async () => {
    const picture = await pictureOf(stations(layout).variable('v'));
    expect(seriesOf(picture)).toEqual([
      [
        [0, 1],
        [10, 2],
        [20, 3],
      ],
      [
        [0, 4],
        [10, 5],
      ],
    ]);
    expect([picture.legend, picture.y.label, picture.warnings]).toEqual([['station', 'A & <b>', 'Suva'], 'v (K)', []]);
    const samples = picture.ofClass('legend')[0].children.filter(({ name }) => name === 'line');
    expect(samples.map(({ attributes }) => attributes.stroke)).toEqual([
      ...new Set(picture.lines.map(({ attributes }) => attributes.stroke)),
    ]);
  });

  it('are named dots on a map at one time', async () => {
    const { named, x, y, valueOfColour, texts } = await pictureOf(stations(layout).select('v', { time: '2020-01-11' }));
    const dots = named('circle').map(({ attributes: { cx, cy, fill } }) => [
      x.valueOf(+cx),
      y.valueOf(+cy),
      valueOfColour(Buffer.from(fill.slice(1), 'hex')),
    ]);
    expect(rounded(dots).sort()).toEqual([
      [10, 60, 2],
      [178, -18, 5],
    ]);
    expect(texts).toEqual(expect.arrayContaining(['A & <b>', 'Suva', expect.stringContaining('time = 2020-01-11')]));
  });
});

it('joins the places of each trajectory, across the antimeridian', async () => {
  const dataset = open(
    'trajectory = 2; obs = 3;',
    'float lat(trajectory, obs); float lon(trajectory, obs); float v(trajectory, obs); v:coordinates = "lat lon"; :featureType = "trajectory";',
    'lat = 0, 5, 10, 20, 25, _; lon = 170, 179, -170, 175, 176, _; v = 1, 2, 3, 4, 5, _;',
  );
  const { ofClass, x, y } = await pictureOf(dataset.variable('v'));
  const steps = ofClass('tracks')[0].children.map(({ attributes: { x1, y1, x2, y2 } }) => [
    x.valueOf(+x1),
    y.valueOf(+y1),
    x.valueOf(+x2),
    y.valueOf(+y2),
  ]);
  expect(rounded(steps)).toEqual([
    [170, 0, 179, 5],
    [179, 5, 190, 10],
    [175, 20, 176, 25],
  ]);
});

describe('the vertical', () => {
  it.each([
    ['z:positive = "down"; z:units = "m";', true],
    ['z:units = "hPa";', true],
    ['z:standard_name = "depth";', true],
    ['z:positive = "up"; z:units = "m";', false],
  ])('of a profile and a section with %s runs up the page, downward: %s', async (attributes, isDown) => {
    const dataset = open(
      'z = 3; lat = 2;',
      `float z(z); ${attributes} float lat(lat); float v(lat, z);`,
      'z = 10, 50, 90; lat = 0, 10; v = 7, 5, 6, 1, 2, 3;',
    );
    const [profile, section] = [
      await pictureOf(dataset.select('v', { lat: 0 })),
      await pictureOf(dataset.variable('v')),
    ];
    expect(rounded(profile.pointsOf(profile.lines[0])).sort((a, b) => a[1] - b[1])).toEqual([
      [7, 10],
      [5, 50],
      [6, 90],
    ]);
    expect([section.valueAt(0, 10), section.valueAt(10, 90)].map(tenths)).toEqual([7, 3]);
    for (const { y } of [profile, section]) expect(y.pixelOf(90) > y.pixelOf(10)).toBe(isDown);
  });

  it("of a float's profiles is their own pressure, which they do not list", async () => {
    const dataset = open(
      'N_PROF = 2; N_LEVELS = 3;',
      `double time(N_PROF); float PRES(N_PROF, N_LEVELS); PRES:units = "decibar"; PRES:axis = "Z"; float v(N_PROF, N_LEVELS);
        :featureType = "trajectoryProfile";`,
      'time = 0, 10; PRES = 10, 50, 90, 20, 40, _; v = 9, 5, 4, 8, 6, _;',
    );
    const lines = await pictureOf(dataset.variable('v'));
    expect(lines.lines.map((line) => rounded(lines.pointsOf(line)).sort())).toEqual([
      [
        [4, 90],
        [5, 50],
        [9, 10],
      ],
      [
        [6, 40],
        [8, 20],
      ],
    ]);
    expect(lines.legend).toEqual(['N_PROF', '2020-01-01', '2020-01-11']);
    const { valueAt } = await pictureOf(dataset.variable('v'), { kind: 'heatmap' });
    const [first, second] = [Date.UTC(2020, 0, 1), Date.UTC(2020, 0, 11)];
    expect([valueAt(first, 35), valueAt(first, 80), valueAt(second, 25), valueAt(second, 35)].map(tenths)).toEqual([
      5, 4, 8, 6,
    ]);
    expect(valueAt(second, 80)).toBe(BLANK);
  });
});

describe('several subsets', () => {
  const grid = () =>
    open(
      'time = 3; member = 2; lat = 2; lon = 2;',
      `double time(time); int member(member); float lat(lat); float lon(lon); float a(time, lat, lon); a:units = "K";
        float b(time, lat, lon); b:units = "K"; float c(time, lat, lon); c:units = "Pa"; float e(member, time);`,
      `time = 0, 31, 366; member = 5, 6; lat = 0, 10; lon = 0, 10; a = 1, 2, 3, 4, 5, 6, 7, 8, 3, 6, 9, 12; e = 1, 2, 3, 4, 5, 6;
        b = 9, 9, 9, 21, 8, 8, 8, 8, 7, 7, 7, 7; c = 0, -1, 10, 1000, 1, 1, 1, 1, 100, 1, 1, 1;`,
    );

  it('share a chart if their units are the same, and are told apart by what differs', async () => {
    const dataset = grid();
    const at = (name, lat = 0) => dataset.select(name, { lat, lon: 0 });
    const byName = await pictureOf([at('a'), at('b'), at('c')]);
    expect([byName.legend, byName.ofClass('left-axis').length]).toEqual([['a', 'b'], 2]);
    expect(
      seriesOf(byName)
        .slice(0, 2)
        .map((line) => line.map(([, value]) => value)),
    ).toEqual([
      [1, 5, 3],
      [9, 8, 7],
    ]);
    expect((await pictureOf([at('a'), at('a', 10)])).legend).toEqual(['lat = 0°', 'lat = 10°N']);
    expect((await pictureOf(dataset.variable('e'))).legend).toEqual(['member', '5', '6']);
    const points = [
      { name: 'P', lat: 0, lon: 0 },
      { name: 'Q', lat: 10, lon: 10 },
    ];
    expect((await pictureOf(dataset.select('a', {}, { points }))).legend).toEqual(['station', 'P', 'Q']);
  });

  it('lie on one axis of time, whatever their epochs and calendars', async () => {
    const series = (attributes, times) =>
      open('t = 2;', `double t(t); ${attributes} float v(t);`, `t = ${times}; v = 1, 2;`).variable('v');
    const picture = await pictureOf([
      series('t:units = "days since 2020-01-01";', '0, 366'),
      series('t:units = "hours since 2020-02-01";', '0, 240'),
      series('t:units = "days since 2019-01-01"; t:calendar = "360_day";', '360, 540'),
    ]);
    expect(seriesOf(picture).map((line) => line.map(([day]) => Math.round(day) + 0))).toEqual([
      [0, 366],
      [31, 41],
      [0, 183],
    ]);
  });

  it('are maps side by side, on one scale', async () => {
    const dataset = grid();
    const { images, valueAtPixel } = await pictureOf(
      ['a', 'b'].map((name) => dataset.select(name, { time: '2020-01-01' })),
    );
    expect(images).toHaveLength(3);
    expect([0, 1].map((panel) => Math.round(valueAtPixel(images[panel].width - 2, 2, panel)))).toEqual([4, 21]);
    const steps = await pictureOf(dataset.variable('a'), { panels: 'time', width: 600 });
    expect([steps.images.length, steps.warnings, steps.texts]).toEqual([
      4,
      [],
      expect.arrayContaining(['time = 2020-02-01']),
    ]);
  });

  it('can be had on a logarithmic scale, which tells of what it leaves out', async () => {
    const dataset = grid();
    const map = await pictureOf(dataset.select('c', { time: '2020-01-01' }), { log: true, range: [1, 10000] });
    expect([map.valueAt(0, 0), map.valueAt(10, 0)]).toEqual([BLANK, BLANK]);
    expect([map.valueAt(0, 10), map.valueAt(10, 10)].map((value) => tenths(Math.log10(value)))).toEqual([1, 3]);
    expect(map.warnings).toEqual([expect.stringContaining('2 values at or below zero')]);
    const line = await pictureOf(dataset.select('c', { lat: 0, lon: 0 }), { log: true });
    expect(seriesOf(line)[0].map(([, value]) => Math.round(value))).toEqual([1, 100]);
    expect(line.texts).toContain('1 value at or below zero is left out');
  });

  it('show anomalies around zero, and climatologies by their months', async () => {
    const a = grid().select('a');
    const anomaly = await pictureOf(a.anomaly('month').isel({ time: 0 }));
    const bar = anomaly.images[1];
    expect([bar.top, bar.top + bar.height].map((pixel) => tenths(anomaly.scale.valueOf(pixel)))).toEqual([4, -4]);
    expect(tenths(anomaly.valueAt(0, 0))).toBe(-1);
    const months = a.reduce('mean', { climatology: 'month' });
    expect((await pictureOf(months.isel({ lat: 0, lon: 0 }))).x.ticks).toEqual(['Jan', 'Feb']);
    const maps = await pictureOf(months);
    expect([maps.images.length, maps.texts]).toEqual([3, expect.arrayContaining(['Jan', 'Feb'])]);
    expect(maps.texts.join()).not.toMatch(/202\d/);
  });

  it('are refused, as are options, if they cannot be drawn', async () => {
    const dataset = grid();
    const refusal = (selection, options) => plot(selection, scratchPath('a.svg'), options).catch((error) => error);
    expect(await refusal([])).toEqual(netcdfError('INVALID_ARGUMENT', 'the selection'));
    for (const options of [
      { kind: 'pie' },
      { log: 1 },
      { projection: 'moll' },
      { panels: 2 },
      { sweep: -1 },
      { log: true, range: [0, 1] },
    ])
      expect(await refusal(dataset.variable('a'), options)).toEqual(
        netcdfError('INVALID_ARGUMENT', Object.keys(options).at(-1)),
      );
    expect(await refusal(dataset.variable('e'), { kind: 'map' })).toEqual(netcdfError('NOT_FOUND', 'a map needs'));
    expect(await refusal(dataset.variable('time'), { kind: 'heatmap' })).toEqual(
      netcdfError('INVALID_RANGE', 'two dimensions'),
    );
    expect(await refusal(dataset.variable('a'), { panels: 'level' })).toEqual(netcdfError('NOT_FOUND', 'level'));
  });
});

it('gives each flag a colour and a name', async () => {
  const dataset = open(
    'y = 2; x = 2;',
    'byte v(y, x); v:flag_values = 1b, 7b; v:flag_meanings = "open_sea land"; v:_FillValue = 0b;',
    'v = 1, 7, 0, 3;',
  );
  const { legend, ofClass, valueAt } = await pictureOf(dataset.variable('v'));
  const [sea, land, other] = ofClass('legend')[0].children.flatMap(
    ({ attributes }) => attributes.stroke?.slice(1) ?? [],
  );
  expect(legend).toEqual(['v', 'open sea', 'land', 'other']);
  expect([valueAt(0, 0), valueAt(1, 0), valueAt(0, 1), valueAt(1, 1)]).toEqual([sea, land, MISSING, other]);
});

it('keeps the first, lowest, highest and last value of each pixel of a line, in whatever order they come', () => {
  const samples = fc.uniqueArray(fc.tuple(fc.nat(99), fc.integer()), {
    minLength: 1,
    selector: ([position]) => position,
  });
  fc.assert(
    fc.property(samples, (given) => {
      const trace = new Trace(10);
      for (const [position, value] of given) trace.add(Math.floor(position / 10), position, value);
      const summary = (all, step) => {
        const values = all.filter(([position]) => Math.floor(position / 10) === step).map(([, value]) => value);
        return [values[0], Math.min(...values), Math.max(...values), values.at(-1)];
      };
      const ordered = given.toSorted(([a], [b]) => a - b);
      for (let step = 0; step < 10; step++) expect(summary(trace.runs().flat(), step)).toEqual(summary(ordered, step));
    }),
  );
});
