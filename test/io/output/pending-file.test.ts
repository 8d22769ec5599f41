import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { NetcdfWriter } from '../../../lib/index.js';
import { PendingFile } from '../../../lib/io/output/pending-file.js';
import { removeIfAbandoned, targetOfPending } from '../../../lib/io/output/pending-names.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { CLI, runScript } from '../../support/processes.js';
import { scratchPath } from '../../support/scratch.js';

const folderSync = vi.hoisted(() => ({ failure: '' }));
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const fsyncSync = (descriptor: number) => {
    if (!folderSync.failure || !fs.fstatSync(descriptor).isDirectory()) return fs.fsyncSync(descriptor);
    throw Object.assign(new Error(folderSync.failure), { code: folderSync.failure });
  };
  return { ...fs, fsyncSync };
});

const hiddenBeside = (path: string) => readdirSync(dirname(path)).filter((name) => name.startsWith('.'));

it.each([
  ['a new file', (path: string) => NetcdfWriter.create(path, { overwrite: true, format: 'netcdf4' })],
  ['an update in place', (path: string) => NetcdfWriter.open(path)],
])("removes a killed writer's files for %s, and spares a live writer's and another target's", (_, open) => {
  const path = ncgen('netcdf test { variables: int v; }');
  const live = new PendingFile(path, true);
  runScript(
    `const writers = [0, 1, 2].map(() => nc.NetcdfWriter.create(args[0], { overwrite: true }));
    nc.NetcdfWriter.create(args[0] + '.0');
    writers[1].abort();
    process.kill(process.pid, 'SIGKILL');`,
    [path],
  );
  expect(hiddenBeside(path)).toHaveLength(4);
  open(path).close();
  expect(hiddenBeside(path).map(targetOfPending).sort()).toEqual(['test.nc', 'test.nc.0']);
  for (const name of hiddenBeside(path)) removeIfAbandoned(join(dirname(path), name));
  live.handle.writeSync(Buffer.from('live'), 0);
  live.commit(false);
  live.discard();
  expect([readFileSync(path, 'utf8'), hiddenBeside(path)]).toEqual(['live', []]);
});

it('steps around a link or a folder that has its temporary name', () => {
  const path = scratchPath();
  const other = scratchPath();
  writeFileSync(other, 'kept');
  symlinkSync(other, join(dirname(path), '.test.nc.0.part'));
  mkdirSync(join(dirname(path), '.test.nc.1.part'));
  NetcdfWriter.create(path).close();
  expect([ncdump('-k', path), readFileSync(other, 'utf8'), hiddenBeside(path).length]).toEqual([
    'classic\n',
    'kept',
    2,
  ]);
});

it("never gives the name to, or removes, another writer's file that took the place of its own", () => {
  const path = scratchPath();
  const first = new PendingFile(path, true);
  rmSync(first.handle.path);
  const second = new PendingFile(path, true);
  expect(() => first.commit(false)).toThrow(netcdfError('IO', 'removed its temporary file'));
  first.discard();
  second.commit(false);
  second.discard();
  expect(readdirSync(dirname(path))).toEqual(['test.nc']);
});

it.each(['classic', 'nc4'])('updates a %s file in a folder that cannot be synced, unless the disk fails', (kind) => {
  const path = ncgen('netcdf test { variables: int v; }', kind);
  const update = (failure: string) => {
    folderSync.failure = failure;
    const out = NetcdfWriter.open(path);
    out.addVariable(failure, 'int32');
    try {
      out.close();
    } finally {
      folderSync.failure = '';
    }
  };
  update('EINVAL');
  expect(ncdump('-h', path)).toContain('int EINVAL');
  expect(() => update('EIO')).toThrow(netcdfError('IO', 'EIO'));
});

it('names the output, not the input, when the disk takes no more', () => {
  const folder = dirname(scratchPath());
  python(
    `import netCDF4, numpy, sys
for name, format in ('in3.nc', 'NETCDF3_CLASSIC'), ('in4.nc', 'NETCDF4'):
    with netCDF4.Dataset(f'{sys.argv[1]}/{name}', 'w', format=format) as f:
        f.createDimension('x', 200000)
        f.createVariable('v', 'f8', 'x', zlib=True)[:] = numpy.random.default_rng(1).random(200000)`,
    folder,
  );
  writeFileSync(join(folder, 'in.cdl'), 'netcdf a { dimensions: x = 200000; variables: double v(x); data: v = 1; }');
  const commands = [
    'copy in3.nc out.nc',
    'copy in4.nc out.nc',
    'copy -k classic in4.nc out.nc',
    'copy -d 1 in3.nc out.nc',
    'extract in4.nc -v v -o out.nc',
    'extract in3.nc -v v -o out.csv',
    'gen -o out.nc in.cdl',
    'gen -k nc4 -o out.nc in.cdl',
  ];
  for (const command of commands) {
    const limited = ['-c', 'ulimit -f 200; exec "$@"', 'sh', process.execPath, CLI, ...command.split(' ')];
    const { status, stderr } = spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' });
    expect([command, status, stderr]).toEqual([
      command,
      1,
      expect.stringMatching(/^[^/]*(\/.*\/)?out\.\w+: .*(larger than|largest size)/),
    ]);
    expect(stderr).not.toMatch(/\bin\d?\./);
  }
  expect(readdirSync(folder).sort()).toEqual(['in.cdl', 'in3.nc', 'in4.nc']);
});
