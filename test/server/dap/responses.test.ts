import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { corpusFiles, corpusPath, eachCorpusFile, hasCorpus } from '../../support/corpus.js';
import { ncdump, ncgen, python, runTool } from '../../support/oracles.js';
import { netcdf } from '../../support/processes.js';
import { ask, served } from '../served.js';

const CDL = `netcdf test {
dimensions: time = unlimited; x = 5; n = 80;
variables:
  double time(time); time:units = "days since 2020-01-01";
  short packed(time, x); packed:scale_factor = 0.5f; packed:note = "a \\"quoted\\" \\\\ text";
  byte small(x); small:_FillValue = -3b;
  char label(x, n);
  int scalar;
  float odd\\ name.1(x);
  :title = "test";
data:
  time = 0, 1, 2;
  packed = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, -11, -12, -13, -14, -15;
  small = -128, -1, 0, 127, _;
  label = "a", "", "${'long '.repeat(15)}", "C:\\\\new", "e";
  scalar = 7;
  odd\\ name.1 = 1.5, NaNf, Infinityf, -0., 1e-30;
}`;

const dataOf = (cdl) => cdl.slice(cdl.indexOf('\ndata:'));

describe('a served file', () => {
  let path;
  let url;
  beforeAll(async () => {
    path = ncgen(CDL);
    ({ url } = await served(dirname(path)));
  });

  it.each(['time', 'packed', 'small', 'label', 'scalar'])('gives ncdump the values of %s', (name) => {
    expect(dataOf(ncdump('-v', name, `${url}test.nc`))).toBe(dataOf(ncdump('-v', name, path)));
  });

  it('gives ncdump the attributes and the unlimited dimension', () => {
    const header = ncdump('-h', `${url}test.nc`);
    const lines = ncdump('-h', path).match(/^.*(packed:|small:|time:|:title|UNLIMITED).*$/gm);
    expect(lines).toHaveLength(6);
    for (const line of lines) expect(header).toContain(line);
  });

  it('gives netCDF4-python signed bytes', () => {
    const script = "import netCDF4, sys; print(netCDF4.Dataset(sys.argv[1])['small'][:].tolist())";
    expect(python(script, `${url}test.nc`).trim()).toBe('[-128, -1, 0, 127, None]');
  });

  it('takes a constraint in the URL', () => {
    const numbers = dataOf(ncdump(`${url}test.nc?packed[1:2][3:4]`)).match(/-?\d+/g);
    expect(numbers).toEqual(['9', '10', '-14', '-15']);
  });

  it('encodes an array as DAP2 specifies: its length twice, and each short in four bytes', async () => {
    const { bytes } = await ask(url, '/test.nc.dods?packed[2][3:4]');
    const dds = 'Dataset {\n    Int16 packed[time = 1][x = 2];\n} test.nc;\n\nData:\n';
    expect(bytes).toEqual(Buffer.concat([Buffer.from(dds), Buffer.from('0000000200000002fffffff2fffffff1', 'hex')]));
  });

  it('reads back the same through our own client, and through byte ranges', async () => {
    const local = NetcdfFile.openSync(path);
    for (const [ending, fileTypeId] of [
      ['#dap2', 'OPeNDAP'],
      ['', local.fileTypeId],
    ]) {
      const remote = await NetcdfFile.open(`${url}test.nc${ending}`);
      expect(remote.fileTypeId).toBe(fileTypeId);
      for (const variable of local.variables) {
        const twin = remote.variable(variable.fullName);
        expect((await twin.read()).storage).toEqual(variable.toArray());
        expect(twin.attributes.map(({ value }) => value)).toEqual(variable.attributes.map(({ value }) => value));
      }
      remote.close();
    }
    local.close();
  });

  it.each([
    ['nope', 404, 'no variable'],
    ['packed[0:3][0]', 400, 'does not fit'],
    ['packed[0]', 400, 'has 2 dimensions'],
    ['packed[0:0:1][0]', 400, 'does not fit'],
    ['packed[x][0]', 400, 'not a projection'],
    ['packed&packed>1', 400, 'needs a sequence'],
  ])('answers the constraint %s with a DAP2 error', async (query, status, message) => {
    const reply = await ask(url, `/test.nc.dods?${query}`);
    expect([reply.status, reply.headers['content-description']]).toEqual([status, 'dods-error']);
    expect(reply.text).toMatch(new RegExp(`^Error \\{.*${message}`, 's'));
  });

  it('serves an NcML aggregation, to the C library and to our commands', () => {
    const folder = dirname(path);
    runTool('ncap2', ['-s', 'time+=3', path, join(folder, 'later.nc')]);
    runTool('ncrcat', [path, join(folder, 'later.nc'), join(folder, 'joined.cdf')]);
    const members = '<netcdf location="test.nc"/><netcdf location="later.nc"/>';
    const aggregation = `<aggregation type="joinExisting" dimName="time">${members}</aggregation>`;
    writeFileSync(join(folder, 'all.ncml'), `<netcdf>${aggregation}</netcdf>`);
    const times = '\ndata:\n\n time = 0, 1, 2, 3, 4, 5 ;\n}\n';
    expect(dataOf(ncdump('-v', 'time', `${url}all.ncml`))).toBe(times);
    expect(dataOf(netcdf(['dump', '-v', 'time', `${url}all.ncml`]).stdout)).toBe(times);
    expect(dataOf(ncdump('-v', 'packed', `${url}all.ncml`))).toBe(
      dataOf(ncdump('-v', 'packed', join(folder, 'joined.cdf'))),
    );
  });
});

it('widens what DAP2 has no type for, and names what it must leave out', async () => {
  const cdl = `netcdf test { types: int(*) ragged; dimensions: x = 2;
    variables: ubyte a(x); uint b(x); int64 c(x); int64 inexact(x); ragged r(x);
    data: a = 0, 254; b = 1, 4000000000; c = -9007199254740991, 5; inexact = 1, 9007199254740993; r = {1}, {2};
    group: g { variables: string s(x); data: s = "é", "${'x'.repeat(100)}"; } }`;
  const { url } = await served(dirname(ncgen(cdl, 'nc4')));
  const script = `import json, netCDF4, sys
file = netCDF4.Dataset(sys.argv[1])
print(json.dumps([[file[name][:].tolist() for name in 'abc'], list(file.variables), file.getncattr('DODS_EXTRA.Omitted_Variables')]))`;
  const [values, names, omitted] = JSON.parse(python(script, `${url}test.nc`));
  expect(values).toEqual([
    [0, 254],
    [1, 4e9],
    [-9007199254740991, 5],
  ]);
  expect(names.map(decodeURIComponent).sort()).toEqual(['a', 'b', 'c', 'g/s']);
  expect(omitted).toMatch(/inexact: .*9007199254740993.*r: .*variable-length/s);
  expect(ncdump(`${url}test.nc`)).toContain('x'.repeat(100));
});

describe.each(['classic', 'netcdf4'])('the %s corpus', (kind) => {
  let outcomes;
  beforeAll(async () => {
    if (!hasCorpus) return;
    const { url } = await served(corpusPath(kind));
    const names = corpusFiles(kind).map((path) => basename(path));
    const script = join(import.meta.dirname, 'compare.py');
    outcomes = JSON.parse(runTool('/usr/bin/python3', [script, url, corpusPath(kind), ...names]));
    expect(Object.values(outcomes).reduce((total, { count }) => total + count, 0)).toBeGreaterThan(1000);
  });

  eachCorpusFile(kind, 'reads through the C library as from the disk, whole and strided', (path) => {
    expect(outcomes[basename(path)].faults).toEqual([]);
  });
});
