import type { Storage, Value } from '../../array/dtype.js';
import type { Format } from '../../formats/provider.js';
import type { StorageOptions } from '../../formats/provider-writer.js';
import type { DataType, UserType } from '../../model/types.js';

/** Something that the text declares. `at` is the byte where it does, for messages. */
export interface Declaration {
  readonly name: string;
  readonly at: number;
}

/** A dimension. An unlimited one is as long as the longest data given along it. */
export interface CdlDimension extends Declaration {
  readonly isUnlimited: boolean;
  length: number;
}

/** An attribute, with its values converted to its type. */
export interface CdlAttribute extends Declaration {
  readonly type: DataType;
  readonly values: Storage;
}

/** Values that follow one another in a variable. */
export interface DataRun {
  /** Where the braces around the values stand in each enclosing list; empty without inner unlimited dimensions. */
  readonly path: readonly number[];
  readonly values: Storage;
}

/** A variable, with the data that the text gives it. */
export interface CdlVariable extends Declaration {
  readonly type: DataType;
  readonly dimensions: readonly CdlDimension[];
  readonly attributes: Map<string, CdlAttribute>;
  /** What its special attributes ask for. */
  readonly storage: StorageOptions;
  data?: { readonly runs: readonly DataRun[]; readonly fill: Value };
}

/** A group. Its maps keep the order of the text. */
export interface CdlGroup extends Declaration {
  readonly parent?: CdlGroup;
  readonly types: Map<string, UserType>;
  /** The first type of each name in the whole text. Every group has the same map. */
  readonly firstTypes: Map<string, UserType>;
  readonly dimensions: Map<string, CdlDimension>;
  readonly variables: Map<string, CdlVariable>;
  readonly attributes: Map<string, CdlAttribute>;
  readonly groups: Map<string, CdlGroup>;
}

/** A parsed CDL text. */
export interface CdlDocument {
  /** The word after `netcdf`. */
  readonly name: string;
  readonly root: CdlGroup;
  /** The format asked for, or else the simplest that holds the contents. */
  readonly format: Format;
  /** Names the file, line and column of a declaration. */
  locate(at: number): string;
}

/** A group with nothing in it yet. */
export function emptyGroup(name: string, at: number, parent?: CdlGroup): CdlGroup {
  return {
    name,
    at,
    parent,
    types: new Map(),
    firstTypes: parent?.firstTypes ?? new Map(),
    dimensions: new Map(),
    variables: new Map(),
    attributes: new Map(),
    groups: new Map(),
  };
}

/** A group and all below it, each before its children. */
export function* groupsFrom(group: CdlGroup): Generator<CdlGroup> {
  yield group;
  for (const child of group.groups.values()) yield* groupsFrom(child);
}

/** A variable's dimensions, cut before each inner unlimited one: each part is one level of braces in its data. */
export function braceLevels(dimensions: readonly CdlDimension[]): CdlDimension[][] {
  const levels: CdlDimension[][] = [[]];
  dimensions.forEach((dimension, dim) => {
    if (dim > 0 && dimension.isUnlimited) levels.push([]);
    levels[levels.length - 1].push(dimension);
  });
  return levels;
}
