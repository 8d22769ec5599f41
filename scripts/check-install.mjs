// Installs the package as a stranger would, outside the checkout, and uses it from ESM, CommonJS and TypeScript.
// `node scripts/check-install.mjs [ROUTE...]`; by default every route. The git routes install the last commit.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { consumerOf, output } from '../test/install/consume.mjs';
import { ROOT, say } from './setup/run.mjs';
import { setUp } from './setup/steps.mjs';

const { values: flags, positionals } = parseArgs({ options: { tarball: { type: 'string' } }, allowPositionals: true });
const scratch = mkdtempSync(join(tmpdir(), 'netcdf-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

let packed = flags.tarball && resolve(flags.tarball);

async function tarball() {
  if (packed) return packed;
  await setUp();
  const [{ filename }] = JSON.parse(output('npm', ['pack', '--json', '--pack-destination', scratch], { cwd: ROOT }));
  packed = join(scratch, filename);
  return packed;
}

function gitUrl() {
  return `git+${pathToFileURL(ROOT.slice(0, -1))}#${output('git', ['rev-parse', 'HEAD'], { cwd: ROOT }).trim()}`;
}

/** A PATH with Node, npm and a shell, and so with no compiler. */
function barePath() {
  const folder = mkdtempSync(join(scratch, 'bin-'));
  for (const name of ['node', 'npm', 'sh']) symlinkSync(output('which', [name]).trim(), join(folder, name));
  return folder;
}

function npm(project, args, env = {}) {
  return output('npm', args, { cwd: project, env: { ...process.env, ...env } });
}

/** Installs the package in a new project, and checks what must hold by every route. */
function install(spec, { args = [], env } = {}) {
  const project = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  npm(project, ['install', spec, ...args], env);
  const consumer = consumerOf(project);
  consumer.imports();
  consumer.requires();
  consumer.compiles();
  consumer.runsTheCommand();
  assert.match(output(join(project, 'node_modules/.bin/netcdf'), ['--version']), /^\d+\.\d+\.\d+/);
  return { project, consumer };
}

async function installPrebuilt(args) {
  const { project, consumer } = install(await tarball(), { args, env: { PATH: barePath() } });
  assert(!existsSync(join(project, 'node_modules/netcdf-native/build')), 'nothing is compiled');
  consumer.needsNoLibrary();
  consumer.hasEveryCodec();
}

const routes = {
  tarball: () => installPrebuilt([]),
  'tarball-no-scripts': () => installPrebuilt(['--ignore-scripts']),

  /** As on a platform for which the tarball has no addon, by the command that the error gives. */
  async 'tarball-source'() {
    const { project } = install(await tarball(), { args: ['--ignore-scripts'] });
    rmSync(join(project, 'node_modules/netcdf-native/prebuilds'), { recursive: true });
    npm(project, ['rebuild', 'netcdf-native', '--ignore-scripts=false']);
    consumerOf(project).hasEveryCodec();
  },

  git: () => install(gitUrl()).consumer.hasEveryCodec(),

  /** As on a machine that lacks the codec packages, and then gets them. */
  'git-no-codecs'() {
    const { project, consumer } = install(gitUrl(), { env: { NETCDF_CODECS: 'none' } });
    consumer.hasOnlyDeflate();
    npm(project, ['rebuild', 'netcdf-native', '--build-from-source']);
    consumerOf(project).hasEveryCodec();
  },
};

const names = positionals.length > 0 ? positionals : Object.keys(routes);
if (!names.every((name) => Object.hasOwn(routes, name))) {
  console.error(`usage: npm run test:install -- [--tarball FILE] [${Object.keys(routes).join('|')}]...`);
  process.exit(2);
}
for (const name of names) {
  say(`installing by the route "${name}"`);
  await routes[name]();
}
console.log(`${names.length} passed, 0 failed`);
