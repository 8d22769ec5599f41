import { inNode } from '../harness/contenders.mjs';
import { coldCopy } from '../harness/data.mjs';
import { readingRow, readingWork } from '../work/read-rows.mjs';

const H5WASM_WORK = new URL('../work/h5wasm.mjs', import.meta.url).href;

const TARGETS = { whole: 6.5, records: 6, box: 6.5, strided: 6, open: 15 };
const COLD_TARGETS = { whole: 5, records: undefined };

function allWork({ data, quick }) {
  const { file, shape } = data.deflated();
  const many = data.manyVariables('netcdf4');
  // libnetcdf transposes a chunked variable one value at a time, which would take minutes and tell nothing.
  const { transposed: _, ...work } = readingWork(shape, { quick });
  const open = { name: 'open a 200-variable file and read one', file: many.file, variable: 'v150' };
  work.unpacked = { ...work.whole, name: 'packed short to float', work: 'unpacked', variable: 'p' };
  work.open = { ...readingWork(many.shape).whole, ...open };
  return { subject: { file, variable: 't', isChunked: true }, work };
}

export function tables(context) {
  const { subject, work } = allWork(context);
  const title = 'Reading deflated netCDF-4';
  const variants = { 'on one thread': { threads: 1 } };
  const beside = (parameters) => ({ h5wasm: inNode(H5WASM_WORK, 'h5wasm', parameters) });
  const warmRow = (key) =>
    readingRow(work[key], subject, {
      target: TARGETS[key],
      variants,
      inFull: key in TARGETS,
      beside: key === 'whole' || key === 'open' ? beside : undefined,
    });
  const coldRow = ([key, target]) =>
    readingRow(work[key], { ...subject, cold: true, file: coldCopy(subject.file) }, { target, variants });
  return [
    { title: `${title}: warm cache`, rows: Object.keys(work).map(warmRow) },
    { title: `${title}: cold cache`, rows: Object.entries(COLD_TARGETS).map(coldRow) },
  ];
}
