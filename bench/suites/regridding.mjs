// Regridding: whole commands that write a netCDF file, weights included.
import { analysisRow } from '../harness/analysis.mjs';

const OPERATORS = { bilinear: 'remapbil', conservative: 'remapcon' };

// xarray interpolates through SciPy, and needs the first column again at 360 degrees. It has no conservative method.
const interpolated = (lons, lats) => `
t = xr.concat([ds.t, ds.t.isel(lon=[0]).assign_coords(lon=[ds.lon.values[0] + 360])], 'lon')
result = t.interp(lon=(${lons} - ds.lon.values[0]) % 360 + ds.lon.values[0], lat=${lats})`;

export function tables({ data }) {
  const row = ({ name, method, input, target, grid = '1x1', inCdo = 'global_1', xarray }) =>
    analysisRow({
      name,
      target,
      input,
      ours: ['-v', 't', '--regrid', grid, '--method', method],
      cdo: (file) => [`-${OPERATORS[method]},${inCdo}`, '-selname,t', file],
      xarray,
      variable: 't',
    });
  const [classic, deflated] = [() => data.classic().file, () => data.deflated().file];
  const toOneDegree = interpolated('np.arange(-179.5, 180)', 'np.arange(-89.5, 90)');
  const rows = [
    row({
      name: 'bilinear to one degree, classic',
      method: 'bilinear',
      input: classic,
      target: 3,
      xarray: toOneDegree,
    }),
    row({ name: 'conservative to one degree, classic', method: 'conservative', input: classic, target: 5 }),
    row({ name: 'bilinear to one degree, deflated', method: 'bilinear', input: deflated, xarray: toOneDegree }),
    row({ name: 'conservative to one degree, deflated', method: 'conservative', input: deflated }),
    // The centres of one degree are among those of the source, and these are not.
    row({
      name: 'bilinear to 350 by 176 cells, classic',
      method: 'bilinear',
      input: classic,
      grid: 'r350x176',
      inCdo: 'r350x176',
      xarray: interpolated('np.arange(350) * 360 / 350', '(np.arange(176) + 0.5) * 180 / 176 - 90'),
    }),
  ];
  return [{ title: 'Regridding, whole command with start-up and weights, and peak memory', rows }];
}
