// Which dimension of an archive counts its records, and how the same is found in another file.
import { isNumeric } from '../array/dtype.js';
import type { JoinAxis, JoinRules } from '../compose/join/form.js';
import { gridWithBoundsOf } from '../compose/join/grid.js';
import { bestTime, checkNotRagged, hasTime, timeByConvention, timeRulesOf } from '../compose/join/time-rules.js';
import { dimensionFinder } from '../copy/names.js';
import { advice, NetcdfError } from '../errors.js';
import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';

/**
 * The dimension to append along.
 * @param isAnyGrowing - whether a dimension can grow without being unlimited
 */
export function* recordDimensionOf(file: FileModel, name: string | undefined, isAnyGrowing: boolean): Steps<Dimension> {
  const unlimited = file.dimensions.filter((each) => each.isUnlimited && isUsed(file, each));
  const time = name === undefined ? yield* timeDimensionOf(file) : undefined;
  const preferred = name === undefined ? time : dimensionNamed(file, name);
  const candidates = name === undefined ? competingWith(file, time, unlimited) : [];
  if (candidates.length > 1) {
    const names = candidates.map(({ fullName }) => `"${fullName}"`).join(', ');
    throw new NetcdfError('INVALID_ARGUMENT', `it has records along ${names}${advice('choose one with {dimension}')}`);
  }
  const chosen = preferred && (isAnyGrowing || preferred.isUnlimited) ? preferred : candidates[0];
  if (chosen) return chosen;
  throw isAnyGrowing ? lacksTime() : lacksUnlimited(preferred);
}

/** Time goes before other unlimited dimensions, unless those are times too. */
function competingWith(file: FileModel, time: Dimension | undefined, unlimited: Dimension[]): Dimension[] {
  const isTime = (dimension: Dimension) => dimension === time || bestTime(listsAlong(file, dimension)) !== undefined;
  return time?.isUnlimited ? unlimited.filter(isTime) : unlimited;
}

function listsAlong({ variables }: FileModel, dimension: Dimension): Variable[] {
  return variables.filter(({ rank, dimensions }) => rank === 1 && dimensions[0] === dimension);
}

function isUsed({ variables }: FileModel, dimension: Dimension): boolean {
  return variables.some(({ dimensions }) => dimensions.includes(dimension));
}

function* timeDimensionOf(file: FileModel): Steps<Dimension | undefined> {
  const time = bestTime(file.variables.filter(({ rank }) => rank === 1)) ?? (yield* timeByConvention(file));
  return time?.dimensions[0];
}

function dimensionNamed(file: FileModel, name: string): Dimension {
  const [first, second] = dimensionFinder(file)(name);
  if (!second) return first;
  const reason = `"${name}" could be "/${first.fullName}" or "/${second.fullName}"; give one of these paths`;
  throw new NetcdfError('INVALID_ARGUMENT', reason);
}

function lacksTime(): NetcdfError {
  const remedy = advice('name one with {dimension}');
  return new NetcdfError('NOT_FOUND', `it has no dimension of time, and no unlimited one, to append along${remedy}`);
}

function lacksUnlimited(meant: Dimension | undefined): NetcdfError {
  const fact = meant ? `its dimension "${meant.fullName}" is not unlimited` : 'it has no unlimited dimension';
  const remedy = advice({
    library: 'make a copy in which one is, with the option unlimited of copy',
    command: 'make a copy in which one is, with netcdf copy --unlimited NAME',
  });
  return new NetcdfError('UNSUPPORTED', `${fact}, so it cannot grow${remedy}`);
}

/** The rules that find, in this file and in others, the dimension and the coordinate of its records. */
export function* recordRulesOf(file: FileModel, dimension: Dimension): Steps<JoinRules> {
  const byTime = (yield* hasTime(file)) ? yield* timeRulesOf(file, true) : undefined;
  if (byTime?.locate(file).dimension === dimension) return byTime;
  checkNotRagged(file, dimension.name);
  const along = listsAlong(file, dimension);
  const coordinate = along.find((each) => each.isCoordinateVariable && isNumeric(each.dtype)) ?? bestTime(along);
  const [dimName, coordinateName] = [dimension.fullName, coordinate?.fullName];
  return {
    dimName: dimension.name,
    defaultFill: true,
    locate: (other) => locateByName(other, dimName, coordinateName),
  };
}

/** A file of one record may have a scalar in the place of the dimension. */
function locateByName(file: FileModel, dimName: string, coordinateName: string | undefined): JoinAxis {
  const coordinate = coordinateName === undefined ? undefined : file.findVariable(coordinateName);
  const dimension = file.dimensions.find(({ fullName }) => fullName === dimName);
  if (dimension) return { dimension, coordinate };
  if (coordinate?.rank === 0) return { coordinate, stacks: stackingIn(file, coordinate) };
  throw new NetcdfError('NOT_FOUND', `it has no dimension "${dimName}", which the archive's records lie along`);
}

/** Tells which variables of a file of one record belong to that record, and not to the grid. */
export function stackingIn(file: FileModel, coordinate: Variable): (variable: Variable) => boolean {
  const grid = gridWithBoundsOf(file);
  return (variable) => variable === coordinate || (!grid.has(variable) && !variable.isCoordinateVariable);
}
