// The reading work as rows, for a variable of any shape in a file of any format.
import { writeFileSync } from 'node:fs';
import { bestOf, inC, inNode, withEachHint } from '../harness/contenders.mjs';
import { cached, warm } from '../harness/data.mjs';
import { inJava } from '../harness/java.mjs';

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

/** A file of the starts of `count` runs of `length` values, one after another from the start of an array. */
function neighbouringRuns(count, length, shape) {
  return cached(`runs-${count}-${length}-${shape.join('x')}.bin`, (path) => {
    const counts = shape.with(-1, Math.floor(shape.at(-1) / length));
    const startOf = (run) =>
      counts
        .map((each, axis) => Math.floor(run / sizeOf(counts.slice(axis + 1))) % each)
        .map((index, axis) => (axis === shape.length - 1 ? index * length : index));
    writeFileSync(path, Uint32Array.from(Array.from({ length: count }, (_, run) => startOf(run)).flat()));
  });
}

/** Each piece of work that suits the shape, by key: its `name`, how many `elements` it gives, and its parameters. */
export function readingWork(whole, { quick = false } = {}) {
  const rank = whole.length;
  const zeros = whole.map(() => 0);
  const section = (name, work, shape, more) => ({ name, work, origin: zeros, shape, elements: sizeOf(shape), ...more });
  const isMapAxis = (axis) => axis >= rank - 2;
  const [series, values, calls] = quick ? [20, 1000, 200] : [200, 100_000, 2000];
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
  const run = Math.min(8, whole.at(-1));
  const runs = (where, indexes) =>
    section(
      `${calls.toLocaleString('en')} calls of ${run} values each, ${where}`,
      'runs',
      whole.map(() => 1).with(-1, run),
      { elements: calls * run, indexes },
    );
  const scratchBytes = sizeOf(whole.slice(rank > 2 ? 1 : 0)) * 8;
  return {
    whole: work.whole,
    records: section('record by record', 'records', whole, { elements: sizeOf(whole.slice(1)) }),
    box: section('a box of each record', 'section', box, { origin: corner, columns: whole.at(-1), scratchBytes }),
    boxes: section('a box of each record, one call each', 'records', box, {
      origin: corner,
      elements: sizeOf(box.slice(1)),
    }),
    strided: section('stride 2 in two axes', 'strided', thinned, {
      stride: whole.map((_, axis) => (isMapAxis(axis) ? 2 : 1)),
    }),
    series: section(`${series} time series, one call each`, 'series', whole, atPoints),
    points: section(`${series} time series in one \`readPoints\``, 'points', whole, { ...atPoints, scratchBytes }),
    transposed: section('transposed', 'transposed', whole.with(0, records(10))),
    values: work.values,
    runs: { ...runs('side by side', neighbouringRuns(calls, run, whole)), isSideBySide: true },
    scatteredRuns: runs('scattered', scatteredPoints(calls, whole.with(-1, whole.at(-1) - run + 1))),
  };
}

/** Work of many calls or runs, each of which refills libnetcdf's buffer: a large one would take it minutes. */
const isSparse = ({ work, indexes, rearrange }) =>
  !rearrange && (indexes || work === 'strided' || work === 'transposed');

/** The ordinary ways to do a piece of work with libnetcdf, by label. */
function routesInC(parameters) {
  const { work, isChunked, scratchBytes, isSideBySide } = parameters;
  const routesOf = (given, prefix) => {
    if (!isChunked) {
      const limits = isSparse(given) ? !isSideBySide && { maxHint: 2 ** 16 } : { minHint: 2 ** 16 };
      return withEachHint(
        'read',
        { ...given, ...(work === 'transposed' && !given.rearrange ? { maxHint: 256 } : limits) },
        prefix,
      );
    }
    const large = { [`${prefix}1 GiB cache`]: inC('read', { ...given, cacheBytes: 2 ** 30 }) };
    // With its default cache, libnetcdf would decode a chunk again for each call.
    return given.indexes && !given.rearrange ? large : { [`${prefix}default cache`]: inC('read', given), ...large };
  };
  const canLoop = work === 'strided' || work === 'transposed' || scratchBytes > 0;
  return {
    ...routesOf(parameters, ''),
    ...(canLoop && routesOf({ ...parameters, rearrange: true }, 'read and loop, ')),
  };
}

/**
 * A row that sets netcdf-native against libnetcdf on its best route. `subject` has the `file`, the `variable`, its
 * `width` in bytes, whether it `isChunked`, and any other parameter of work/read.mjs. Each of `variants` changes some of
 * our parameters. With `inFull`, libnetcdf's default route and netCDF-Java stand beside them.
 */
export function readingRow({ name, elements, ...work }, subject, { target, variants = {}, inFull, beside } = {}) {
  const parameters = { width: 4, ...subject, ...work };
  parameters.resultBytes = elements * parameters.width;
  const ours = (change) => inNode(READ_WORK, 'netcdfNative', { ...parameters, ...change });
  const isSlow = parameters.isChunked && parameters.indexes;
  return {
    name,
    target,
    // Some systems drop cached pages that have been idle for a minute.
    prepare: parameters.cold ? undefined : () => warm(parameters.file),
    ours: ours(),
    variants: Object.fromEntries(Object.entries(variants).map(([label, change]) => [label, ours(change)])),
    rivals: { libnetcdf: bestOf(routesInC(parameters)) },
    beside: {
      'libnetcdf by default': inFull && !isSlow && inC('read', parameters),
      'netCDF-Java': inFull && !isSlow && inJava('Read', parameters),
      ...beside?.(parameters),
    },
  };
}
