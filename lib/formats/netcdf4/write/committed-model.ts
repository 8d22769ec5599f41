import { posix } from 'node:path';
import { NetcdfError } from '../../../errors.js';
import type { Attribute } from '../../../model/attribute.js';
import { Dimension } from '../../../model/dimension.js';
import { Group } from '../../../model/group.js';
import type { UserType } from '../../../model/types.js';
import { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import type { Hdf5File } from '../../hdf5/file.js';
import { followLink } from '../../hdf5/links.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { NON_COORDINATE_PREFIX } from '../conventions.js';
import { isScale, isVariable } from '../scales.js';

/** What has a name in a group. */
export type Member = Group | Variable | Dimension | UserType;

/** Where the file has a member. A dimension's address is its scale's, and it has a link if that is no variable. */
export interface Location {
  readonly address?: number;
  readonly linkName?: string;
  /** If its link is a soft one, the last name in the path that this gives. */
  readonly aliasOf?: string;
}

/** A member as it was. */
export interface CommittedMember extends Location {
  readonly name: string;
  /** Of a group or a variable. */
  readonly attributes?: readonly Attribute[];
  /** Of a group. */
  readonly members?: readonly Member[];
  /** Of a dimension. */
  readonly length?: number;
  readonly coordinate?: Variable;
}

/** A writer's model as it was at the last commit, so that the next can tell what has changed. Empty for a new file. */
export type CommittedModel = ReadonlyMap<Member, CommittedMember>;

/** The variable that has a dimension's name and starts with it. */
export function coordinateOf(dimension: Dimension): Variable | undefined {
  const namesake = dimension.group?.findVariable(dimension.name);
  return namesake?.dimensions[0] === dimension ? namesake : undefined;
}

/** A group's members. */
export function membersOf({ types, dimensions, variables, groups }: Group): Member[] {
  return [...types, ...dimensions, ...variables, ...groups];
}

/** Records a model. `locate` is asked for each group before its members. */
export function* recordingModel(
  root: Group,
  locate: (member: Member, group?: Group) => Location,
): Steps<CommittedModel> {
  const model = new Map<Member, CommittedMember>();
  const record = (member: Member, group?: Group) => model.set(member, { ...locate(member, group), ...stateOf(member) });
  record(root);
  for (const group of root.walk()) {
    for (const member of membersOf(group)) {
      record(member, group);
      yield* pause();
    }
  }
  return model;
}

/** Records the model of a file that has just been opened, whose names are still those of its links. */
export function recordingStoredModel(root: Group, file: Hdf5File): Steps<CommittedModel> {
  const groups = new Map([[root, file.root]]);
  return recordingModel(root, (member, group) => {
    if (!group) return { address: file.root.address };
    const parent = groups.get(group) as Hdf5Object;
    const link =
      (member instanceof Variable && parent.links.get(NON_COORDINATE_PREFIX + member.name)) ||
      parent.links.get(member.name);
    if (!link || !(member instanceof Group || member instanceof Variable || member instanceof Dimension)) return {};
    const object = followLink(parent, link);
    if (object.file !== file) throw new NetcdfError('UNSUPPORTED', `"${link.name}" lies in another file`);
    if (member instanceof Group) groups.set(member, object);
    const { address } = object;
    const aliasOf = link.kind === 'soft' ? posix.basename(link.path) : undefined;
    if (!(member instanceof Dimension)) return { address, linkName: link.name, aliasOf };
    if (object.kind !== 'dataset' || !isScale(object)) return {};
    return isVariable(object) ? { address } : { address, linkName: link.name };
  });
}

function stateOf(member: Member): CommittedMember {
  const { name } = member;
  if (member instanceof Group) return { name, attributes: [...member.attributes], members: membersOf(member) };
  if (member instanceof Variable) return { name, attributes: [...member.attributes] };
  return member instanceof Dimension ? { name, length: member.length, coordinate: coordinateOf(member) } : { name };
}
