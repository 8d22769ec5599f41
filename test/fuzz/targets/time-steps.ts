import { strict as assert } from 'node:assert';
import { anomalyOf, anomalyText, rollingOf } from '../../../lib/analysis/time/options.js';
import { parseDatePart } from '../../../lib/select/date-parts.js';
import { textMutator } from '../mutate-text.js';
import { attempt } from '../outcome.js';

/** An anomaly, a rolling statistic and a selector of a part of the date, on a line each. */
const SAMPLES = [
  'month:1991..2020\nmean:time=31\n12,1,2',
  'day\np99.9:lat=4\n11..2',
  'season:-5..3\nstd:a=b:c=2\nDJF,JJAS..SON',
  'hour:2001\nmedian:time=1\n22:00..03Z,Jan..',
];

/** The text of `--anomaly`, of `--rolling` and of parts of the date. */
export function timeSteps() {
  return {
    mutate: textMutator(SAMPLES, ['year', 'winter', 'september']),
    async run(input) {
      const [anomalyLine, rollingLine = '', selector = ''] = input.toString().split('\n');
      const anomaly = await attempt(() => anomalyOf(anomalyLine));
      if (anomaly) assert.equal(anomalyText(anomalyOf(anomalyText(anomaly))), anomalyText(anomaly));
      for (const part of ['season', 'month', 'day', 'hour']) {
        const ends = (await attempt(() => parseDatePart(part, selector)))?.flat() ?? [];
        assert.ok(ends.every((end) => Number.isInteger(end) && end >= 0 && end <= 31));
      }
      const rolling = rollingOf(rollingLine);
      assert.deepEqual(rollingOf(rolling), rolling);
    },
  };
}
