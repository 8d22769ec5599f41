import { inNode } from '../harness/contenders.mjs';
import { readingRow, readingWork } from '../work/read-rows.mjs';

const H5WASM_WORK = new URL('../work/h5wasm.mjs', import.meta.url).href;

const TARGETS = { whole: 5, records: 4, box: 4, strided: 6, open: 8 };
/** Work that comes back to chunks, for which libnetcdf gets a cache that holds them all. */
const REVISITING = ['series', 'points', 'values'];

function allWork({ data, quick }) {
  const { file, shape } = data.deflated();
  const many = data.manyVariables('netcdf4');
  // libnetcdf transposes a chunked variable one value at a time, which would take minutes and tell nothing.
  const { transposed: _, ...work } = readingWork(shape, { quick });
  const open = { name: 'open a 200-variable file and read one', file: many.file, variable: 'v150' };
  work.unpacked = { ...work.whole, name: 'packed short to float', work: 'unpacked', variable: 'p' };
  work.open = { ...readingWork(many.shape).whole, ...open };
  for (const key of REVISITING) work[key].cacheBytes = 2 ** 30;
  return { subject: { file, variable: 't' }, work };
}

export function tables(context) {
  const { subject, work } = allWork(context);
  const title = 'Reading netCDF-4 with shuffle and deflate 4';
  const beside = (parameters) => ({ h5wasm: inNode(H5WASM_WORK, 'h5wasm', parameters) });
  const mainRow = (key) => readingRow(work[key], subject, key in TARGETS ? { target: TARGETS[key], beside } : {});
  return [
    { title: `${title}: warm cache, all cores, reused destination`, rows: Object.keys(work).map(mainRow) },
    {
      title: `${title}: one thread`,
      rows: Object.keys(TARGETS).map((key) => readingRow(work[key], { ...subject, threads: 1 })),
    },
  ];
}
