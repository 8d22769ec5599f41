// Builds and runs the libFuzzer targets of test/native/, under the address and undefined-behaviour sanitizers.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT, run } from '../native/toolchain.mjs';
import { ensurePackages } from '../setup/system-packages.mjs';
import { writeFieldSeeds } from './field-seeds.mjs';
import { ZARR_SEEDS } from './zarr-seeds.mjs';

export const NATIVE_TARGETS = ['gather', 'filter', 'field'];

const BUILD = join(ROOT, 'build/fuzz');

function build(name) {
  if (!ensurePackages(['clang', 'libclang-rt-dev', 'zlib1g-dev'], [])) process.exit(1);
  const settings = [
    '-DCMAKE_C_COMPILER=clang',
    '-DCMAKE_CXX_COMPILER=clang++',
    '-DSANITIZE=address,undefined,fuzzer-no-link',
  ];
  run('cmake', ['-B', BUILD, ...settings], { quiet: true });
  run('cmake', ['--build', BUILD, '--target', `${name}_fuzzer`], { quiet: true });
}

const little = (value, width) => Buffer.from(Uint32Array.of(value).buffer, 0, width);

/** The codecs' names by their HDF5 numbers, from the one table that has both. */
function codecNames() {
  const table = readFileSync(join(ROOT, 'lib/codecs/filter-ids.ts'), 'utf8');
  return new Map([...table.matchAll(/^ {2}(\w+): (\d+),$/gm)].map(([, name, id]) => [Number(id), name]));
}

/** The chunks that the filters' tests decode, in the form that filter_fuzzer.cc reads. */
function writeFilterSeeds(corpus) {
  const script = [join(ROOT, 'test/chunks/filter_cases.py'), join(BUILD, 'scratch.h5')];
  const cases = JSON.parse(execFileSync('/usr/bin/python3', script, { maxBuffer: 2 ** 28 }));
  // Those have no LZ4 or bitshuffle, whose framing is the total size, the block size and each block's stored size.
  const plain = '00'.repeat(64);
  const framed = ['0000000000000040', '00000040', '00000040', plain].join('');
  cases.push({ filters: [{ id: 32004, parameters: [] }], skipped: 0, stored: framed, plain });
  cases.push({ filters: [{ id: 32008, parameters: [0, 0, 4, 0, 2] }], skipped: 0, stored: framed, plain });
  const members = Buffer.concat([gzipSync(Buffer.alloc(24)), gzipSync(Buffer.alloc(40))]).toString('hex');
  cases.push({ filters: [{ name: 'gzip', parameters: [] }], skipped: 0, stored: members, plain });
  cases.push(...ZARR_SEEDS);
  const names = codecNames();
  for (const [number, { filters, skipped, stored, plain, elementSize = 1 }] of cases.entries()) {
    if (plain.length / 2 >= 2 ** 16) continue;
    const pipeline = filters.flatMap(({ id, name, parameters }) => [
      little((names.get(id) ?? name).length, 1),
      Buffer.from(names.get(id) ?? name),
      little(parameters.length, 1),
      ...parameters.map((parameter) => little(parameter, 4)),
    ]);
    const header = [little(plain.length / 2, 2), Buffer.of(elementSize, skipped, filters.length)];
    writeFileSync(join(corpus, `seed-${number}`), Buffer.concat([...header, ...pipeline, Buffer.from(stored, 'hex')]));
  }
}

/** Tells whether the run found nothing. The corpus stays in build/fuzz/, so each run goes on from the last. */
export function fuzzNative(name, { seed, seconds, findings }) {
  build(name);
  const corpus = join(BUILD, `${name}-corpus`);
  mkdirSync(corpus, { recursive: true });
  if (name === 'filter') writeFilterSeeds(corpus);
  if (name === 'field') writeFieldSeeds(corpus);
  const limits = [`-max_total_time=${seconds}`, '-timeout=20', '-rss_limit_mb=2048', '-malloc_limit_mb=1024'];
  const args = [corpus, `-seed=${seed}`, `-artifact_prefix=${findings}/${name}-`, ...limits];
  const { status, stderr } = spawnSync(join(BUILD, `${name}_fuzzer`), args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) console.log(stderr.replace(/^(#\d+\t|\tNEW_FUNC).*\n/gm, ''));
  console.log(`${name}, seed ${seed}: ${status === 0 ? `${stderr.match(/^Done .*/m)}, no findings` : 'a finding'}`);
  return status === 0;
}
