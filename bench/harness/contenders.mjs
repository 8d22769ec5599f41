// A contender is a function from a budget, `{ seconds, samples }`, to a measurement, `{ samples, result, note }`:
// milliseconds for each sample, a string that must equal the other contenders', and a remark for the table.
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { dataPath } from './data.mjs';
import { execute, program } from './programs.mjs';
import { sample } from './sampling.mjs';

const CHILD = fileURLToPath(new URL('child.mjs', import.meta.url));

/** A process that times itself and prints its measurement as JSON on its last line. `commandLine` takes the budget. */
export const selfTimed = (commandLine) => (budget) =>
  JSON.parse(execute(commandLine(budget)).trim().split('\n').at(-1));

/** Work in a new Node process. The export `name` of `module` takes `parameters` and gives `{ run, before?, result? }`. */
export const inNode = (module, name, parameters = {}) =>
  selfTimed((budget) => [process.execPath, CHILD, JSON.stringify({ module, name, parameters, budget })]);

/** A program of programs/ that ends by calling `measure`. */
export const inC = (name, parameters) => selfTimed((budget) => program(name, { ...parameters, ...budget }));

/** A whole command, start-up included. Its output goes to the file `stdout`, or nowhere. */
export function command(commandLine, { before, stdout } = {}) {
  const run = () => {
    const output = stdout ? openSync(stdout, 'w') : 'ignore';
    execute(commandLine, { stdio: ['ignore', output, 'pipe'] });
    if (stdout) closeSync(output);
  };
  return async (budget) => ({ samples: await sample({ run, before }, budget) });
}

/** Adds to a contender's measurement once it has run: `inspect` returns `{ result?, note? }`, say from a file it wrote. */
export const inspected = (contender, inspect) => async (budget) => ({
  ...(await contender(budget)),
  ...(await inspect()),
});

/** The most memory that a command ever has resident, in MB. */
export function peakMegabytes(commandLine) {
  const report = dataPath(`peak-${process.pid}.txt`);
  execute([...program('peak_memory', {}), report, ...commandLine], { stdio: ['ignore', 'ignore', 'pipe'] });
  const bytes = Number(readFileSync(report, 'utf8'));
  rmSync(report);
  return bytes / 1e6;
}
