import { isNumeric } from '../../array/dtype.js';
import { axisTypeOf, boundsVariableOf } from '../../cf/axes.js';
import { variablesByConvention } from '../../cf/conventions/stored-files.js';
import { NetcdfError } from '../../errors.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import { hasTimeUnits } from '../../time/index.js';
import { type JoinAxis, type JoinRules, mismatch } from './form.js';
import { gridWithBoundsOf } from './grid.js';

/** The rules that join other files to this one along its time. */
export function* timeRulesOf(file: FileModel, defaultFill: boolean): Steps<JoinRules> {
  const stored = bestTime(file.variables);
  const derived = stored && hasTimeUnits(stored) ? undefined : yield* timeByConvention(file);
  const time = derived ?? stored;
  if (!time) {
    const reason = 'it has no time coordinate to join files along; NcML can join along any dimension';
    throw new NetcdfError('NOT_FOUND', reason);
  }
  checkNotRagged(file, dimNameOf(time));
  const first = describeTime(time, file);
  const rules = { dimName: first.dimName, defaultFill };
  return derived ? { ...rules, ...derivedTimeRules(first) } : { ...rules, locate: (other) => locateTime(other, first) };
}

/** Whether a file can be joined to others along time. */
export function* hasTime(file: FileModel): Steps<boolean> {
  return (bestTime(file.variables) ?? (yield* timeByConvention(file))) !== undefined;
}

/** The time of the first file, which the others' must match. It holds nothing of that file. */
interface FirstTime {
  readonly location: string;
  readonly fullName: string;
  readonly dimName: string;
  readonly boundsName: string | undefined;
  readonly isReferenceTime: boolean;
}

function describeTime(time: Variable, { location }: FileModel): FirstTime {
  return {
    location,
    fullName: time.fullName,
    dimName: dimNameOf(time),
    boundsName: boundsVariableOf(time)?.fullName,
    isReferenceTime: isReferenceTime(time),
  };
}

function dimNameOf({ dimensions, name }: Variable): string {
  return dimensions[0]?.name ?? name;
}

/** When a forecast was made, as opposed to when its values hold. */
export function isReferenceTime(time: Variable): boolean {
  return time.findAttribute('standard_name')?.text === 'forecast_reference_time';
}

/** The variable that most looks like a file's own time. */
export function bestTime(variables: readonly Variable[]): Variable | undefined {
  const isNamed = (variable: Variable) => variable.name.toLowerCase() === 'time';
  const merits = (variable: Variable) => [
    variable.isCoordinateVariable,
    variable.dimensions[0]?.isUnlimited,
    variable.findAttribute('standard_name')?.text === 'time',
    variable.findAttribute('axis')?.text === 'T',
    isNamed(variable),
    variable.rank === 1,
  ];
  const score = (variable: Variable) => merits(variable).reduce((sum, merit) => 2 * sum + (merit ? 1 : 0), 0);
  const isTime = (variable: Variable) =>
    variable.rank <= 1 && isNumeric(variable.dtype) && (axisTypeOf(variable) === 'time' || isNamed(variable));
  return variables.filter(isTime).sort((a, b) => score(b) - score(a))[0];
}

/** The time that a convention would give a file which is seen as it is stored. */
export function* timeByConvention(file: FileModel): Steps<Variable | undefined> {
  return file.conventionView ? undefined : datedAxisAmong(yield* variablesByConvention(file));
}

function datedAxisAmong(variables: readonly Variable[]): Variable | undefined {
  return bestTime(variables.filter((each) => each.rank === 1 && hasTimeUnits(each)));
}

/** Such a time only sorts the files. They are joined with the variables that they store. */
function derivedTimeRules(first: FirstTime): Pick<JoinRules, 'locate' | 'derive'> {
  return {
    locate(file) {
      const dimension = file.dimensions.find(({ name }) => name === first.dimName);
      if (!dimension) throw timesDiffer(first, file, 'none');
      return { dimension };
    },
    *derive(file) {
      const made = yield* variablesByConvention(file);
      const time = datedAxisAmong(made);
      if (!time || dimNameOf(time) !== first.dimName) throw timesDiffer(first, file, time ? placeOf(time) : 'none');
      const isNewAxis = (each: Variable) => each.isCoordinateVariable && !file.findVariable(each.fullName);
      return { time, axes: made.filter((each) => each !== time && isNewAxis(each)) };
    },
  };
}

/** A file may call its time otherwise than the first does, as old and new downloads of ERA5 do. */
function locateTime(file: FileModel, first: FirstTime): JoinAxis {
  const named = file.findVariable(first.fullName);
  const coordinate = named && named.rank <= 1 && dimNameOf(named) === first.dimName ? named : bestTime(file.variables);
  if (!coordinate) throw timesDiffer(first, file, named ? placeOf(named) : 'none');
  if (coordinate !== named && (named || isReferenceTime(coordinate) !== first.isReferenceTime)) {
    const meaning = isReferenceTime(coordinate) ? ', the time of a forecast,' : '';
    throw timesDiffer(first, file, placeOf(coordinate, meaning));
  }
  const aliases = new Map([[first.fullName, coordinate]]);
  const bounds = first.boundsName && !file.findVariable(first.boundsName) && boundsVariableOf(coordinate);
  if (bounds) aliases.set(first.boundsName, bounds);
  const dimension = coordinate.dimensions[0];
  if (dimension) return { dimension, coordinate, aliases };
  let grid: Set<Variable> | undefined;
  const stacks = (variable: Variable) => {
    grid ??= gridWithBoundsOf(file);
    return !grid.has(variable) && !variable.isCoordinateVariable;
  };
  return { coordinate, stacks, aliases };
}

function placeOf({ fullName, dimensions }: Variable, meaning = ''): string {
  return `"${fullName}"${meaning} is on (${dimensions.map(({ name }) => name).join(', ')})`;
}

function timesDiffer(first: FirstTime, { location }: FileModel, found: string): NetcdfError {
  const meaning = first.isReferenceTime ? ', the time of a forecast,' : '';
  const own = `"${first.fullName}"${meaning} is on (${first.dimName})`;
  return mismatch('the time coordinates differ', [first.location, own], [location, found]);
}

/** The counts and indexes of CF's ragged arrays speak of one file, and would be wrong in a join. */
export function checkNotRagged(file: FileModel, dimName: string): void {
  const countsRows = (variable: Variable) =>
    variable.findAttribute('sample_dimension') ||
    variable.findAttribute('instance_dimension')?.text?.trim() === dimName;
  const ragged = file.variables.find(countsRows);
  if (!ragged) return;
  const reason = `it is a ragged array, whose "${ragged.fullName}" holds for this file alone, so it cannot be joined to others`;
  throw new NetcdfError('UNSUPPORTED', reason);
}
