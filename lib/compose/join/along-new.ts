import { MultiArrayImpl } from '../../array/index.js';
import { boundsVariableOf } from '../../cf/axes.js';
import { LINK_ATTRIBUTES } from '../../cf/feature-type.js';
import { NetcdfError } from '../../errors.js';
import { Attribute } from '../../model/attribute.js';
import type { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { Variable } from '../../model/variable.js';
import { forEachTogether, type Steps } from '../../steps.js';
import { arrayStore } from '../../stores/array-store.js';
import { isSingle, type JoinAxis } from './form.js';
import { coordinatesOf } from './grid.js';
import { join } from './join.js';
import { labelsOfLocations } from './location-labels.js';
import type { Member } from './member.js';
import { differenceOf, isComparable, type Sample, sampleOf } from './samples.js';
import type { Scope } from './scope.js';
import { Survey } from './survey.js';

/**
 * Fills `target` with the members, in their order along a new dimension. All their coordinates must agree, times too,
 * but for single values such as the number of a realization, which gain the dimension if they differ.
 * @returns the dimension
 */
export function* joinAlongNew(
  target: FileModel,
  scope: Scope,
  members: readonly Member[],
  dimName: string,
): Steps<Dimension> {
  const varying = yield* varyingSingles(members);
  const survey = new Survey(scope, {
    dimName,
    defaultFill: scope.options.defaultFill ?? true,
    hasFixedTimes: true,
    locate: (file) => newAxis(file, dimName, varying),
  });
  return yield* join(target, survey, yield* survey.take(members));
}

/** Gives a dimension without a coordinate the names of its members' files. */
export function labelByFiles(dimension: Dimension, members: readonly Member[]): void {
  const { name, group } = dimension;
  if (!group || group.findVariable(name)) return;
  const labels = labelsOfLocations(members.map(({ location }) => location));
  const store = arrayStore(new MultiArrayImpl([labels.length], labels, 'string'));
  const attributes = [new Attribute('long_name', 'input file')];
  group.addVariable(new Variable({ name, type: 'string', dimensions: [dimension], attributes, store }));
}

/** A single value that is named like the new dimension is its coordinate. */
function newAxis(file: FileModel, dimName: string, varying: ReadonlySet<string>): JoinAxis {
  const named = file.rootGroup.findVariable(dimName);
  if (file.rootGroup.findDimension(dimName) || (named && !isSingle(named)))
    throw new NetcdfError('ALREADY_EXISTS', `it already has "${dimName}"; give the new dimension another name`);
  const link = file.variables.find((variable) => LINK_ATTRIBUTES.some((name) => variable.findAttribute(name)));
  if (link) {
    const reason = `it is a ragged array, whose "${link.fullName}" holds for this file alone, so it cannot be joined to others`;
    throw new NetcdfError('UNSUPPORTED', reason);
  }
  const coordinates = coordinatesOf(file);
  const stacks = (variable: Variable) =>
    variable === named || varying.has(variable.fullName) || !coordinates.has(variable);
  return { coordinate: named?.isScalar ? named : undefined, stacks };
}

/** The full names of the coordinates of one value that are not the same in all members, and of their bounds. */
function* varyingSingles(members: readonly Member[]): Steps<Set<string>> {
  const first = new Map<string, Sample>();
  const varying = new Set<string>();
  yield* forEachTogether(
    members,
    (member) => member.visit(singlesOf),
    (singles) => {
      for (const { names, sample } of singles) {
        const earlier = first.get(names[0]) ?? sample;
        first.set(names[0], earlier);
        if (differenceOf(names[0], earlier, sample, { what: '', tolerance: undefined }))
          for (const name of names) varying.add(name);
      }
    },
  );
  return varying;
}

function* singlesOf(file: FileModel): Steps<{ names: string[]; sample: Sample }[]> {
  const singles = [];
  for (const variable of coordinatesOf(file)) {
    if (!isSingle(variable) || !isComparable(variable) || variable.findAttribute('grid_mapping_name')) continue;
    const names = [variable, boundsVariableOf(variable)].flatMap((each) => each?.fullName ?? []);
    singles.push({ names, sample: yield* sampleOf(variable, file.location) });
  }
  return singles;
}
