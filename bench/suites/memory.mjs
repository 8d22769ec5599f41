import { rmSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { peakMegabytes } from '../harness/contenders.mjs';
import { dataPath } from '../harness/data.mjs';
import { netcdfCommand } from '../harness/programs.mjs';
import { markdownTable } from '../harness/table.mjs';

const BLOCKS = fileURLToPath(new URL('../work/blocks.mjs', import.meta.url));
const LIMIT_MEGABYTES = 200;

function table(data) {
  const files = [1, 10].map((times) => data.classic(times * data.records).file);
  const output = dataPath(`extracted-${process.pid}.npy`);
  const blocks = (view) => (file) => [process.execPath, BLOCKS, file, view];
  const extract =
    (...flags) =>
    (file) =>
      netcdfCommand('extract', file, '-v', 't', ...flags);
  const thinned = (step) => ['--isel', `lat=::${step}`, '--isel', `lon=::${step}`];
  const work = {
    '`blocks`': blocks('plain'),
    '`blocks`, stride 2 in two axes': blocks('strided'),
    '`blocks`, transposed': blocks('transposed'),
    '`blocks`, unpacked': blocks('unpacked'),
    '`extract` to `.npy`': extract('-o', output),
    '`extract` to `.npy`, stride 2 in two axes': extract(...thinned(2), '-o', output),
    '`extract` to CSV, stride 8 in two axes': extract(...thinned(8)),
  };
  const rows = Object.entries(work).map(([name, commandFor]) => {
    const peaks = files.map((file) => {
      const peak = peakMegabytes(commandFor(file));
      rmSync(output, { force: true });
      return peak;
    });
    const missed = peaks.some((peak) => peak >= LIMIT_MEGABYTES);
    return [name, ...peaks.map(Math.round), `${LIMIT_MEGABYTES}${missed ? ' (missed)' : ''}`];
  });
  const sizes = files.map((file) => `File of ${Math.ceil(statSync(file).size / 1e6)} MB`);
  return markdownTable([['Work', ...sizes, 'Limit'], ...rows]);
}

export const tables = ({ data }) => [{ title: 'Peak resident memory, in MB', text: () => table(data) }];
