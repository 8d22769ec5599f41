// Runs the examples that end each command's help. Those of one command run in order, in a folder of their own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readersFolder } from '../support/doc-examples.js';
import { ncgen } from '../support/oracles.js';
import { printedLine } from '../support/printed-line.js';
import { netcdf, ROOT } from '../support/processes.js';
import { startRedis } from '../support/redis.js';
import { scratchFolder } from '../support/scratch.js';

/** What the commands that run until they are stopped print once they are ready. */
const READY = { serve: /serving at/, worker: /waiting for jobs/ };
const VARIABLES = { REDIS_URL: `redis://127.0.0.1:${await startRedis()}`, TOKEN: 'made-up-for-this-test' };

/** The files that examples may name, beside sample.nc and sample.cdl. */
const INPUTS = scratchFolder();
mkdirSync(join(INPUTS, 'days'));
for (const day of ['2020-02-03', '2020-02-07']) {
  const cdl = readFileSync(join(ROOT, 'examples/sample.cdl'), 'utf8').replace('2020-01-30', day);
  cpSync(ncgen(cdl), join(INPUTS, `days/${day}.nc`));
}
writeFileSync(join(INPUTS, 'stations.csv'), 'name,lat,lon\nParis,48.9,2.4\nBerlin,52.5,13.4\n');

/** A command and all those under it, as its help lists them. */
function commandsUnder(words: string[]): { name: string; words: string[]; help: string }[] {
  const help = netcdf([...words, '--help']).stdout;
  const listed = help.split('\nCommands:\n')[1]?.split('\n\n')[0] ?? '';
  const inner = (listed.match(/(?<=^ {2})\w+/gm) ?? []).filter((name) => name !== 'help');
  const name = ['netcdf', ...words].join(' ');
  return [{ name, words, help }, ...inner.flatMap((word) => commandsUnder([...words, word]))];
}

const COMMANDS = commandsUnder([]);

it('finds commands and subcommands', () => {
  expect(COMMANDS.map(({ name }) => name)).toEqual(expect.arrayContaining(['netcdf dump', 'netcdf batch copy']));
});

it.each(COMMANDS)('$name --help ends with two or three examples that run', async ({ name, words, help }) => {
  const [, ending = ''] = help.split('\nExamples:\n');
  expect(ending).toMatch(/^( {2}# .+\n {2}.+\n\n?){2,3}$/);
  const lines = ending.match(/(?<=^ {2})[^#].*/gm) ?? [];
  expect(lines.join('\n')).toContain(name);

  const cwd = readersFolder();
  cpSync(INPUTS, cwd, { recursive: true });
  const env = { ...process.env, ...VARIABLES, PATH: `${join(cwd, 'node_modules/.bin')}:${process.env.PATH}` };
  for (const line of lines) {
    if (READY[words[0]]) {
      const child = spawn('bash', ['-c', `exec ${line.replace(/--port \d+/, '--port 0')}`], { cwd, env });
      const closed = once(child, 'close');
      await printedLine(child, READY[words[0]]).finally(() => child.kill());
      await closed;
    } else {
      const { status, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', line], { cwd, env, encoding: 'utf8' });
      expect({ line, status, stderr }).toEqual({ line, status: 0, stderr: '' });
    }
  }
});
