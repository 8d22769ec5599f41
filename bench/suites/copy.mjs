import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { command, inspected, peakMegabytes } from '../harness/contenders.mjs';
import { cached, dataPath } from '../harness/data.mjs';
import { Digest } from '../harness/digest.mjs';
import { execute, netcdfCommand, program } from '../harness/programs.mjs';
import { markdownTable, median } from '../harness/table.mjs';

const STALL = fileURLToPath(new URL('../work/copy-stall.mjs', import.meta.url));
const LONGEST_STALL_MS = 50;
const output = dataPath(`copied-${process.pid}.nc`);
const before = () => rmSync(output, { force: true });

/** Variables of 10 x 20 floats and eight attributes. */
const manyVariables = (format, variables) =>
  cached(`many-${format}-${variables}.nc`, (file) => execute(program('make_data', { file, format, variables })));

/** One variable with a chunk for each value. */
const tinyChunks = (count) =>
  cached(`tiny-chunks-${count}.nc`, (file) => {
    const flat = `${file}.flat`;
    writeFileSync(`${flat}.cdl`, `netcdf flat { dimensions: n = ${count}; variables: float v(n); }`);
    execute(['ncgen', '-o', flat, `${flat}.cdl`]);
    execute(netcdfCommand('copy', '-k', 'nc4', '-c', 'v:1', flat, file));
    for (const path of [flat, `${flat}.cdl`]) rmSync(path);
  });

function timeTable(large, count) {
  // Classic copies must be the same byte for byte; others, in what ncdump shows.
  const checked = (commandLine, isClassic) =>
    inspected(command(commandLine, { before }), () => {
      const bytes = isClassic ? readFileSync(output) : Buffer.from(execute(['ncdump', '-n', 'copy', output]));
      before();
      return { result: String(new Digest().add(bytes)) };
    });
  const row = (name, file, flags, target, isClassic = true) => ({
    name,
    target,
    ours: checked(netcdfCommand('copy', ...flags, file, output), isClassic),
    rivals: { nccopy: checked(['nccopy', ...flags, file, output], isClassic) },
  });
  const [classic, netcdf4] = ['classic', 'netcdf4'].map((format) => manyVariables(format, count));
  return {
    title: 'netcdf copy against nccopy, start-up included',
    rows: [
      row('the classic file', large, [], 3),
      row('the classic file, to CDF-5', large, ['-k', 'cdf5'], 3),
      row(`${count} variables, classic`, classic, [], 1 / 8),
      row(`${count} variables, classic to CDF-5`, classic, ['-k', 'cdf5'], 1 / 8),
      row(`${count} variables, netCDF-4`, netcdf4, [], 1 / 8, false),
    ],
  };
}

function stallTable(large, count, chunks) {
  const row = (name, input, options = {}) => {
    // The output stays between runs, since replacing a large file is the slowest step.
    const parameters = JSON.stringify({ input, output, options });
    const stall = median([1, 2, 3].map(() => Number(execute([process.execPath, STALL, parameters]))));
    before();
    return [name, stall.toFixed(0), `${LONGEST_STALL_MS}${stall > LONGEST_STALL_MS ? ' (missed)' : ''}`];
  };
  const text = () =>
    markdownTable([
      ['Work', 'Longest stall, ms', 'Limit'],
      row('the classic file', large),
      row('the classic file, to netCDF-4', large, { format: 'netcdf4' }),
      row(`${count} variables, classic to CDF-5`, manyVariables('classic', count), { format: 'cdf5' }),
      row(`${count} variables, netCDF-4`, manyVariables('netcdf4', count)),
      row(`${chunks} chunks`, tinyChunks(chunks)),
    ]);
  return { title: 'How long an awaited copy holds the event loop', text };
}

function chunkTable(counts) {
  const row = (count) => {
    const commandLine = netcdfCommand('copy', tinyChunks(count), output);
    const start = performance.now();
    const peak = peakMegabytes(commandLine);
    const ms = performance.now() - start;
    before();
    return [count, ms.toFixed(0), peak.toFixed(0)];
  };
  const text = () => markdownTable([['Chunks', 'Time, ms', 'Peak memory, MB'], ...counts.map(row)]);
  return { title: 'netcdf copy of chunks of one value', text };
}

export function tables({ data, quick }) {
  const [variables, chunks] = quick ? [30, 1000] : [3000, 1_000_000];
  const { file } = data.classic();
  return [timeTable(file, variables), stallTable(file, variables, chunks), chunkTable([chunks, 10 * chunks])];
}
