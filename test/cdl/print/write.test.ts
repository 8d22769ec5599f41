import { PassThrough, Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { cdlHeader, streamWriter, writeCdl, writeCdlParts } from '../../../lib/cdl/print/write.js';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen } from '../../support/oracles.js';

const open = (body) => openPath(ncgen(`netcdf t { ${body} }`));

function openPath(path) {
  const file = NetcdfFile.openSync(path);
  onTestFinished(() => file.close());
  return file;
}

const LARGE = 'dimensions: n = 4000000 ; variables: byte v(n) ;';

describe('cdlHeader', () => {
  it('is what ncdump -h prints', () => {
    const file = open('dimensions: n = 2 ; variables: float é(n) ; é:units = "°C" ;');
    expect(cdlHeader(file)).toBe(ncdump('-h', file.location));
  });

  it('reads Latin-1 text as such', () => {
    expect(cdlHeader(open('variables: int é ; é:units = "\\260C" ;'))).toMatch(/int é ;.*:units = "°C"/s);
  });
});

describe('writeCdl', () => {
  const empty = ncgen('netcdf t { }');

  it('waits for a slow stream, and stops when it is aborted', async () => {
    const stream = new PassThrough();
    const controller = new AbortController();
    const writing = writeCdl(open(LARGE), stream, { signal: controller.signal });
    await setTimeout(200);
    expect(stream.writableLength + stream.readableLength).toBeLessThan(2 ** 20);
    controller.abort();
    stream.resume();
    await expect(writing).rejects.toThrow(netcdfError('ABORTED'));
    expect(stream.writable).toBe(true);
  });

  it("passes on the stream's failure", async () => {
    const full = new Writable({ write: (_part, _encoding, done) => done(new Error('the disk is full')) });
    await expect(writeCdl(openPath(empty), full)).rejects.toThrow(netcdfError('IO', 'the disk is full'));
  });

  it.each([{ lineLength: 9 }, { floatDigits: 1.5 }, { variables: 'v' }, { data: 'some' }, { header: true }])(
    'refuses %j',
    async (options) => {
      await expect(writeCdl(openPath(empty), new PassThrough(), options)).rejects.toThrow(
        netcdfError('INVALID_ARGUMENT', Object.keys(options)[0]),
      );
    },
  );

  it('lays out interpreted values as ncdump -t does', async () => {
    const days = (count) => Array.from({ length: count }, (_, day) => `${day}.`).join(', ');
    const file = open(`dimensions: n = 13 ; variables: double t(n) ; t:units = "days since 2000-01-01" ;
      t:two = ${days(2)} ; t:three = ${days(3)} ; t:many = ${days(12)} ; data: t = ${days(12)} ;`);
    const date = (day) => `"${new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10)}"`;
    const interpreter = {
      valueText: () => date,
      attributeComment: (_, { type, values }) => (type === 'char' ? undefined : Array.from(values, date)),
    };
    const stream = new PassThrough();
    await writeCdlParts(file, streamWriter(stream), {}, interpreter);
    expect(`${stream.read()}`).toBe(ncdump('-t', file.location));
  });
});
