// Runs the suites in suites/ and prints their tables in Markdown. README.md says how to use it and how to add one.
import { readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, release, type } from 'node:os';
import { resolve } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { chart } from './harness/chart.mjs';
import { datasets } from './harness/data.mjs';
import { JAVA_ENVIRONMENT } from './harness/java.mjs';
import { buildPrograms } from './harness/programs.mjs';
import { measureRow, ratioTable } from './harness/table.mjs';

const SUITES = new URL('suites/', import.meta.url);
const available = readdirSync(SUITES).map((file) => file.replace(/\.mjs$/, ''));

function positive(text) {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a number above 0.');
  return Number(text);
}

program
  .name('npm run bench --')
  .argument('[suites...]', `some of: ${available.join(', ')}`)
  .option('--rows <pattern>', 'only rows whose "table title: row name" matches this regular expression')
  .option('--targets', 'only rows that have a target')
  .option('--brief', 'only netcdf-native and the rivals that "times faster" counts')
  .option('--quick', 'small data and one sample: checks the results, but the times mean little')
  .option('--file <path>', 'a file of your own, for the suites that can take one')
  .option('--variable <name>', 'the variable of that file; by default its largest')
  .option('--seconds <number>', 'how long to sample each contender', positive, 1)
  .option('--turns <number>', 'how often the contenders of a row with a target take turns', positive, 3)
  .option('--json <path>', 'also write the measurements to this file')
  .option('--chart <path>', 'also draw the main rows, as SVG')
  .parse();

const options = program.opts();
const budget = options.quick
  ? { seconds: 0.001, samples: 1, turns: 1 }
  : { seconds: options.seconds, samples: 3, turns: options.turns };
const context = {
  quick: Boolean(options.quick),
  // npm runs scripts in the package's folder, and a user's path counts from their own.
  file: options.file && resolve(process.env.INIT_CWD ?? '.', options.file),
  variable: options.variable,
  data: datasets(options.quick),
};

/** Measures and prints the wanted rows of one table. Targets hold only for the full-sized data. */
async function runTable({ title, rows, text }) {
  const matches = (name) => new RegExp(options.rows ?? '', 'i').test(`${title}: ${name}`);
  if (text) {
    if (matches('')) console.log(`\n### ${title}\n\n${await text()}`);
    return [];
  }
  const measured = [];
  for (const row of rows.filter(({ name, target }) => matches(name) && (target || !options.targets))) {
    if (process.stderr.isTTY) process.stderr.write(`${title}: ${row.name}…\x1b[K\r`);
    const target = options.quick || options.file ? undefined : row.target;
    measured.push(await measureRow({ ...row, target, ...(options.brief && { variants: {}, beside: {} }) }, budget));
  }
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  if (measured.length) console.log(`\n### ${title}\n\n${ratioTable(measured)}`);
  return measured.map((row) => ({ table: title, ...row }));
}

async function runSuite(name) {
  const suite = await import(new URL(`${name}.mjs`, SUITES));
  if (options.file && !suite.takesFile) return [];
  const measured = [];
  for (const table of await suite.tables(context)) measured.push(...(await runTable(table)));
  return measured.map((row) => ({ suite: name, ...row }));
}

const unknown = program.args.find((name) => !available.includes(name));
if (unknown) program.error(`there is no suite "${unknown}"; there are ${available.join(', ')}`, { exitCode: 2 });

// Node 20 parses these certificates before it runs anything, and no work here uses the network.
delete process.env.NODE_EXTRA_CA_CERTS;
buildPrograms();
const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${type()} ${release()}, Node ${process.version}`;
console.log(`${machine}. Each time is a median, and the results of each row were checked to be equal.`);
if (!JAVA_ENVIRONMENT) console.log("netCDF-Java is left out, as conda-forge's netcdf-java was not found.");
const rows = [];
for (const name of program.args.length ? program.args : available) {
  try {
    rows.push(...(await runSuite(name)));
  } catch (error) {
    console.error(`\nThe suite ${name} failed: ${error.message}`);
    process.exitCode = 1;
  }
}
const targeted = rows.filter((row) => row.target);
if (targeted.length)
  console.log(`\n${targeted.filter((row) => !row.missed).length} of ${targeted.length} targets met.`);
if (options.chart) writeFileSync(options.chart, chart(targeted.filter((row) => row.ratio)));
if (options.json) writeFileSync(options.json, `${JSON.stringify({ machine, rows }, undefined, 2)}\n`);
