import { inContext, NetcdfError } from '../../errors.js';
import { mapTogether } from '../../io/interruptions.js';
import { Attribute } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { Group, type GroupContents } from '../../model/group.js';
import { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import type { VariableStore } from '../../stores/store.js';
import type { Hdf5Attribute } from '../hdf5/attributes.js';
import { corrupt } from '../hdf5/cursor.js';
import { elementsOf } from '../hdf5/dataset.js';
import type { Hdf5File } from '../hdf5/file.js';
import { followLink } from '../hdf5/links.js';
import type { Hdf5Object } from '../hdf5/object.js';
import { openDataset } from '../hdf5/stores/dataset-store.js';
import { isPlainHidden, looksLikeNetcdf4, toAttribute } from './attributes.js';
import { isHidden, NON_COORDINATE_PREFIX } from './conventions.js';
import { type DimensionNode, Dimensions } from './dimensions.js';
import { GroupNode, isLasting, isRefusal, type Leaf } from './hierarchy.js';
import { memoize } from './memoize.js';
import { paddingOf } from './padding.js';
import { isVariable } from './scales.js';
import { UserTypes } from './user-types.js';

/** Each takes about a tenth of a millisecond to build. */
const MANY_NAMES = 400;

/** The netCDF view of an HDF5 file. Each group, dimension, variable and attribute is built when it is first wanted. */
export class Netcdf4Model {
  private readonly root: GroupNode;
  private readonly types: UserTypes;
  private readonly dimensions: Dimensions;
  private readonly leaves = new Map<Variable, Leaf>();
  private isBuilt = false;

  constructor(
    private readonly container: Hdf5File,
    private readonly file: FileModel,
  ) {
    const { root } = container;
    if (root.kind !== 'group') throw corrupt('root object', root.address, 'is not a group');
    this.root = new GroupNode(root);
    this.types = new UserTypes(this.root);
    this.dimensions = new Dimensions(this.root, ({ object }) => this.types.isKnownToC(object));
    file.rootGroup.setContents(this.contentsOf(this.root));
  }

  /** The dataset behind one of this file's variables. */
  datasetOf(variable: Variable): Hdf5Object | undefined {
    return this.leaves.get(variable)?.object;
  }

  /** The attributes that the C library hides, of a variable or of the file. */
  hiddenAttributes(variable?: Variable): Attribute[] {
    if (!variable) return this.located(this.hiddenOfFile, this.root);
    const leaf = this.leaves.get(variable);
    return leaf ? this.located(this.hiddenOf, leaf) : [];
  }

  /** Builds everything, for a source that cannot be read later. What is broken fails again when it is asked for. */
  loadAll(node = this.root): void {
    const steps = [
      () => this.group(node).attributes,
      () => mapTogether(node.contents.groups, (child) => this.loadAll(child)),
      () => mapTogether(node.contents.datasets, (leaf) => this.loadVariable(leaf)),
      () => this.group(node).dimensions,
      () => this.group(node).types,
      () => this.hiddenAttributes(),
    ];
    mapTogether(steps, unlessBroken<unknown>);
  }

  /** Whether the root group has so many names that building them in one go would hold the event loop. */
  get isSlowToList(): boolean {
    return !this.isBuilt && (unlessBroken(() => this.root.object.links.size) ?? 0) > MANY_NAMES;
  }

  /** Reads in steps the names of the root group, which the first look-up would read in one go. */
  opening(): Steps {
    return parsingLinks(this.root.object);
  }

  /** Does in steps the work of listing every group's variables. What is broken fails again when it is asked for. */
  *building(): Steps {
    if (this.isBuilt) return;
    const leaves: Leaf[] = [];
    const groups = [this.root];
    yield* this.opening();
    for (const group of groups) {
      for (const link of unlessBroken(() => group.object.links.values()) ?? []) {
        const object = unlessBroken(() => followLink(group.object, link));
        if (object?.kind === 'group') yield* parsingLinks(object);
        const member = group.member(link.name);
        if (member?.kind === 'group') groups.push(member);
        else if (
          member?.kind === 'dataset' &&
          unlessBroken(() => member.object.attributes && isVariable(member.object))
        )
          leaves.push(member);
        yield* pause();
      }
    }
    for (const leaf of leaves) {
      unlessBroken(() => this.variable(leaf));
      unlessBroken(() => this.types.prepare(leaf.object));
      yield* pause();
    }
    for (const group of groups) {
      unlessBroken(() => this.types.definedIn(group));
      yield* pause();
    }
    this.isBuilt = true;
  }

  private loadVariable(leaf: Leaf): void {
    const steps = [
      () => this.attributesOf(leaf),
      () => this.hiddenOf(leaf),
      () => isVariable(leaf.object) && this.variable(leaf).store,
    ];
    mapTogether(steps, unlessBroken<unknown>);
  }

  private contentsOf(node: GroupNode): GroupContents {
    const { dimensions, types } = this;
    return {
      attributes: () => this.located(this.attributesOf, node),
      dimensions: () => this.listing(node, () => dimensions.ofGroup(node).map(this.dimension)),
      types: () => this.listing(node, () => types.definedIn(node)),
      groups: () => this.listing(node, () => node.contents.groups.map(this.group)),
      variables: () => this.listing(node, () => dimensions.variablesIn(node).map(this.variable)),
      group: (name) => this.located((wanted) => this.findGroup(node, wanted), name),
      variable: (name) => this.located((wanted) => this.findVariable(node, wanted), name),
    };
  }

  /** A list must not silently lack something: what cannot be shown is a warning, and what is broken an error. */
  private listing<T>(node: GroupNode, list: () => T): T {
    return this.located(() => {
      for (const { error } of node.contents.unreadable) {
        if (!isRefusal(error)) throw error;
        this.file.warn(error.reason);
      }
      return list();
    }, node);
  }

  private located<Key, T>(build: (key: Key) => T, key: Key): T {
    try {
      return build(key);
    } catch (error) {
      throw inContext(error, { location: this.file.location });
    }
  }

  /** A link to nothing is as good as no link, but any other reason for a name to fail is the answer. */
  private member(node: GroupNode, name: string) {
    const member = node.member(name);
    if (member?.kind === 'unreadable' && member.error.code !== 'NOT_FOUND') throw member.error;
    return member;
  }

  private findGroup(node: GroupNode, name: string): Group | undefined {
    const member = this.member(node, name);
    return member?.kind === 'group' ? this.group(member) : undefined;
  }

  private findVariable(node: GroupNode, name: string): Variable | undefined {
    const member = this.member(node, NON_COORDINATE_PREFIX + name) ?? this.member(node, name);
    const isWanted = member?.kind === 'dataset' && variableName(member) === name && isVariable(member.object);
    return isWanted ? this.variable(member) : undefined;
  }

  private readonly group = memoize(
    (node: GroupNode): Group =>
      node.parent ? new Group(node.name, this.contentsOf(node), this.group(node.parent)) : this.file.rootGroup,
  );

  private readonly dimension = memoize(
    ({ name, length, isUnlimited, group }: DimensionNode) =>
      new Dimension(name, length, { isUnlimited, group: this.group(group) }),
  );

  private readonly variable = memoize((leaf: Leaf): Variable => {
    const variable: Variable = new Variable({
      name: variableName(leaf),
      type: this.types.typeOf(elementsOf(leaf.object).type, leaf.group),
      dimensions: this.dimensions.ofVariable(leaf).map(this.dimension),
      attributes: () => this.located(this.attributesOf, leaf),
      store: () => this.located(({ object }) => storeOf(object, variable), leaf),
    });
    variable.setGroup(this.group(leaf.group));
    this.leaves.set(variable, leaf);
    return variable;
  });

  private readonly attributesOf = memoize((owner: GroupNode | Leaf) =>
    this.readAttributes(owner, ({ name }) => !isHidden(name)),
  );

  private readonly hiddenOf = memoize((owner: GroupNode | Leaf) => this.readAttributes(owner, isPlainHidden));

  private readonly hiddenOfFile = memoize((root: GroupNode) => [
    ...this.hiddenOf(root),
    new Attribute('_SuperblockVersion', this.container.superblock.version, 'int32'),
    new Attribute('_IsNetcdf4', Number(looksLikeNetcdf4(root)), 'int32'),
  ]);

  private readAttributes(owner: GroupNode | Leaf, isWanted: (stored: Hdf5Attribute) => boolean): Attribute[] {
    const [group, parent] = owner.kind === 'group' ? [owner, owner.parent] : [owner.group, owner.group];
    const read = (stored: Hdf5Attribute) => {
      try {
        return [toAttribute(stored, group, this.types)];
      } catch (error) {
        if (!isRefusal(error)) throw error;
        this.file.warn(
          `attribute "${stored.name}" of "${parent?.pathOf(owner.name) ?? '/'}" is left out: ${error.reason}`,
        );
        return [];
      }
    };
    return mapTogether(owner.object.attributes.filter(isWanted), read).flat();
  }
}

function variableName({ name }: Leaf): string {
  return name.startsWith(NON_COORDINATE_PREFIX) ? name.slice(NON_COORDINATE_PREFIX.length) || name : name;
}

function storeOf(dataset: Hdf5Object, variable: Variable): VariableStore {
  const isShort = elementsOf(dataset).shape.some((extent, dim) => extent < variable.shape[dim]);
  const store = openDataset(dataset, isShort ? paddingOf(dataset) : undefined);
  if (isShort && store.info && store.info.layout !== 'chunked') {
    throw new NetcdfError('UNSUPPORTED', 'it is shorter than its unlimited dimension, but is not chunked');
  }
  return store;
}

function* parsingLinks(group: Hdf5Object): Steps {
  try {
    yield* group.parsingLinks();
  } catch (error) {
    if (!isLasting(error)) throw error;
  }
}

function unlessBroken<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!isLasting(error)) throw error;
    return undefined;
  }
}
