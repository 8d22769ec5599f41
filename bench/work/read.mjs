// netcdf-native's side of the reading work, through the public API. programs/read.c is libnetcdf's.
import { readFileSync } from 'node:fs';
import { NetcdfDataset, NetcdfFile, setThreadCount } from 'netcdf-native';
import { Digest } from '../harness/digest.mjs';
import { evict } from '../harness/programs.mjs';

const sizeOf = (shape) => shape.reduce((a, b) => a * b, 1);

function loadIndexes(path, rank) {
  const flat = new Uint32Array(Uint8Array.from(readFileSync(path)).buffer);
  return Array.from({ length: flat.length / rank }, (_, i) => Array.from(flat.subarray(i * rank, (i + 1) * rank)));
}

/** Each reads `variable` into `into`, or into a new array without one, and hands every result to `deliver`. */
const WORK = {
  section(variable, { origin, shape }, into, deliver) {
    deliver(variable.toArray(into, origin, shape));
  },
  records(variable, { origin, shape }, into, deliver) {
    const one = shape.with(0, 1);
    for (let record = 0; record < shape[0]; record++) {
      deliver(variable.toArray(into, origin.with(0, origin[0] + record), one));
    }
  },
  strided(variable, { origin, shape, stride }, into, deliver) {
    deliver(variable.readSync({ origin, shape, stride }, { into }).storage);
  },
  transposed(variable, { shape }, into, deliver) {
    deliver(
      variable
        .clip(0, 0, shape[0])
        .transpose(0, shape.length - 1)
        .toArray(into),
    );
  },
  series(variable, { shape: [length], points }, into, deliver) {
    const shape = points[0].map((_, axis) => (axis ? 1 : length));
    for (const [i, origin] of points.entries()) variable.toArray(into.subarray(i * length), origin, shape);
    deliver(into);
  },
  runs(variable, { shape, points }, into, deliver) {
    const length = shape.at(-1);
    const run = into.slice(0, length);
    for (let i = 0; i < points.length; i++) {
      variable.toArray(run, points[i], shape);
      for (let at = 0; at < length; at++) into[i * length + at] = run[at];
    }
    deliver(into);
  },
  points(variable, { everyPoint }, into, deliver) {
    deliver(variable.readPointsSync(everyPoint, { into }).storage);
  },
  values(variable, { points }, into, deliver) {
    for (let i = 0; i < points.length; i++) into[i] = variable.get(points[i]);
    deliver(into);
  },
  unpacked(variable, _, into, deliver) {
    deliver(variable.toArray(into));
  },
};

function withPoints(parameters) {
  const { work, indexes, shape } = parameters;
  const points = indexes && loadIndexes(indexes, shape.length);
  const seriesAt = (point) => Array.from({ length: shape[0] }, (_, record) => point.with(0, record)).flat();
  return { ...parameters, points, everyPoint: work === 'points' && Uint32Array.from(points.flatMap(seriesAt)) };
}

/**
 * Opens `file`, does `work` on `variable`, and closes it.
 *
 * `origin`, `shape` and `stride` give the section, `indexes` names a file of points, and the result has `resultBytes`.
 * `fresh` allocates it anew each time, `cold` empties the page cache first, and `threads` and `io` set the engine.
 */
export function netcdfNative(parameters) {
  const { work, file, variable: name, width, resultBytes, fresh, cold, threads, io } = parameters;
  if (threads) setThreadCount(threads);
  const withVariable = (use) => {
    const opened = (work === 'unpacked' ? NetcdfDataset : NetcdfFile).openSync(file, { io });
    const result = use(opened.variable(name));
    opened.close();
    return result;
  };
  const Storage = withVariable((variable) => {
    const { shape } = variable;
    return variable.copyout(
      shape.map(() => 0),
      shape.map(() => 1),
    ).storage.constructor;
  });
  const into = fresh ? undefined : new Storage(resultBytes / width);
  const prepared = withPoints(parameters);
  const run = (deliver = () => {}) => withVariable((variable) => WORK[work](variable, prepared, into, deliver));
  const clear = () => into && new Uint8Array(into.buffer).fill(0);
  const before = () => {
    evict(file);
    // Starting a process write-protects this one's pages, and the faults that follow are not the read's.
    clear();
  };
  const result = () => {
    const digest = new Digest();
    clear();
    run((values) => digest.add(values));
    return String(digest);
  };
  return { run, result, before: cold ? before : undefined };
}

/** netcdfjs takes the whole file from memory, and gives a variable whole, as ordinary arrays. */
export async function netcdfjs({ file, variable, shape }) {
  const { NetCDFReader } = await import('netcdfjs');
  const run = () => new NetCDFReader(readFileSync(file)).getDataVariable(variable);
  const result = () => {
    const parts = run();
    const values = new Float32Array(sizeOf(shape));
    for (const [i, part] of parts.entries()) values.set([part].flat(), (i * values.length) / parts.length);
    return String(new Digest().add(values));
  };
  return { run, result };
}
