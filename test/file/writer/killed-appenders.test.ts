import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NetcdfWriter } from '../../../lib/index.js';
import { python } from '../../support/oracles.js';
import { PACKAGE_URL } from '../../support/processes.js';
import { scratchPath } from '../../support/scratch.js';

const WIDTH = 1500;
/** Set KILLS for a longer run. */
const KILLS = Number(process.env.KILLS ?? 3);

const PRELUDE = `import { writeSync } from 'node:fs';
  import { NetcdfFile, NetcdfWriter } from '${PACKAGE_URL}';
  const [path, first] = process.argv.slice(1);
  const say = (line) => writeSync(1, line + '\\n');
  const record = (id) => ({ id, v: Int32Array.from({ length: ${WIDTH} }, (_, i) => id + i), negated: -id });`;

/** Each prints the index and the id of every record that was acknowledged. */
const APPENDERS = {
  oneShot: "for (let id = +first; ; id++) say(NetcdfWriter.appendSync(path, record(id)) + ' ' + id);",
  awaited: "for (let id = +first; ; id++) say(await NetcdfWriter.append(path, record(id)) + ' ' + id);",
  keptOpen: `let out;
    while (!out) try { out = NetcdfWriter.open(path); } catch (error) { if (!/another writer/.test(error)) throw error; }
    for (let id = +first; ; id++) say(out.appendSync(record(id)) + ' ' + id);`,
  byIndex: `for (let id = +first; ; id++) try {
      const out = NetcdfWriter.open(path);
      const at = out.variable('id').shape[0];
      try {
        out.variable('v').writeSync(at + ',:', record(id).v);
        out.variable('id').set([at], id);
        out.variable('negated').set([at], -id);
        out.close();
      } finally { out.abort(); }
      say(at + ' ' + id);
    } catch (error) { if (!/another writer/.test(error)) throw error; }`,
};

/** Readers check that every record is whole and that none changes or goes. They print how many they saw. */
const OUR_READER = `import assert from 'node:assert';
  for (let known = [], round = 0; ; round++) {
    const options = { onWarning: assert.fail };
    const file = round % 2 ? await NetcdfFile.open(path, options) : NetcdfFile.openSync(path, options);
    await new Promise((resolve) => setTimeout(resolve, round % 3 * 15));
    const [ids, v, negated] = ['id', 'v', 'negated'].map((name) => file.variable(name).toArray());
    file.close();
    assert(v.every((value, i) => value === ids[Math.floor(i / ${WIDTH})] + i % ${WIDTH}));
    assert(ids.every((id, n) => id > 0 && negated[n] === -id) && known.every((id, n) => ids[n] === id));
    known = ids;
    say(ids.length);
  }`;
const READ_IN_PYTHON = `import netCDF4, numpy, sys, time
def read(wait):
    with netCDF4.Dataset(sys.argv[1]) as f:
        time.sleep(wait)
        f.set_auto_mask(False)
        ids = f['id'][:]
        assert (ids > 0).all() and (f['negated'][:] == -ids).all()
        assert (f['v'][:] == ids[:, None] + numpy.arange(${WIDTH})).all()
        return ids.tolist()
`;
// HDF5 takes the file's size before it reads the superblock, and refuses to open if a sync comes between the two.
const PYTHON_READER = `${READ_IN_PYTHON}
known, refusals = [], 0
while True:
    try: ids = read(0.02)
    except OSError:
        refusals += 1
        if refusals > 3 or sys.argv[2] == 'classic': raise
        continue
    assert ids[:len(known)] == known
    known, refusals = ids, 0
    print(len(ids), flush=True)`;

/** A process whose lines are collected, and which must run until it is killed. */
class Running {
  readonly lines: string[] = [];
  readonly #child: ChildProcess;
  readonly #ended: Promise<unknown[]>;
  #errors = '';

  constructor(program: string, args: string[]) {
    const child = spawn(program, args);
    createInterface(child.stdout).on('line', (line) => this.lines.push(line));
    child.stderr.on('data', (text) => (this.#errors += text));
    this.#child = child;
    this.#ended = once(child, 'close');
  }

  async until(test: (lines: string[]) => boolean): Promise<void> {
    while (!test(this.lines) && this.#child.exitCode === null) await sleep(5);
  }

  async kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    expect([(await this.#ended)[1], this.#errors]).toEqual(['SIGKILL', '']);
  }
}

const inNode = (script: string, ...args: string[]) =>
  new Running(process.execPath, ['--input-type=module', '-e', `${PRELUDE}\n${script}`, ...args]);

it.each(['classic', 'netcdf4'] as const)(
  'loses no acknowledged record of a %s file and misleads no reader, while appenders are killed',
  async (format) => {
    const path = scratchPath();
    const out = NetcdfWriter.create(path, { format });
    out.addDimension('t', 'unlimited');
    out.addDimension('x', WIDTH);
    out.addVariable('id', 'int32', 't');
    out.addVariable('v', 'int32', 't x', format === 'netcdf4' ? { chunks: [4, WIDTH], deflate: 1 } : {});
    out.addVariable('negated', 'float64', 't');
    out.close();

    const readers = [inNode(OUR_READER, path), new Running('/usr/bin/python3', ['-c', PYTHON_READER, path, format])];
    const acknowledged: number[][] = [];
    let started = 0;
    const keepKilling = async (scripts: string[], lane: number) => {
      for (const [n, moment] of fc.sample(fc.noBias(fc.nat(100)), KILLS).entries()) {
        const appender = inNode(scripts[n % scripts.length], path, String(++started * 100_000));
        await appender.until((lines) => lines.length > 0);
        await sleep(moment + 7 * lane);
        await appender.kill();
        acknowledged.push(...appender.lines.map((line) => line.split(' ').map(Number)));
      }
    };
    try {
      await Promise.all(readers.map((reader) => reader.until((lines) => lines.length > 0)));
      const { oneShot, awaited, keptOpen, byIndex } = APPENDERS;
      const lanes = [
        [keptOpen, awaited],
        [oneShot, byIndex],
        [byIndex, awaited, keptOpen],
      ];
      await Promise.all(lanes.map(keepKilling));
      await Promise.all(readers.map((reader) => reader.until((lines) => Number(lines.at(-1)) >= acknowledged.length)));
    } finally {
      await Promise.all(readers.map((reader) => reader.kill()));
    }

    NetcdfWriter.open(path).close();
    const ids = JSON.parse(python(`${READ_IN_PYTHON}print(read(0))`, path));
    expect(acknowledged.map(([index]) => [index, ids[index]])).toEqual(acknowledged);
    expect([new Set(ids).size, readdirSync(dirname(path))]).toEqual([ids.length, ['test.nc']]);
    // A kill may come between a record and its acknowledgement.
    expect(ids.length - acknowledged.length).toBeLessThanOrEqual(started);
  },
  60_000 * KILLS,
);
