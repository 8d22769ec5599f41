// Looks through the times of one file, a block at a time.
import { NetcdfError } from '../errors.js';
import { pause, type Steps } from '../steps.js';
import { type Timeline, timeText } from './timeline.js';

/** How many times are read at once. */
export const TIMES_AT_ONCE = 2 ** 14;

type Time = number | bigint;

/** What the times of some records come to. */
export interface Span {
  readonly low: Time;
  readonly high: Time;
  /** 1 if they rise and -1 if they fall; 0 for a single record, and for observations. */
  readonly direction: number;
}

/** The span of the records from `first` up to `end`. Throws if a time is missing, repeated or out of order. */
export function* spanOf(timeline: Timeline, first: number, end: number): Steps<Span> {
  const { isUnordered, variable } = timeline;
  const refuse = (reason: string) => new NetcdfError('INVALID_RANGE', reason, variable.errorContext);
  let [low, high, previous]: (Time | undefined)[] = [];
  let direction = 0;
  for (let start = first; start < end; start += TIMES_AT_ONCE) {
    const times = yield* timeline.read(start, Math.min(TIMES_AT_ONCE, end - start));
    for (let i = 0; i < times.length; i++) {
      const time = times[i];
      if (Number.isNaN(time)) {
        if (isUnordered) continue;
        throw refuse(`it is missing in record ${start + i}, which then has no place among the others`);
      }
      if (previous !== undefined && !isUnordered) {
        const step = time > previous ? 1 : time < previous ? -1 : 0;
        if (step === 0 || step === -direction) {
          const [now, before] = [time, previous].map((each) => timeText(timeline, each));
          throw refuse(`its values are out of order: record ${start + i} has ${now}, after ${before}`);
        }
        direction = step;
      }
      if (low === undefined || time < low) low = time;
      if (high === undefined || time > high) high = time;
      previous = time;
    }
    yield* pause();
  }
  if (low === undefined || high === undefined) throw refuse('all its values are missing');
  return { low, high, direction };
}
