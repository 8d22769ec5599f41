import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { command, inspected, peakMegabytes } from '../harness/contenders.mjs';
import { cached, dataPath } from '../harness/data.mjs';
import { execute, netcdfCommand, program } from '../harness/programs.mjs';

const SHAPE = [4, 73, 144];
const RANGES = { time: [0, 1], lat: [20, 49], lon: [40, 99] };

/** A folder of copies of one small file, and a list of their names. */
function archive(count) {
  const folder = dataPath(`archive-${count}`);
  const names = Array.from({ length: count }, (_, n) => `f${n}.nc`);
  const model = cached(`small-${SHAPE.join('x')}.nc`, (file) => execute(program('make_data', { file, shape: SHAPE })));
  mkdirSync(folder, { recursive: true });
  for (const name of names) if (!existsSync(join(folder, name))) copyFileSync(model, join(folder, name));
  writeFileSync(`${folder}.txt`, names.join('\n'));
  return folder;
}

/** Takes a folder's files out of the page cache, in one process. */
function evictAll(folder) {
  const script = `import os, sys
for entry in os.scandir(sys.argv[1]):
    with open(entry) as file:
        os.fdatasync(file); os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)`;
  execute(['/usr/bin/python3', '-c', script, folder]);
}

/** Times a command that fills an empty folder. The result is how many outputs there are, and the values of the last. */
function subsetting(count, commandLineFor, { cold = false } = {}) {
  return (budget) => {
    const output = dataPath(`subsets-${process.pid}`);
    const commandLine = commandLineFor(archive(count), output);
    const before = () => {
      rmSync(output, { recursive: true, force: true });
      mkdirSync(output);
      if (cold) evictAll(archive(count));
    };
    return inspected(command(commandLine, { before }), () => {
      const values = execute(['ncks', '-H', '-C', '-v', 't', join(output, `f${count - 1}.nc`)]).replace(/.*data:/s, '');
      const result = `${readdirSync(output).filter((name) => name.endsWith('.nc')).length} ${values}`;
      before();
      const note = `${peakMegabytes(commandLine).toFixed(0)} MB`;
      rmSync(output, { recursive: true });
      return { result, note };
    })({ ...budget, samples: Math.min(3, budget.samples) });
  };
}

const ours = (folder, output) => {
  const ranges = Object.entries(RANGES).flatMap(([name, ends]) => ['--isel', `${name}=${ends.join(':')}`]);
  return netcdfCommand('batch', 'extract', join(folder, '*.nc'), '-v', 't', ...ranges, '-o', join(output, '{base}'));
};

const ncks = (folder, output) => {
  const ranges = Object.entries(RANGES).flatMap(([name, ends]) => ['-d', `${name},${ends}`]);
  const each = ['ncks', '-h', '-v', 't', ...ranges, join(folder, '{}'), join(output, '{}')];
  return ['xargs', '-a', `${folder}.txt`, `-P${availableParallelism()}`, '-I{}', ...each];
};

export function tables({ quick }) {
  const [few, many] = quick ? [4, 8] : [1000, 10_000];
  return [
    {
      title: `A box of one variable from each of many files of ${SHAPE.join(' x ')} values, to netCDF: the whole command`,
      rows: [
        {
          name: `${few} files`,
          target: 5,
          ours: subsetting(few, ours),
          rivals: { 'ncks under xargs': subsetting(few, ncks) },
        },
        {
          name: `${few} files, cold`,
          target: 5,
          ours: subsetting(few, ours, { cold: true }),
          rivals: { 'ncks under xargs': subsetting(few, ncks, { cold: true }) },
        },
        { name: `${many} files`, ours: subsetting(many, ours) },
      ],
    },
  ];
}
