import { createWriteStream, existsSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { NetcdfFile } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';
import { scratchPath } from '../support/scratch.js';

const CDL = 'netcdf test { variables: int v; data: v = 1; }';

it.runIf(existsSync('/dev/full'))('names the stream when the disk behind it is full', async () => {
  const file = NetcdfFile.openSync(ncgen(CDL));
  const full = () => createWriteStream('/dev/full').on('error', () => {});
  const error = netcdfError('IO', /^\/dev\/full: no space left/);
  await expect(file.writeCDL(full())).rejects.toThrow(error);
  await expect(file.writeNcML(full())).rejects.toThrow(error);
  await expect(file.readToOutputStream('v', undefined, full())).rejects.toThrow(netcdfError('IO', /^\/dev\/full: /));
  file.close();
});

it('warns when gen writes netCDF under the name of another format', async () => {
  const [input, output] = [scratchPath('in.cdl'), scratchPath('out.tif')];
  writeFileSync(input, CDL);
  const { stderr } = await netcdf(['gen', '-o', output, input]);
  expect(String(stderr)).toContain('".tif" names a TIFF image, but it is written in the classic format of netCDF');
  expect(ncdump('-k', output)).toBe('classic\n');
});
