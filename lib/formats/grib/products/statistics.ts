/** By code table 4.10: ecCodes' name for a statistic over time, and CF's method if it has one. */
const STATISTICS: Readonly<Record<number, readonly [string, string?]>> = {
  0: ['avg', 'mean'],
  1: ['accum', 'sum'],
  2: ['max', 'maximum'],
  3: ['min', 'minimum'],
  4: ['diff'],
  5: ['rms', 'root_mean_square'],
  6: ['sd', 'standard_deviation'],
  7: ['cov', 'variance'],
  8: ['sdiff'],
  9: ['ratio'],
  10: ['stdanom'],
  11: ['sum', 'sum'],
  100: ['severity'],
  101: ['mode', 'mode'],
  255: ['range'],
};

const METHODS = new Map(Object.values(STATISTICS).map(([name, method]) => [name, method]));

/** The name of a statistic of edition 2. */
export function statisticOf(code: number): string {
  return STATISTICS[code]?.[0] ?? `stat${code}`;
}

/** CF's word for a statistic, if it has one. Edition 1 has several kinds of average and sum, such as `avgua`. */
export function cellMethodOf(statistic: string): string | undefined {
  return METHODS.get(/^(avg|accum)/.exec(statistic)?.[0] ?? statistic);
}
