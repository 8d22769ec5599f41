import { availableParallelism } from 'node:os';
import { NetcdfFile } from 'netcdf-native';
import { inC, inNode } from '../harness/contenders.mjs';
import { coldCopy } from '../harness/data.mjs';
import { READ_WORK, readingRow, readingWork } from '../work/read-rows.mjs';

export const takesFile = true;

const TARGETS = {
  whole: 3.5,
  records: 3.5,
  unpacked: 4,
  box: 4,
  strided: 4,
  transposed: 3,
  series: 5,
  values: 6,
  open: 2,
  runs: 1,
  scatteredRuns: 1,
};
const COLD_TARGETS = { whole: 2.5, records: 2, box: 2.5 };
const COLD = ['whole', 'records', 'box', 'boxes', 'strided', 'points', 'transposed', 'unpacked'];
const BULK = ['whole', 'box', 'strided', 'transposed', 'unpacked'];

const ONE_THREAD = { 'on one thread': { threads: 1 } };

function ownWork({ data, quick }) {
  const { file, shape } = data.classic();
  const work = readingWork(shape, { quick });
  const many = data.manyVariables('classic');
  const open = { name: 'open a 200-variable file and read one', file: many.file, variable: 'v150' };
  work.unpacked = { ...work.whole, name: 'packed short to float', work: 'unpacked', variable: 'p' };
  work.open = { ...readingWork(many.shape).whole, ...open };
  return { title: 'Reading a classic file', subject: { file, variable: 't' }, work };
}

function usersWork({ file, variable: name, quick }) {
  const opened = NetcdfFile.openSync(file);
  const isNumeric = ({ dtype, rank, size }) => /int|float/.test(dtype) && rank > 0 && size > 0;
  const candidates = (name ? [opened.variable(name)] : opened.variables).filter(isNumeric);
  const [variable] = candidates.sort((a, b) => b.size - a.size);
  if (!variable) throw new Error(`${file} has no array of numbers${name ? ` called ${name}` : ''}`);
  const { fullName, dtype, shape, storageInfo } = variable;
  opened.close();
  const width = Number(/\d+/.exec(dtype)[0]) / 8;
  const work = readingWork(shape, { quick });
  return {
    title: `Reading ${dtype} ${fullName}(${shape.join(', ')}) of ${file}`,
    subject: { file, variable: fullName, width, isChunked: Boolean(storageInfo?.chunks) },
    work,
  };
}

export function tables(context) {
  const { title, subject, work } = context.file ? usersWork(context) : ownWork(context);
  const keys = Object.keys(work);
  const beside = (key) => (parameters) => ({
    netcdfjs: !context.file && (key === 'whole' || key === 'open') && inNode(READ_WORK, 'netcdfjs', parameters),
    'memcpy of the result':
      (key === 'whole' || key === 'unpacked') &&
      inC('copy_memory', { bytes: parameters.resultBytes, threads: availableParallelism() }),
  });
  const warmRow = (key) =>
    readingRow(work[key], subject, { target: TARGETS[key], variants: ONE_THREAD, inFull: true, beside: beside(key) });
  const coldRow = (key) =>
    readingRow(
      work[key],
      { ...subject, cold: true, file: context.file ?? coldCopy(subject.file) },
      {
        target: COLD_TARGETS[key],
        variants: key in COLD_TARGETS ? { ...ONE_THREAD, "with `io: 'pread'`": { io: 'pread' } } : ONE_THREAD,
      },
    );
  const freshRow = (key) => readingRow(work[key], { ...subject, fresh: true });
  const rowsOf = (only, row) => keys.filter((key) => only.includes(key)).map(row);
  return [
    { title: `${title}: warm cache`, rows: keys.map(warmRow) },
    { title: `${title}: cold cache`, rows: rowsOf(COLD, coldRow) },
    { title: `${title}: a new destination each time`, rows: rowsOf(BULK, freshRow) },
  ];
}
