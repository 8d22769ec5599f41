import type { Storage } from '../../array/dtype.js';
import type { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';
import type { Convention, ConventionContext, NewVariable } from './convention.js';
import { ioapiGrid } from './ioapi-grid.js';
import { secondsOfDay, secondsToDayOfYear, timeVariable } from './times.js';

/** The Models-3 I/O API, which CMAQ, SMOKE and MCIP write and CAMx follows. */
export const ioapi: Convention = {
  name: 'IOAPI',
  match({ rootGroup: root }, context) {
    const flags = root.findVariable('TFLAG');
    if (!flags && !(root.findAttribute('GDTYP') && root.findAttribute('XORIG'))) return undefined;
    const grid = ioapiGrid(root, context);
    return { variables: [...timeIn(root, flags, context), ...(grid?.variables ?? [])], adjust: grid?.adjust };
  },
};

function timeIn(root: Group, flags: Variable | undefined, context: ConventionContext): NewVariable[] {
  const dimension = flags?.dimensions[0] ?? root.findDimension('TSTEP');
  const [date, time, step] = ['SDATE', 'STIME', 'TSTEP'].map((name) => root.findAttribute(name)?.number);
  // A step of 0 marks a file of fields that never change.
  if (!dimension || step === 0 || root.findVariable(dimension.name)) return [];
  if (flags && flags.rank >= 2 && flags.shape.at(-1) === 2) return [timeFromFlags(flags, dimension, context)];
  const start = secondsOf(date ?? Number.NaN, time ?? 0);
  if (Number.isNaN(start) || step === undefined) {
    context.warn(`"${dimension.name}" has no times: neither TFLAG nor SDATE and TSTEP give them`);
    return [];
  }
  context.warn(`there is no TFLAG, so times count from SDATE and STIME, which is wrong if steps have been cut off`);
  const [hours, minutes, seconds] = clockOf(Math.abs(step));
  const secondsAt = (_: unknown, n: number) => start + n * (hours * 3600 + minutes * 60 + seconds);
  return [timeVariable({ name: dimension.name, dimension, from: [], secondsAt }, context)];
}

/** Each variable has a flag of its own for each step, which is no date until that variable has been written. */
function timeFromFlags(flags: Variable, dimension: Dimension, context: ConventionContext): NewVariable {
  const secondsAt = ([values]: readonly Storage[], step: number) => {
    const width = values.length / dimension.length;
    for (let at = step * width; at < (step + 1) * width; at += 2) {
      const seconds = secondsOf(values[at] as number, values[at + 1] as number);
      if (!Number.isNaN(seconds)) return seconds;
    }
    return Number.NaN;
  };
  return timeVariable({ name: dimension.name, dimension, from: [flags], secondsAt }, context);
}

/** From a date as YYYYDDD and a time as HHMMSS. */
function secondsOf(date: number, time: number): number {
  return secondsToDayOfYear(Math.floor(date / 1000), date % 1000) + secondsOfDay(...clockOf(time));
}

function clockOf(time: number): [number, number, number] {
  return [Math.floor(time / 10_000), Math.floor(time / 100) % 100, time % 100];
}
