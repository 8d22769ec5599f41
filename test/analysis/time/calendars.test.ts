import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runQuery } from '../../../lib/dataset/run-query.js';
import { python } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { expectClose, open } from './series.js';

/** Each has steps of 19 hours for five years from a November, and the year in which they start. */
const CASES = [
  ['standard', 1998, 'plain'],
  ['standard', 1580, 'plain'],
  ['julian', 1898, 'shuffled'],
  ['noleap', 1, 'stamped at the end'],
  ['all_leap', 2001, 'shuffled'],
  ['360_day', -3, 'stamped at the end'],
  ['proleptic_gregorian', -2, 'plain'],
];

const folder = scratchFolder();
const answers = JSON.parse(
  python(
    `
import json, sys, warnings, cftime, netCDF4, numpy as np, pandas as pd
warnings.simplefilter('ignore')
random, answers = np.random.default_rng(1), []
plain = lambda values: [None if np.isnan(v) else float(v) for v in np.asarray(values, 'f8').flat]
for n, (calendar, year, kind) in enumerate(json.loads(sys.argv[2])):
    units, middles = 'hours since %05d-11-17' % year if year < 0 else 'hours since %04d-11-17' % year, np.arange(2300) * 19.0
    if kind == 'shuffled': middles = random.permutation(np.delete(middles, np.s_[700:800]))
    values = np.where(random.random((len(middles), 2)) < 0.1, np.nan, random.normal(280, 9, (len(middles), 2)))
    ends = kind == 'stamped at the end'
    with netCDF4.Dataset('%s/%d.nc' % (sys.argv[1], n), 'w') as file:
        for name, length in dict(time=len(middles), x=2, two=2).items(): file.createDimension(name, length)
        time = file.createVariable('time', 'f8', 'time')
        time.units, time.calendar, time[:] = units, calendar, middles + ends
        if ends:
            time.bounds = 'edges'
            file.createVariable('edges', 'f8', ('time', 'two'))[:] = middles[:, None] + [0, 1]
        file.createVariable('v', 'f8', ('time', 'x'), zlib=True, chunksizes=(50, 1))[:] = values
    dates = cftime.num2date(middles, units, calendar)
    y, m, d, h = (np.array([getattr(date, part) for date in dates]) for part in ['year', 'month', 'day', 'hour'])
    table = pd.DataFrame(values)
    cycles = dict(month=[m], day=[m, d], season=[m // 3 % 4], hour=[h])
    periods = dict(hour=[y, m, d, h], season=[y + (m == 12), m // 3 % 4], year=[y])
    base, last = (y > year) & (y <= year + 3), y == year + 5
    def anomaly(keys, base):
        key = sum(k * 100 ** i for i, k in enumerate(keys))
        return values - table[base].groupby(key[base]).mean().reindex(key).values
    answers.append(dict(
        sel=[[selectors, plain(values[kept])] for selectors, kept in [
            (dict(month='11..2'), np.isin(m, [11, 12, 1, 2])),
            (dict(season='MAM,SON', hour=[22, 3]), np.isin(m, [3, 4, 5, 9, 10, 11]) & ((h >= 22) | (h <= 3))),
            (dict(year=[year + 1, year + 2], day=dict(each=[1, 29])), (y > year) & (y < year + 3) & np.isin(d, [1, 29]))]],
        by={by: plain(table.groupby(keys).mean()) for by, keys in periods.items()},
        climatology={cycle: plain(table.groupby(keys).std(ddof=0)) for cycle, keys in cycles.items()},
        anomaly={cycle: plain(anomaly(keys, y == y)) for cycle, keys in cycles.items()},
        against={cycle: plain(anomaly(keys, base)[last]) for cycle, keys in cycles.items()}))
print(json.dumps(answers))`,
    folder,
    JSON.stringify(CASES),
  ),
);

it.each(CASES.map((each, n) => [...each, n]))(
  'agrees with cftime and pandas in %s from %i, %s',
  async (_, year, __, n) => {
    const dataset = open(join(folder, `${n}.nc`));
    const { sel, by, climatology, anomaly, against } = answers[n];
    const v = dataset.select('v');
    for (const [selectors, values] of sel)
      expectClose(dataset.select('v', selectors).toArray(), values, JSON.stringify(selectors));
    for (const period in by) expectClose(v.reduce('mean', { by: period }).toArray(), by[period], period);
    for (const cycle in climatology) {
      const result = v.reduce('std', { climatology: cycle });
      expectClose(result.toArray(), climatology[cycle], `climatology of ${cycle}`);
      const times = result.coordinateOf('time').values.toArray();
      expect(times.every((time, step) => step === 0 || time > times[step - 1])).toBe(true);
      expectClose(v.anomaly(cycle).toArray(), anomaly[cycle], `anomaly of ${cycle}`);
      const query = { variables: ['v'], sel: { year: year + 5 }, anomaly: `${cycle}:${year + 1}..${year + 3}` };
      const [last] = await runQuery(dataset, query);
      expectClose((await last.read()).storage, against[cycle], query.anomaly);
    }
  },
);
