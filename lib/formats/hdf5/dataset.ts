import { NetcdfError } from '../../errors.js';
import { MessageType } from './constants.js';
import type { Datatype } from './datatype.js';
import type { Hdf5Object } from './object.js';

/** A dataset as an array of elements that are not arrays themselves. */
export interface Elements {
  readonly type: Datatype;
  readonly shape: readonly number[];
  readonly maxShape: readonly number[];
}

/** An array type becomes further dimensions. A type that cannot be read stands as opaque, so that its dataset is listed. */
export function elementsOf(dataset: Hdf5Object): Elements {
  const { shape, maxShape } = dataset.dataspace;
  const type = typeOrOpaque(dataset);
  if (type.class !== 'array') return { type, shape, maxShape };
  return { type: type.base, shape: [...shape, ...type.shape], maxShape: [...maxShape, ...type.shape] };
}

function typeOrOpaque(dataset: Hdf5Object): Datatype {
  try {
    return dataset.datatype;
  } catch (error) {
    if (!(error instanceof NetcdfError && error.code === 'UNSUPPORTED')) throw error;
    const message = dataset.requiredMessage(MessageType.datatype, 'datatype');
    message.skip(4);
    return { class: 'opaque', size: message.uint32(), tag: '' };
  }
}
