import { REUSE_PRIVATELY } from '../../array/blocks.js';
import { convertValue, fitsInteger } from '../../array/convert.js';
import {
  elementSize,
  isFloat,
  isNumeric,
  type NumericDType,
  type TypedStorage,
  type Value,
} from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import { maskedArray } from '../../labelled/masked-array.js';
import { DEFAULT_FILL } from '../../model/types.js';
import type { Placement } from './placement.js';

const BLOCK_BYTES = 4 * 2 ** 20;
/** The types that hold the values of a signed one, whether or not they are meant as unsigned. */
const WIDER: Readonly<Record<string, NumericDType>> = { int8: 'int16', int16: 'int32', int32: 'float64' };

/** What all the bands of a GeoTIFF share. */
export interface PixelType {
  readonly dtype: NumericDType;
  readonly noData: number | bigint | undefined;
}

/** The subsets' own type and no-data value if they agree in them, and otherwise floats with NaN. */
export function pixelTypeOf(subsets: readonly LabelledArray[]): PixelType {
  const types = subsets.map(ownPixelType);
  if (types.every(({ dtype, noData }) => dtype === types[0].dtype && Object.is(noData, types[0].noData)))
    return types[0];
  const wide = subsets.find(({ dtype }) => dtype.endsWith('int64'));
  if (wide) {
    const reason = 'the bands of a GeoTIFF have one type, and none holds both these 64-bit integers and the others';
    throw new NetcdfError('TYPE_MISMATCH', reason, wide.errorContext);
  }
  const fitSingles = types.every(({ dtype }) => /8|16|float32/.test(dtype));
  return { dtype: fitSingles ? 'float32' : 'float64', noData: Number.NaN };
}

function ownPixelType(subset: LabelledArray): PixelType {
  const { dtype: own } = subset;
  if (!isNumeric(own))
    throw new NetcdfError('TYPE_MISMATCH', `a GeoTIFF holds numbers, and these are ${own}`, subset.errorContext);
  // GDAL before 3.7 reads signed bytes as unsigned ones.
  const dtype = own === 'int8' || isMeantUnsigned(subset) ? WIDER[own] : own;
  if (isFloat(own)) return { dtype, noData: Number.NaN };
  const limits = ['valid_min', 'valid_max', 'valid_range'].flatMap((name) => numbersIn(subset, name).map(Number));
  const candidates = [
    ...numbersIn(subset, 'missing_value'),
    DEFAULT_FILL[own],
    ...limits.flatMap((n) => [n - 1, n + 1]),
  ];
  const noData =
    fillOf(subset) ?? candidates.flatMap((value) => exactly(value, own) ?? []).find(subset.parts.isMissing);
  if (noData !== undefined || !subset.mask) return { dtype, noData };
  return { dtype: /8|16/.test(own) ? 'float32' : 'float64', noData: Number.NaN };
}

/** Whether these are raw values that are signed only because their format has no other type. */
function isMeantUnsigned(subset: LabelledArray): boolean {
  return subset.dtype in WIDER && subset.findAttribute('_Unsigned')?.text?.trim().toLowerCase() === 'true';
}

function numbersIn(subset: LabelledArray, name: string): (number | bigint)[] {
  const attribute = subset.findAttribute(name);
  return attribute && isNumeric(attribute.dtype) ? [...(attribute.values as TypedStorage)] : [];
}

/** Values that were asked for as they are stored know of no missing ones, but still have their fill. */
function fillOf(subset: LabelledArray): number | bigint | undefined {
  const [fill] = numbersIn(subset, '_FillValue');
  return fill === undefined ? undefined : exactly(fill, subset.dtype as NumericDType);
}

/** A value in a type, if the type holds it. */
function exactly(value: number | bigint, dtype: NumericDType): number | bigint | undefined {
  if (isFloat(dtype)) return dtype === 'float32' ? Math.fround(Number(value)) : Number(value);
  return fitsInteger(value, dtype) ? (convertValue(value, dtype) as number | bigint) : undefined;
}

/** The pixels of a subset, band by band, in blocks of whole rows. Each is valid until the next is asked for. */
export async function* pixelBlocks(
  subset: LabelledArray,
  { columns, rows }: Placement,
  { dtype, noData }: PixelType,
  signal: AbortSignal | undefined,
): AsyncGenerator<TypedStorage> {
  const arranged = subset.take(rows.dimension, rows.positions).take(columns.dimension, columns.positions);
  const { mask } = arranged;
  const masked = mask ? maskedArray(arranged, mask, noData as Value) : arranged;
  const values = withLast(masked, [arranged.dimOf(rows.dimension), arranged.dimOf(columns.dimension)]);
  const fill = fillOf(subset);
  const hasOthers = noData !== undefined && !(isFloat(subset.dtype) && subset.isMissing(Number.NaN));
  const isMissing = (value: number | bigint) => value === fill || subset.isMissing(value);
  const maxBytes = Math.max(BLOCK_BYTES, 8 * columns.positions.length);
  for await (const { array } of values.blocks({ rowMajor: true, dtype, maxBytes, signal, ...REUSE_PRIVATELY })) {
    if (hasOthers) blankMissing(array.storage as TypedStorage, isMissing, noData);
    if (isMeantUnsigned(subset)) makeUnsigned(array.storage as Float64Array, elementSize(subset.dtype), noData);
    yield array.storage as TypedStorage;
  }
}

/** A view with some dimensions moved to the end, and the others in their order. */
function withLast(array: MultiArray, last: readonly number[]): MultiArray {
  const now = [...array.shape.keys()];
  return [...now.filter((dim) => !last.includes(dim)), ...last].reduce((view, dim, place) => {
    const at = now.indexOf(dim);
    [now[at], now[place]] = [now[place], dim];
    return at === place ? view : view.transpose(at, place);
  }, array);
}

/** A variable may have many missing values, and a GeoTIFF has one. */
function blankMissing(values: TypedStorage, isMissing: (value: number | bigint) => boolean, noData: number | bigint) {
  let [last, wasMissing]: [unknown, boolean] = [undefined, false];
  for (let n = 0; n < values.length; n++) {
    if (values[n] !== last) {
      last = values[n];
      wasMissing = isMissing(values[n]);
    }
    if (wasMissing) values[n] = noData;
  }
}

/** @param size - in bytes, of the type that the values were stored in */
function makeUnsigned(values: Float64Array, size: number, noData: PixelType['noData']): void {
  const span = 256 ** size;
  for (let n = 0; n < values.length; n++) if (values[n] < 0 && values[n] !== noData) values[n] += span;
}
