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

/** Tries each route of a rival briefly, then measures the fastest, whose label starts the note. */
export function bestOf(routes) {
  let best;
  return async (budget) => {
    best ??= await fastestOf(routes, { seconds: budget.seconds / 5, samples: Math.min(budget.samples, 2) });
    const measured = await routes[best](budget);
    return { ...measured, note: measured.note ? `${best}, ${measured.note}` : best };
  };
}

/** Goes by each route's best sample, which a busy moment cannot spoil. */
async function fastestOf(routes, trial) {
  const tried = [];
  for (const [label, route] of Object.entries(routes))
    tried.push({ label, ms: Math.min(...(await route(trial)).samples) });
  return tried.sort((a, b) => a.ms - b.ms)[0].label;
}

/** The routes of a C program that passes `hint` to `nc__open` or `nc__create`, as the size of libnetcdf's buffer. */
export function withEachHint(name, parameters, prefix = '') {
  const hints = {
    'no hint': 0,
    '256 B': 256,
    '64 KiB': 2 ** 16,
    '256 KiB': 2 ** 18,
    '1 MiB': 2 ** 20,
    '4 MiB': 2 ** 22,
  };
  const { maxHint = Number.POSITIVE_INFINITY, minHint = 0 } = parameters;
  const fitting = Object.entries(hints).filter(([, hint]) => hint === 0 || (hint >= minHint && hint <= maxHint));
  return Object.fromEntries(fitting.map(([label, hint]) => [prefix + label, inC(name, { ...parameters, hint })]));
}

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
