// The mean over time as each tool's users run it: one whole command, start-up included, that writes a netCDF file.
import { rmSync } from 'node:fs';
import { command, inNode, inspected, peakMegabytes } from '../harness/contenders.mjs';
import { dataPath } from '../harness/data.mjs';
import { execute, netcdfCommand } from '../harness/programs.mjs';

const PYTHON = '/usr/bin/python3';

const XARRAY = `
import sys, xarray
xarray.open_dataset(sys.argv[1])['t'].mean('time').to_netcdf(sys.argv[2])`;

// xarray adds float32 up in float32, so results are compared to a thousandth of a kelvin.
const DESCRIBE = `
import sys, netCDF4
t = netCDF4.Dataset(sys.argv[1])['t'][:].astype('f8').squeeze()
print(t.shape, '%.3f %.3f %.3f' % (t.mean(), t.std(), abs(t[1:] - t[:-1]).mean()))`;

const COMMANDS = {
  ours: (input, output) => netcdfCommand('extract', input, '-v', 't', '--reduce', 'mean:time', '-o', output),
  ncra: (input, output) => ['ncra', '-O', '-v', 't', input, output],
  xarray: (input, output) => [PYTHON, '-c', XARRAY, input, output],
};

function contender(name, file) {
  return (budget) => {
    const output = dataPath(`mean-${name}-${process.pid}.nc`);
    const commandLine = COMMANDS[name](file().file, output);
    const remove = () => rmSync(output, { force: true });
    return inspected(command(commandLine, { before: remove }), () => {
      const note = `${Math.round(peakMegabytes(commandLine))} MB`;
      return { result: describeAndRemove(output), note };
    })(budget);
  };
}

/** Leaves out the start of Node and the loading of the library, as a server or a batch does. */
function inProcess(file) {
  return (budget) => {
    const output = dataPath(`mean-call-${process.pid}.nc`);
    const work = inNode(new URL('../work/mean.mjs', import.meta.url).href, 'mean', { input: file().file, output });
    return inspected(work, () => ({ result: describeAndRemove(output) }))(budget);
  };
}

function describeAndRemove(output) {
  const result = execute([PYTHON, '-c', DESCRIBE, output]).trim();
  rmSync(output);
  return result;
}

export function tables({ data }) {
  const row = (name, target, file) => ({
    name,
    target,
    ours: contender('ours', file),
    rivals: { ncra: contender('ncra', file), xarray: contender('xarray', file) },
    beside: { 'our library call, in a running process': inProcess(file) },
  });
  return [
    {
      title: 'Mean over time, whole command with start-up, and peak memory',
      rows: [row('classic', 1.8, () => data.classic()), row('netCDF-4, deflated', 4, () => data.deflated())],
    },
  ];
}
