// Zarr names the dimensions of each array. netCDF shares them, and gives each one length.
import { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import { pause, type Steps } from '../../steps.js';
import { describeJson, type Json } from './json.js';
import { lastName, under, type ZarrArray, type ZarrGroup } from './metadata.js';
import { type DeclaredDimension, declaredDimensions, dimensionPaths, standsForScalar } from './netcdf-keys.js';

/** The names of an array's dimensions; `undefined` for one that has none. */
function namesOf(array: ZarrArray, warn: (message: string) => void): (string | undefined)[] {
  const { shape, document, attributes, path } = array;
  if (standsForScalar(array)) return [];
  const given: Json = dimensionPaths(array) ?? document.dimension_names ?? attributes._ARRAY_DIMENSIONS ?? null;
  const names = Array.isArray(given) && given.length === shape.length ? given : undefined;
  if (!names && given !== null)
    warn(`the dimension names ${describeJson(given)} of "${path}" do not fit its shape, and are ignored`);
  return shape.map((_, dim) => {
    const name = names?.[dim];
    return (typeof name === 'string' || typeof name === 'number' ? `${name}` : '') || undefined;
  });
}

/** The dimensions of one group, and the way to those around it. */
export class Dimensions {
  readonly #node: ZarrGroup;
  readonly #group: Group;
  readonly #outer: Dimensions | undefined;
  readonly #warn: (message: string) => void;
  /** Those that stand for each name here. All but the first have another length, and so another name. */
  readonly #named = new Map<string, Dimension[]>();
  readonly #unnamed = new Map<number, Dimension[]>();
  /** How many unnamed dimensions all groups have. */
  readonly #unnamedCount: { value: number };
  readonly #names = new Map<ZarrArray, (string | undefined)[]>();
  /** The names that a new dimension must not be given, since an array has or uses them. */
  readonly #taken = new Set<string>();
  readonly #declared: ReadonlyMap<string, DeclaredDimension>;

  constructor(node: ZarrGroup, group: Group, outer: Dimensions | undefined, warn: (message: string) => void) {
    this.#node = node;
    this.#group = group;
    this.#outer = outer;
    this.#warn = warn;
    this.#unnamedCount = outer ? outer.#unnamedCount : { value: 0 };
    this.#declared = new Map(declaredDimensions(node).map((declared) => [declared.name, declared]));
  }

  /** Defines the dimensions that the group declares, and those that have a coordinate variable in it. */
  *define(): Steps {
    const coordinates = new Map<string, number>();
    for (const array of this.#node.children) {
      this.#taken.add(array.name);
      if (array.kind === 'group') continue;
      const names = namesOf(array, this.#warn);
      for (const name of names) if (name) this.#taken.add(lastName(name));
      this.#names.set(array, names);
      if (names.length === 1 && names[0] === array.name) coordinates.set(array.name, array.shape[0]);
      yield* pause();
    }
    const used = new Map<string, Set<number>>();
    if (this.#declared.size > 0) yield* noteLengths(this.#node, new Set(), used);
    for (const declared of this.#declared.values()) {
      const lengths = used.get(declared.name) ?? used.get(`/${under(this.#node.path, declared.name)}`);
      this.#declare(declared, coordinates.get(declared.name), lengths);
      yield* pause();
    }
    for (const [name, length] of coordinates) if (!this.#isDeclaredAround(name)) this.#own(name, length);
  }

  /** The dimensions of one of the group's arrays. */
  of(array: ZarrArray): Dimension[] {
    const dimensions: Dimension[] = [];
    for (const [dim, name] of (this.#names.get(array) ?? []).entries()) {
      const length = array.shape[dim];
      dimensions.push(name === undefined ? this.#phony(length, dimensions) : this.#find(name, length));
    }
    return dimensions;
  }

  /** Other programs append to arrays and leave the declared length as it was, so the arrays decide. */
  #declare({ name, length, isUnlimited }: DeclaredDimension, ofCoordinate?: number, used?: ReadonlySet<number>): void {
    const [actual] = ofCoordinate !== undefined ? [ofCoordinate] : !used || used.has(length) ? [length] : used;
    this.#named.set(name, [this.#group.addDimension(new Dimension(name, actual, { isUnlimited }))]);
  }

  #isDeclaredAround(name: string): boolean {
    return this.#declared.has(name) || (this.#outer ? this.#outer.#isDeclaredAround(name) : false);
  }

  /** A full name says which group has the dimension. A plain one is the nearest of that name, if the lengths agree. */
  #find(given: string, length: number): Dimension {
    const name = given.startsWith('/') ? lastName(given) : given;
    const path = given.slice(1, Math.max(1, given.length - name.length - 1));
    for (let scope: Dimensions | undefined = this; scope; scope = scope.#outer) {
      if (name !== given && scope.#node.path === path) return scope.#own(name, length);
      const [nearest] = (name === given && scope.#named.get(name)) || [];
      if (nearest) return nearest.length === length ? nearest : this.#own(name, length);
    }
    // A subgroup that is opened alone is not where its full names say.
    return name === given ? this.#own(name, length) : this.#find(name || 'dim', length);
  }

  #own(name: string, length: number): Dimension {
    const known = this.#named.get(name) ?? [];
    const same = known.find((dimension) => dimension.length === length);
    if (same) return same;
    const isFirst = known.length === 0 && !this.#group.ownDimension(name);
    const dimension = this.#group.addDimension(
      new Dimension(isFirst ? name : this.#freeName(`${name}_${length}`), length),
    );
    if (known.length > 0) {
      const lengths = `the lengths ${known[0].length} and ${length}`;
      this.#warn(
        `the dimension "${known[0].fullName}" has ${lengths}; with the second, it is named "${dimension.name}"`,
      );
    }
    this.#named.set(name, [...known, dimension]);
    return dimension;
  }

  /** As for HDF5: arrays share an unnamed dimension by its length, but no array has one twice. */
  #phony(length: number, used: readonly Dimension[]): Dimension {
    const known = this.#unnamed.get(length) ?? [];
    const free = known.find((dimension) => !used.includes(dimension));
    if (free) return free;
    const dimension = new Dimension(this.#freeName(`phony_dim_${this.#unnamedCount.value++}`), length);
    this.#unnamed.set(length, [...known, dimension]);
    return this.#group.addDimension(dimension);
  }

  #freeName(wanted: string): string {
    let name = wanted;
    while (this.#taken.has(name) || this.#group.findDimension(name)) name += '_';
    return name;
  }
}

/** Notes the lengths that the arrays in and under a group give each name, unless an inner group declares that anew. */
function* noteLengths(group: ZarrGroup, hidden: ReadonlySet<string>, used: Map<string, Set<number>>): Steps {
  for (const child of group.children) {
    if (child.kind === 'group') continue;
    for (const [dim, name] of namesOf(child, () => {}).entries()) {
      if (name && !hidden.has(name)) used.set(name, (used.get(name) ?? new Set<number>()).add(child.shape[dim]));
    }
    yield* pause();
  }
  for (const child of group.children) {
    if (child.kind === 'array') continue;
    yield* noteLengths(child, new Set([...hidden, ...declaredDimensions(child).map(({ name }) => name)]), used);
  }
}
