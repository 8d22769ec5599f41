"""Writes netCDF and GRIB files, has kerchunk index them, and prints what xarray and ecCodes read."""
import os
import eccodes, netCDF4
from kerchunk.combine import MultiZarrToZarr
from kerchunk.grib2 import scan_grib
from kerchunk.hdf import SingleHdf5ToZarr

os.chdir(sys.argv[1])
random = np.random.default_rng(16)


def save(name, references):
    with open(name, 'w') as file:
        json.dump(references, file)
    return read(name)


def netcdf(n):
    path = os.path.abspath(f'{n}.nc')
    with netCDF4.Dataset(path, 'w') as file:
        file.createDimension('time', 4), file.createDimension('x', 200)
        file.createVariable('time', 'f8', ['time'])[:] = 4 * n + np.arange(4)
        file['time'].units = 'days since 2020-01-01'
        t = file.createVariable('t', 'i2', ['time', 'x'], zlib=True, chunksizes=[2, 150], fill_value=-1)
        t.scale_factor = 0.01
        t[:, :150] = random.uniform(0, 100, (4, 150))
        file.createVariable('name', str, ['time'])[:] = np.array(['a', 'é', 'ccc', 'd'], object)
    return SingleHdf5ToZarr(path, inline_threshold=100).translate()


def message(sample, **keys):
    handle = eccodes.codes_grib_new_from_samples(sample)
    for key, value in keys.items():
        eccodes.codes_set(handle, key, value)
    values = random.uniform(250, 300, eccodes.codes_get(handle, 'numberOfPoints'))
    values[3] = 9999
    eccodes.codes_set(handle, 'bitmapPresent', 1)
    eccodes.codes_set_values(handle, values)
    return eccodes.codes_get_message(handle)


sets = [netcdf(0), netcdf(1)]
joined = MultiZarrToZarr(sets, concat_dims=['time']).translate()
expected = {'single.json': save('single.json', sets[0]), 'joined.json': save('joined.json', joined)}
with open('polar.grib2', 'wb') as file:
    file.write(message('polar_stereographic_sfc_grib2', Dx=50_000_000, Dy=50_000_000, LaD=60_000_000,
                       jScansPositively=1, longitudeOfFirstGridPoint=350_000_000))
expected['polar.json'] = save('polar.json', scan_grib(os.path.abspath('polar.grib2'), inline_threshold=100)[0])
print(json.dumps(expected))
