// Chunked arrays built and read with plain loops and node:zlib: the oracle for the pipeline.
import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';

export const DEFLATE = { id: 1, name: 'deflate', parameters: [4] };
export const FLETCHER32 = { id: 3, name: 'fletcher32', parameters: [] };
export const shuffleOf = (width) => ({ id: 2, name: 'shuffle', parameters: [width] });

export const TYPES = {
  uint8: Uint8Array,
  int16: Int16Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};

export const product = (lengths) => lengths.reduce((a, b) => a * b, 1);
export const widthOf = (element) => (typeof element === 'number' ? element : TYPES[element.dtype].BYTES_PER_ELEMENT);

/** Every index of a shape, in row-major order. */
export const indexesOf = (shape) =>
  shape.reduce((all, length) => all.flatMap((index) => Array.from({ length }, (_, i) => [...index, i])), [[]]);

/** The indexes that a selection visits, in order. */
export function visited({ origin, axes }) {
  return indexesOf(axes.map((axis) => axis.length)).map((steps) => {
    const index = [...origin];
    axes.forEach((axis, at) => {
      if ('step' in axis) index[axis.dim] += steps[at] * axis.step;
      else
        for (const [column, dim] of axis.dims.entries())
          index[dim] += axis.moves[steps[at] * axis.dims.length + column];
    });
    return index;
  });
}

export const box = (origin, shape) => ({ origin, axes: shape.map((length, dim) => ({ length, dim, step: 1 })) });

/** A small number as one stored element; a raw one counts up from it. */
export function bytesOfValue(element, value) {
  if (typeof element === 'number') return Uint8Array.from({ length: element }, (_, i) => value + i);
  const bytes = new Uint8Array(TYPES[element.dtype].of(value).buffer);
  return element.bigEndian ? bytes.reverse() : bytes;
}

export const concat = (parts) => new Uint8Array(Buffer.concat(parts));

/** Values as the storage of a request. */
export const storageOf = (element, dtype, values) =>
  typeof element === 'number' ? concat(values.map((value) => bytesOfValue(element, value))) : TYPES[dtype].from(values);

function shuffled(bytes, width, backwards) {
  const result = Uint8Array.from(bytes);
  const count = Math.floor(bytes.length / width);
  for (let i = 0; i < count * width; i++) {
    const inPlane = (i % width) * count + Math.floor(i / width);
    if (backwards) result[i] = bytes[inPlane];
    else result[inPlane] = bytes[i];
  }
  return result;
}

function fletcher32(bytes) {
  const carry = (sum) => (sum > 0xffff ? sum - 0xffff : sum);
  let low = 0;
  let high = 0;
  for (let i = 0; i < bytes.length; i += 2) {
    low = carry(low + bytes[i] * 256 + (bytes[i + 1] ?? 0));
    high = carry(high + low);
  }
  return Uint8Array.of(low, low >> 8, high, high >> 8);
}

export function encodeChunk(bytes, filters, skipped = 0) {
  return filters.reduce((data, { id, parameters }, i) => {
    if (skipped & (1 << i)) return data;
    if (id === 1) return deflateSync(data);
    return id === 2 ? shuffled(data, parameters[0], false) : concat([data, fletcher32(data)]);
  }, bytes);
}

export function decodeChunk(bytes, filters) {
  return filters.reduceRight((data, { id, parameters }) => {
    if (id === 1) return new Uint8Array(inflateSync(data));
    if (id === 2) return shuffled(data, parameters[0], true);
    if (`${fletcher32(data.subarray(0, -4))}` !== `${data.subarray(-4)}`) throw new Error('wrong checksum');
    return data.slice(0, -4);
  }, bytes);
}

/** The decoded bytes of one chunk, from the value at each index of the array. */
export const chunkOf = ({ chunkShape, element }, coordinates, valueAt) =>
  concat(
    indexesOf(chunkShape).map((within) =>
      bytesOfValue(element, valueAt(within.map((i, dim) => i + coordinates[dim] * chunkShape[dim]))),
    ),
  );

/** Lays raw chunks out as a file's bytes, with an index of them. */
export function fileOf(chunks) {
  const places = new Map();
  let position = 3;
  for (const { coordinates, bytes, skipped = 0 } of chunks) {
    places.set(coordinates.join(), [position, bytes.length, skipped]);
    position += bytes.length;
  }
  const index = {
    locate(coordinates, { positions, lengths, skipped }) {
      const rank = coordinates.length / lengths.length;
      for (let i = 0; i < lengths.length; i++) {
        [positions[i], lengths[i], skipped[i]] = places.get(coordinates.subarray(i * rank, (i + 1) * rank).join()) ?? [
          0, 0, 0,
        ];
      }
    },
  };
  return { bytes: concat([new Uint8Array(3), ...chunks.map((chunk) => chunk.bytes)]), index };
}

const dtypes = fc.constantFrom(...Object.keys(TYPES));

/** A shape, its chunks, an element and filters in any order; and a type for the caller's arrays. */
export const formats = fc
  .record({
    lengths: fc.array(fc.tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 4 })), { maxLength: 3 }),
    stretch: fc.constantFrom(1, 1, 11),
    element: fc.oneof(fc.record({ dtype: dtypes, bigEndian: fc.boolean() }), fc.constantFrom(1, 3, 8)),
    converted: fc.option(dtypes, { freq: 2 }),
    order: fc.shuffledSubarray([0, 1, 2]),
  })
  .map(({ lengths, stretch, element, converted, order }) => {
    const along = (column) => lengths.map((pair, dim) => pair[column] * (dim === lengths.length - 1 ? stretch : 1));
    const filters = order.map((which) => [shuffleOf(widthOf(element)), DEFLATE, FLETCHER32][which]);
    return { shape: along(0), chunkShape: along(1), element, filters, dtype: converted ?? element.dtype };
  });

function stridedAxes(shape, dim) {
  const place = fc.nat(shape[dim] - 1);
  const ends = fc.oneof(fc.tuple(place, place), fc.constant([0, shape[dim] - 1]), fc.constant([shape[dim] - 1, 0]));
  return fc.tuple(ends, fc.constantFrom(1, 1, 1, 2, 5)).map(([[from, to], pace]) => ({
    origin: { [dim]: from },
    axes: [{ dim, step: to < from ? -pace : pace, length: Math.floor(Math.abs(to - from) / pace) + 1 }],
  }));
}

function listedAxes(shape, dims) {
  const point = fc.tuple(...dims.map((dim) => fc.nat(shape[dim] - 1)));
  return fc.tuple(point, fc.array(point, { minLength: 1, maxLength: 12 })).map(([start, points]) => ({
    origin: Object.fromEntries(dims.map((dim, column) => [dim, start[column]])),
    axes: [
      { dims, length: points.length, moves: Float64Array.from(points.flatMap((p) => p.map((i, c) => i - start[c]))) },
    ],
  }));
}

/** Any selection of a shape: axes in any order, strided either way, listed over several dimensions, or left out. */
export function selections(shape) {
  const dims = fc.shuffledSubarray([...shape.keys()], { minLength: shape.length });
  return fc.tuple(dims, fc.constantFrom(0, 0, 0, 1, 2, 3)).chain(([order, listedCount]) => {
    const fixed = (dim) => fc.nat(shape[dim] - 1).map((place) => ({ origin: { [dim]: place }, axes: [] }));
    const single = (dim) =>
      fc.oneof({ arbitrary: stridedAxes(shape, dim), weight: 6 }, listedAxes(shape, [dim]), fixed(dim));
    const parts = order.slice(listedCount).map(single);
    if (listedCount > 0 && shape.length > 0) parts.push(listedAxes(shape, order.slice(0, listedCount)));
    return fc.tuple(...parts).map((all) => ({
      origin: Object.assign([...shape], ...all.map((part) => part.origin)),
      axes: all.flatMap((part) => part.axes),
    }));
  });
}
