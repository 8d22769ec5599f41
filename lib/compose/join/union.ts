import { gatherFrom } from '../../array/read-steps.js';
import { NetcdfError } from '../../errors.js';
import { Attribute } from '../../model/attribute.js';
import { cloneDefinitions, type DimensionClones } from '../../model/clone.js';
import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { Group } from '../../model/group.js';
import { Variable, type VariableInit } from '../../model/variable.js';
import { run, runSync, type Steps } from '../../steps.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import { mismatch } from './form.js';
import type { Member } from './member.js';
import { differenceOf, type Sample, sampleOf } from './samples.js';
import type { Scope } from './scope.js';

/** How a join takes part in a union of its members' metadata. */
export interface Joining {
  /** The member's dimension that is joined, and the length that it gets. */
  readonly dimension: Dimension | undefined;
  readonly length: number;
  /** The joined dimension, once an earlier member has brought it, under whatever name. */
  readonly joined: Dimension | undefined;
  /** Turns the plain copy of a variable into the joined one, if it is joined; `undefined` leaves it out. */
  adapt(variable: Variable, copy: VariableInit): VariableInit | undefined;
}

/** Gathers the metadata of members in one model, where the first object of each name wins. It holds no member open. */
export class Union {
  /** Where each dimension came from. */
  readonly #origins = new Map<Dimension, string>();

  constructor(private readonly target: FileModel) {}

  /** Adds what an open member has and the model lacks. */
  *add(member: Member, file: FileModel, joining?: Joining): Steps {
    yield* cloneDefinitions(file.rootGroup, this.target.rootGroup, {
      group: ({ name }, parent) => parent.findGroup(name) ?? parent.addGroup(new Group(name)),
      type: (type, owner) => owner.ownType(type.name) ?? owner.addType(type),
      dimension: (dimension, owner) => this.#dimensionFor(dimension, owner, member, joining),
      attribute: (attribute, owner) => owner.findAttribute(attribute.name) ?? owner.addAttribute(detached(attribute)),
      variable: (variable, owner, dimensions) => {
        if (owner.findVariable(variable.name)) return;
        const copy = this.#copy(variable, member, dimensions, joining);
        const adapted = joining ? joining.adapt(variable, copy) : copy;
        if (adapted) owner.addVariable(new Variable({ ...adapted, hasDefaultFill: variable.hasDefaultFill }));
      },
    });
  }

  #dimensionFor(own: Dimension, group: Group, member: Member, joining: Joining | undefined): Dimension {
    if (joining?.joined && own === joining.dimension) return joining.joined;
    const existing = group.ownDimension(own.name);
    if (existing) return existing;
    const length = own === joining?.dimension ? joining.length : own.length;
    const added = group.addDimension(new Dimension(own.name, length, { isUnlimited: own.isUnlimited }));
    this.#origins.set(added, member.location);
    return added;
  }

  #copy(variable: Variable, member: Member, shared: DimensionClones, joining?: Joining): VariableInit {
    const dimensions = variable.dimensions.map((own) => {
      const found = shared.get(own) ?? new Dimension(own.name, own.length);
      if (own === joining?.dimension || found.length === own.length) return found;
      const origin = this.#origins.get(found) ?? this.target.location;
      throw mismatch(
        `the lengths of "${own.name}" differ`,
        [origin, `${found.length}`],
        [member.location, `${own.length}`],
      );
    });
    const { name, type, fullName, shape } = variable;
    const store = memberStore(member, { fullName, shape }, infoOf(variable));
    return { name, type, dimensions, attributes: variable.attributes.map(detached), store };
  }
}

/** Makes `target` the union of the members, and warns where they have different values for one coordinate. */
export function* unite(target: FileModel, members: readonly Member[], { warn, options }: Scope): Steps<void> {
  const how = { what: "a union shows the first file's coordinates", tolerance: options.gridTolerance };
  const union = new Union(target);
  const coordinates = new Map<string, Sample>();
  function* take(member: Member, file: FileModel): Steps<void> {
    yield* union.add(member, file);
    for (const variable of file.variables.filter((each) => each.isCoordinateVariable)) {
      const sample = yield* sampleOf(variable, member.location);
      const first = coordinates.get(variable.fullName) ?? sample;
      coordinates.set(variable.fullName, first);
      const difference = differenceOf(variable.fullName, first, sample, how);
      if (difference) warn(difference.reason);
    }
  }
  for (const member of members) yield* member.visit((file) => take(member, file));
}

/** Serves a variable that lies in one member. */
function memberStore(member: Member, wanted: Pick<Variable, 'fullName' | 'shape'>, info?: StorageInfo): VariableStore {
  const find = (file: FileModel) => {
    const variable = file.variable(wanted.fullName);
    if (`${variable.shape}` === `${wanted.shape}`) return variable;
    throw new NetcdfError('IO', 'its shape has changed since the dataset was opened', { variable: wanted.fullName });
  };
  return {
    info,
    unpacks: true,
    readSync: (request) => runSync(member.lease((file) => gatherFrom(find(file), request))),
    read: (request, signal) =>
      run(
        member.lease((file) => gatherFrom(find(file), request)),
        signal,
      ),
  };
}

/** A variable that cannot be read says so when it is read, and keeps no other from being opened. */
function infoOf(variable: Variable): StorageInfo | undefined {
  try {
    return variable.storageInfo;
  } catch (error) {
    if (error instanceof NetcdfError) return undefined;
    throw error;
  }
}

/** An attribute that outlives its file. One that cannot be decoded fails when it is used, as it did there. */
export function detached(attribute: Attribute): Attribute {
  const { name, type } = attribute;
  try {
    const { values } = attribute;
    return new Attribute(name, () => values, type);
  } catch (error) {
    const fail = () => {
      throw error;
    };
    return new Attribute(name, fail, type);
  }
}
