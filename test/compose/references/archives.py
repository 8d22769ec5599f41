"""Writes the files that the tests of indexes use, and prints what netCDF4 and h5py read from them."""
import json, os, sys
import h5py, netCDF4, numcodecs, numpy as np

os.chdir(sys.argv[1])
random = np.random.default_rng(15)
PLUGINS = {'blosc': (32001, numcodecs.Blosc()), 'zstd': (32015, numcodecs.Zstd()), 'bzip2': (307, numcodecs.BZ2())}


def grid(file, steps, first, epoch='2020-01-01', unlimited=True, time='time'):
    file.title = 'An archive'
    file.createDimension(time, None if unlimited else steps)
    for name, length in [('lat', 3), ('lon', 4), ('bound', 2)]:
        file.createDimension(name, length)
    file.createVariable('lat', 'f4', ['lat'])[:] = [10, 20, 30]
    file.createVariable('lon', 'f4', ['lon'])[:] = [0, 90, 180, 270]
    file['lat'].units, file['lon'].units = 'degrees_north', 'degrees_east'
    times = file.createVariable(time, 'f8', [time])
    times.units, times.bounds = f'days since {epoch}', 'time_bounds'
    times[:] = first + np.arange(steps)
    file.createVariable('time_bounds', 'f8', [time, 'bound'])[:] = first + np.arange(steps)[:, None] + [0, 1]


def field(file, name, dtype='f4', dimensions=('time', 'lat', 'lon'), attributes={}, part=Ellipsis, **storage):
    variable = file.createVariable(name, dtype, dimensions, **storage)
    variable.setncatts(attributes)
    if part is not None:
        variable[part] = random.uniform(1, 100, variable.shape)[part]


def series(name, count, fill, format='NETCDF4'):
    os.mkdir(name)
    for n in range(count):
        with netCDF4.Dataset(f'{name}/{name}{count - n}.nc', 'w', format=format) as file:
            fill(file, n)


def classic(file, n):
    grid(file, 2 + n, [0, 2, 5][n])
    field(file, 't', attributes={'units': 'K'})
    field(file, 'packed', 'i2', attributes={'scale_factor': np.float32(0.01), 'add_offset': np.float32(50)})
    field(file, 'mean', 'f8', ['time'])
    file.createVariable('mask', 'i1', ['lat', 'lon'])[:] = np.arange(12).reshape(3, 4)


def aligned(file, n):
    grid(file, 4, 4 * n)
    field(file, 'deflated', zlib=True, complevel=1 + n, chunksizes=[2, 2, 3])
    field(file, 'summed', zlib=True, fletcher32=True, chunksizes=[4, 3, 4])
    field(file, 'last', dimensions=['lat', 'lon', 'time'], zlib=True, chunksizes=[2, 2, 2])
    field(file, 'big', '>i4', endian='big', chunksizes=[3, 3, 4])
    field(file, 'holes', fill_value=-999, chunksizes=[1, 3, 2], part=np.s_[:, :, :2])
    field(file, 'short', chunksizes=[2, 3, 4], zlib=True, part=np.s_[:1])
    field(file, 'bytes', 'u1', chunksizes=[1, 3, 2], zlib=True, part=np.s_[:, :, 2:], fill_value=None)
    file.createVariable('label', str, ['time'])[:] = np.array([f'é{n}"{step}' for step in range(4)], object)
    field(file.createGroup('inner'), 'deep', zlib=True, chunksizes=[1, 3, 4])


def fixed(file, n):
    grid(file, [4, 6][n], 4 * n, unlimited=False)
    field(file, 'first')
    field(file, 'last', dimensions=['lat', 'time', 'lon'])
    field(file, 'unwritten', part=None, fill_value=-1)


def uneven(file, n):
    grid(file, 5, 0, epoch=f'2020-0{n + 1}-01')
    field(file, 'same', zlib=True, chunksizes=[1, 3, 4])
    field(file, 'thirds', zlib=True, chunksizes=[3, 2, 4])
    field(file, 'scaled', 'i2', attributes={'scale_factor': 0.1 / (n + 1), 'add_offset': 10.0 * n}, zlib=True)
    field(file, 'filled', fill_value=-1 - n, chunksizes=[1, 3, 2], part=np.s_[:, :, :2])
    field(file, 'rechunked', zlib=n != 1, chunksizes=[1, n + 1, 4])
    field(file, 'seen', 'f8', attributes={'units': f'hours since 2020-0{n + 1}-01'})
    if n != 1:
        field(file, 'rare')


def stacked(file, n):
    file.createDimension('x', 5)
    time = file.createVariable('time', 'i4')
    time.units = 'hours since 2020-01-01'
    time[...] = n
    field(file, 't', dimensions=['x'], attributes={'coordinates': 'time'}, zlib=True, chunksizes=[2])
    field(file, 'total', dimensions=[])


series('classic', 3, classic, 'NETCDF3_64BIT_OFFSET')
for name, count, fill in [('aligned', 3, aligned), ('fixed', 2, fixed), ('uneven', 3, uneven), ('stacked', 4, stacked)]:
    series(name, count, fill)

with h5py.File('filters.h5', 'w') as file:
    smooth, noise = np.arange(600.0).reshape(20, 30), random.integers(0, 2**63, (20, 30), dtype='i8')
    file.create_dataset('lzf', data=smooth, chunks=(7, 8), compression='lzf')
    file.create_dataset('odd', data=smooth, chunks=(7, 8), fletcher32=True, shuffle=True, compression='gzip')
    for name, (number, codec) in PLUGINS.items():
        data = file.create_dataset(name, (20, 30), 'f8', chunks=(10, 30), compression=number, allow_unknown_filter=True)
        data.id.write_direct_chunk((0, 0), codec.encode(smooth[:10]))
        # HDF5 stores a chunk like this where a compressor fails to shrink it.
        data.id.write_direct_chunk((10, 0), smooth[10:].tobytes(), filter_mask=1)
    file.create_dataset('incompressible_lzf', data=noise, chunks=(7, 8), compression='lzf')
    file.create_dataset('sparse', (20, 30), 'f4', chunks=(7, 8), fillvalue=42, compression='gzip')[:7, :8] = 42.5
    plan = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    plan.set_layout(h5py.h5d.COMPACT)
    file.create_dataset('compact', data=smooth.astype('i2'), dcpl=plan)
    file['words'] = np.array([b'ab', b'cde'] * 10)
    file['pairs'] = np.array([(1, 2.5)] * 20, [('a', 'i4'), ('b', 'f8')])

with netCDF4.Dataset('station.nc', 'w', format='NETCDF3_CLASSIC') as file:
    grid(file, 1000, 0)
    field(file, 'level', dimensions=['time'])


def values_of(variable):
    values = variable[...]
    if variable.dtype is str:
        return list(values)
    if 'since' in getattr(variable, 'units', '') or variable.name == 'time_bounds':
        units = getattr(variable, 'units', None) or variable.group()['time'].units
        values = netCDF4.date2num(netCDF4.num2date(values, units), units.split()[0] + ' since 2020-01-01')
    if variable.dtype.kind in 'iu' and not hasattr(variable, 'scale_factor'):
        values = np.ma.getdata(values)
    return np.ma.filled(np.ma.asarray(values, 'f8'), np.nan)


def joined(name):
    files = [netCDF4.Dataset(f'{name}/{each}') for each in sorted(os.listdir(name), reverse=True)]
    groups = [['', files]] + [[f'{group}/', [file[group] for file in files]] for group in files[0].groups]
    for prefix, members in groups:
        for key, variable in members[0].variables.items():
            if any(key not in member.variables for member in members):
                continue
            parts = [values_of(member[key]) for member in members]
            if 'time' in variable.dimensions:
                yield prefix + key, np.concatenate(parts, variable.dimensions.index('time'))
            else:
                yield prefix + key, np.stack(parts) if name == 'stacked' else parts[0]


def plain(values):
    return [None if value != value else value for value in np.asarray(values).ravel().tolist()]


expected = {name: dict(joined(name)) for name in ['classic', 'aligned', 'fixed', 'uneven', 'stacked']}
with h5py.File('filters.h5') as file:
    numeric = [name for name, data in file.items() if data.dtype.kind in 'fi']
    expected['filters'] = {name: smooth if name in PLUGINS else file[name][...].astype('f8') for name in numeric}
expected['station'] = {'level': netCDF4.Dataset('station.nc')['level'][:].data}
print(json.dumps({name: {key: plain(each) for key, each in variables.items()} for name, variables in expected.items()}))
