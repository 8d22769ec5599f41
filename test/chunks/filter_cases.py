"""Prints, as JSON, chunks that other software encoded, each with its filters and the bytes it must decode to.

Usage: filter_cases.py SCRATCH_FILE [CORPUS_FOLDER]
"""
import bz2
import ctypes
import json
import subprocess
import sys

import h5py
import numpy as np

random = np.random.default_rng(1)
cases = []


def add(name, filters, stored, plain, skipped=0):
    filters = [{'id': id, 'name': '', 'parameters': list(parameters)} for id, parameters in filters]
    cases.append({'name': name, 'filters': filters, 'skipped': skipped, 'stored': stored.hex(), 'plain': plain.hex()})


def add_first_chunk(name, dataset, values):
    properties = dataset.id.get_create_plist()
    filters = [properties.get_filter(i)[::2] for i in range(properties.get_nfilters())]
    skipped, stored = dataset.id.read_direct_chunk((0,) * dataset.ndim)
    add(name, filters, stored, values.tobytes(), skipped)


def wave(dtype, shape=(13, 50)):
    return (40 + 30 * np.sin(np.arange(np.prod(shape)) / 20) + random.random(np.prod(shape))).reshape(shape).astype(dtype)


def through_hdf5(name, values, file_type=None, nbit=False, **options):
    """Stores one chunk, and takes as its meaning what HDF5 reads back, with no conversion."""
    with h5py.File(sys.argv[1], 'w') as file:
        if nbit:
            properties = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
            properties.set_chunk(values.shape)
            properties.set_filter(h5py.h5z.FILTER_NBIT)
            dataset = h5py.h5d.create(file.id, b'v', file_type, h5py.h5s.create_simple(values.shape), properties)
            dataset.write(h5py.h5s.ALL, h5py.h5s.ALL, values, file_type)
        else:
            file.create_dataset('v', data=values, chunks=values.shape, **options)
    with h5py.File(sys.argv[1]) as file:
        read = np.zeros_like(values)
        file['v'].id.read(h5py.h5s.ALL, h5py.h5s.ALL, read, file['v'].id.get_type())
        add_first_chunk(name, file['v'], read)


def narrowed(base, precision, offset):
    file_type = base.copy()
    file_type.set_precision(precision)
    file_type.set_offset(offset)
    return file_type


def hdf5_cases():
    for dtype in ['u1', '<i2', '>i2', '<f4', '>i4', '<f8']:
        for coding, shape in [(('nn', 8), (13, 50)), (('ec', 16), (10, 64)), (('nn', 32), (5000,))]:
            through_hdf5(f'szip {dtype} {coding}', wave(dtype, shape), compression='szip', compression_opts=coding)
        through_hdf5(f'lzf {dtype}', wave(dtype), compression='lzf', shuffle=True)
        through_hdf5(f'deflate {dtype}', wave(dtype), compression='gzip', shuffle=True, fletcher32=True)
    through_hdf5('lzf with long matches', np.arange(3000, dtype='i4') // 500, compression='lzf')
    through_hdf5('lzf skipped', random.integers(0, 256, 99, 'u1'), compression='lzf')
    for value, length in [(0, 10), (255, 2), (255, 70001), (3, 1)]:
        through_hdf5(f'fletcher32 of {length} x {value}', np.full(length, value, 'u1'), fletcher32=True)

    for dtype in ['i1', '<u2', '>i2', '<i4', '>i8', '<f4', '>f4', '<f8']:
        values = wave(dtype) - 10
        values[3, 4:9] = 99
        scale = 2 if 'f' in dtype else 0
        through_hdf5(f'scaleoffset {dtype}', values, scaleoffset=scale)
        through_hdf5(f'scaleoffset {dtype} with a fill', values, scaleoffset=scale, fillvalue=99)
    through_hdf5('scaleoffset of negatives', -wave('i2'), scaleoffset=0)
    through_hdf5('scaleoffset of a constant', np.full(9, 7, 'i4'), scaleoffset=0)
    through_hdf5('scaleoffset at full width', np.array([-32768, 32767, 5], '>i2'), scaleoffset=0)

    noise = lambda dtype: np.frombuffer(random.bytes(40 * np.dtype(dtype).itemsize), dtype).copy()
    for base, precision, offset in [(h5py.h5t.STD_I32LE, 17, 4), (h5py.h5t.STD_U32BE, 3, 10), (h5py.h5t.STD_U32LE, 32, 0)]:
        through_hdf5(f'nbit {precision} at {offset}', noise('u4'), narrowed(base, precision, offset), nbit=True)
    # h5py reports at most 16 parameters, which is too few for one compound with all three kinds of member.
    number, text = narrowed(h5py.h5t.STD_I32BE, 9, 7), h5py.h5t.py_create(np.dtype('S3'))
    array = h5py.h5t.array_create(narrowed(h5py.h5t.STD_U16LE, 5, 2), (3,))
    for members in [[number, text], [array]]:
        record = h5py.h5t.create(h5py.h5t.COMPOUND, 12)
        for n, member in enumerate(members):
            record.insert(b'm%d' % n, 2 + 6 * n, member)
        through_hdf5(f'nbit of a compound of {len(members)}', noise('V12'), record, nbit=True)


def library_cases():
    plain = wave('f4', (40, 50)).round().tobytes()
    add('bzip2', [(307, [9])], bz2.compress(plain), plain)
    add('zstd', [(32015, [3])], subprocess.run(['zstd', '-c'], input=plain, capture_output=True, check=True).stdout, plain)
    blosc, size = ctypes.CDLL('libblosc.so.1'), ctypes.c_size_t
    for compressor in ['blosclz', 'lz4', 'lz4hc', 'zlib', 'zstd']:
        for shuffle in [0, 1, 2]:
            out = ctypes.create_string_buffer(len(plain) + 16)
            length = blosc.blosc_compress_ctx(
                5, shuffle, size(4), size(len(plain)), plain, out, size(len(out)), compressor.encode(), size(0), 1
            )
            add(f'blosc {compressor} shuffle {shuffle}', [(32001, [])], out.raw[:length], plain)


def corpus_cases(folder):
    """The files' values are those that the programs which made them write."""
    for name in ['lz4', 'blosc', 'bzip2']:
        with h5py.File(f'{folder}/plugins_h5ex_d_{name}.h5') as file:
            dataset = file['DS1']
            i, j = np.indices(dataset.chunks)[-2:]
            add_first_chunk(f'the {name} plugin', dataset, (i * j - j).astype(dataset.dtype))
    with h5py.File(f'{folder}/jhdf_bitshuffle_datasets.hdf5') as file:
        for name, dataset in file.items():
            add_first_chunk(f'bitshuffle {name}', dataset, np.arange(dataset.chunks[0], dtype=dataset.dtype))


hdf5_cases()
library_cases()
if len(sys.argv) > 2:
    corpus_cases(sys.argv[2])
print(json.dumps(cases))
