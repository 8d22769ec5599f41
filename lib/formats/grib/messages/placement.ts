import type { ByteSource } from '../../../io/byte-source.js';
import { pause } from '../../../steps.js';
import type { ChunkPlacement } from '../../../stores/placement.js';
import type { Field } from './message.js';

/**
 * Where the messages of a variable lie, for a reader that takes the first field of each in the order in which its
 * values are stored, as kerchunk's codec does. It is `undefined` if that would give other values than the variable has.
 * @param fields - in row-major order over `outerShape`
 */
export function placementOf(
  source: ByteSource,
  outerShape: readonly number[],
  gridShape: readonly number[],
  fields: readonly (Field | undefined)[],
): ChunkPlacement | undefined {
  if (!fields.every((field) => !field || readsAsStored(field))) return undefined;
  const shape = [...outerShape, ...gridShape];
  return {
    source,
    dtype: 'float32',
    bigEndian: false,
    shape,
    chunkShape: [...outerShape.map(() => 1), ...gridShape],
    fill: Uint8Array.of(0, 0, 0xc0, 0x7f),
    filters: [{ name: 'grib', parameters: [] }],
    *locate(coordinates, count) {
      const ranges = { positions: new Float64Array(count), lengths: new Float64Array(count) };
      for (let n = 0; n < count; n++) {
        const index = outerShape.reduce((sum, length, dim) => sum * length + coordinates[n * shape.length + dim], 0);
        ranges.positions[n] = fields[index]?.message.position ?? 0;
        ranges.lengths[n] = fields[index]?.message.length ?? 0;
        if (n % 4096 === 0) yield* pause();
      }
      return ranges;
    },
  };
}

function readsAsStored({ grid: { order, refusal }, isFirst, damage }: Field): boolean {
  return isFirst && !damage && !refusal && !order.isByColumns && !order.alternates;
}
