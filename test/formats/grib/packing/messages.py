"""Makes GRIB messages: with ecCodes, and by hand where ecCodes only reads a packing."""
import struct
import zlib

import eccodes
import numpy as np

MISSING = 1e30


def written(edition, values, packing='grid_simple', bits=16, before=None, after=None):
    """A message that ecCodes writes. `values` has a row for each latitude, and NaN where one is missing."""
    handle = eccodes.codes_grib_new_from_samples(f'regular_ll_sfc_grib{edition}')
    rows, columns = values.shape
    step = 1 / 64 if edition == 2 else 0.02
    keys = {
        'Ni': columns,
        'Nj': rows,
        'latitudeOfFirstGridPointInDegrees': (rows - 1) * step,
        'latitudeOfLastGridPointInDegrees': 0,
        'longitudeOfFirstGridPointInDegrees': 0,
        'longitudeOfLastGridPointInDegrees': (columns - 1) * step,
        'iDirectionIncrementInDegrees': step,
        'jDirectionIncrementInDegrees': step,
        **(before or {}),
    }
    for key, value in keys.items():
        eccodes.codes_set(handle, key, value)
    return packed(handle, values.ravel(), packing, bits, after)


def packed(handle, values, packing, bits, after=None):
    eccodes.codes_set(handle, 'missingValue', MISSING)
    if np.isnan(values).any():
        eccodes.codes_set(handle, 'bitmapPresent', 1)
    given = np.nan_to_num(values, nan=MISSING)
    eccodes.codes_set(handle, 'bitsPerValue', bits)
    eccodes.codes_set_values(handle, given)
    if packing != 'grid_simple' or after:
        eccodes.codes_set(handle, 'packingType', packing)
        for key, value in (after or {}).items():
            eccodes.codes_set(handle, key, value)
        eccodes.codes_set_values(handle, given)
    message = eccodes.codes_get_message(handle)
    eccodes.codes_release(handle)
    return message


def decoded(message):
    """ecCodes' name for a message's packing, and its values in the order of the message."""
    handle = eccodes.codes_new_from_message(message)
    eccodes.codes_set(handle, 'missingValue', MISSING)
    values = eccodes.codes_get_values(handle)
    packing = eccodes.codes_get(handle, 'packingType')
    eccodes.codes_release(handle)
    return packing, np.where(values == MISSING, np.nan, values)


def with_matrix_axes(message):
    """A simply packed message of edition 1, with 3 directions and 2 frequencies listed as in ECMWF's wave spectra."""
    start = eccodes.codes_get(eccodes.codes_new_from_message(message), 'offsetSection4')
    axes = struct.pack('>HBHH6B', 0, 0, 1, 1, 0, 3, 0, 2, 1, 2) + bytes([65, 16, 0, 0]) * 5
    section = bytearray(message[start : start + 11] + axes + message[start + 11 : -4] + bytes(1))
    section[:3] = big(len(section), 3)
    section[3] = 16 | (section[3] + 8) & 15
    if section[3] & 8 == 0:
        section[:3] = big(len(section) - 2, 3)
        del section[-2:]
    return b'GRIB' + big(start + len(section) + 4, 3) + message[7:start] + section + b'7777'


def big(value, size):
    return int(value).to_bytes(size, 'big')


def signed(value, size):
    return big(abs(value) | (value < 0) << (8 * size - 1), size)


def bits_of(numbers, widths):
    """Numbers of one width or of a width each, padded to whole bytes."""
    widths = np.broadcast_to(widths, len(numbers))
    text = ''.join(format(int(number), f'0{width}b') for number, width in zip(numbers, widths) if width > 0)
    text += '0' * (-len(text) % 8)
    return big(int(text or '0', 2), len(text) // 8)


def section(number, body):
    return big(len(body) + 5, 4) + big(number, 1) + body


def sections_of(message):
    """The sections of an edition 2 message of one field, by number."""
    found, at = {}, 16
    while at < len(message) - 4:
        length = int.from_bytes(message[at : at + 4], 'big')
        found[message[at + 4]] = message[at : at + length]
        at += length
    return found


def joined(sections):
    body = b''.join(sections) + b'7777'
    return b'GRIB\0\0\0\2' + big(16 + len(body), 8) + body


def with_data(shape, template, header, data, present=None):
    """An edition 2 message with a data representation that is made by hand."""
    base = sections_of(written(2, np.zeros(shape)))
    count = shape[0] * shape[1] if present is None else present.sum()
    bitmap = b'\xff' if present is None else b'\0' + np.packbits(present).tobytes()
    own = [section(5, big(count, 4) + big(template, 2) + header), section(6, bitmap), section(7, data)]
    return joined([base[1], base[3], base[4], *own])


def scaling(bits, reference=-12.5, binary=-2, decimal=1):
    return struct.pack('>f', reference) + signed(binary, 2) + signed(decimal, 2) + big(bits, 1) + b'\0'


def complex_packed(numbers, lengths, order=0, kinds=0, missing=None, present=None, by_rows=False):
    """Templates 5.2 and 5.3. `missing` is 1 or 2 for each number that is missing in that way, and otherwise 0."""
    shape = numbers.shape
    numbers = numbers.ravel() if present is None else numbers[present]
    missing = np.zeros(numbers.size, int) if missing is None else missing.ravel()
    valid = numbers[missing == 0]
    differences = np.diff(valid, order)
    bias = int(differences.min()) if order else 0
    stored = np.zeros(numbers.size, np.int64)
    stored[missing == 0] = np.concatenate([np.zeros(order, np.int64), differences - bias])
    bits = int(stored.max() + kinds).bit_length()
    references, widths, deviations = [], [], []
    ends = np.cumsum(lengths)[:-1]
    for group, gaps in zip(np.split(stored, ends), np.split(missing, ends)):
        some = group[gaps == 0] if (gaps == 0).any() else np.zeros(1, int)
        is_all_missing = len(set(gaps)) == 1 and gaps[0] > 0
        is_constant = is_all_missing or (not gaps.any() and np.ptp(some) == 0)
        references.append(2**bits - gaps[0] if is_all_missing else some.min())
        widths.append(0 if is_constant else int(np.ptp(some) + kinds).bit_length())
        deviations.extend(np.where(gaps > 0, 2 ** widths[-1] - gaps, group - some.min()))
    least, step = (0, 0) if by_rows else (min(lengths[:-1]), np.gcd.reduce(np.array(lengths[:-1]) - min(lengths[:-1])))
    scaled = [(length - least) // max(step, 1) for length in lengths[:-1]] + [0]
    header = scaling(bits) + big(not by_rows, 1) + big(kinds, 1) + struct.pack('>ff', 9999, 9998) + big(len(lengths), 4)
    header += big(min(widths), 1) + b'\6' + big(least, 4) + big(step, 1) + big(lengths[-1], 4) + big(0 if by_rows else 9, 1)
    first = b''.join(big(number, 4) for number in valid[:order]) + signed(bias, 4) if order else b''
    tables = bits_of(references, bits) + bits_of(np.array(widths) - min(widths), 6) + bits_of(scaled, 0 if by_rows else 9)
    data = first + tables + bits_of(deviations, np.repeat(widths, lengths))
    return with_data(shape, 3 if order else 2, header + (big(order, 1) + b'\4' if order else b''), data, present)


def png_packed(numbers, depth, channels):
    """Template 5.41, with each of the five filters in turn, and the pixels spread over several chunks."""
    step = max(depth * channels // 8, 1)
    rows = np.array([list(bits_of(row, depth * channels)) for row in numbers])
    padded = np.pad(rows, ((1, 0), (step, 0)))
    left, above, corner = padded[1:, :-step], padded[:-1, step:], padded[:-1, :-step]
    neighbours = np.array([left, above, corner])
    paeth = np.choose(np.abs(left + above - corner - neighbours).argmin(0), neighbours)
    predictions = [0 * rows, left, above, (left + above) // 2, paeth]
    lines = [bytes([(n + 4) % 5, *((row - predictions[(n + 4) % 5][n]) % 256)]) for n, row in enumerate(rows)]
    stream = zlib.compress(b''.join(lines))
    kind = {1: 0, 3: 2, 4: 6}[channels]
    chunks = [(b'IHDR', struct.pack('>IIBBxxx', *numbers.shape[::-1], depth, kind)), (b'tEXt', b'Title\0field')]
    chunks += [(b'IDAT', stream[at : at + 100]) for at in range(0, len(stream), 100)] + [(b'IEND', b'')]
    image = b''.join(big(len(body), 4) + name + body + big(zlib.crc32(name + body), 4) for name, body in chunks)
    return with_data(numbers.shape, 41, scaling(depth * channels), b'\x89PNG\r\n\x1a\n' + image)


def run_length_packed(shape, runs, levels, bits):
    """Template 5.200, from pairs of a level and a length."""
    highest = max(level for level, _ in runs)
    numbers = []
    for level, length in runs:
        numbers.append(level)
        rest = length - 1
        while rest > 0:
            rest, digit = divmod(rest, 2**bits - 1 - highest)
            numbers.append(highest + 1 + digit)
    header = big(bits, 1) + big(highest, 2) + big(len(levels), 2) + b'\1' + b''.join(big(level, 2) for level in levels)
    return with_data(shape, 200, header, bits_of(numbers, bits))


def second_order_packed(numbers, lengths=None, is_constant_width=False, present=None):
    """The WMO's second-order packings of edition 1. Without `lengths`, each row is a group."""
    shape = numbers.shape
    base = written(1, np.zeros(shape) if present is None else np.where(present, 0, np.nan))
    handle = eccodes.codes_new_from_message(base)
    start = eccodes.codes_get(handle, 'offsetSection4')
    eccodes.codes_release(handle)
    present = np.ones(shape, bool) if present is None else present
    is_marked = lengths is not None
    lengths = lengths if is_marked else present.sum(1)
    groups = np.split(numbers[present], np.cumsum(lengths)[:-1])
    references = [group.min() if group.size else 0 for group in groups]
    widths = [int(np.ptp(group)).bit_length() if group.size else 0 for group in groups]
    widths = [max(widths)] * len(widths) if is_constant_width else widths
    tables = bytes(widths[:1] if is_constant_width else widths)
    if is_marked:
        tables += bits_of([at == 0 for length in lengths for at in range(length)], 1)
    firsts = bits_of(references, 13)
    values = bits_of(numbers[present] - np.repeat(references, lengths), np.repeat(widths, lengths))
    flags = 32 * is_marked + 16 * (not is_constant_width)
    header = b'\x50' + signed(-3, 2) + b'\xc2\x64\x80\0\x0d' + big(22 + len(tables), 2) + big(flags, 1)
    header += big(22 + len(tables) + len(firsts), 2) + big(len(groups), 2) + big(present.sum(), 2) + b'\0'
    body = header + tables + firsts + values
    body += b'\0' * ((len(body) + 3) % 2)
    rest = base[8:start] + big(len(body) + 3, 3) + body + b'7777'
    return b'GRIB' + big(8 + len(rest), 3) + b'\1' + rest
