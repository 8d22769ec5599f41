// Rows for the steps of analysis: one whole command that writes a netCDF file, against CDO's, with xarray's beside it.
import { spawnSync } from 'node:child_process';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { command, inspected, peakMegabytes } from './contenders.mjs';
import { dataPath } from './data.mjs';
import { execute, netcdfCommand } from './programs.mjs';

const PYTHON = '/usr/bin/python3';

// Prints how a result differs from ours, if it does. Dimensions of length 1 do not count, since CDO keeps them.
const COMPARE = `
import sys, netCDF4, numpy as np
ours, theirs = (netCDF4.Dataset(path)[sys.argv[3]] for path in sys.argv[1:3])
a, b = (np.ma.filled(v[:].astype('f8'), np.nan).squeeze() for v in (ours, theirs))
if a.shape != b.shape: print('of shape', b.shape, 'and not', a.shape)
elif (np.isnan(a) != np.isnan(b)).any(): print('missing in other places')
elif np.nanmax(abs(a - b)) > float(sys.argv[4]): print('up to', np.nanmax(abs(a - b)), 'from ours')`;

const SAME = 'the same values';

function isInstalled(name, [program, ...args]) {
  if (spawnSync(program, args).status === 0) return true;
  console.log(`${name} is left out, as it was not found.`);
  return false;
}

const installed = {};
const hasCdo = () => (installed.cdo ??= isInstalled('CDO', ['cdo', '--version']));
const hasXarray = () => (installed.xarray ??= isInstalled('xarray', [PYTHON, '-c', 'import xarray']));

/**
 * A row that times `netcdf extract INPUT ...ours -o OUT` and `cdo -P 2 ...cdo OUT`, and compares every value.
 * @param row.input - gives the path of the input
 * @param row.cdo - from that path to CDO's operators and their inputs
 * @param row.xarray - Python that makes `result`, a DataArray, from `ds`; it has `xr` and `np`
 * @param row.variable - the name of the result in each output
 * @param row.tolerance - how far a value may lie from ours; `cdoTolerance` replaces it for CDO
 */
export function analysisRow({ name, target, input, ours, cdo, xarray, variable, tolerance = 1e-3, cdoTolerance }) {
  const path = (label) => dataPath(`analysis-${label}-${process.pid}.nc`);
  const reference = path('reference');
  process.once('exit', () => rmSync(reference, { force: true }));

  const contender = (label, commandFor, check) => (budget) => {
    const output = path(label);
    const commandLine = commandFor(input(), output);
    const remove = () => rmSync(output, { force: true });
    return inspected(command(commandLine, { before: remove }), () => {
      remove();
      const note = `${Math.round(peakMegabytes(commandLine))} MB`;
      const result = check(output);
      remove();
      return { result, note };
    })(budget);
  };
  const keep = (output) => {
    if (!existsSync(output)) return 'no output';
    renameSync(output, reference);
    return SAME;
  };
  const within = (limit) => (output) =>
    execute([PYTHON, '-c', COMPARE, reference, output, variable, `${limit}`]).trim() || SAME;

  const script = `import sys, numpy as np, xarray as xr
ds = xr.open_dataset(sys.argv[1])
${xarray}
result.rename('${variable}').to_netcdf(sys.argv[2])`;
  const inCdo = (file, output) => ['cdo', '-s', '-P', '2', ...cdo(file), output];
  const inXarray = (file, output) => [PYTHON, '-c', script, file, output];
  return {
    name,
    target,
    ours: contender('ours', (file, output) => netcdfCommand('extract', file, ...ours, '-o', output), keep),
    rivals: { 'cdo -P 2': hasCdo() && contender('cdo', inCdo, within(cdoTolerance ?? tolerance)) },
    beside: { xarray: xarray && hasXarray() && contender('xarray', inXarray, within(tolerance)) },
  };
}
