// The requests that opening a URL makes, and how it ends. Every row is what release 0.1 does, and then the search for a
// Zarr store where nothing else is found.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { ncgen, python } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { serving } from './web-server.js';

const PATH = ncgen('netcdf n { variables: int v ; data: v = 4 ; }');
const FILE = readFileSync(PATH);
const ZIP = scratchPath('n.zip');
python(`import sys, zipfile\nwith zipfile.ZipFile(sys.argv[1], 'w') as z: z.write(sys.argv[2], 'n.nc')`, ZIP, PATH);
const dataset = (path) => ({ [`${path}.dds`]: 'Dataset { Int32 v; } d;', [`${path}.das`]: 'Attributes { }' });
const zarr = (path) => ['.zarray', '.zgroup', '.zmetadata', 'zarr.json'].map((key) => `${path}/${key}`).join(' ');
const ANSWERS = {
  ...{ '/n.nc': FILE, '/opendap/n.nc': FILE, '/n.nc.gz': gzipSync(FILE), '/n.zip': readFileSync(ZIP) },
  ...{ '/form': '<html></html>', '/page': '<html></html>', '/noise': '\x01\x02\x03\x04\x05', '/refused': 403 },
  ...{ '/busy': 503, '/opendap/busy.dds': 503, '/opendap/busy': FILE, '/a.ncml': '<netcdf location="n.nc"/>' },
  ...Object.assign({}, ...['/d', '/dodsC/d', '/form', '/refused', '/busy'].map(dataset)),
};

async function outcomeOf(open, path, options) {
  const { origin, requests } = await serving(ANSWERS);
  const ending = await open(origin + path, { retries: 0, cacheFolder: scratchFolder(), ...options }).then(
    (file) => [file.fileTypeId, file.close()][0],
    ({ code }) => code,
  );
  // The documents of a store are asked for together, and so arrive in any order.
  const documents = requests.filter((request) => /\/(zarr\.json|\.z\w+)$/.test(request)).sort();
  const inOrder = [...requests.filter((request) => !documents.includes(request)), ...documents].join(' ');
  return [ending, inOrder];
}

it.each([
  ['/n.nc', {}, 'NetCDF', '/n.nc'],
  ['/n.nc.gz', {}, 'NetCDF', '/n.nc.gz'],
  ['/n.zip', {}, 'NetCDF', '/n.zip'],
  ['/noise', {}, 'UNKNOWN_FORMAT', '/noise'],
  ['/page', {}, 'UNKNOWN_FORMAT', `/page /page.dds ${zarr('/page')}`],
  ['/absent', {}, 'NOT_FOUND', `/absent /absent.dds ${zarr('/absent')}`],
  ['/absent.nc', {}, 'NOT_FOUND', '/absent.nc /absent.nc.dds'],
  ['/busy', {}, 'IO', '/busy'],
  ['/d', {}, 'OPeNDAP', '/d /d.dds /d.das'],
  ['/form', {}, 'OPeNDAP', '/form /form.dds /form.das'],
  ['/refused', {}, 'OPeNDAP', '/refused /refused.dds /refused.das'],
  ['/dodsC/d', {}, 'OPeNDAP', '/dodsC/d.dds /dodsC/d.das'],
  ['/d?v', {}, 'OPeNDAP', '/d.dds /d.das'],
  ['/d#dap2', {}, 'OPeNDAP', '/d.dds /d.das'],
  ['/d', { provider: 'OPeNDAP' }, 'OPeNDAP', '/d.dds /d.das'],
  ['/n.nc#dap2', {}, 'NOT_FOUND', '/n.nc.dds'],
  ['/n.nc', { provider: 'OPeNDAP' }, 'NOT_FOUND', '/n.nc.dds'],
  ['/d#mode=bytes', {}, 'NOT_FOUND', '/d'],
  ['/opendap/n.nc', {}, 'NetCDF', '/opendap/n.nc.dds /opendap/n.nc'],
  ['/opendap/n.nc#mode=bytes', {}, 'NetCDF', '/opendap/n.nc'],
  ['/opendap/absent', {}, 'NOT_FOUND', `/opendap/absent.dds /opendap/absent ${zarr('/opendap/absent')}`],
  ['/opendap/busy', {}, 'IO', '/opendap/busy.dds'],
])('opening %s with %o ends in %s', async (path, options, ...expected) => {
  expect(await outcomeOf(NetcdfFile.open, path, options)).toEqual(expected);
  expect(await outcomeOf(NetcdfDataset.open, path, options)).toEqual(expected);
});

it('takes a document for NcML once OPeNDAP has declined', async () => {
  expect(await outcomeOf(NetcdfDataset.open, '/a.ncml')).toEqual(['NcML', '/a.ncml /a.ncml.dds /n.nc']);
});

it('reads no OPeNDAP dataset into memory', async () => {
  expect(await outcomeOf(NetcdfFile.openInMemory, '/form')).toEqual(['UNSUPPORTED', '/form /form.dds']);
});
