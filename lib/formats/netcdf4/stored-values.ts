import type { Variable } from '../../model/variable.js';
import type { StoredValues } from '../../stores/store.js';
import type { Hdf5Object } from '../hdf5/object.js';

/** A variable's values as an HDF5 file holds them. */
export interface StoredInHdf5 extends StoredValues {
  readonly kind: 'hdf5';
  readonly variable: Variable;
  readonly dataset: Hdf5Object;
}

/** Whether a provider's stored values are those of an HDF5 file. */
export function isStoredInHdf5(values: StoredValues): values is StoredInHdf5 {
  return values.kind === 'hdf5';
}
