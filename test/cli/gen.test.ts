import { closeSync, linkSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dump, expectSameBytes, expectSameDump, RANDOM_RUNS, THOROUGH } from '../cdl/dump-oracle.js';
import { cdlFile, expectSameContents, gen, tryCdf5, tryNcgen } from '../cdl/gen-oracle.js';
import { randomCdl } from '../cdl/random-cdl.js';
import { CLASSIC_CDL } from '../cdl/samples.js';
import { eachCorpusFile } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';
import { scratchFolder } from '../support/scratch.js';

const SMALL =
  'netcdf inner {\ndimensions:\n  n = 2 ;\nvariables:\n  float é(n) ; // ±\n  é:units = "°C" ;\ndata:\n  é = 1, 2 ;\n}\n';

eachCorpusFile('cdl', 'gen makes what ncgen makes, or refuses as it does, in the classic formats', async (cdl) => {
  for (const flag of ['-3', '-6', '-5']) {
    const theirs = flag === '-5' ? tryCdf5(cdl) : tryNcgen(cdl, flag);
    if (!theirs) {
      await expect(gen(cdl, flag)).rejects.toThrow(netcdfError('UNSUPPORTED', /line \d+, column \d+: .* does not fit/));
      continue;
    }
    const ours = await gen(cdl, flag);
    expect(readFileSync(ours).subarray(0, 4)).toEqual(readFileSync(theirs).subarray(0, 4));
    expectSameContents(ours, theirs);
    if (THOROUGH && flag === '-5') await expectSameDump(theirs, []);
  }
});

describe('gen', () => {
  const small = readFileSync(ncgen(SMALL));

  it("writes ncgen's very bytes", async () => {
    expectSameBytes(readFileSync(await gen(cdlFile(CLASSIC_CDL))), readFileSync(ncgen(CLASSIC_CDL)), 'the file');
  });

  it.each(['classic', 'cdf5'])('matches ncgen on random %s schemas', (kind) => {
    const theirs = (cdl) => (kind === 'cdf5' ? tryCdf5(cdlFile(cdl)) : ncgen(cdl));
    const check = async (cdl) => expectSameContents(await gen(cdlFile(cdl), '-k', kind), theirs(cdl));
    return fc.assert(fc.asyncProperty(randomCdl(kind), check), RANDOM_RUNS);
  });

  it('reads back what dump prints', async () => {
    const original = ncgen(fc.sample(randomCdl('cdf5'), 1)[0].replaceAll('\\n', 'n'), 'cdf5');
    expectSameContents(await gen(cdlFile(await dump('-s', '-p', '9,17', '-f', 'c', original))), original);
  });

  it('pads a short list without fill, and past the first write', async () => {
    const cdl = cdlFile('netcdf t { dimensions: n = 1100000 ; variables: double v(n), w(n) ; data: v = 1 ; }');
    const ours = await gen(cdl, '-x');
    const withoutW = (path) => readFileSync(path).subarray(0, -8 * 1100000);
    expectSameBytes(withoutW(ours), withoutW(tryNcgen(cdl, '-x')), 'the file');
    expect(readFileSync(ours).subarray(-8)).toEqual(Buffer.alloc(8));
  });

  it.each([
    [['-k', 'nc6'], '64-bit offset'],
    [['-k', '64-bit data'], 'cdf5'],
    [['-k1'], 'classic'],
    [['-3', '-5'], 'cdf5'],
  ])('takes %j for %s', async (flags, kind) =>
    expect(`${await dump('-k', await gen(cdlFile(SMALL), ...flags))}`).toBe(`${kind}\n`),
  );

  it.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${SMALL.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(SMALL, 'utf16le')],
    ['Latin-1', Buffer.from(SMALL, 'latin1')],
  ])('makes the same file from %s', async (_, bytes) => {
    expect(readFileSync(await gen(cdlFile(bytes)))).toEqual(small);
  });

  it('blames a line for what the writer refuses, and keeps the old file', () => {
    const cdl = cdlFile('netcdf t {\ndimensions:\n  n = 3000000000 ;\n}');
    const cwd = dirname(cdl);
    writeFileSync(join(cwd, 'test.nc'), 'old');
    expect(netcdf(['gen', '-b', 'test.cdl'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^netcdf: test.cdl: line 3, column 3: .*\n$/),
    });
    expect([readdirSync(cwd).sort(), readFileSync(join(cwd, 'test.nc'), 'utf8')]).toEqual([
      ['test.cdl', 'test.nc'],
      'old',
    ]);
  });

  it('only checks without -b or -o, and names the file as ncgen does', () => {
    const cwd = scratchFolder();
    const after = (args, input = '') => [netcdf(['gen', ...args], { cwd, input }).status, ...readdirSync(cwd).sort()];
    expect(after([cdlFile(SMALL)])).toEqual([0]);
    expect(after([], 'netcdf x {')).toEqual([1]);
    expect(after(['-b'], SMALL.replace('inner', '../inner'))).toEqual([0, 'inner.nc']);
    writeFileSync(join(cwd, 'test.nc'), 'old');
    expect(after(['-b', cdlFile(SMALL)])).toEqual([0, 'inner.nc', 'test.nc']);
    expect(ncdump(join(cwd, 'test.nc'))).toContain('é = 1, 2 ;');
  });

  it('never replaces its own input', () => {
    const cdl = cdlFile(SMALL);
    linkSync(cdl, `${cdl}.link`);
    const input = openSync(cdl, 'r');
    const runs = [
      netcdf(['gen', '-o', `${cdl}.link`, cdl]),
      netcdf(['gen', '-o', cdl], { stdio: [input, 'pipe', 'pipe'] }),
    ];
    closeSync(input);
    for (const run of runs) expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('would replace') });
    expect(readFileSync(cdl, 'utf8')).toBe(SMALL);
  });

  it.each([[['-l', 'c']], [['-k', 'nc9']]])('refuses %j', (flags) =>
    expect(gen(cdlFile(SMALL), ...flags)).rejects.toThrow(`'${flags[0]}`),
  );
});
