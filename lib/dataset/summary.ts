import { isNumeric, type TypedStorage, type Value } from '../array/dtype.js';
import { shortestFloat32 } from '../array/number-text.js';
import { NetcdfError } from '../errors.js';
import type { Attribute } from '../model/attribute.js';
import type { StorageInfo } from '../model/store.js';
import { sizeOfType } from '../model/types.js';
import type { DatasetVariable } from './dataset-variable.js';
import type { NetcdfDataset } from './netcdf-dataset.js';

/** What `netcdf info` says of a variable. */
export interface VariableSummary {
  readonly name: string;
  /** As stored; a user-defined type by its name. */
  readonly dtype: string;
  /** The type of the physical values, where that is another. */
  readonly unpacksTo?: string;
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** Uncompressed. */
  readonly bytes: number;
  readonly storage?: StorageInfo;
  /** For a coordinate variable: its first and last values. */
  readonly range?: readonly [Value, Value];
  /** Why it cannot be read, if that is known. */
  readonly problem?: string;
  readonly attributes: Readonly<Record<string, Value>>;
}

/** What `netcdf info` says of a file. */
export interface FileSummary {
  readonly location: string;
  readonly format: string | undefined;
  readonly incomplete: boolean;
  readonly dimensions: readonly { name: string; length: number; unlimited: boolean }[];
  readonly variables: readonly VariableSummary[];
  readonly groups: readonly string[];
  readonly attributes: Readonly<Record<string, Value>>;
}

/** Describes a dataset, reading no values but the ends of its coordinates. */
export async function summarise(dataset: NetcdfDataset): Promise<FileSummary> {
  const variables: VariableSummary[] = [];
  for (const variable of dataset.variables) variables.push(await summariseVariable(variable));
  return {
    location: dataset.location,
    format: dataset.format ?? dataset.fileTypeId,
    incomplete: dataset.isIncomplete,
    dimensions: dataset.dimensions.map(({ fullName, length, isUnlimited }) => ({
      name: fullName,
      length,
      unlimited: isUnlimited,
    })),
    variables,
    groups: [...dataset.rootGroup.walk()].slice(1).map((group) => group.fullName),
    attributes: byName(dataset.globalAttributes),
  };
}

async function summariseVariable(variable: DatasetVariable): Promise<VariableSummary> {
  const { type, dtype, size, attributes } = variable.raw;
  const summary = {
    name: variable.fullName,
    dtype: typeof type === 'string' ? type : type.name || type.kind,
    unpacksTo: variable.dtype === dtype ? undefined : variable.dtype,
    dimensions: variable.dimensions.map(({ name, length }) => name || `${length}`),
    shape: variable.shape,
    bytes: size * sizeOfType(type),
    attributes: byName(attributes),
  };
  try {
    return { ...summary, storage: variable.storageInfo, range: await rangeOf(variable) };
  } catch (error) {
    if (error instanceof NetcdfError) return { ...summary, problem: error.reason };
    throw error;
  }
}

async function rangeOf(variable: DatasetVariable): Promise<[Value, Value] | undefined> {
  if (!variable.isCoordinateVariable || !isNumeric(variable.dtype) || variable.size === 0) return undefined;
  const { storage } = await variable.readPoints([0, variable.size - 1]);
  return plainNumbers(storage as TypedStorage) as [Value, Value];
}

function byName(attributes: readonly Attribute[]): Record<string, Value> {
  return Object.fromEntries(
    attributes.map((attribute) => {
      if (!isNumeric(attribute.dtype)) return [attribute.name, attribute.value];
      const numbers = plainNumbers(attribute.values as TypedStorage);
      return [attribute.name, numbers.length === 1 ? numbers[0] : numbers];
    }),
  );
}

function plainNumbers(values: TypedStorage): (number | bigint)[] {
  return values instanceof Float32Array ? Array.from(values, shortestFloat32) : [...values];
}
