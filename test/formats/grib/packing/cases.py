"""Writes a message for each case into a folder, beside its values as doubles in row-major order, and lists the cases.

Further arguments name the functions whose cases are wanted. The values are those that ecCodes reads. Only where
this ecCodes cannot read a case are they those that went in.
"""
import json
import sys
from pathlib import Path

import eccodes
import numpy as np

from messages import *

folder = Path(sys.argv[1])
is_recent = tuple(map(int, eccodes.codes_get_api_version().split('.')[:2])) >= (2, 36)
random = np.random.default_rng(16)
cases = []

SHAPE = (37, 53)
y, x = np.indices(SHAPE)
smooth = 250 + 30 * np.sin(x / 9) * np.cos(y / 7) + random.normal(0, 0.05, SHAPE)
# Long runs of one value, values at both ends of the range, and noise: each takes other paths through the coders.
showers = np.clip(40 * np.sin(x / 5) * np.cos(y / 3) - 15 + random.normal(0, 2, SHAPE), 0, 20) * (abs(y - 18) > 7)
noise = random.random(SHAPE)
present = (np.hypot(x - 20, y - 15) > 9) & (y != 30) & ((y < 32) | (noise > 0.5))
holes = np.where(present, smooth, np.nan)
whole = (smooth * 20).astype(np.int64) - 4000


def add(kind, name, message, packing=None, values=None, arrange=lambda stored: stored):
    if values is None:
        found, values = decoded(message)
        assert packing is None or found == packing, f'{name} is packed as {found}'
    (folder / f'{len(cases)}.grib').write_bytes(message)
    np.ascontiguousarray(arrange(values), '<f8').tofile(folder / f'{len(cases)}.values')
    cases.append({'kind': kind, 'name': name, 'path': str(folder / f'{len(cases)}')})


def add_written(kind, name, edition, values, packing, bits=16, **keys):
    add(kind, name, written(edition, values, packing, bits, **keys), packing)


def unscaled(numbers):
    return (numbers.ravel() * 0.25 - 12.5) * 0.1


def group_lengths(count):
    lengths = []
    while count - sum(lengths) > 60:
        lengths.append(3 + 2 * int(random.integers(25)))
    return lengths + [count - sum(lengths)]


def simple():
    for edition in 1, 2:
        for bits in [*range(1, 34), 40, 48, 57, 58, 60]:
            add_written('simple', f'edition {edition}, {bits} bits', edition, smooth, 'grid_simple', bits)
        for name, values in {'bitmap': holes, 'negative': -smooth, 'tiny': smooth * 1e-20, 'huge': smooth * 1e20}.items():
            add_written('simple', f'edition {edition}, {name}', edition, values, 'grid_simple', 11)
        for scale in -1, 3:
            keys = {'decimalScaleFactor': scale}
            add_written('simple', f'edition {edition}, decimal scale {scale}', edition, smooth, 'grid_simple', before=keys)
        for precision in 1, 2:
            for name, values in {'full': smooth, 'bitmap': holes}.items():
                keys = {'precision': precision}
                add_written('IEEE', f'edition {edition}, {32 * precision} bits, {name}', edition, values, 'grid_ieee', after=keys)
    for name, values in {'positive': smooth, 'with zeros': showers, 'bitmap': holes - 260}.items():
        add_written('logarithmic', name, 2, values, 'grid_simple_log_preprocessing')
    for name, values in {'full': smooth, 'bitmap': holes}.items():
        add('simple', f'wave spectra, edition 1, {name}', with_matrix_axes(written(1, values, bits=9)), 'grid_simple_matrix')
        add_written('simple', f'wave spectra, edition 2, {name}', 2, values, 'grid_simple_matrix')


def constant():
    fields = {'full': 0 * smooth + 7.25, 'bitmap': 0 * holes - 3, 'all missing': np.nan * smooth}
    for name, values in fields.items():
        add('constant', f'edition 1, {name}', written(1, values))
        for packing in 'grid_simple', 'grid_ccsds', 'grid_jpeg', 'grid_png':
            if packing == 'grid_simple' or name != 'all missing':
                add('constant', f'{packing}, {name}', written(2, values, packing))
    add('constant', 'with a decimal scale', with_data(SHAPE, 0, scaling(0), b''))
    if is_recent:
        add('constant', 'complex', written(2, fields['full'], 'grid_complex_spatial_differencing'))


def complex_packing():
    for bits in (1, 7, 16, 23) if is_recent else (16,):
        for name, values in {'smooth': smooth, 'showers': showers, 'bitmap': holes}.items():
            add_written('complex', f'{name}, {bits} bits', 2, values, 'grid_complex', bits)
            for order in (1, 2) if is_recent else ():
                keys = {'orderOfSpatialDifferencing': order}
                packing = 'grid_complex_spatial_differencing'
                add_written('complex', f'{name}, {bits} bits, order {order}', 2, values, packing, bits, after=keys)
    lengths = group_lengths(whole.size)
    for order in 0, 1, 2:
        add('complex', f'order {order}, wide', complex_packed(whole * 70001, lengths, order))
        add('complex', f'order {order}, flat', complex_packed((showers * 3).astype(int), lengths, order))
        marked = complex_packed(whole, group_lengths(present.sum()), order, present=present)
        add('complex', f'order {order}, bitmap', marked)
        for kinds in 1, 2:
            missing = np.where(~present | (y == 0) & (x != 1), 1, 0) + np.where((y > 3) & (y < 6), kinds, 0)
            add('complex', f'order {order}, {kinds} kinds missing', complex_packed(whole, lengths, order, kinds, missing))
    add('complex', 'by rows', complex_packed(whole, [SHAPE[1]] * SHAPE[0], by_rows=True), values=unscaled(whole))


def ccsds():
    for bits in range(1, 33):
        for name, values in {'smooth': smooth, 'showers': showers, 'noise': noise}.items():
            add_written('CCSDS', f'{name}, {bits} bits', 2, values, 'grid_ccsds', bits)
    add_written('CCSDS', 'bitmap', 2, holes, 'grid_ccsds')
    spikes = np.where(noise > 0.97, 1, 0) + np.where(noise > 0.999, 3000, 0.0)
    for block in 8, 16, 64:
        for interval in 1, 3, 70, 4096:
            for name, values in {'showers': showers, 'spikes': spikes}.items():
                keys = {'ccsdsBlockSize': block, 'ccsdsRsi': interval}
                add_written('CCSDS', f'{name}, blocks of {block}, {interval} each', 2, values, 'grid_ccsds', 12, after=keys)
    # Without prediction; signed; with the restricted set of options; with samples of four bytes.
    for flags, widths in {6: (3, 16), 15: (8, 16), 7: (8,), 30: (1, 2, 3, 4), 12: (20,)}.items():
        for bits in widths if is_recent or flags != 12 else ():
            for name, values in {'showers': showers, 'noise': noise}.items():
                keys = {'ccsdsFlags': flags}
                add_written('CCSDS', f'{name}, {bits} bits, flags {flags}', 2, values, 'grid_ccsds', bits, after=keys)


def images():
    for bits in 1, 2, 7, 8, 12, 16, 20, 23:
        for name, values in {'smooth': smooth, 'showers': showers, 'bitmap': holes}.items():
            add_written('JPEG 2000', f'{name}, {bits} bits', 2, values, 'grid_jpeg', bits)
    for shape in (1, 2), (2, 1), (3, 3), (37, 1), (5, 16), (4, 17):
        add_written('JPEG 2000', f'{shape}', 2, smooth[: shape[0], : shape[1]], 'grid_jpeg')
    # The standard leaves a lossy image's last bits to the decoder, and conda-forge's ecCodes has JasPer.
    if not is_recent:
        keys = {'typeOfCompressionUsed': 1, 'targetCompressionRatio': 5}
        add_written('JPEG 2000', 'lossy', 2, smooth, 'grid_jpeg', after=keys)
    for bits in 8, 12, 16, 24, 32:
        for name, values in {'smooth': smooth, 'bitmap': holes}.items():
            add_written('PNG', f'{name}, {bits} bits', 2, values, 'grid_png', bits)
    for depth, channels in (1, 1), (2, 1), (4, 1), (8, 1), (16, 1), (8, 3), (8, 4):
        numbers = (noise * 2 ** (depth * channels)).astype(np.int64)
        # ecCodes reads a pixel as whole bytes.
        values = unscaled(numbers) if depth < 8 else None
        add('PNG', f'every filter, {channels} x {depth} bits', png_packed(numbers, depth, channels), values=values)


def run_lengths():
    levels = [5, 10, 250, 1000, 65000]
    for bits in 4, 8, 16:
        lengths = [1, 1, 2, 700, 12, 13, 1, 252, 253]
        runs = [(n % 5, length) for n, length in enumerate(lengths + [whole.size - sum(lengths)])]
        values = np.repeat([[np.nan, *levels][level] * 0.1 for level, _ in runs], [length for _, length in runs])
        message = run_length_packed(SHAPE, runs, levels, bits)
        add('run-length', f'{bits} bits', message, values=None if is_recent and bits > 4 else values)


def second_order():
    fields = {'smooth': smooth, 'showers': showers, 'bitmap': holes}
    variants = {1: ['', '_no_SPD', '_SPD1', '_SPD2', '_SPD3', '_boustrophedonic', '_no_boustrophedonic']}
    variants[2] = ['', '_no_boustrophedonic']
    for edition, suffixes in variants.items():
        for suffix in suffixes:
            for name, values in fields.items():
                for bits in 5, 16, 24:
                    message = written(edition, values, f'grid_second_order{suffix}', bits)
                    assert 'second_order' in decoded(message)[0]
                    add('second-order', f'edition {edition}{suffix}, {name}, {bits} bits', message)
    for name, marks in {'full': None, 'bitmap': present}.items():
        lengths = group_lengths(whole.size if marks is None else marks.sum())
        for packing, options in {'row_by_row': [], 'general_grib1': [lengths], 'constant_width': [lengths, True]}.items():
            message = second_order_packed(whole, *options, present=marks)
            add('second-order', f'{packing}, {name}', message, f'grid_second_order_{packing}')
    handle = eccodes.codes_grib_new_from_samples('reduced_gg_pl_32_grib1')
    start = eccodes.codes_get(handle, 'offsetSection4')
    ends = np.cumsum(eccodes.codes_get_array(handle, 'pl'))[:-1]
    values = np.sin(np.arange(eccodes.codes_get_size(handle, 'values')) / 40)
    message = bytearray(packed(handle, values, 'grid_second_order', 12))
    add('second-order', 'reduced grid', bytes(message), 'grid_second_order')
    # ecCodes crashes on a reduced grid whose rows are stored in turns.
    rows = np.split(decoded(bytes(message))[1], ends)
    turned = np.concatenate([row[::-1] if n % 2 else row for n, row in enumerate(rows)])
    message[start + 13] |= 4
    add('second-order', 'reduced grid, boustrophedonic', bytes(message), values=turned)


def scanning_modes():
    def arrange(stored, mode):
        runs = stored.reshape(SHAPE[::-1] if mode & 32 else SHAPE).copy()
        if mode & 16:
            runs[1::2] = runs[1::2, ::-1]
        return runs.T if mode & 32 else runs

    for edition, packing in (1, 'grid_simple'), (2, 'grid_simple'), (2, 'grid_ccsds'):
        for mode in range(0, 256, 16 if edition == 2 else 32):
            for name, values in {'full': smooth, 'bitmap': holes}.items():
                message = written(edition, values, packing, 13, before={'scanningMode': mode})
                title = f'edition {edition}, {packing}, mode {mode}, {name}'
                add('scanning modes', title, message, arrange=lambda stored: arrange(stored, mode))


def samples():
    """One field of each decoder, with a bitmap."""
    for packing in 'grid_simple', 'grid_complex', 'grid_ccsds', 'grid_jpeg', 'grid_png', 'grid_second_order':
        add('samples', packing, written(2, holes, packing))
    add('samples', 'other values', written(2, 2 * holes - 300))


def large():
    rows, columns = np.indices((2100, 2000))
    values = np.sin(rows / 50) + np.cos(columns / 70)
    add('large', 'edition 1', written(1, values, bits=17))
    # With a bitmap the image is one row, here of more than two precincts.
    add('large', 'JPEG 2000, one row', written(2, np.where(values < 1.9, values, np.nan)[:300, :333], 'grid_jpeg'))
    add('large', 'JPEG 2000, many blocks', written(2, values[:259, :391], 'grid_jpeg'))


USUAL = simple, constant, complex_packing, ccsds, images, run_lengths, second_order, scanning_modes
for make in [globals()[name] for name in sys.argv[2:]] or USUAL:
    make()
print(json.dumps(cases))
