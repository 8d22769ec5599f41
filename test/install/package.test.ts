// The part of scripts/check-install.mjs that needs no registry and no compiler.
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../support/processes.js';
import { scratchFolder } from '../support/scratch.js';
import { consumerOf, output } from './consume.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');
const manifest = JSON.parse(read(ROOT, 'package.json'));
const PLATFORM = `${process.platform}-${process.arch}`;
let shipped: string[];

/** A project with the files that `npm pack` takes, and beside them only the dependencies that the package declares. */
function install(files = shipped) {
  const project = scratchFolder();
  const modules = join(project, 'node_modules');
  for (const path of files) cpSync(join(ROOT, path), join(modules, 'netcdf-native', path));
  for (const name of [...Object.keys(manifest.dependencies), '@types/node']) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  }
  return { installed: join(modules, 'netcdf-native'), consumer: consumerOf(project) };
}

beforeAll(() => {
  const [{ files }] = JSON.parse(output('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { cwd: ROOT }));
  shipped = files.map(({ path }) => path);
});

describe('the packed files', () => {
  let consumer;
  beforeAll(() => {
    ({ consumer } = install());
  });

  it('run from ESM', () => void consumer.imports());
  it('run from CommonJS, with one copy of the classes', () => void consumer.requires());
  it('compile in a strict TypeScript project', () => void consumer.compiles());
  it('have the command', () => consumer.runsTheCommand());
  it('have every codec', () => consumer.hasEveryCodec());
  it("need no library beyond Node's own", () => consumer.needsNoLibrary());

  it('load every dependency, and no other package', () => {
    const code = shipped.filter((path) => /\.m?js$/.test(path)).map((path) => read(ROOT, path));
    const specifier =
      /(?:(?:}|\bimport \w+|\bas \w+)\s*from|\bimport\s*\(?|packages\.\s*get\(|(?:import\.meta|\$loader)\.\s*url\s*\)(?:\.\s*resolve)?\()\s*["']((?:@[\w-]+\/)?\w[\w:-]*)/gm;
    const loaded = new Set(
      code.flatMap((text) => [...text.replace(/\\?\n/g, '').matchAll(specifier)].map(([, name]) => name)),
    );
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    expect([...loaded].filter((name) => !isBuiltin(name) && name !== manifest.name).sort()).toEqual(declared.sort());
  });

  it('have a notice for each library that is linked in', () => {
    const archives = output(process.execPath, [join(ROOT, 'scripts/native/settings.mjs'), 'libraries']);
    const notices = read(ROOT, 'THIRD_PARTY_NOTICES.md');
    expect(shipped).toContain('THIRD_PARTY_NOTICES.md');
    expect(archives.match(/lib\w+\.a$/gm).filter((name) => !notices.includes(`(\`${name}\`)`))).toEqual([]);
  });
});

describe('an addon that will not load', () => {
  const USE = `import { getThreadCount } from 'netcdf-native';
    try { getThreadCount(); } catch (e) { console.log(e.code, e.message); }`;
  let project;
  beforeAll(() => {
    project = install(shipped.filter((path) => !/\.(map|ts|cc|h|node)$/.test(path)));
  });
  const failure = () => project.consumer.run('--input-type=module', '-e', USE);

  it('names the platform and the fix when there is none for it', () => {
    expect(failure()).toMatch(new RegExp(`^ADDON_UNAVAILABLE .* on ${PLATFORM} .*No native build.*"npm rebuild .*\n$`));
  });

  it("passes on the system's reason when the file is at fault", () => {
    const folder = join(project.installed, 'prebuilds', PLATFORM);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'broken.node'), 'no binary');
    expect(failure()).toMatch(/^ADDON_UNAVAILABLE .*broken\.node.*"npm rebuild /s);
  });

  it('points to the bundler when the code has left its package', () => {
    rmSync(join(project.installed, 'binding.gyp'));
    expect(failure()).toContain('mark netcdf-native as external');
  });
});

it.each(['package-lock.json', 'scripts/api/package-lock.json'])('%s is tied to no private registry', (path) => {
  const hosts = Object.values<{ resolved?: string }>(JSON.parse(read(ROOT, path)).packages).flatMap(({ resolved }) =>
    resolved ? [new URL(resolved).hostname] : [],
  );
  expect(hosts.filter((host) => !host.endsWith('.npmjs.org'))).toEqual([]);
});
