"""Reads each file through the server and from the disk, both with netCDF4-python, and prints what differs."""
import json
import sys
import traceback
import warnings
from urllib.parse import unquote

import netCDF4
import numpy as np

warnings.simplefilter('ignore')


def walk(group):
    for name, variable in group.variables.items():
        yield (group.path + '/' + name).lstrip('/'), variable
    for inner in group.groups.values():
        yield from walk(inner)


def values(variable, key):
    variable.set_auto_maskandscale(False)
    variable.set_auto_chartostring(False)
    return np.asarray(variable[key])


def strings(chars):
    """The C library ends each string that it receives at its first NUL."""
    return [row.tobytes().split(b'\0')[0] for row in chars.reshape(-1, chars.shape[-1] if chars.ndim else 1)]


def is_same(remote, local):
    if local.dtype.kind == 'S':
        return strings(remote) == strings(local)
    local, remote = np.asarray(local, 'f8'), np.asarray(remote, 'f8')
    return remote.shape == local.shape and np.array_equal(remote, local, equal_nan=True)


def compare(url, path):
    faults, count = [], 0
    with netCDF4.Dataset(url) as remote, netCDF4.Dataset(path) as local:
        served = {unquote(name): variable for name, variable in remote.variables.items()}
        omitted = getattr(remote, 'DODS_EXTRA.Omitted_Variables', '')
        for name, variable in walk(local):
            is_plain = isinstance(variable.datatype, (np.dtype, netCDF4.EnumType))
            if not is_plain or variable.size == 0 or f'{name}: ' in omitted:
                continue
            if name not in served:
                faults.append(f'{name} is absent')
                continue
            thinned = [slice(length // 3, None, 2) for length in variable.shape]
            if variable.dtype == 'S1':
                thinned[-1:] = [slice(None)] * min(1, variable.ndim)
            for key in (..., tuple(thinned) or ...):
                count += 1
                if not is_same(values(served[name], key), values(variable, key)):
                    faults.append(f'{name}[{key}] differs')
    return {'faults': faults, 'count': count}


def outcome(url, path):
    try:
        netCDF4.Dataset(path).close()
    except TypeError:  # netCDF4-python lacks one of its types
        return {'faults': [], 'count': 0}
    try:
        return compare(url, path)
    except Exception:
        return {'faults': [traceback.format_exc()], 'count': 0}


base, folder, *names = sys.argv[1:]
print(json.dumps({name: outcome(base + name, f'{folder}/{name}') for name in names}))
