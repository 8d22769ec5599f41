// The reading work as rows, for a variable of any shape in a file of any format.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { inC, inNode } from '../harness/contenders.mjs';
import { cached } from '../harness/data.mjs';

/** The module that holds the work for `inNode`. */
export const READ_WORK = new URL('read.mjs', import.meta.url).href;

const sizeOf = (shape) => shape.reduce((a, b) => a * b, 1);

/** A file of points scattered evenly over a shape, the same on every run. */
function scatteredPoints(count, shape) {
  return cached(`points-${count}-${shape.join('x')}.bin`, (path) => {
    let state = 1;
    const indexes = Uint32Array.from({ length: count * shape.length }, (_, i) => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return (state / 2 ** 32) * shape[i % shape.length];
    });
    writeFileSync(path, indexes);
  });
}

/** Each piece of work that suits the shape, by key: its `name`, how many `elements` it gives, and its parameters. */
export function readingWork(whole, { quick = false } = {}) {
  const rank = whole.length;
  const zeros = whole.map(() => 0);
  const section = (name, work, shape, more) => ({ name, work, origin: zeros, shape, elements: sizeOf(shape), ...more });
  const isMapAxis = (axis) => axis >= rank - 2;
  const [series, values] = quick ? [20, 1000] : [200, 100_000];
  const records = (share) => Math.ceil(whole[0] / share);
  const work = {
    whole: section('whole variable', 'section', whole),
    values: section(`${values.toLocaleString('en')} scattered \`get\` calls`, 'values', whole, {
      elements: values,
      indexes: scatteredPoints(values, whole),
    }),
  };
  if (rank < 2) return work;
  const box = whole.map((length, axis) =>
    isMapAxis(axis) && axis ? Math.min(length, axis < rank - 1 ? 80 : 120) : length,
  );
  const corner = whole.map((length, axis) => (length - box[axis]) >> 1);
  const thinned = whole.map((length, axis) => (isMapAxis(axis) ? Math.ceil(length / 2) : axis ? length : records(4)));
  const atPoints = { elements: series * whole[0], indexes: scatteredPoints(series, whole.with(0, 1)) };
  return {
    whole: work.whole,
    records: section('record by record', 'records', whole, { elements: sizeOf(whole.slice(1)) }),
    box: section('a box of each record', 'section', box, { origin: corner }),
    boxes: section('a box of each record, one call each', 'records', box, {
      origin: corner,
      elements: sizeOf(box.slice(1)),
    }),
    strided: section('stride 2 in two axes', 'strided', thinned, {
      stride: whole.map((_, axis) => (isMapAxis(axis) ? 2 : 1)),
    }),
    series: section(`${series} time series, one call each`, 'series', whole, atPoints),
    points: section(`${series} time series in one \`readPoints\``, 'points', whole, atPoints),
    transposed: section('transposed', 'transposed', whole.with(0, records(10))),
    values: work.values,
  };
}

/**
 * A row that sets netcdf-native against libnetcdf. `subject` has the `file`, the `variable`, its `width` in bytes and
 * any other parameter of work/read.mjs; `cacheBytes` sizes libnetcdf's chunk cache.
 */
export function readingRow({ name, elements, ...work }, subject, { target, beside } = {}) {
  const parameters = { width: 4, ...subject, ...work };
  parameters.resultBytes = elements * parameters.width;
  const rearranges = work.work === 'strided' || work.work === 'transposed';
  const threads = subject.threads ?? availableParallelism();
  return {
    name,
    target,
    ours: inNode(READ_WORK, 'netcdfNative', parameters),
    rivals: { libnetcdf: inC('read', parameters) },
    beside: {
      'libnetcdf, then rearranged in C': rearranges && inC('read', { ...parameters, rearrange: true }),
      ...beside?.(parameters),
      'memcpy of the result':
        subject.copyLimit &&
        inC('copy_memory', { bytes: parameters.resultBytes * (work.work === 'records' ? work.shape[0] : 1), threads }),
    },
  };
}
