import type { MultiArray } from '../../array/index.js';
import { rises } from '../../array/indexing/number-lists.js';
import type { Coverage } from '../regions/coverage.js';
import type { Factor } from './factor.js';
import { groupCountOf, type Role } from './groups.js';

/** Regions on a source. */
export interface RegionsOnSource {
  readonly coverage: Coverage;
  /** The dimension of the coverage's rows, if it has more than one, and that of its columns. Neither is kept. */
  readonly dims: readonly number[];
}

/** One dimension of the result of a reduction. */
export interface ResultAxis {
  readonly length: number;
  /** The source's dimension that it comes from; none for that of regions. */
  readonly dim?: number;
  /** The group of each index of that dimension, unless it is kept as it is. */
  readonly groups?: Float64Array;
  /** Whether the groups do not follow each other along it. */
  readonly isMixed?: boolean;
}

/** What a reduction reads, and where each value goes. */
export interface Input {
  readonly source: MultiArray;
  /** What the values are read as. */
  readonly type: 'float32' | 'float64';
  readonly roles: readonly Role[];
  readonly axes: readonly ResultAxis[];
  readonly weights: readonly Factor[];
  readonly regions?: RegionsOnSource;
}

/** The dimensions of a result. Regions take the place of the first of their dimensions, after any groups along those. */
export function resultAxesOf(
  shape: readonly number[],
  roles: readonly Role[],
  regions?: RegionsOnSource,
): ResultAxis[] {
  const axisOf = (dim: number): ResultAxis[] => {
    const role = roles[dim];
    if (role === 'reduced') return [];
    if (role === 'kept') return [{ length: shape[dim], dim }];
    return [{ length: groupCountOf(role), dim, groups: role, isMixed: !rises(role) }];
  };
  return roles.flatMap((_, dim) => {
    if (!regions?.dims.includes(dim)) return axisOf(dim);
    if (dim !== Math.min(...regions.dims)) return [];
    return [...regions.dims.flatMap(axisOf), { length: regions.coverage.firstRuns.length - 1 }];
  });
}
