import type { EncodedChunk, Filter } from '../../../codecs/codec.js';
import { wordsOfDouble } from '../../../codecs/words.js';
import { NetcdfError } from '../../../errors.js';
import type { ByteRange } from '../../../io/byte-source.js';
import { atOnce, runSync, type Steps } from '../../../steps.js';
import { layoutOfEdition1 } from './edition1.js';
import { layoutOfEdition2 } from './edition2.js';
import type { FieldGrid, PackedField } from './packed-field.js';
import type { FieldLayout, ReadBytes } from './packing.js';

/** The types that a field can be decoded to. */
export type FieldType = 'float32' | 'float64';

/** Reads the headers of a field. */
export function* readLayout(field: PackedField, read: ReadBytes): Steps<FieldLayout> {
  const { refusal, order } = field.grid;
  if (refusal !== undefined) throw new NetcdfError('UNSUPPORTED', refusal);
  const layout = yield* (field.edition1 ? layoutOfEdition1 : layoutOfEdition2)(field, read);
  const points = order.rows * order.columns;
  if (layout.bitmap && 8 * layout.bitmap.length < points) {
    throw new NetcdfError('CORRUPT', `its bitmap has ${layout.bitmap.length} bytes, too few for ${points} points`);
  }
  return layout;
}

/** The range that holds a field's bitmap and its data. It starts a byte early, since a chunk is never empty. */
export function spanOf({ bitmap, data }: FieldLayout): ByteRange {
  const position = (bitmap ?? data).position - 1;
  return { position, length: data.position + data.length - position };
}

/** The native codec that decodes a field from the bytes of its span. native/core/grib/field.h reads the parameters. */
export function filterOf(layout: FieldLayout, { order, rowLengths }: FieldGrid, dtype: FieldType): Filter {
  const { packing, bitmap, data, valueCount } = layout;
  const { scaling, logarithmBias, isBoustrophedonic = false } = packing;
  const start = spanOf(layout).position;
  const needsRows = order.alternates || packing.codec === 'grib_groups';
  const rows = (needsRows && rowLengths) || [];
  const parameters = [
    dtype === 'float32' ? 4 : 8,
    order.rows,
    order.columns,
    Number(order.isByColumns),
    Number(order.alternates),
    Number(isBoustrophedonic),
    rows.length,
    ...rows,
    // What may be absent follows a flag that says whether it is there.
    ...(bitmap ? [1, bitmap.position - start] : [0]),
    ...(valueCount === undefined ? [0] : [1, valueCount]),
    data.position - start,
    data.length,
    ...wordsOfDouble(scaling.reference),
    ...wordsOfDouble(scaling.binary),
    ...wordsOfDouble(scaling.decimal),
    ...(logarithmBias === undefined ? [0] : [1, ...wordsOfDouble(logarithmBias)]),
    ...packing.parameters,
  ];
  return { name: packing.codec, parameters };
}

/** The part of a message that holds a field's values, and the native codec that decodes them. */
export function resolveField(message: Uint8Array, field: PackedField, dtype: FieldType): EncodedChunk {
  const take = ({ position, length }: ByteRange) => {
    if (position + length <= message.length) return message.subarray(position, position + length);
    throw new NetcdfError('TRUNCATED', `its message ends after ${message.length} bytes, inside the field`);
  };
  const layout = runSync(readLayout(field, (position, length) => atOnce(() => take({ position, length }))));
  return { bytes: take(spanOf(layout)), filters: [filterOf(layout, field.grid, dtype)] };
}
