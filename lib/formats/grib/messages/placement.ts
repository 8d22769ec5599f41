import type { ByteRange, ByteSource } from '../../../io/byte-source.js';
import { pause } from '../../../steps.js';
import type { ChunkPlacement } from '../../../stores/placement.js';
import type { Field } from './message.js';

/** Where a field lies. */
export interface FieldPlace {
  readonly message: ByteRange;
  /** How many fields come before it in the message. */
  readonly ordinal: number;
  /** Whether kerchunk's codec gives its values. That takes a message's first field, in the order in which it is stored. */
  readonly readsAsStored: boolean;
  /** The absolute path or the URL of its file, if that is one of several. */
  readonly file?: string;
}

/** The place of one of a file's fields. */
export function placeOf(fields: readonly Field[], index: number): FieldPlace {
  const { message, grid, isFirst, damage } = fields[index];
  let ordinal = 0;
  while (ordinal < index && !fields[index - ordinal].isFirst) ordinal++;
  const readsAsStored = isFirst && !damage && !grid.refusal && !grid.order.isByColumns && !grid.order.alternates;
  return { message: { position: message.position, length: message.length }, ordinal, readsAsStored };
}

/**
 * Where the messages of a variable lie.
 * @param places - in row-major order over `outerShape`
 */
export function placementOf(
  source: ByteSource | undefined,
  outerShape: readonly number[],
  gridShape: readonly number[],
  places: readonly (FieldPlace | undefined)[],
): ChunkPlacement {
  const shape = [...outerShape, ...gridShape];
  return {
    source,
    dtype: 'float32',
    bigEndian: false,
    shape,
    chunkShape: [...outerShape.map(() => 1), ...gridShape],
    fill: Uint8Array.of(0, 0, 0xc0, 0x7f),
    filters: [{ name: places.every((place) => place?.readsAsStored ?? true) ? 'grib' : 'grib.field', parameters: [] }],
    *locate(coordinates, count) {
      const found = Array.from({ length: count }, (_, n) => {
        return places[outerShape.reduce((sum, length, dim) => sum * length + coordinates[n * shape.length + dim], 0)];
      });
      yield* pause();
      return {
        positions: Float64Array.from(found, (place) => place?.message.position ?? 0),
        lengths: Float64Array.from(found, (place) => place?.message.length ?? 0),
        parameters: Float64Array.from(found, (place) => place?.ordinal ?? 0),
        files: source ? undefined : found.map((place) => place?.file ?? ''),
      };
    },
  };
}
