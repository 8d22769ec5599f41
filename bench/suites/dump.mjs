import { createHash } from 'node:crypto';
import { closeSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/native/toolchain.mjs';
import { command, inspected, peakMegabytes } from '../harness/contenders.mjs';
import { cached, dataPath } from '../harness/data.mjs';
import { execute } from '../harness/programs.mjs';

const NETCDF = [process.execPath, join(ROOT, 'dist/cli.js')];

const hashOfOutput = (commandLine) =>
  createHash('sha1')
    .update(execute(commandLine, { encoding: 'buffer', maxBuffer: 2 ** 30 }))
    .digest('hex');

/** Timed with its output thrown away, then run again for the output and for its memory. */
const dumping = (commandLine) =>
  inspected(command(commandLine), () => ({
    result: hashOfOutput(commandLine),
    note: `${peakMegabytes(commandLine).toFixed(0)} MB`,
  }));

const dumpRow = (name, args, target) => ({
  name,
  target,
  ours: dumping([...NETCDF, 'dump', ...args]),
  rivals: { ncdump: dumping(['ncdump', ...args]) },
});

function generating(tool, cdl) {
  const output = dataPath(`gen-${process.pid}.nc`);
  return inspected(command([...tool, '-o', output, cdl]), () => {
    const result = hashOfOutput(['ncdump', '-p', '9,17', output]);
    rmSync(output);
    return { result };
  });
}

function dumpedByNcdump({ file, shape }) {
  return cached(`classic-${shape.join('x')}.cdl`, (path) => {
    const output = openSync(path, 'w');
    execute(['ncdump', file], { stdio: ['ignore', output, 'pipe'] });
    closeSync(output);
  });
}

export function tables({ data }) {
  const { file, shape } = data.classic(data.records / 4);
  const small = data.classic(data.records / 24);
  const cdl = dumpedByNcdump(small);
  return [
    {
      title: `dump of ${shape.join(' x ')} values: the whole command`,
      rows: [
        dumpRow('float', ['-v', 't', file], 2),
        dumpRow('float, every digit (-p 9)', ['-v', 't', '-p', '9', file]),
        dumpRow('short', ['-v', 'p', file], 2),
        dumpRow('float, netCDF-4 with deflate', ['-v', 't', data.deflated(data.records / 4).file]),
      ],
    },
    {
      title: `gen of ${small.shape.join(' x ')} floats and as many shorts: the whole command`,
      rows: [
        { name: 'classic', ours: generating([...NETCDF, 'gen'], cdl), rivals: { ncgen: generating(['ncgen'], cdl) } },
      ],
    },
  ];
}
