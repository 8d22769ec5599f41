import { python } from './oracles.js';

// The program udunits2 prints six digits, so its library is asked instead.
const SCRIPT = `
import ctypes as c, ctypes.util, json, sys
lib = c.CDLL(ctypes.util.find_library('udunits2'))
def declare(name, result, *args):
    function = getattr(lib, name); function.restype = result; function.argtypes = args
    return function
P = c.c_void_p
declare('ut_set_error_message_handler', P, P)(c.cast(lib.ut_ignore, P))
system = declare('ut_read_xml', P, c.c_char_p)(None)
parse, converter = declare('ut_parse', P, P, c.c_char_p, c.c_int), declare('ut_get_converter', P, P, P)
convert = declare('cv_convert_double', c.c_double, P, c.c_double)
def answer(pair):
    units = [parse(system, text.encode(), 2) for text in pair]
    found = all(units) and converter(*units)
    values = [convert(found, x) for x in (0, 100)] if found else None
    return values if values and all(abs(v) < float('inf') for v in values) else None
print(json.dumps([answer(pair) for pair in json.loads(sys.argv[1])]))`;

/** For each pair of units, what UDUNITS makes of 0 and of 100; null where it cannot convert. */
export const udunits = (pairs) => JSON.parse(python(SCRIPT, JSON.stringify(pairs)));
