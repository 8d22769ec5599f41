// Sets up what is missing, then runs `netcdf extract` on the arguments, or on the sample.
import { spawnSync } from 'node:child_process';
import { ROOT } from './setup/run.mjs';
import { setUp } from './setup/steps.mjs';

const SAMPLE = [`${ROOT}examples/sample.nc`, '-v', 'temperature', '--isel', 'time=0:1', '--isel', 'lon=0:4:2'];

await setUp();
const given = process.argv.slice(2);
const args = given.length === 0 ? SAMPLE : given.slice(given[0] === 'extract' ? 1 : 0);
// npm changes to the project's folder; paths should mean what they meant where it was typed.
const options = { cwd: process.env.INIT_CWD, stdio: 'inherit' };
process.exitCode = spawnSync(process.execPath, [`${ROOT}dist/cli.js`, 'extract', ...args], options).status ?? 1;
