import { copyFileSync } from 'node:fs';
import { basename } from 'node:path';
import { NetcdfFile } from 'netcdf-native';
import { inNode } from '../harness/contenders.mjs';
import { cached } from '../harness/data.mjs';
import { READ_WORK, readingRow, readingWork } from '../work/read-rows.mjs';

export const takesFile = true;

const TARGETS = {
  whole: 6,
  records: 5,
  box: 6,
  strided: 30,
  series: 2.5,
  points: 10,
  transposed: 12,
  values: 2.5,
  unpacked: 4,
  open: 1.5,
};

const BULK = ['whole', 'box', 'strided', 'transposed', 'unpacked'];

/** Each changes one thing from the first table. */
const VARIANTS = [
  { title: 'one thread', change: { threads: 1, copyLimit: true } },
  { title: 'a new destination each time', change: { fresh: true }, only: BULK },
  { title: 'cold cache', change: { cold: true } },
  { title: "always mapped (`io: 'mmap'`)", change: { io: 'mmap' } },
  { title: "never mapped (`io: 'pread'`)", change: { io: 'pread' } },
];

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
  // With its default cache, libnetcdf could decode a chunk again for each call.
  const cacheBytes = storageInfo?.chunks ? 2 ** 30 : undefined;
  return {
    title: `Reading ${dtype} ${fullName}(${shape.join(', ')}) of ${file}`,
    subject: { file, variable: fullName, width, cacheBytes },
    work,
  };
}

/** Emptying the cache changes how a file is cached when it comes back, so cold rows read a copy of their own. */
const coldCopy = (file) => cached(`cold-${basename(file)}`, (copy) => copyFileSync(file, copy));

export function tables(context) {
  const { title, subject, work } = context.file ? usersWork(context) : ownWork(context);
  const beside = (parameters) => ({ netcdfjs: inNode(READ_WORK, 'netcdfjs', parameters) });
  const hasNetcdfjs = (key) => !context.file && (key === 'whole' || key === 'open');
  const mainRow = (key) =>
    readingRow(
      work[key],
      { ...subject, copyLimit: true },
      { target: TARGETS[key], beside: hasNetcdfjs(key) ? beside : undefined },
    );
  const variantRow = (key, change) => {
    const file = work[key].file ?? subject.file;
    const copy = change.cold && !context.file ? { file: coldCopy(file) } : {};
    return readingRow({ ...work[key], ...copy }, { ...subject, ...change });
  };
  const keys = Object.keys(work);
  return [
    { title: `${title}: warm cache, all cores, reused destination`, rows: keys.map(mainRow) },
    ...VARIANTS.map(({ title: variant, change, only = keys }) => ({
      title: `${title}: ${variant}`,
      rows: keys.filter((key) => only.includes(key)).map((key) => variantRow(key, change)),
    })),
  ];
}
