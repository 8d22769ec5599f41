import { convertValues } from '../../array/convert.js';
import type { TypedStorage } from '../../array/dtype.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { bytesOf } from '../../array/storage.js';
import { DEFAULT_FILL } from '../../model/types.js';
import { elementsOf } from '../hdf5/dataset.js';
import { readFillValue } from '../hdf5/dataset-messages.js';
import type { Hdf5Object } from '../hdf5/object.js';
import { decodeElements, encodingOf } from '../hdf5/values.js';

/**
 * The stored form of the value that ends a variable which is shorter than its unlimited dimension, where HDF5 has no
 * fill value for it: `_FillValue`, or netCDF's default. Other types than numbers end in zeros.
 */
export function paddingOf(dataset: Hdf5Object): Uint8Array | undefined {
  const { type } = elementsOf(dataset);
  const encoding = encodingOf(type);
  if (!encoding || readFillValue(dataset, dataset.datatype.size)) return undefined;
  const stated = dataset.attribute('_FillValue');
  const isUsable = stated && encodingOf(stated.datatype)?.dtype === encoding.dtype;
  const [value] = isUsable ? decodeElements(dataset.file, stated.datatype, stated.elements(type.size)) : [];
  const bytes = bytesOf(convertValues([value ?? DEFAULT_FILL[encoding.dtype]], encoding.dtype) as TypedStorage);
  return encoding.bigEndian === HOST_IS_BIG_ENDIAN ? bytes : bytes.reverse();
}
