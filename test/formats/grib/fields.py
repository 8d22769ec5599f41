"""Writes GRIB files with ecCodes, and says what ecCodes reads in each field of those and of other files.

Usage: fields.py REQUEST, a JSON file with "write", a list of messages by path, and "read", a list of paths.
"""
import contextlib
import hashlib
import json
import sys

import eccodes
import numpy

NUMBERS = ['edition', 'offset', 'totalLength', 'dataDate', 'dataTime', 'validityDate', 'validityTime',
           'topLevel', 'bottomLevel', 'number', 'percentileValue', 'paramId']
TEXTS = ['cfVarName', 'shortName', 'name', 'units', 'cfName', 'typeOfLevel', 'stepType', 'gridType']


def write(message, out):
    """A message has `edition`, `value` and `size` of its own, and otherwise ecCodes' keys, which are set in order."""
    keys = dict(message)
    edition, value, (columns, rows) = keys.pop('edition', 2), keys.pop('value', 0), keys.pop('size', (4, 3))
    handle = eccodes.codes_grib_new_from_samples(f'regular_ll_sfc_grib{edition}')
    grid = dict(Ni=columns, Nj=rows, latitudeOfFirstGridPointInDegrees=(rows - 1) / 50, latitudeOfLastGridPointInDegrees=0,
                longitudeOfFirstGridPointInDegrees=0, longitudeOfLastGridPointInDegrees=(columns - 1) / 50,
                iDirectionIncrementInDegrees=0.02, jDirectionIncrementInDegrees=0.02, dataDate=20240101, dataTime=0,
                bitsPerValue=16)
    if edition == 2:
        grid['tablesVersion'] = 30
    for key, setting in [*grid.items(), *keys.items()]:
        if setting is None:
            eccodes.codes_set_missing(handle, key)
        elif isinstance(setting, list):
            eccodes.codes_set_array(handle, key, numpy.array(setting))
        else:
            eccodes.codes_set(handle, key, setting)
    eccodes.codes_set_values(handle, value + numpy.arange(columns * rows) % 16 / 16)
    eccodes.codes_write(handle, out)
    eccodes.codes_release(handle)


def digest(handle):
    eccodes.codes_set(handle, 'missingValue', 1e36)
    values = eccodes.codes_get_values(handle).astype('float32')
    values[values == numpy.float32(1e36)] = numpy.inf
    if eccodes.codes_is_defined(handle, 'alternativeRowScanning') and eccodes.codes_get(handle, 'alternativeRowScanning'):
        rows = values.reshape(eccodes.codes_get(handle, 'Nj'), -1)
        rows[1::2] = rows[1::2, ::-1].copy()
    return hashlib.md5((values + 0).tobytes()).hexdigest()


def found(handle, keys, kind):
    values = {}
    for key in keys:
        with contextlib.suppress(eccodes.KeyValueNotFoundError):
            values[key] = eccodes.codes_get(handle, key, kind)
    return values


def read(path):
    fields = []
    with open(path, 'rb') as file:
        while handle := eccodes.codes_grib_new_from_file(file):
            fields.append({**found(handle, NUMBERS, float), **found(handle, TEXTS, str), 'digest': digest(handle)})
            eccodes.codes_release(handle)
        eccodes.codes_grib_multi_support_reset_file(file)
    return fields


request = json.load(open(sys.argv[1]))
for path, messages in request['write'].items():
    with open(path, 'wb') as out:
        for message in messages:
            write(message, out)
eccodes.codes_grib_multi_support_on()
print(json.dumps({path: read(path) for path in [*request['write'], *request['read']]}))
