import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { copy } from '../../lib/index.js';
import { ncdump, ncgen, python, runTool } from '../support/oracles.js';
import { CLI } from '../support/processes.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

const counting = (length, from) => Array.from({ length }, (_, n) => (from + n) % 100);

function cdlOf(variables, records, chunk) {
  const shapeOf = ({ isRecord, width }) => [...(isRecord ? ['t'] : []), `x${width}`];
  const chunks = (variable, n) => (chunk && variable.isRecord ? `v${n}:_ChunkSizes = ${chunk}, 1;` : '');
  const values = ({ isRecord, width }, n) => `v${n} = ${counting(width * (isRecord ? records : 1), n)};`;
  return `netcdf test { dimensions: t = unlimited; x1 = 1; x3 = 3; x8 = 8;
    variables: ${variables.map((variable, n) => `${variable.type} v${n}(${shapeOf(variable)}); ${chunks(variable, n)}`).join(' ')}
    data: ${variables.map(values).join(' ')} }`;
}

async function copied(input, options) {
  const output = scratchPath();
  const progress = [];
  await copy(input, output, { ...options, onProgress: (done, total) => progress.push(done / total) });
  expect(progress.at(-1)).toBe(1);
  return output;
}

it('writes the bytes that ncgen does, whichever variables are kept and however the input is stored', async () => {
  const variable = fc.record({
    type: fc.constantFrom('byte', 'short', 'int', 'double'),
    width: fc.constantFrom(1, 3, 8),
    isRecord: fc.boolean(),
    isKept: fc.constantFrom(true, true, true, false),
  });
  const variables = fc.array(variable, { minLength: 1, maxLength: 7, size: 'max' });
  const property = fc.asyncProperty(
    variables,
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom(0, 0, 2),
    fc.boolean(),
    async (all, records, chunk, definesAll) => {
      const names = all.flatMap(({ isKept }, n) => (isKept || n === 0 ? `v${n}` : []));
      const cdl = cdlOf(all, records, 0);
      const isLeftOut = (name) => !names.includes(name);
      const withoutData = cdl.replace(/(v\d) = [^;]*;/g, (text, name) => (isLeftOut(name) ? '' : text));
      const wanted = withoutData.replace(/\w+ (v\d)\([^;]*;/g, (text, name) =>
        isLeftOut(name) && !definesAll ? '' : text,
      );
      const input = chunk ? ncgen(cdlOf(all, records, chunk), 'nc4') : ncgen(cdl, 'nc6');
      const output = await copied(input, { format: 'classic', [definesAll ? 'dataOf' : 'variables']: names });
      expect(readFileSync(output).toString('hex')).toBe(readFileSync(ncgen(wanted)).toString('hex'));
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

it('puts together more records than fit in one window', async () => {
  const input = scratchPath();
  const script = `import netCDF4, numpy as np, sys
with netCDF4.Dataset(sys.argv[1], 'w') as f:
  f.createDimension('t', None); f.createDimension('x', 251)
  for n, kind in enumerate(['i1', 'f8', 'i2']):
    f.createVariable('v%d' % n, kind, ('t', 'x'), chunksizes=(7 + n, 100))[:] = (np.arange(4000 * 251) % (97 + n)).reshape(-1, 251)`;
  python(script, input);
  const theirs = scratchPath();
  runTool('nccopy', ['-3', input, theirs]);
  const read = `import netCDF4, sys
a, b = (netCDF4.Dataset(path) for path in sys.argv[1:])
print([bool((a[name][:] == b[name][:]).all()) for name in a.variables])`;
  expect(python(read, await copied(input, { format: 'classic' }), theirs)).toBe('[True, True, True]\n');
  expect(python(read, await copied(theirs, { variables: ['v0', 'v2'] }), theirs)).toBe('[True, True]\n');
});

it('copies a join of many files, a few files at a time, to any format', async () => {
  const folder = scratchFolder();
  const script = `import netCDF4, numpy as np, sys
def write(path, first, count):
  with netCDF4.Dataset(path, 'w', format='NETCDF3_CLASSIC') as f:
    f.createDimension('time', None); f.createDimension('x', 3); steps = np.arange(first, first + count)
    f.createVariable('time', 'f8', ('time',))[:] = steps; f['time'].units = 'days since 2000-01-01'
    f.createVariable('a', 'i2', ('time', 'x'))[:] = steps[:, None] * 3 + np.arange(3)
    f.createVariable('b', 'f4', ('time',))[:] = steps / 2
for n in range(140): write('%s/part%03d.nc' % (sys.argv[1], n), n // 2 * 3 + n % 2, 1 + n % 2)
write(sys.argv[1] + '/whole.nc', 0, 210)`;
  python(script, folder);
  const dataOf = (path) => ncdump(path).split('data:')[1];
  for (const options of [
    { format: 'classic' },
    { format: 'classic', fixUnlimited: true },
    { deflate: 1, chunks: { time: 7 } },
  ]) {
    expect(dataOf(await copied(join(folder, 'part*.nc'), options))).toBe(dataOf(join(folder, 'whole.nc')));
  }
});

it('names the output when the disk takes no more', () => {
  const cdl = `netcdf test { dimensions: t = unlimited; x = 20000; variables: int a(t, x); int b(t, x);
    data: a = ${counting(200_000, 0)}; b = ${counting(200_000, 1)}; }`;
  const [classic, chunked] = [ncgen(cdl), ncgen(cdl, 'nc4')];
  for (const [input, format] of [
    [classic, '-3'],
    [classic, '-4'],
    [chunked, '-3'],
    [chunked, '-4'],
  ]) {
    const output = scratchPath('out.nc');
    const limited = ['-c', 'ulimit -f 200; exec "$@"', 'sh', process.execPath, CLI, 'copy', format, input, output];
    const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
    expect([status, stderr.startsWith(`netcdf: ${output}: `), stderr.includes(input)]).toEqual([1, true, false]);
  }
});

it('copies an unchanged classic file as it is, but for room, excess bytes and an open count of records', async () => {
  const variables = [
    { type: 'short', width: 3, isRecord: true },
    { type: 'byte', width: 1, isRecord: false },
  ];
  for (const list of [variables, [...variables, ...variables], variables.slice(1)]) {
    const original = ncgen(cdlOf(list, 3, 0));
    const bytes = readFileSync(original);
    const [longer, streamed, roomy] = [scratchPath(), scratchPath(), scratchPath()];
    writeFileSync(longer, Buffer.concat([bytes, Buffer.alloc(100, 1)]));
    writeFileSync(streamed, Buffer.from(bytes).fill(0xff, 4, 8));
    runTool('ncks', ['-h', '--no_abc', '--hdr_pad=500', original, roomy]);
    for (const input of [original, longer, streamed]) expect(readFileSync(await copied(input))).toEqual(bytes);
    const tight = await copied(roomy);
    expect([ncdump(tight), readFileSync(tight).length < bytes.length + 100]).toEqual([ncdump(roomy), true]);
  }
});

it('copies a join of more files than one batch of alike files holds', async () => {
  const [folder, count] = [scratchFolder(), 1100];
  const cdl = (times, values) => `netcdf test { dimensions: time = unlimited; variables:
    int time(time); time:units = "days since 2000-01-01"; int a(time); data: time = ${times}; a = ${values}; }`;
  const bytes = readFileSync(ncgen(cdl(0, 0)));
  for (let n = 0; n < count; n++) {
    bytes.writeInt32BE(n, bytes.length - 8);
    bytes.writeInt32BE(-n, bytes.length - 4);
    writeFileSync(join(folder, `${n}.nc`), bytes);
  }
  const steps = Array.from({ length: count }, (_, n) => n);
  const dataOf = (path) => ncdump(path).split('data:')[1];
  const expected = dataOf(
    ncgen(
      cdl(
        steps,
        steps.map((n) => -n),
      ),
    ),
  );
  for (const options of [{ format: 'classic' }, { chunks: { time: 7 } }])
    expect(dataOf(await copied(join(folder, '*.nc'), options))).toBe(expected);
});
