import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI, ROOT } from './support/processes.js';
import { scratchFolder } from './support/scratch.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A folder as a reader would have it: the package installed, and the sample at hand. */
function readersFolder() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules/netcdf-native'));
  symlinkSync(CLI, join(folder, 'node_modules/.bin/netcdf'));
  for (const name of ['sample.nc', 'sample.cdl']) copyFileSync(join(ROOT, 'examples', name), join(folder, name));
  return folder;
}

/** The `js` blocks, and the `console` blocks, which show commands after `$ ` and what they print. */
function examplesOf(text) {
  return [...text.matchAll(/^```(js|console)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }));
}

function runExample(folder, { language, code }) {
  const env = { ...process.env, PATH: `${join(folder, 'node_modules/.bin')}:${process.env.PATH}` };
  const run = (command, args) => spawnSync(command, args, { cwd: folder, env, encoding: 'utf8', timeout: 100_000 });
  if (language === 'js') {
    writeFileSync(join(folder, 'example.mjs'), code);
    const { status, stderr } = run(process.execPath, ['example.mjs']);
    expect(status, `${code}\n${stderr}`).toBe(0);
    return;
  }
  for (const [, command, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const { status, stdout, stderr } = run('bash', ['-o', 'pipefail', '-c', command]);
    expect(status, `${command}\n${stderr}`).toBe(0);
    if (shown.trim()) expect(stdout.trimEnd()).toBe(shown.trimEnd());
  }
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const examples = examplesOf(text);

  if (examples.length > 0) {
    it('has examples that run', () => {
      const folder = readersFolder();
      for (const example of examples) runExample(folder, example);
    });
  }

  it('links only to files that exist', () => {
    const prose = text.replace(/^```.*?^```/gms, '').replace(/`[^`]*`/g, '');
    const targets = [...prose.matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });
});
