"""Writes made-up files of two years into a folder, which is the first argument."""
import os, sys
import numpy as np, xarray as xr

os.chdir(sys.argv[1])
random = np.random.default_rng(17)
LAT, LON = np.arange(-78.75, 90, 22.5), np.arange(15., 360, 30)


def dataset(days, lat=LAT, lon=LON):
    cells = lambda values: np.stack([values - (values[1] - values[0]) / 2, values + (values[1] - values[0]) / 2], 1)
    coords = {
        'time': ('time', days, {'units': 'days since 2000-01-01', 'calendar': 'standard', 'standard_name': 'time'}),
        'level': ('level', [850., 500.], {'units': 'hPa', 'axis': 'Z', 'positive': 'down'}),
        'lat': ('lat', lat, {'units': 'degrees_north', 'bounds': 'lat_bnds'}),
        'lon': ('lon', lon, {'units': 'degrees_east', 'bounds': 'lon_bnds'}),
    }
    shape = len(days), 2, len(lat), len(lon)
    field = lambda middle, units: (list(coords), (middle + 3 * random.normal(size=shape)).astype('f4'), {'units': units})
    land = (np.add.outer(np.arange(len(lat)), np.arange(len(lon))) % 3 == 0).astype('f4')
    variables = {'t': field(280, 'K'), 'u': field(0, 'm s-1'), 'land': (['lat', 'lon'], land)}
    variables.update(lat_bnds=(['lat', 'nv'], cells(lat)), lon_bnds=(['lon', 'nv'], cells(lon)))
    return xr.Dataset(variables, coords, {'history': 'made up'})


def write(data, name):
    encoding = {variable: {'_FillValue': None} for variable in data.variables}
    data.to_netcdf(name, format='NETCDF3_64BIT', unlimited_dims=['time'], encoding=encoding)


# Two steps on every fourth day
days = np.add.outer(np.arange(0, 731, 4.), [0.25, 0.75]).ravel()
write(dataset(days), 'in.nc')
write(dataset(days), 'other.nc')
write(dataset(732 + days[:20]), 'later.nc')
write(dataset(days, np.arange(-75., 90, 30), np.arange(-160., 180, 40)), 'coarse.nc')
rain = dataset(days).isel(level=0, drop=True).drop_vars(['t', 'land']).rename(u='pr')
rain['pr'] = (abs(rain.pr) / 1e5).assign_attrs(units='kg m-2 s-1')
write(rain, 'rain.nc')
