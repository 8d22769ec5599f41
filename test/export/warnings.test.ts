import { spawnSync } from 'node:child_process';
import { existsSync, openSync } from 'node:fs';
import { Writable } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { extract, NetcdfDataset, plot, recordBatches } from '../../lib/index.js';
import { ncgen } from '../support/oracles.js';
import { CLI } from '../support/processes.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const CDL = `netcdf odd {
dimensions: x = 30; y = 40; z = 2;
variables:
  double x(x); x:units = "days since the flood";
  short a(x); a:valid_range = 1s;
  int b(y);
  float c(z, y, x);
data: x = ${Array.from({ length: 30 }, (_, n) => n)};
}`;
const file = ncgen(CDL);
const ABOUT_TABLE = ['1200 rows', 'the flood', 'valid_range'].map((text) => expect.stringContaining(text));
const expectEachOnce = (warnings, expected) =>
  expect([warnings.length, warnings]).toEqual([expected.length, expect.arrayContaining(expected)]);
const sink = (onWrite = () => {}) => new Writable({ write: (_piece, _encoding, done) => done(void onWrite()) });

function opened(options) {
  const dataset = NetcdfDataset.openSync(file, options);
  onTestFinished(() => dataset.close());
  return dataset;
}

describe('the warnings of an export', () => {
  const query = { variables: ['a', 'b'] };

  it.each(['csv', 'parquet'])('reach the caller once, before any %s is written', async (format) => {
    const [warnings, counts] = [[], []];
    const output = sink(() => counts.push(warnings.filter((text) => text.includes('1200 rows')).length));
    await extract(file, query, output, { format, onWarning: (text) => warnings.push(text) });
    expectEachOnce(warnings, ABOUT_TABLE);
    expect(counts[0]).toBe(1);
  });

  it('reach the call on an open dataset, and the dataset', async () => {
    const [ofCall, ofDataset, ofSecondCall] = [[], [], []];
    const dataset = opened({ onWarning: (text) => ofDataset.push(text) });
    const atOpening = ofDataset.length;
    await extract(dataset, query, sink(), { onWarning: (text) => ofCall.push(text) });
    await extract(dataset, query, sink(), { onWarning: (text) => ofSecondCall.push(text) });
    expectEachOnce(ofDataset, ABOUT_TABLE);
    expect([ofCall, dataset.warnings]).toEqual([ofDataset.slice(atOpening), ofDataset]);
    expect(ofSecondCall).toContainEqual(ABOUT_TABLE[0]);
  });

  it('go to the process if nobody listens', async () => {
    const emitted = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => emitted.mockRestore());
    const dataset = opened();
    await recordBatches([dataset.select('a'), dataset.select('b')]).next();
    await plot(dataset.variable('c'), sink(), { format: 'svg' });
    const warnings = emitted.mock.calls.map(([text]) => text);
    expectEachOnce(warnings, [...ABOUT_TABLE, expect.stringContaining('first index')]);
  });

  it('are printed once by the command', () => {
    const { stderr } = spawnSync(process.execPath, [CLI, 'extract', file, '-v', 'a,b'], { encoding: 'utf8' });
    expectEachOnce(stderr.trim().split('\n'), ABOUT_TABLE);
  });
});

describe('an output that cannot grow', () => {
  it.each([
    ['extract', 'out.csv'],
    ['extract', 'out.nc'],
    ['plot', 'out.svg'],
  ])('is named by %s -o %s', (command, name) => {
    const line = [process.execPath, CLI, command, file, '-v', 'c', '-o', `${folder}/${name}`];
    const { stderr, status } = spawnSync('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', ...line], { encoding: 'utf8' });
    expect([status, stderr.trim().split('\n').at(-1)]).toEqual([
      1,
      expect.stringContaining(`netcdf: ${folder}/${name}: `),
    ]);
  });

  it.runIf(existsSync('/dev/full'))('is named if it is standard output', () => {
    const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
    for (const command of ['extract', 'dump']) {
      const { stderr } = spawnSync(process.execPath, [CLI, command, file, '-v', 'b'], { stdio, encoding: 'utf8' });
      expect(stderr).toContain('netcdf: standard output: no space left on the disk');
    }
  });
});
