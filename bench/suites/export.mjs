import { spawnSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { command, inNode, inspected, peakMegabytes, selfTimed } from '../harness/contenders.mjs';
import { dataPath } from '../harness/data.mjs';
import { netcdfCommand } from '../harness/programs.mjs';
import { markdownTable, measureRow } from '../harness/table.mjs';

const WORK = new URL('../work/export.mjs', import.meta.url).href;
const RIVAL = fileURLToPath(new URL('../work/to_table.py', import.meta.url));
const PYTHON = '/usr/bin/python3';
const TARGETS = { timesXarray: 10, parquetRowsPerSecond: 5e6, megabytes: 500 };
const BOTH = ['t', 'p'];

const outputPath = (extension) => dataPath(`table-${process.pid}.${extension}`);
const rowsOf = ({ shape }) => shape.reduce((rows, length) => rows * length);

/** What DuckDB finds in a table, which is then removed: the rows, and sums that depend on which row a value is in. */
async function digest(path, variables) {
  const { DuckDBConnection } = await import('@duckdb/node-api');
  const connection = await DuckDBConnection.create();
  // The two programs unpack in different precisions, so a packed variable is compared by where it is missing.
  const cells = variables.map((name) => (name === 'p' ? 'p IS NULL' : `${name}::FLOAT`));
  const row = ['epoch(time::TIMESTAMP)', 'lat::FLOAT', 'lon::FLOAT', ...cells];
  const found = await connection.runAndReadAll(
    `SELECT count(*), sum(hash(${row})) FROM '${path.replaceAll("'", "''")}'`,
  );
  connection.closeSync();
  rmSync(path);
  return { result: String(found.getRows()) };
}

function besideXarray(data, extension, variables, target) {
  const output = outputPath(extension);
  const checked = (contender) => (budget) => inspected(contender(data().file), () => digest(output, variables))(budget);
  const xarray = (file, path) =>
    selfTimed((budget) => [PYTHON, RIVAL, file, String(variables), path, JSON.stringify(budget)]);
  const writesIt = extension === 'csv' || spawnSync(PYTHON, ['-c', 'import pyarrow']).status === 0;
  return {
    name: `${variables.join(' and ')} to ${extension === 'csv' ? 'CSV' : 'Parquet'}`,
    target,
    ours: checked((file) => inNode(WORK, 'toFile', { file, variables, output })),
    rivals: writesIt ? { 'xarray and pandas': checked((file) => xarray(file, output)) } : {},
    beside: {
      '`to_dataframe` alone': (budget) => xarray(data().file, '')(budget),
      'the command, with start-up': checked((file) =>
        command(netcdfCommand('extract', file, '-v', String(variables), '-o', output)),
      ),
    },
  };
}

async function rates(data, quick) {
  const { file } = data;
  const rows = [];
  for (const extension of ['parquet', 'arrow', 'csv', 'jsonl']) {
    const output = outputPath(extension);
    const ours = inNode(WORK, 'toFile', { file, variables: BOTH, output });
    const { measured } = await measureRow(
      { name: extension, ours },
      { seconds: quick ? 0.001 : 1, samples: quick ? 1 : 3 },
    );
    const rate = rowsOf(data) / (measured['netcdf-native'].ms / 1000);
    const target = extension === 'parquet' && !quick ? TARGETS.parquetRowsPerSecond : undefined;
    const verdict = target ? `${target / 1e6}${rate < target ? ' (missed)' : ''}` : '';
    rows.push([
      `\`.${extension}\``,
      (rate / 1e6).toFixed(1),
      verdict,
      (statSync(output).size / rowsOf(data)).toFixed(1),
    ]);
    rmSync(output);
  }
  return markdownTable([['Format', 'Million rows a second', 'Target', 'Bytes a row'], ...rows]);
}

/** The tables go to standard output, which is thrown away: the largest would take many gigabytes. */
function memory(inputs) {
  const rows = ['parquet', 'arrow', 'csv'].map((format) => {
    const peaks = Object.values(inputs).map(({ file }) =>
      peakMegabytes(netcdfCommand('extract', file, '-v', String(BOTH), '--format', format)),
    );
    const missed = peaks.some((peak) => peak >= TARGETS.megabytes);
    return [`\`.${format}\``, ...peaks.map(Math.round), `${TARGETS.megabytes}${missed ? ' (missed)' : ''}`];
  });
  const headings = Object.entries(inputs).map(
    ([kind, data]) => `${kind}, ${(rowsOf(data) / 1e6).toPrecision(3)} million rows`,
  );
  return markdownTable([['Format', ...headings, 'Limit'], ...rows]);
}

export function tables({ data, quick }) {
  // pandas takes seconds for a million rows.
  const small = () => data.classic(4);
  const medium = () => data.classic(data.records / 4);
  return [
    {
      title: 'Tables of four records, beside xarray',
      rows: [
        besideXarray(small, 'csv', ['t'], TARGETS.timesXarray),
        besideXarray(small, 'csv', BOTH, TARGETS.timesXarray),
        besideXarray(small, 'parquet', BOTH),
      ],
    },
    { title: 'Rates for a table of three coordinates and two variables', text: () => rates(medium(), quick) },
    {
      title: 'Peak resident memory for a table, in MB',
      text: () =>
        memory({
          Classic: data.classic(),
          'Ten times that': data.classic(10 * data.records),
          Deflated: data.deflated(),
        }),
    },
  ];
}
