import { subsetOf } from '../analysis/subset.js';
import { isNumeric, type TypedStorage, type Value } from '../array/dtype.js';
import { shortestFloat32 } from '../array/number-text.js';
import { type AxisType, boundsVariableOf, referencedBy } from '../cf/axes.js';
import { isPhony } from '../cf/conventions/named-dimensions.js';
import type { DatasetVariable } from '../cf/dataset-variable.js';
import { NetcdfError } from '../errors.js';
import type { Attribute } from '../model/attribute.js';
import type { Dimension } from '../model/dimension.js';
import { sizeOfType } from '../model/types.js';
import type { StorageInfo } from '../stores/store.js';
import type { NetcdfDataset } from './netcdf-dataset.js';

/** What `netcdf info` says of a variable. */
export interface VariableSummary {
  readonly name: string;
  /** As stored; a user-defined type by its name. */
  readonly dtype: string;
  /** The type of the physical values, where that is another. */
  readonly unpacksTo?: string;
  /** Of the physical values, which a convention may have converted. */
  readonly units?: string;
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** Uncompressed. */
  readonly bytes: number;
  readonly storage?: StorageInfo;
  /** For a coordinate: what it measures. */
  readonly axis?: AxisType;
  /** A dimension's first and last values; the least and greatest of any other coordinate. */
  readonly range?: readonly [Value, Value];
  /** The same as dates, if they are times. */
  readonly dates?: readonly [string, string];
  readonly calendar?: string;
  /** Why it cannot be read, if that is known. */
  readonly problem?: string;
  readonly attributes: Readonly<Record<string, Value>>;
}

/** What `netcdf info` says of a file. */
export interface FileSummary {
  readonly location: string;
  readonly format: string | undefined;
  readonly incomplete: boolean;
  /** The names of the conventions that were applied. */
  readonly conventions: readonly string[];
  readonly dimensions: readonly { name: string; length: number; unlimited: boolean }[];
  readonly variables: readonly VariableSummary[];
  readonly groups: readonly string[];
  readonly attributes: Readonly<Record<string, Value>>;
}

/** The most values of an auxiliary coordinate that are read to find its range. */
const MAX_SCANNED = 2 ** 25;
/** Up to this size, one plain read costs less than setting up a reduction. */
const MAX_READ_AT_ONCE = 256;

const READS_AT_ONCE = 4;

/** Describes a dataset, reading no values but those of its coordinates. */
export async function summarise(dataset: NetcdfDataset): Promise<FileSummary> {
  const all = dataset.variables;
  const coordinates = coordinatesIn(all);
  const variables: VariableSummary[] = [];
  for (let start = 0; start < all.length; start += READS_AT_ONCE) {
    const batch = all.slice(start, start + READS_AT_ONCE);
    variables.push(...(await Promise.all(batch.map((each) => summariseVariable(each, coordinates.has(each))))));
  }
  return {
    location: dataset.location,
    format: dataset.format ?? dataset.fileTypeId,
    incomplete: dataset.isIncomplete,
    conventions: dataset.conventions,
    dimensions: dimensionsInUse(dataset).map(({ fullName, length, isUnlimited }) => ({
      name: fullName,
      length,
      unlimited: isUnlimited,
    })),
    variables,
    groups: [...dataset.rootGroup.walk()].slice(1).map((group) => group.fullName),
    attributes: byName(dataset.globalAttributes),
  };
}

/** A phony dimension that a convention has replaced is no longer of interest. */
function dimensionsInUse({ dimensions, variables }: NetcdfDataset): Dimension[] {
  const used = new Set(variables.flatMap((variable) => variable.dimensions));
  return dimensions.filter((dimension) => used.has(dimension) || !isPhony(dimension));
}

async function summariseVariable(variable: DatasetVariable, isCoordinate: boolean): Promise<VariableSummary> {
  const { type, dtype, size, attributes } = variable.raw;
  const summary = {
    name: variable.fullName,
    dtype: typeof type === 'string' ? type : type.name || type.kind,
    unpacksTo: variable.dtype === dtype ? undefined : variable.dtype,
    units: variable.findAttribute('units')?.text,
    dimensions: variable.dimensions.map(({ name, length }) => name || `${length}`),
    shape: variable.shape,
    bytes: size * sizeOfType(type),
    attributes: byName(attributes),
  };
  try {
    return { ...summary, storage: variable.raw.storageInfo, ...(isCoordinate && (await extentOf(variable))) };
  } catch (error) {
    if (error instanceof NetcdfError) return { ...summary, problem: error.reason };
    throw error;
  }
}

/** Those that a dimension or an attribute names, and the times, latitudes and longitudes that nothing does. */
function coordinatesIn(variables: readonly DatasetVariable[]): Set<DatasetVariable> {
  const listed = new Set(variables.flatMap((variable) => referencedBy(variable, 'coordinates')));
  const bounds = new Set(variables.map(boundsVariableOf));
  const serves = (variable: DatasetVariable) => {
    const { axis, isCoordinateVariable } = variable;
    if (isCoordinateVariable || !axis) return isCoordinateVariable;
    return listed.has(variable) || (['time', 'latitude', 'longitude'].includes(axis) && !bounds.has(variable));
  };
  return new Set(variables.filter((variable) => isNumeric(variable.dtype) && serves(variable)));
}

async function extentOf(variable: DatasetVariable): Promise<Partial<VariableSummary>> {
  const { axis, time } = variable;
  const ends = await endsOf(variable);
  if (!ends) return { axis };
  const [first, last] = [...ends].map((value) => time?.format(value));
  const dates = first && last ? { dates: [first, last] as const, calendar: time?.calendar } : {};
  return { axis, range: plainNumbers(ends) as [Value, Value], ...dates };
}

async function endsOf(variable: DatasetVariable): Promise<TypedStorage | undefined> {
  if (variable.size === 0) return undefined;
  if (variable.size <= MAX_READ_AT_ONCE) return endsAmong((await variable.read()).storage as TypedStorage, variable);
  if (variable.isCoordinateVariable) {
    const ends = (await variable.readPoints([0, variable.size - 1])).storage as TypedStorage;
    if (![...ends].some((value) => variable.isMissing(value))) return ends;
  }
  if (variable.size > MAX_SCANNED) return undefined;
  const ends = variable.dtype === 'float32' ? new Float32Array(2) : new Float64Array(2);
  const whole = subsetOf(variable);
  for (const [n, statistic] of (['min', 'max'] as const).entries()) {
    ends[n] = (await whole.reduce(statistic).read()).storage[0] as number;
  }
  return Number.isNaN(ends[0]) ? undefined : ends;
}

function endsAmong(values: TypedStorage, variable: DatasetVariable): TypedStorage | undefined {
  const present = (values as Float64Array).filter((value) => !variable.isMissing(value));
  if (present.length === 0) return undefined;
  const hasEnds = !variable.isMissing(values[0]) && !variable.isMissing(values[values.length - 1]);
  if (!variable.isCoordinateVariable || !hasEnds) present.sort();
  return (present.constructor as Float64ArrayConstructor).of(present[0], present[present.length - 1]);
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
