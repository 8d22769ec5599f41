// The long fuzzing run: `node scripts/fuzz.mjs [TARGET...] [--seconds N] [--seed N] [--case N]`. See docs/limits.md.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fuzzNative, NATIVE_TARGETS } from './fuzz/native.mjs';
import { ROOT } from './setup/run.mjs';
import { setUp } from './setup/steps.mjs';

const FINDINGS = join(ROOT, 'build/findings');

function usage(problem) {
  console.error(`${problem}\nusage: node scripts/fuzz.mjs [TARGET...] [--seconds N] [--seed N] [--case N]`);
  process.exit(2);
}

function readArguments() {
  const options = { seconds: { type: 'string' }, seed: { type: 'string' }, case: { type: 'string' } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    for (const [flag, text] of Object.entries(values))
      if (!/^\d{1,9}$/.test(text)) usage(`--${flag} must be a whole number`);
    return {
      names: positionals,
      ...Object.fromEntries(Object.entries(values).map(([flag, text]) => [flag, Number(text)])),
    };
  } catch (error) {
    return usage(error.message);
  }
}

/** Saves and prints one finding for each place that fails. */
function show(name, seed, findings) {
  const placeOf = ({ report }) =>
    report.match(/^ +at .*/gm)?.filter((line) => !/NetcdfError|inContext/.test(line)) ?? [];
  const distinct = new Map(findings.map((found) => [placeOf(found).slice(0, 2).join() || found.index, found]));
  for (const { index, report, input } of distinct.values()) {
    const path = join(FINDINGS, `${name}-${seed}-${index}`);
    writeFileSync(path, input);
    console.log(`${report}\n  input: ${path}\n  again: node scripts/fuzz.mjs ${name} --seed ${seed} --case ${index}\n`);
  }
}

const { names, seconds = 60, seed = 1 + (Date.now() % 1e8), case: only } = readArguments();
await setUp({ oracles: true });
// It needs what has only now been installed.
const { cleanUp, fuzz, SHORT_RUN } = await import('../test/fuzz/supervisor.mjs');
process.on('exit', cleanUp);

const known = [...Object.keys(SHORT_RUN), ...NATIVE_TARGETS];
for (const name of names)
  if (!known.includes(name)) usage(`there is no target "${name}"; there are ${known.join(', ')}`);
if (only !== undefined && !(names.length === 1 && names[0] in SHORT_RUN))
  usage('--case needs one target that is a parser');
if (seconds === 0) usage('--seconds must be 1 or more');

mkdirSync(FINDINGS, { recursive: true });
for (const name of names.length > 0 ? names : known) {
  if (NATIVE_TARGETS.includes(name)) {
    if (!fuzzNative(name, { seed, seconds, findings: FINDINGS })) process.exitCode = 1;
    continue;
  }
  const { results, refusals, findings } = fuzz(
    name,
    only === undefined ? { seed, seconds } : { seed, first: only, cases: only + 1 },
  );
  show(name, seed, findings);
  console.log(`${name}, seed ${seed}: ${results} results, ${refusals} refusals, ${findings.length} findings`);
  if (findings.length > 0) process.exitCode = 1;
}
