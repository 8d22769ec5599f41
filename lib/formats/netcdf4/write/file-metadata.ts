import { NetcdfError } from '../../../errors.js';
import type { Attribute } from '../../../model/attribute.js';
import { Dimension } from '../../../model/dimension.js';
import { Group } from '../../../model/group.js';
import { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import type { EditedObject } from '../../hdf5/write/edited-object.js';
import { typeInFile } from '../../hdf5/write/global-heap.js';
import { datatypeMessage } from '../../hdf5/write/messages.js';
import type { NewLink } from '../../hdf5/write/named-messages.js';
import type { ObjectGraph } from '../../hdf5/write/object-graph.js';
import { KeptAttribute } from '../../hdf5/write/stored-names.js';
import { NON_COORDINATE_PREFIX } from '../conventions.js';
import { fileAttributes, storedAttribute } from './attributes.js';
import { type CommittedModel, coordinateOf, type Location, type Member } from './committed-model.js';
import { datatypeOf } from './datatypes.js';
import { DimensionScales, isNetcdf4 } from './dimension-scales.js';
import type { VariableData } from './variable-data.js';

/** What the metadata must know of the variables' values. */
export interface Values {
  /** Those of a variable, which for one that the file had may take a look at the file. */
  of(variable: Variable): VariableData;
  /** Whether they have been asked for, and so may have changed. */
  isInUse(variable: Variable): boolean;
}

/** Changes a file's HDF5 objects so that they say, by netCDF-4's conventions, what a model now holds. */
export class FileMetadata {
  readonly #objects = new Map<Member, EditedObject>();
  readonly #linkNames = new Map<Member, string>();
  readonly #scales: DimensionScales;

  constructor(
    private readonly graph: ObjectGraph,
    private readonly committed: CommittedModel,
    private readonly values: Values,
  ) {
    this.#scales = new DimensionScales(graph, committed, (variable) => this.#objectOf(variable));
  }

  *updating(root: Group, isClassicModel: boolean): Steps {
    const { stored } = this.graph.root;
    this.#objects.set(root, this.graph.root);
    if (!stored) this.graph.root.setAttributes(fileAttributes(isClassicModel));
    const groups = [...root.walk()];
    const variables = groups.flatMap((group) => group.variables);
    const dimensions = groups.flatMap((group) => group.dimensions);
    yield* this.#scales.updating(dimensions, variables, () => !stored || isNetcdf4(stored.file, this.committed));
    yield* this.#updatingDatasets(variables);
    for (const owner of [...variables, ...groups]) {
      updateAttributes(this.#objectOf(owner), this.committed.get(owner)?.attributes ?? [], owner.attributes);
      yield* pause();
    }
    for (const group of groups) {
      this.#updateLinks(group);
      yield* pause();
    }
    this.#checkSoftLinks();
  }

  /** Where a member is, once the commit has given every object its address. */
  locate(member: Member): Location {
    const object = member instanceof Dimension ? this.#scales.scaleOf(member) : this.#objects.get(member);
    const { aliasOf } = this.committed.get(member) ?? {};
    return { address: object?.address, linkName: this.#linkNames.get(member), aliasOf };
  }

  #objectOf(member: Group | Variable): EditedObject {
    let object = this.#objects.get(member);
    if (!object) {
      const address = this.committed.get(member)?.address;
      object = address === undefined ? this.graph.create() : this.graph.objectAt(address);
      this.#objects.set(member, object);
    }
    return object;
  }

  /**
   * A variable with a fill value is as long as its dimension. Any other ends where its values do, unless no variable
   * would then show how long the dimension is. Datasets that only happen to be equally long do not grow together.
   */
  *#updatingDatasets(variables: readonly Variable[]): Steps {
    const kept = new Set(variables);
    const removed = [...this.committed.keys()].filter((member) => member instanceof Variable && !kept.has(member));
    // A variable that is removed may have been the only one to show a dimension's length.
    const ofRemoved = new Set(removed.flatMap((variable) => (variable as Variable).dimensions));
    const mustShow = (dimension: Dimension) =>
      dimension.length !== this.committed.get(dimension)?.length || (dimension.isUnlimited && ofRemoved.has(dimension));
    const affected = variables.filter(
      (variable) => this.values.isInUse(variable) || variable.dimensions.some(mustShow),
    );
    const extents = new Map<Variable, number[]>();
    const reached = new Map<Dimension, number>();
    for (const variable of affected) {
      const { extent, hasFill, canGrow } = this.values.of(variable);
      const isNew = !this.committed.has(variable);
      const ends = variable.dimensions.map((dimension, axis) => {
        const follows = hasFill && canGrow(axis) && (isNew || (mustShow(dimension) && this.#scales.scaleOf(dimension)));
        const end = follows ? dimension.length : extent[axis];
        reached.set(dimension, Math.max(end, reached.get(dimension) ?? 0));
        return end;
      });
      extents.set(variable, ends);
      yield* pause();
    }
    for (const [variable, ends] of extents) {
      const data = this.values.of(variable);
      const shape = variable.dimensions.map((dimension, axis) => {
        const isUnshown = mustShow(dimension) && (reached.get(dimension) as number) < dimension.length;
        return isUnshown && data.canGrow(axis) ? dimension.length : ends[axis];
      });
      this.#objectOf(variable).setMessages(yield* data.completing(shape));
      yield* pause();
    }
  }

  /** A renamed link keeps its place, and links that netCDF does not show stay as they are. */
  #updateLinks(group: Group): void {
    const added: NewLink[] = [];
    for (const [member, name] of this.#linksOf(group)) {
      this.#linkNames.set(member, name);
      if (this.committed.get(member)?.linkName === undefined) added.push({ name, target: this.#targetOf(member) });
    }
    const newNames = new Map<string, string | undefined>();
    for (const member of this.committed.get(group)?.members ?? []) {
      const old = this.committed.get(member)?.linkName;
      if (old !== undefined && old !== this.#linkNames.get(member)) newNames.set(old, this.#linkNames.get(member));
    }
    if (added.length === 0 && newNames.size === 0 && this.committed.has(group)) return;
    const object = this.#objectOf(group);
    const kept = object.links.flatMap((link) => {
      if (!newNames.has(link.name)) return link;
      const name = newNames.get(link.name);
      return name === undefined ? [] : { name, target: link.target };
    });
    checkDistinctNames(group, [...kept, ...added]);
    object.setLinks([...kept, ...added]);
  }

  /** A soft link that lost its target would take a variable with it, and keep the C library from opening the file. */
  #checkSoftLinks(): void {
    const aliases = new Map<string, Member>();
    for (const [member, { address, aliasOf }] of this.committed)
      if (aliasOf !== undefined && this.#linkNames.has(member)) aliases.set(`${address} ${aliasOf}`, member);
    for (const [member, { address, linkName, aliasOf }] of aliases.size > 0 ? this.committed : []) {
      const alias = aliasOf === undefined && aliases.get(`${address} ${linkName}`);
      if (!alias || this.#linkNames.get(member) === linkName) continue;
      const reason = `"${linkName}" cannot be renamed or removed while the soft link "${alias.name}" leads to it`;
      throw new NetcdfError('UNSUPPORTED', reason);
    }
  }

  /** Some readers take the order of dimensions from their links, so that is kept where the variables' order allows. */
  *#linksOf(group: Group): Generator<[Member, string]> {
    for (const type of group.types) if (!this.committed.has(type)) yield [type, type.name];
    const places = new Map(group.dimensions.map((dimension, n) => [dimension, n]));
    const bare = group.dimensions.filter((dimension) => this.#scales.isBare(dimension));
    const names = new Set(bare.map(({ name }) => name));
    let next = 0;
    for (const variable of group.variables) {
      const [first] = variable.dimensions;
      const place = first && coordinateOf(first) === variable ? (places.get(first) as number) : 0;
      for (; next < bare.length && (places.get(bare[next]) as number) < place; next++)
        yield [bare[next], bare[next].name];
      yield [variable, (names.has(variable.name) ? NON_COORDINATE_PREFIX : '') + variable.name];
    }
    for (const member of [...bare.slice(next), ...group.groups]) yield [member, member.name];
  }

  #targetOf(member: Member): EditedObject {
    if (member instanceof Dimension) return this.#scales.scaleOf(member) as EditedObject;
    if (member instanceof Group || member instanceof Variable) return this.#objectOf(member);
    const object = this.graph.create();
    object.setMessages([datatypeMessage(typeInFile(datatypeOf(member), this.graph.sizes))]);
    return object;
  }
}

/** An attribute that has not changed, or only in name, keeps its bytes. So do those that netCDF does not show. */
function updateAttributes(object: EditedObject, before: readonly Attribute[], now: readonly Attribute[]): void {
  if (before.length === now.length && before.every((attribute, n) => attribute === now[n])) return;
  const stored = new Map(object.attributes.map((entry) => [entry.name, entry]));
  const [old, present] = [new Set(before), new Set(now)];
  const gone = before.filter((attribute) => !present.has(attribute));
  const own = now.flatMap((attribute) => {
    if (old.has(attribute)) return stored.get(attribute.name) ?? [];
    const former = gone.find(({ type, values }) => type === attribute.type && values === attribute.values);
    const entry = former && stored.get(former.name);
    return entry instanceof KeptAttribute ? object.keep(entry.stored, attribute.name) : storedAttribute(attribute);
  });
  const shown = new Set([...before, ...now].map(({ name }) => name));
  let next = 0;
  const inOldPlaces = object.attributes.flatMap((entry) => (shown.has(entry.name) ? (own[next++] ?? []) : entry));
  object.setAttributes([...inOldPlaces, ...own.slice(next)]);
}

function checkDistinctNames(group: Group, links: readonly NewLink[]): void {
  const names = new Set<string>();
  for (const { name } of links) {
    if (names.has(name))
      throw new NetcdfError('ALREADY_EXISTS', `"${group.qualify(name)}" names an HDF5 link that netCDF does not show`);
    names.add(name);
  }
}
