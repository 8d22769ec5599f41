// Compiled, never run.
import netcdf = require('netcdf-native');

const shape: readonly number[] = netcdf.NetcdfFile.openSync('era5.nc').variable('t').shape;
// @ts-expect-error: a shape cannot be changed
shape.push(1);
