import { describeValue, invalidArgument, NetcdfError } from '../../errors.js';
import type { Dimension } from '../../model/dimension.js';
import type { DimensionList, FileModel } from '../../model/file-model.js';
import { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';

/** A variable or a group, or the path of one; the root group where it is left out. */
export type Owner = Variable | Group | string;

/** The dimensions that a list names, which must all be the file's. */
export function ownDimensions(file: FileModel, group: Group, list: DimensionList): Dimension[] {
  const dimensions = file.resolveDimensions(group, list);
  const foreign = dimensions.find((dimension) => dimension.group?.file !== file);
  if (!foreign) return dimensions;
  throw invalidArgument(
    'each dimension',
    'one that was added to this writer, or its name',
    foreign.name || foreign.length,
  );
}

/** One of the file's dimensions. */
export function ownDimension(file: FileModel, dimension: Dimension | string): Dimension {
  return ownDimensions(file, file.rootGroup, [dimension])[0];
}

/** The file's variable of a name, or of the name that another variable has. */
export function ownVariable(file: FileModel, variable: Variable | string): Variable {
  return file.variable(typeof variable === 'string' ? variable : variable?.fullName);
}

/** The same for a group. */
export function ownGroup(file: FileModel, group: Group | string = ''): Group {
  const path = typeof group === 'string' ? group : group?.fullName;
  return found(file.findGroup(path), 'group', path);
}

/** The same for whatever holds an attribute. */
export function ownHolder(file: FileModel, owner: Owner = file.rootGroup): Variable | Group {
  if (owner instanceof Group) return ownGroup(file, owner);
  return (typeof owner === 'string' && !file.findVariable(owner) && file.findGroup(owner)) || ownVariable(file, owner);
}

/** The path by which a writer is told to define something in a group. */
export function pathIn(group: Group | undefined, name: string): string {
  return group?.parent ? `${group.fullName}/${name}` : name;
}

/** The result of a lookup, or an error if there is none. */
export function found<T>(item: T | undefined | false, kind: string, name: string): T {
  if (!item) throw new NetcdfError('NOT_FOUND', `no ${kind} ${describeValue(name)}`);
  return item;
}
