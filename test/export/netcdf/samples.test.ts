import { expect, it } from 'vitest';
import { ncgen, python } from '../../support/oracles.js';
import { cdo, written } from './tools.js';

const words = (text) => text.trim().split(/\s+/).join(' ');
const table = (path) => words(cdo('outputtab,nohead,lat,lon,value', path));

const profiles = ncgen(`netcdf a { dimensions: N_PROF = 3; N_LEVELS = 2; N_HISTORY = UNLIMITED; variables:
  double JULD(N_PROF); JULD:units = "days since 1950-01-01"; JULD:axis = "T";
  double LATITUDE(N_PROF); LATITUDE:units = "degree_north"; LATITUDE:axis = "Y";
  double LONGITUDE(N_PROF); LONGITUDE:units = "degree_east"; LONGITUDE:axis = "X";
  float TEMP(N_PROF, N_LEVELS); int CYCLE(N_PROF);
  data: JULD = 0, 1, 2; LATITUDE = 10, 11, 12; LONGITUDE = 20, 21, 22; TEMP = 1, 2, 3, 4, 5, 6; CYCLE = 7, 8, 9; }`);

it('writes one value for each profile so that CDO reads it at its place', async () => {
  const { path } = await written(profiles, { variables: ['CYCLE'], isel: { N_PROF: '1:2' } });
  expect(table(path)).toBe('11 21 8 12 22 9');
});

it.each([{ isel: { N_PROF: '1:1' } }, { points: [{ name: 'a', lat: 11, lon: 21 }] }])(
  'writes levels so that CDO reads them, and xarray still has their places (%#)',
  async (query) => {
    const { path } = await written(profiles, { variables: ['TEMP'], ...query });
    expect(words(cdo('showdate', path) + cdo('output', '-selname,TEMP', path))).toBe('1950-01-02 3 4');
    const script = `import sys, xarray; print(xarray.open_dataset(sys.argv[1]).TEMP.LATITUDE.values.tolist())`;
    expect(python(script, path).trim()).toBe('[11.0]');
  },
);

it('writes stations in a swath so that CDO reads each at its place', async () => {
  const swath = ncgen(`netcdf a { dimensions: row = 2; cell = 2; variables: int v(row, cell); v:coordinates = "lat lon";
    int time(row, cell); time:units = "days since 1990-01-01"; time:coordinates = "lat lon";
    float lat(row, cell); lat:units = "degrees_north"; float lon(row, cell); lon:units = "degrees_east";
    data: v = 1, 2, 3, 4; time = 0, 0, 1, 1; lat = 5, 5, 6, 6; lon = 7, 8, 7, 8; }`);
  const points = [
    { name: 'a', lat: 5, lon: 8 },
    { name: 'b', lat: 6, lon: 7 },
  ];
  const { path } = await written(swath, { variables: ['v'], points });
  expect(table(path)).toBe('5 8 2 6 7 3');
});
