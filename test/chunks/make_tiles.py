"""Writes one dataset three times into a folder: as tiles, as a zip of those, and with netCDF4-python as the oracle."""
import bz2, gzip, itertools, json, os, shutil, sys, zlib
import netCDF4
import numpy as np

folder = sys.argv[1]
rng = np.random.default_rng(7)
DIMENSIONS = {'time': 23, 'lat': 7, 'lon': 12}
CUBE = list(DIMENSIONS)
ENCODERS = {
    'delta': lambda data, width: np.diff(np.frombuffer(data, f'<u{width}'), prepend=np.zeros(1, f'<u{width}')).tobytes(),
    'shuffle': lambda data, width: np.frombuffer(data, 'u1').reshape(-1, width).T.tobytes(),
    'gzip': lambda data, _: gzip.compress(data),
    'zlib': lambda data, _: zlib.compress(data),
    'bzip2': lambda data, _: bz2.compress(data),
}

packed = rng.integers(-30000, 30000, (23, 7, 12)).astype('int16')
packed[4:8, 3:6, 5:10] = -32768
wind = rng.normal(size=(23, 7, 12)).astype('float32')
wind[6:8] = -9
VARIABLES = {
    'time': (np.arange(23.0), ['time'], dict(chunks=[10], attributes={'units': 'days since 2000-01-01'})),
    'lat': (np.arange(7.0) * 10, ['lat'], dict(codecs=['bzip2'], attributes={'units': 'degrees_north'})),
    'lon': (np.arange(12.0) * 30, ['lon'], dict(attributes={'units': 'degrees_east'})),
    'packed': (packed, CUBE, dict(chunks=[4, 3, 5], fill=-32768, codecs=['delta', 'shuffle', 'gzip'],
                                  attributes={'scale_factor': 0.25, 'add_offset': 100.0})),
    'wind': (wind, CUBE, dict(chunks=[2, 7, 20], fill=-9, codecs=['shuffle', 'zlib'])),
    'count': (rng.integers(0, 2**62, 23), ['time'], dict(chunks=[5], codecs=['delta'])),
    'level': (np.array(850, 'int32'), [], {}),
}


def write_chunks(name, values, chunks, fill, codecs):
    os.makedirs(f'{folder}/day.tiles/{name}')
    for place in itertools.product(*(range(-(-length // step)) for length, step in zip(values.shape, chunks))):
        part = values[tuple(slice(i * step, (i + 1) * step) for i, step in zip(place, chunks))]
        if fill is not None and (part == fill).all():
            continue
        data = np.pad(part, [(0, step - length) for length, step in zip(part.shape, chunks)]) if chunks else part
        data = data.tobytes()
        for codec in codecs:
            data = ENCODERS[codec](data, values.itemsize)
        with open(f'{folder}/day.tiles/{name}/{".".join(map(str, place)) or 0}', 'wb') as out:
            out.write(data)


header = {'version': 1, 'dimensions': DIMENSIONS, 'attributes': {'title': 'A test'}, 'variables': {}}
with netCDF4.Dataset(f'{folder}/day.nc', 'w') as oracle:
    oracle.title = 'A test'
    for name, length in DIMENSIONS.items():
        oracle.createDimension(name, length)
    for name, (values, dimensions, more) in VARIABLES.items():
        header['variables'][name] = {'type': values.dtype.name, 'dimensions': dimensions, **more}
        write_chunks(name, values, more.get('chunks', values.shape), more.get('fill'), more.get('codecs', []))
        variable = oracle.createVariable(name, values.dtype, dimensions, fill_value=more.get('fill'))
        variable[...] = values
        variable.setncatts(more.get('attributes', {}))
with open(f'{folder}/day.tiles/tiles.json', 'w') as out:
    json.dump(header, out)
shutil.make_archive(f'{folder}/day.tiles', 'zip', f'{folder}/day.tiles')

with netCDF4.Dataset(f'{folder}/day.nc') as oracle:
    unpacked = oracle['packed'][...].astype('float64').filled(np.nan)
stored = {name: [str(value) if name == 'count' else value for value in values.ravel().tolist()]
          for name, (values, _, _) in VARIABLES.items()}
as_list = lambda array: [None if np.isnan(value) else value for value in array.ravel().tolist()]
json.dump({'stored': stored, 'unpacked': as_list(unpacked), 'selected': as_list(unpacked[3:9, 2:5, 6]),
           'view': wind[::-1, :, 1::2].transpose(2, 1, 0).ravel().tolist()}, sys.stdout)
