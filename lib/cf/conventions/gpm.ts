import { isNumeric, type Storage } from '../../array/dtype.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';
import type { Convention, ConventionContext, NewVariable, VariableChanges } from './convention.js';
import { NamedDimensions } from './named-dimensions.js';
import { merged, withAliases } from './references.js';
import { secondsOfDay, secondsToDate, timeVariable } from './times.js';

/** Some of the names that the products give their swaths, to look for in a file that has lost its `FileHeader`. */
const SWATHS = ['FS', 'NS', 'MS', 'HS', 'S1', 'KuGMI', 'Swath'];
const SWATH_NAME = /^(S\d+|[FNMH]S|K[ua]\w*|Swath\w*|Grid\w*)$/;
const CLOCK = ['Year', 'Month', 'DayOfMonth', 'Hour', 'Minute', 'Second'];

/** The HDF5 products of the Global Precipitation Measurement mission and of TRMM. */
export const gpm: Convention = {
  name: 'GPM',
  match({ rootGroup: root }, context) {
    const named = new NamedDimensions();
    const hasSwaths = root.findAttribute('FileHeader') || SWATHS.some((name) => root.findGroup(name));
    return {
      variables: hasSwaths ? root.groups.flatMap((swath) => timeOf(swath, named, context)) : [],
      adjust(variable) {
        if (!variable.findAttribute('DimensionNames')) return undefined;
        const dimensions = dimensionsOf(variable, named);
        return merged(dimensions && { dimensions }, withAliases(variable, { Units: 'units' }), missingOf(variable));
      },
    };
  },
};

/** `CodeMissingValue` is text. Where a variable has a `_FillValue`, it says no more than that. */
function missingOf(variable: Variable): VariableChanges | undefined {
  const code = variable.findAttribute('CodeMissingValue')?.number;
  const hasOwn = variable.findAttribute('_FillValue') ?? variable.findAttribute('missing_value');
  if (code === undefined || hasOwn || !isNumeric(variable.dtype)) return undefined;
  return { attributes: { missing_value: variable.dtype === 'float32' ? Float32Array.of(code) : code } };
}

function dimensionsOf(variable: Variable, named: NamedDimensions) {
  const names = variable.findAttribute('DimensionNames')?.text?.split(',') ?? [];
  return named.of(
    variable,
    swathOf(variable),
    names.map((name) => name.trim()),
  );
}

/** Swaths use the same names for scans that lie in different places, so each has dimensions of its own. */
function swathOf(variable: Variable): Group {
  let group = variable.group as Group;
  while (group.parent?.parent) group = group.parent;
  const isSwath = group.findGroup('ScanTime') || (group.findVariable('Latitude') && SWATH_NAME.test(group.name));
  return isSwath ? group : (group.parent ?? group);
}

function timeOf(swath: Group, named: NamedDimensions, context: ConventionContext): NewVariable[] {
  const group = swath.findGroup('ScanTime');
  const from = [...CLOCK, 'MilliSecond'].flatMap((name) => group?.findVariable(name) ?? []);
  const isComplete = CLOCK.every((name, n) => from[n]?.name === name);
  if (!isComplete || from.some(({ rank, size }) => rank !== 1 || size !== from[0].size)) return [];
  const [dimension] = dimensionsOf(from[0], named) ?? from[0].dimensions;
  const secondsAt = (inputs: readonly Storage[], scan: number) => {
    const [year, month, day, hour, minute, second, milli = 0] = inputs.map((values) => values[scan] as number);
    return year > 0 ? secondsToDate(year, month, day) + secondsOfDay(hour, minute, second + milli / 1000) : Number.NaN;
  };
  return [{ ...timeVariable({ name: 'time', dimension, from, secondsAt }, context), group: swath }];
}
