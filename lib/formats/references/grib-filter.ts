// kerchunk's `grib` codec, whose chunk is a whole message.
import type { DType } from '../../array/dtype.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { bytesOf } from '../../array/storage.js';
import type { EncodedChunk, Filter } from '../../codecs/codec.js';
import { NetcdfError } from '../../errors.js';
import { pause, type Steps, step } from '../../steps.js';
import type { VariableStore } from '../../stores/store.js';
import type { Grid } from '../grib/grids/grid.js';
import { packedOf } from '../grib/messages/message.js';
import { fieldsOfMessage } from '../grib/messages/message-reader.js';
import { type FieldType, resolveField } from '../grib/packing/field-filter.js';
import type { PackedField } from '../grib/packing/packed-field.js';
import { GRIB_FIELD } from './grib-names.js';

/**
 * The filter for a name that `isGrib` knows. All but `GRIB_FIELD` give the points in their stored order, as ecCodes does.
 * @param field - its place in the message
 */
export function gribFilter(name: string, dtype: DType | string, field = 0): Filter {
  if (dtype !== 'float32' && dtype !== 'float64') {
    throw new NetcdfError('UNSUPPORTED', `the codec grib gives float32 or float64, and not ${dtype}`);
  }
  return { name: 'grib', parameters: [], resolve: (bytes) => resolve(bytes, name, dtype, field) };
}

/** The store of the latitudes or the longitudes of a message's grid, which must have this shape. */
export function coordinateOfMessage(message: Uint8Array, name: string, shape: readonly number[]): VariableStore {
  const { variables, dimensions } = fieldsOfMessage(message)[0].grid;
  const variable = variables.find((each) => each.name === name && each.dimensions.length === shape.length);
  if (variable && `${dimensions.map(({ length }) => length)}` === `${shape}`) return variable.store;
  throw new NetcdfError('CORRUPT', 'its grid in the index does not suit its shape');
}

function* resolve(message: Uint8Array, name: string, dtype: FieldType, place: number): Steps<EncodedChunk> {
  const field = fieldsOfMessage(message)[place];
  if (!field) throw new NetcdfError('CORRUPT', `its message has no field ${place}`);
  if (name === 'grib.latitude' || name === 'grib.longitude') {
    const degrees = yield* degreesOf(field.grid, name.slice('grib.'.length));
    return { bytes: bytesOf(dtype === 'float32' ? new Float32Array(degrees) : degrees), filters: [] };
  }
  const packed = packedOf(field) as PackedField;
  return resolveField(message, name === GRIB_FIELD ? packed : asStored(packed), dtype);
}

function asStored(field: PackedField): PackedField {
  const { refusal, rowLengths, order } = field.grid;
  const [rows, columns] = order.isByColumns ? [order.columns, order.rows] : [order.rows, order.columns];
  return { ...field, grid: { refusal, rowLengths, order: { rows, columns, isByColumns: false, alternates: false } } };
}

/** The latitude or the longitude of each point. */
function* degreesOf({ variables, dimensions, order }: Grid, name: string): Steps<Float64Array> {
  const variable = variables.find((each) => each.name === name);
  if (!variable || order.alternates) {
    throw new NetcdfError('UNSUPPORTED', `the ${name}s of its grid cannot be given in the order of its values`);
  }
  const own = dimensions.filter((dimension) => variable.dimensions.includes(dimension.name));
  const shape = own.map(({ length }) => length);
  const values = new Float64Array(sizeOf(shape));
  const request = { selection: wholeSelection(shape), into: values };
  yield* step(
    () => variable.store.readSync(request),
    (signal) => variable.store.read(request, signal),
  );
  const { rows, columns, isByColumns } = order;
  const isWhole = own.length === dimensions.length;
  if (isWhole && !isByColumns) return values;
  const [rowStep, columnStep] = isWhole ? [columns, 1] : own[0] === dimensions[0] ? [1, 0] : [0, 1];
  const [runLength, outerStep, innerStep] = isByColumns ? [rows, columnStep, rowStep] : [columns, rowStep, columnStep];
  const at = (point: number) => Math.floor(point / runLength) * outerStep + (point % runLength) * innerStep;
  const degrees = new Float64Array(rows * columns);
  for (let point = 0; point < degrees.length; point++) {
    degrees[point] = values[at(point)];
    if (point % 2 ** 16 === 0) yield* pause();
  }
  return degrees;
}
