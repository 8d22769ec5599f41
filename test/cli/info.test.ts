import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ncgen } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';

const cdl = (storage = '') => `netcdf test { dimensions: time = unlimited; lat = 3;
  variables: int time(time); time:units = "days since 2000-02-29"; time:calendar = "360_day";
    float lat(lat); lat:units = "degrees_north";
    short t(time, lat); t:scale_factor = 0.5f; t:units = "K"; t:long_name = "bell\\007"; ${storage}
  data: time = 0, 1; lat = 60, 50, 40; t = 1, 2, 3, 4, 5, 6; }`;

it('shows variables, storage and the range of each axis', () => {
  const { stdout } = netcdf(['info', ncgen(cdl('t:_ChunkSizes = 2, 3; t:_DeflateLevel = 4;'), 'nc4')]);
  expect(stdout).toMatch(/netcdf4, 32 B of values/);
  expect(stdout).toMatch(/time +2 \(unlimited\) +time +2000-02-29\S* \.\. 2000-02-30\S* \(360_day\)/);
  expect(stdout).toMatch(/lat +3 +latitude +(60 \.\. 40|40 \.\. 60) degrees_north/);
  expect(stdout).toMatch(/t +int16 -> float32 +\(time, lat\) +12 B +chunks 2x3, deflate 4.*\[K\]/);
  expect(stdout).not.toContain('\x07');
});

it('prints JSON, and says when a file is cut short', () => {
  const path = ncgen(cdl());
  const summary = () => JSON.parse(netcdf(['info', '--json', path]).stdout);
  expect(summary().variables.at(-1)).toMatchObject({ name: 't', dtype: 'int16', attributes: { scale_factor: 0.5 } });
  truncateSync(path, readFileSync(path).length - 8);
  expect(summary()).toMatchObject({ format: 'classic', incomplete: true });
});

it('takes an NcML document, as dump and copy do', () => {
  const path = ncgen(cdl());
  writeFileSync(`${path}.ncml`, '<netcdf location="test.nc"><variable name="tas" orgName="t"/></netcdf>');
  expect(netcdf(['info', `${path}.ncml`]).stdout).toMatch(/tas +int16/);
  expect(netcdf(['copy', '-3', `${path}.ncml`, `${path}.copy`]).status).toBe(0);
  for (const input of [`${path}.ncml`, `${path}.copy`])
    expect(netcdf(['dump', input]).stdout).toContain('tas =\n  1, 2, 3,\n  4, 5, 6 ;');
  expect(netcdf(['copy', `${path}.ncml`, path])).toMatchObject({ status: 1, stderr: expect.stringContaining('input') });
});
