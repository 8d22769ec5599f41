import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../lib/formats/provider.js';
import { copy, NetcdfFile } from '../../lib/index.js';
import { counting, EVERY_FEATURE_CDL, put, written } from '../formats/netcdf4/write/every-feature.js';
import { corpusPath, eachCorpusFile, hasCorpus } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen, python, runTool } from '../support/oracles.js';
import { IS_SANITIZED, netcdf, runScript } from '../support/processes.js';
import { scratchPath } from '../support/scratch.js';

async function copied(input, options = {}) {
  const output = scratchPath();
  await copy(input, output, { onWarning() {}, ...options });
  return output;
}

function nccopied(input, flags = []) {
  const output = scratchPath();
  runTool('nccopy', [...flags, input, output]);
  return output;
}

const hashOfDump = (path) =>
  createHash('sha1')
    .update(runTool('ncdump', ['-n', 'x', path]))
    .digest('hex');
const storageOf = (path) =>
  ncdump('-hs', path).match(/.*:_(Storage|ChunkSizes|Shuffle|DeflateLevel|Fletcher32|Format) .*/g);

eachCorpusFile('netcdf4', "ncdump shows the same for our copy as for nccopy's", async (path) => {
  // nccopy cannot copy compressed strings, which this one has.
  const theirs = path.includes('openmm_alanine') ? path : nccopied(path);
  // ncdump gives up in the middle of one file, and must do so at the same place in both.
  const dump = (file) => spawnSync('ncdump', ['-n', 'x', file], { maxBuffer: 2 ** 30 }).stdout;
  const [found, wanted] = [dump(await copied(path)), dump(theirs)];
  expect([wanted.includes('netcdf x {'), found.equals(wanted)]).toEqual([true, true]);
});

it('copies every type, as it is stored and through new chunks', async () => {
  const input = ncgen(EVERY_FEATURE_CDL.replace('"first"', 'NIL'), 'nc4');
  for (const options of [{}, { deflate: 1, chunks: { time: 1 } }]) {
    expect(ncdump(await copied(input, options))).toBe(ncdump(nccopied(input)));
  }
  // nccopy -u fails on this file, since it keeps chunks that are longer than the dimension has become.
  const fixed = ncdump(input)
    .replace(/UNLIMITED ; \/\/ \((\d+) currently\)/g, '$1 ;')
    .replace(/\{([1-6], [1-6], [1-6])\}(?=,\n {2}\{4| ;\n\n huge)/g, '$1');
  expect(ncdump(await copied(input, { fixUnlimited: true }))).toBe(fixed);
});

it.skipIf(!hasCorpus)('gives way to deflate only where a filter that we cannot write must be undone', async () => {
  const input = corpusPath('hdf5', 'hdf5json_h5ex_d_sofloat.h5');
  const warnings = [];
  const [kept, changed] = [
    await copied(input),
    await copied(input, { layouts: { DS1: [2, 2] }, onWarning: (text) => warnings.push(text) }),
  ];
  const script = `import h5py, sys
a, b, c = (h5py.File(path)['DS1'] for path in sys.argv[1:])
print(a.id.read_direct_chunk((0, 0)) == b.id.read_direct_chunk((0, 0)), (a[:] == b[:]).all(), (a[:] == c[:]).all(), c.compression)`;
  expect(python(script, input, kept, changed)).toBe('True True True gzip\n');
  expect(warnings).toEqual([expect.stringContaining('scaleoffset cannot be written')]);
});

describe('among the five formats', () => {
  const cdl = `netcdf test { dimensions: t = unlimited; x = 2; variables: short v(t, x); v:units = "m"; char c(x); double s;
    data: v = 1, 2, 3, _; c = "a"; s = 0.5; }`;

  it('any converts to any', async () => {
    const original = ncgen(cdl);
    const wanted = ncdump(original);
    for (const from of FORMATS) {
      const input = await copied(original, { format: from });
      for (const format of FORMATS) expect(ncdump(await copied(input, { format }))).toBe(wanted);
    }
  });

  it.each(['classic', 'cdf5', 'netcdf4-classic'])(
    '%s names the variable that does not fit, and leaves no file',
    async (format) => {
      const output = scratchPath();
      const input = ncgen(cdl.replace('double s;', 'double s; string label;'), 'nc4');
      await expect(copy(input, output, { format })).rejects.toEqual(netcdfError('UNSUPPORTED', 'variable "label"'));
      expect(readdirSync(dirname(output))).toEqual([]);
    },
  );
});

describe("nccopy's flags", () => {
  const cdl = (storage) => `netcdf test { dimensions: t = unlimited; y = 60; x = 100;
    variables: float a(t, y, x); int b(y, x); ${storage} data: a = ${counting(12_000)}; b = ${counting(6000)}; }`;
  const classic = ncgen(cdl(''));
  const packed = ncgen(
    cdl('a:_ChunkSizes = 1, 30, 100; a:_DeflateLevel = 2; a:_Shuffle = "true"; b:_ChunkSizes = 50, 50;'),
    'nc4',
  );
  const groups = ncgen(
    `netcdf test { variables: int r; data: r = 1; group: a { variables: int v; data: v = 2; group: b { variables: int v; data: v = 3; } }
    group: c { variables: int v; data: v = 4; } }`,
    'nc4',
  );
  const ours = (input, flags) => {
    const output = scratchPath();
    expect(netcdf(['copy', ...flags, input, output])).toMatchObject({ status: 0, stderr: '' });
    return output;
  };

  it.each([
    ['-d 4 -s', classic],
    ['-d1 -c t/2,y/30,x/', classic],
    ['-d0', packed],
    ['-d 9 -s -m 1.5K', packed],
    ['-c a:2,40,50 -c b:60,40', packed],
  ])('%s stores as nccopy does', (flags, input) => {
    const [found, wanted] = [ours, nccopied].map((run) => run(input, flags.split(' ')));
    expect(storageOf(found)).toEqual(storageOf(wanted));
    expect(hashOfDump(found)).toBe(hashOfDump(input));
  });

  it('-c / and -F none undo chunks and compression; -F adds filters', () => {
    const plain = storageOf(ours(packed, ['-c', '/', '-F', 'none'])).join();
    expect(plain).toContain('b:_Storage = "contiguous"');
    expect(plain).not.toMatch(/Deflate|Shuffle/);
    const file = NetcdfFile.openSync(ours(packed, ['-F', 'a&/b,307,9', '-F', 'b,3']));
    expect(file.variables.map((v) => v.storageInfo.filters.map(({ id }) => id))).toEqual([
      [2, 307],
      [307, 3],
    ]);
    expect([...file.variable('b').toArray()]).toEqual(counting(6000));
    file.close();
  });

  it('-g and -G choose groups', () => {
    const values = (flags) =>
      ncdump(ours(groups, flags))
        .match(/(?<=[rv] = ).|(?<=group: )./g)
        .join('');
    expect(values(['-g', 'b,/c'])).toBe('_a_b3c4');
    expect(values(['-G', '/a/b'])).toBe('_a_b3');
    expect(ncdump(ours(groups, ['-G', '/,c']))).toBe(ncdump(nccopied(groups, ['-G', '/,c'])));
  });

  it.each([
    ['-w', 2, 'unknown option'],
    ['-d 10', 2, '0 to 9'],
    ['-c y/0', 2, '1 or more'],
    ['-m lots', 2, '500M'],
    ['-F a,zstd', 2, 'whole numbers'],
    ['-c z/3', 1, 'no dimension "z"'],
    ['-c a:1,2', 1, 'variable "a"'],
    ['-F a,32004', 1, 'lz4'],
    ['-3 -d 1', 1, 'no chunks or filters'],
  ])('%s is an error', (flags, status, message) => {
    const output = scratchPath();
    const run = netcdf(['copy', ...flags.split(' '), packed, output]);
    expect(run).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(readdirSync(dirname(output))).toEqual([]);
  });
});

it('rechunks from any shape to any other, in any memory', async () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 3, maxLength: 3 });
  const budgets = fc.constantFrom(1, 300, 2000, 1e6);
  const property = fc.asyncProperty(
    lengths,
    fc.option(lengths),
    fc.option(lengths),
    budgets,
    async (shape, from, to, maxBytes) => {
      const fitted = (chunks) => chunks?.map((length, dim) => Math.min(length, shape[dim]));
      const values = counting(shape[0] * shape[1] * shape[2]);
      const input = written((out) => {
        const dimensions = shape.map((length, dim) => out.addDimension(`d${dim}`, length));
        put(out.addVariable('v', 'int32', dimensions, { chunks: fitted(from), deflate: from ? 1 : 0 }), shape, values);
      });
      let progress = [];
      const onProgress = (...counts) => (progress = counts);
      const output = await copied(input, {
        layouts: { v: fitted(to) ?? 'contiguous' },
        deflate: 0,
        maxBytes,
        onProgress,
      });
      const file = NetcdfFile.openSync(output);
      expect([[...file.variable('v').toArray()], file.variable('v').storageInfo.chunks]).toEqual([values, fitted(to)]);
      expect([progress, readdirSync(dirname(output))]).toEqual([[4 * values.length, 4 * values.length], ['test.nc']]);
      file.close();
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

it.skipIf(IS_SANITIZED)('turns 400 MB of maps into time series in a fraction of that memory', () => {
  const input = written((out) => {
    const dimensions = [400, 500, 500].map((length, dim) => out.addDimension(`d${dim}`, length));
    const v = out.addVariable('v', 'int32', dimensions, { chunks: [1, 500, 500], zstd: 1 });
    const map = new Int32Array(500 * 500);
    for (const n of counting(400)) v.writeSync(`${n},:,:`, map.fill(n));
  });
  const output = scratchPath();
  const script = `const before = process.memoryUsage.rss();
    await nc.copy(args[0], args[1], { layouts: { v: [400, 20, 20] }, maxBytes: 30e6 });
    const grown = process.resourceUsage().maxRSS * 1024 - before;
    console.log(JSON.stringify([grown, [...nc.NetcdfFile.openSync(args[1]).variable('v').readSync(':,499,7').storage]]));`;
  const [grown, series] = JSON.parse(runScript(script, [input, output]).stdout);
  expect(series).toEqual(counting(400));
  expect(grown).toBeLessThan(130e6); // The budget, Node's young heap, and each thread's scratch.
});
