// Zarr names the dimensions of each array. netCDF shares them, and gives each one length.
import { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import { describeJson, type Json } from './json.js';
import { lastName, type ZarrArray, type ZarrGroup } from './metadata.js';
import { type DeclaredDimension, declaredDimensions, dimensionPaths, standsForScalar } from './netcdf-keys.js';

/** The names of an array's dimensions; `undefined` for one that has none. */
function namesOf(array: ZarrArray, warn: (message: string) => void): (string | undefined)[] {
  const { shape, document, attributes, path } = array;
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

  /** Defines the dimensions that the group declares, and those that have a coordinate variable in it. */
  constructor(node: ZarrGroup, group: Group, outer: Dimensions | undefined, warn: (message: string) => void) {
    this.#node = node;
    this.#group = group;
    this.#outer = outer;
    this.#warn = warn;
    this.#unnamedCount = outer ? outer.#unnamedCount : { value: 0 };
    const coordinates = new Map<string, number>();
    for (const array of node.children) {
      const names = array.kind === 'array' && !standsForScalar(array) ? namesOf(array, warn) : [];
      for (const name of [array.name, ...names]) if (name) this.#taken.add(lastName(name));
      if (array.kind === 'group') continue;
      this.#names.set(array, names);
      if (names.length === 1 && names[0] === array.name) coordinates.set(array.name, array.shape[0]);
    }
    for (const declared of declaredDimensions(node)) this.#declare(declared, coordinates.get(declared.name));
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
  #declare({ name, length, isUnlimited }: DeclaredDimension, coordinateLength: number | undefined): void {
    if (this.#named.has(name)) return;
    const lengths = [...usedLengths(this.#node, name, this.#node.path)];
    const actual = coordinateLength ?? (lengths.includes(length) ? length : (lengths[0] ?? length));
    this.#named.set(name, [this.#group.addDimension(new Dimension(name, actual, { isUnlimited }))]);
  }

  #isDeclaredAround(name: string): boolean {
    const isHere = declaredDimensions(this.#node).some((declared) => declared.name === name);
    return isHere || (this.#outer ? this.#outer.#isDeclaredAround(name) : false);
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

/** The lengths that arrays in and under a group give the dimension that the group at `owner` declares. */
function* usedLengths(group: ZarrGroup, name: string, owner: string): Generator<number> {
  const fullName = `${owner && `/${owner}`}/${name}`;
  for (const child of group.children) {
    if (child.kind === 'group') continue;
    const dim = standsForScalar(child)
      ? -1
      : namesOf(child, () => {}).findIndex((each) => each === name || each === fullName);
    if (dim >= 0) yield child.shape[dim];
  }
  for (const child of group.children) {
    const isHidden = child.kind === 'array' || declaredDimensions(child).some((declared) => declared.name === name);
    if (!isHidden) yield* usedLengths(child, name, owner);
  }
}
