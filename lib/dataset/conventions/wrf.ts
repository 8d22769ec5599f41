import { decodeText } from '../../array/text.js';
import type { Variable } from '../../model/variable.js';
import type { Convention, ConventionContext, NewVariable } from './convention.js';
import { secondsOfDay, secondsToDate, TIME_ATTRIBUTES, timesOf } from './times.js';

/** The output of the Weather Research and Forecasting model and of its preprocessors, WPS. */
export const wrf: Convention = {
  name: 'WRF',
  match(file, context) {
    const times = file.rootGroup.findVariable('Times');
    if (times?.dtype !== 'char' || times.rank !== 2) return undefined;
    return { variables: [timeFrom(times, context)] };
  },
};

function timeFrom(times: Variable, { warn }: ConventionContext): NewVariable {
  const [steps, { length: width }] = times.dimensions;
  const compute = ([chars]: readonly unknown[]) => {
    const textAt = (n: number) => decodeText((chars as Uint8Array).subarray(n * width, (n + 1) * width));
    return timesOf(steps.length, (n) => secondsOf(textAt(n)), 'variable "Times"', warn);
  };
  return { name: steps.name, dimensions: [steps], attributes: TIME_ATTRIBUTES, values: { from: [times], compute } };
}

function secondsOf(text: string): number {
  const fields = /^\s*(\d{4,5})-(\d\d)-(\d\d)[_T ](\d\d)[:.](\d\d)[:.](\d\d(?:\.\d+)?)/.exec(text);
  if (!fields) return Number.NaN;
  const [year, month, day, hour, minute, second] = fields.slice(1).map(Number);
  return secondsToDate(year, month, day) + secondsOfDay(hour, minute, second);
}
