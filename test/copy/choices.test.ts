import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { copy, NetcdfFile } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';
import { scratchPath } from '../support/scratch.js';

const cdl = (storage = '') => `netcdf test { dimensions: t = unlimited; x = 4;
  variables: short v(t, x); int w(x); int s; ${storage} data: v = 1, 2, 3, 4; w = 5, 6, 7, 8; s = 9; }`;
const classic = ncgen(cdl());
const deflated = ncgen(cdl('w:_DeflateLevel = 2;'), 'nc4');

describe("the output's name", () => {
  it.each(['a.tif', 'a.TIFF', 'a.grib2', 'a.grb', 'a.csv', 'a.npy', 'a.png', 'a.nc.gz', 'a.cdl'])(
    '%s is refused before anything is written',
    async (name) => {
      const output = scratchPath(name);
      const open = NetcdfFile.openSync(classic);
      for (const input of [classic, open])
        await expect(copy(input, output)).rejects.toEqual(netcdfError('INVALID_ARGUMENT', 'copy writes only netCDF'));
      open.close();
      expect(readdirSync(dirname(output))).toEqual([]);
    },
  );

  it.each(['a.nc4', 'a.cdf', 'wrfout_d01_2020-01-01_00:00:00', 'a.2020', 'a.tif.nc', 'hgt.z', 'a.tmp', 'a.ncf'])(
    "%s keeps the input's format",
    async (name) => {
      const output = scratchPath(name);
      await copy(classic, output);
      expect(ncdump('-k', output)).toBe('classic\n');
    },
  );

  it('leaves a classic file classic if it promises HDF5, with a warning', async () => {
    const [output, warnings] = [scratchPath('a.h5'), []];
    await copy(classic, output, { onWarning: (text) => warnings.push(text) });
    expect([ncdump('-k', output), warnings]).toEqual([ncdump('-k', classic), [expect.stringContaining('HDF5')]]);
  });

  it.each(['a.tif', 'a.h5'])('%s gives way to a format that is asked for, with a warning', async (name) => {
    const [output, warnings] = [scratchPath(name), []];
    await copy(deflated, output, { format: 'cdf5', onWarning: (text) => warnings.push(text) });
    expect([ncdump('-k', output), warnings]).toEqual(['cdf5\n', [expect.stringContaining(`${output}: "`)]]);
  });

  it('is refused by the command', () => {
    const { status, stderr } = netcdf(['copy', deflated, scratchPath('a.tif')]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.tif: ".tif" names a TIFF image.* with -k\n$/)]);
  });
});

describe('a layout that is asked for', () => {
  const storageOf = async (input, options) => {
    const output = scratchPath();
    await copy(input, output, options);
    return ncdump('-hs', output).match(/\w:_(Storage|ChunkSizes|DeflateLevel) = [^;]*(?= ;)/g);
  };

  it.each(['contiguous', 'compact'])('cannot be %s along an unlimited dimension', async (layout) => {
    await expect(storageOf(classic, { layouts: { v: layout } })).rejects.toEqual(
      netcdfError(
        'INVALID_ARGUMENT',
        /variable "v": it cannot be \w+, since its dimension "t" is unlimited.*fixUnlimited/,
      ),
    );
    expect(await storageOf(classic, { layouts: { v: layout }, fixUnlimited: true })).toContain(
      `v:_Storage = "${layout}"`,
    );
  });

  it("wins over the input's filters and those for all variables, but not over the variable's own", async () => {
    const layouts = { w: 'contiguous' };
    expect(await storageOf(deflated, { layouts })).toContain('w:_Storage = "contiguous"');
    expect(await storageOf(classic, { layouts, deflate: 1 })).toEqual(
      expect.arrayContaining(['w:_Storage = "contiguous"', 'v:_DeflateLevel = 1']),
    );
    await expect(storageOf(classic, { layouts, filters: { w: [{ id: 3 }] } })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT', 'need chunks'),
    );
  });

  it('wins over unchunking everything', async () => {
    expect(await storageOf(classic, { chunks: 'none', layouts: { w: [3] } })).toContain('w:_ChunkSizes = 3');
  });

  it('warns that a scalar takes no filter', async () => {
    const warnings = [];
    await storageOf(classic, { filters: { s: [{ id: 3 }] }, onWarning: (text) => warnings.push(text) });
    expect(warnings).toEqual([expect.stringContaining('"s" is a scalar')]);
  });
});

it('takes a format of null, as a task in JSON may have, for none', async () => {
  const output = scratchPath('out.nc');
  await copy(ncgen('netcdf a { variables: int v; }', 'cdf5'), output, { format: null });
  expect(ncdump('-k', output)).toBe('cdf5\n');
});
