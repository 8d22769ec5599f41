import { NetcdfError } from '../../errors.js';
import { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import { forEachTogether, type Steps } from '../../steps.js';
import { joinAlongNew } from './along-new.js';
import { joinByTime } from './by-time.js';
import { coordinatesOf } from './grid.js';
import { type Member, residentMember } from './member.js';
import { differenceOf, isComparable, type Sample, sampleOf } from './samples.js';
import type { Scope } from './scope.js';
import { hasTime } from './time-rules.js';
import { Union } from './union.js';

/** A variable that two merged files have is read whole from both, if it has no more values than this. */
const MAX_SHARED_VALUES = 2 ** 24;

/** Members that hold the same fields. */
export interface Series<T> {
  readonly fields: ReadonlySet<string>;
  readonly hasTime: boolean;
  readonly members: T[];
}

/**
 * Fills the scope's file with the members. Those with the same fields are joined, and the results merged.
 * @param newDimension - what they are joined along, if not time
 */
export function* joinOrMerge(scope: Scope, members: readonly Member[], newDimension?: string): Steps<void> {
  const all: Series<Member>[] = [];
  yield* forEachTogether(
    members,
    (member) => member.visit((file) => seriesOf(file, member)),
    (own) => addSeries(all, own, newDimension),
  );
  const joinInto = (target: FileModel, series: readonly Member[]): Steps<unknown> =>
    newDimension === undefined ? joinByTime(target, scope, series) : joinAlongNew(target, scope, series, newDimension);
  if (all.length === 1) {
    yield* joinInto(scope.file, members);
    return;
  }
  const parts: Member[] = [];
  for (const { members: series } of all) {
    const model = new FileModel();
    model.setLocation(`${series[0].location} and ${series.length - 1} more`);
    if (series.length > 1) yield* joinInto(model, series);
    parts.push(series.length > 1 ? residentMember(model) : series[0]);
  }
  yield* merge(scope, parts);
}

/** A series of one member, whose metadata is `file`. */
export function* seriesOf<T>(file: FileModel, member: T): Steps<Series<T>> {
  const coordinates = coordinatesOf(file);
  const fields = file.variables.filter((variable) => !coordinates.has(variable) && variable.rank > 0);
  return { fields: new Set(fields.map(({ fullName }) => fullName)), hasTime: yield* hasTime(file), members: [member] };
}

/** Adds the members of a series to the one that they continue, if there is one. */
export function addSeries<T>(all: Series<T>[], own: Series<T>, newDimension: string | undefined): void {
  const series = all.find((other) => continues(own, other, newDimension === undefined));
  if (series) series.members.push(...own.members);
  else all.push(own);
}

/** A series may gain or lose a field on its way. */
function continues<T>(a: Series<T>, b: Series<T>, needsTime: boolean): boolean {
  const [fewer, more] = a.fields.size <= b.fields.size ? [a.fields, b.fields] : [b.fields, a.fields];
  if (needsTime && !(a.hasTime && b.hasTime)) return false;
  return (fewer.size > 0 || more.size === 0) && [...fewer].every((name) => more.has(name));
}

/** Puts the variables of the parts side by side. What several have under one name must be the same in each. */
function* merge(scope: Scope, parts: readonly Member[]): Steps<void> {
  const union = new Union(scope.file);
  const owners = new Map<string, Member>();
  const samples = new Map<string, Sample>();
  const how = { what: 'the files cannot be merged', tolerance: scope.options.gridTolerance };

  function* compare(variable: Variable, part: Member, owner: Member): Steps<void> {
    const name = variable.fullName;
    if (!isComparable(variable) || variable.size > MAX_SHARED_VALUES) {
      throw new NetcdfError('TYPE_MISMATCH', `${how.what}: ${owner.location} and ${part.location} both have "${name}"`);
    }
    const first = samples.get(name) ?? (yield* owner.visit((file) => sampleOf(file.variable(name), owner.location)));
    samples.set(name, first);
    const difference = differenceOf(name, first, yield* sampleOf(variable, part.location), how);
    if (difference) throw difference;
  }
  for (const part of parts) {
    yield* part.visit(function* (file) {
      for (const variable of file.variables) {
        const owner = owners.get(variable.fullName);
        if (owner) yield* compare(variable, part, owner);
        else owners.set(variable.fullName, part);
      }
      yield* union.add(part, file);
      scope.file.conventionView?.inheritConventions(file);
    });
  }
}
