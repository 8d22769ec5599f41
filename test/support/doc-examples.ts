// Type-checks and runs the examples of the docs. CONTRIBUTING.md says how an example is written.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { CLI, ROOT } from './processes.js';
import { scratchFolder } from './scratch.js';
import { isShownAs, recordingValues } from './shown-values.js';

export interface Example {
  /** The page and line, such as `docs/reading.md:7`. */
  readonly place: string;
  readonly language: string;
  readonly isRun: boolean;
  readonly code: string;
}

const OTHER_HOST = /['`](https?|dap4|dods|s3|gs|redis):\/\/(?!127\.0\.0\.1|localhost)/;

const COMPILER_OPTIONS = {
  strict: true,
  target: 'ES2023',
  lib: ['ES2023', 'ESNext.Disposable'],
  module: 'NodeNext',
  types: ['node'],
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The `js` and `ts` blocks, and the `console` blocks, which show commands after `$ ` and what they print. */
export function examplesOf(page: string, text: string): Example[] {
  const blocks = text.matchAll(/^( *)```([cm]?[jt]s|javascript|typescript|console)\b(.*)\n([\s\S]*?)^\1```/gm);
  return [...blocks].map(({ 2: language, 3: rest, 4: code, index }) => {
    const place = `${page}:${text.slice(0, index).split('\n').length}`;
    if (!/^(js|ts|console)( no-run)?$/.test(language + rest)) throw new Error(`${place}: unknown kind of block`);
    return { place, language, isRun: !rest, code };
  });
}

/** A folder as a reader would have it: the package installed, and the sample at hand. */
export function readersFolder(): string {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules/netcdf-native'));
  symlinkSync(join(ROOT, 'node_modules/@types'), join(folder, 'node_modules/@types'));
  symlinkSync(CLI, join(folder, 'node_modules/.bin/netcdf'));
  for (const name of ['sample.nc', 'sample.cdl']) copyFileSync(join(ROOT, 'examples', name), join(folder, name));
  return folder;
}

/** What one run of strict `tsc` finds in the examples, each message starting with its page and line. */
export function typeErrorsOf(examples: readonly Example[]): string[] {
  const folder = readersFolder();
  const programs = examples.filter(({ language }) => language !== 'console');
  const files = programs.map(({ language, code }, n) => {
    // TypeScript's rules are the stricter, but it reads types from comments only in JavaScript.
    const name = language === 'js' && /@(param|type|returns) \{/.test(code) ? `${n}.mjs` : `${n}.mts`;
    writeFileSync(join(folder, name), code);
    return name;
  });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files }));
  const { status, stdout, stderr } = run(folder, join(ROOT, 'node_modules/.bin/tsc'), ['--pretty', 'false']);
  const errors = stdout.split(/\n(?! )/).filter(Boolean);
  if (status !== 0 && errors.length === 0) throw new Error(`tsc failed: ${stderr}`);
  return errors.map((error) => {
    const [, n, line, message] = /^(\d+)\.m[jt]s\((\d+),\d+\): (.*)/s.exec(error) ?? [];
    if (!message) throw new Error(error);
    return `${lineOf(programs[Number(n)], Number(line))}: ${message}`;
  });
}

/** Runs an example, and tells what failed or differs from what it shows. */
export function problemsOf(example: Example, folder: string): string[] {
  if (example.language === 'console') return example.isRun ? runCommands(example, folder) : [];
  const { code, shown, unchecked } = recordingValues(example.code, example.language, 'values.jsonl');
  const cannotCheck = ({ line, text }) => `${lineOf(example, line)}: "${text}" looks like a value, but is not checked`;
  if (!example.isRun) return [...unchecked, ...shown].map(cannotCheck);
  if (OTHER_HOST.test(example.code)) return [`${example.place}: it names another host, so mark it no-run`];

  const script = example.language === 'ts' ? transformSync(code, { loader: 'ts', target: 'node20' }).code : code;
  writeFileSync(join(folder, 'example.mjs'), script);
  writeFileSync(join(folder, 'values.jsonl'), '');
  const { status, stderr } = run(folder, process.execPath, ['example.mjs']);
  if (status !== 0) return [`${example.place}: ${stderr}`];
  const lines = readFileSync(join(folder, 'values.jsonl'), 'utf8').split('\n').filter(Boolean);
  const recorded: [line: number, printed: string][] = lines.map((line) => JSON.parse(line));
  const wrong = shown.flatMap(({ line, text }) => {
    const values = recorded.filter(([at]) => at === line).map(([, printed]) => printed);
    const other = values.length === 0 ? 'never reached' : values.find((printed) => !isShownAs(printed, text));
    return other === undefined ? [] : [`${lineOf(example, line)}: the comment says ${text}, but it is ${other}`];
  });
  return [...unchecked.map(cannotCheck), ...wrong];
}

function runCommands({ place, code }: Example, folder: string): string[] {
  return [...code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].flatMap(([, command, shown]) => {
    const { status, stdout, stderr } = run(folder, 'bash', ['-o', 'pipefail', '-c', command]);
    if (status !== 0) return [`${place}: ${command}\n${stderr}`];
    return shown.trim() && stdout.trimEnd() !== shown.trimEnd() ? [`${place}: ${command} prints\n${stdout}`] : [];
  });
}

function run(folder: string, command: string, args: string[]) {
  const env = { ...process.env, PATH: `${join(folder, 'node_modules/.bin')}:${process.env.PATH}` };
  return spawnSync(command, args, { cwd: folder, env, encoding: 'utf8', timeout: 100_000 });
}

/** The place of a line of an example's code. */
function lineOf({ place }: Example, line: number): string {
  return place.replace(/\d+$/, (first) => String(Number(first) + line));
}
