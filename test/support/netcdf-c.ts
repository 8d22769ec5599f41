import { python } from './oracles.js';

const DESCRIBE = `
import ctypes as c, ctypes.util, hashlib, json, sys
nc = c.CDLL(ctypes.util.find_library('netcdf'))
TYPES = [None, ('int8', 1), ('char', 1), ('int16', 2), ('int32', 4), ('float32', 4), ('float64', 8),
         ('uint8', 1), ('uint16', 2), ('uint32', 4), ('int64', 8), ('uint64', 8)]

def call(function, *args):
    status = getattr(nc, function)(*args)
    if status: raise RuntimeError(f'{function}: {status}')

def text(buffer):
    try: return buffer.value.decode()
    except UnicodeDecodeError: return buffer.value.decode('latin1')

def attributes(file, variable, count):
    for n in range(count):
        name, kind, length = c.create_string_buffer(512), c.c_int(), c.c_size_t()
        call('nc_inq_attname', file, variable, n, name)
        call('nc_inq_att', file, variable, name, c.byref(kind), c.byref(length))
        data = c.create_string_buffer(length.value * TYPES[kind.value][1])
        call('nc_get_att', file, variable, name, data)
        yield [text(name), TYPES[kind.value][0], data.raw.hex()]

def describe(path):
    file, dims, variables, globals_, unlimited = (c.c_int() for _ in range(5))
    call('nc_open', path.encode(), 0, c.byref(file))
    call('nc_inq', file, c.byref(dims), c.byref(variables), c.byref(globals_), c.byref(unlimited))
    result = {'dimensions': [], 'attributes': list(attributes(file, -1, globals_.value)), 'variables': []}
    for n in range(dims.value):
        name, length = c.create_string_buffer(512), c.c_size_t()
        call('nc_inq_dim', file, n, name, c.byref(length))
        result['dimensions'].append([text(name), length.value, n == unlimited.value])
    for n in range(variables.value):
        name, kind, rank, ids, count = c.create_string_buffer(512), c.c_int(), c.c_int(), (c.c_int * 1024)(), c.c_int()
        call('nc_inq_var', file, n, name, c.byref(kind), c.byref(rank), ids, c.byref(count))
        used = [result['dimensions'][i] for i in ids[:rank.value]]
        dtype, size = TYPES[kind.value]
        for dimension in used: size *= dimension[1]
        data = c.create_string_buffer(size)
        if size: call('nc_get_var', file, n, data)
        result['variables'].append({'name': text(name), 'dtype': dtype, 'dimensions': [d[0] for d in used],
            'attributes': list(attributes(file, n, count.value)), 'values': hashlib.sha256(data.raw).hexdigest()})
    call('nc_close', file)
    return result

print(json.dumps([describe(path) for path in sys.argv[1:]]))
`;

/** All that libnetcdf reads from each classic file, with the values of each variable as a digest of their bytes. */
export const describeWithC = (paths) => JSON.parse(python(DESCRIBE, ...paths));
