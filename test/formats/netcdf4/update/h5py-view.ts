import { python } from '../../../support/oracles.js';

/** Defines `view(file)`: all that h5py finds in a file, by path, with references as the names that they lead to. */
export const VIEW = `import h5py, hashlib, json, numpy, sys
try: import hdf5plugin
except ImportError: pass
def plain(f, v):
    if isinstance(v, h5py.RegionReference): return v and (f[v].name, h5py.h5r.get_region(v, f.id).get_select_bounds()) or None
    if isinstance(v, h5py.Reference): return v and f[v].name or None
    if isinstance(v, (numpy.ndarray, numpy.void)) and (v.dtype.hasobject or v.dtype.names):
        return [plain(f, v[n]) for n in v.dtype.names] if v.dtype.names else [plain(f, one) for one in v.flat]
    if isinstance(v, (numpy.ndarray, numpy.generic)): return (v.shape, hashlib.sha1(v.tobytes()).hexdigest())
    return v
def attempt(read):
    try: return repr(read())
    except Exception as error: return 'fails: ' + type(error).__name__
def view(f):
    found, seen = {}, {}
    def visit(path, o):
        info = h5py.h5o.get_info(o.id)
        found[path] = (info.rc, seen.setdefault(info.addr, path))
        if seen[info.addr] != path: return
        found[path + ' attributes'] = [repr(n) for n in o.attrs if n != 'added']
        for n in o.attrs:
            kind = attempt(lambda: (o.attrs.get_id(n).dtype, o.attrs.get_id(n).shape))
            if n != 'added': found[f'{path}@{n!r}'] = (kind, attempt(lambda: plain(f, o.attrs[n])))
        if isinstance(o, h5py.Dataset):
            found[path + ' storage'] = attempt(lambda: (o.dtype, o.shape, o.maxshape, o.chunks, o._filters, o.id.get_type().committed()))
            found[path + ' values'] = attempt(lambda: (o.size or 0) < 2e6 and plain(f, o[()]))
        if not isinstance(o, h5py.Group): return
        names = [n for n in o.id if n != b'added']
        found[path + ' links'] = [(repr(n), repr(o.id.get_comment(n)) if o.id.links.get_info(n).type == 0 else '') for n in names]
        for n in names:
            name = path + '/' + n.decode('latin1')
            if o.id.links.get_info(n).type == h5py.h5l.TYPE_HARD: visit(name, o[n])
            else: found[name] = attempt(lambda: o.id.links.get_val(n))
    visit('', f['/'])
    return found
def view_of(path):
    with h5py.File(path, 'r') as f: return view(f)
def differences(a, b):
    return [f'{k}: {a.get(k)} became {b.get(k)}'[:300] for k in {**a, **b} if a.get(k) != b.get(k)]
`;

/**
 * For each pair of files, how the second differs from the first, but for links and attributes called "added". Before
 * that, h5py adds to every object of the second and rewrites a value of every dataset, which must change nothing else.
 */
export function differencesByH5py(pairs: readonly (readonly [string, string])[]): string[][] {
  const script = `${VIEW}
def go_on_writing(path):
    with h5py.File(path, 'r+') as f:
        objects = [f['/']]
        f.visititems(lambda _, o: objects.append(o))
        for o in objects:
            if isinstance(o, h5py.Datatype): continue
            o.attrs['added'] = numpy.arange(50)
            if isinstance(o, h5py.Group):
                if 'added' in o: del o['added']
                o['added'] = numpy.arange(999)
            elif o.size and o.id.get_storage_size() and not o.external and not o.is_virtual and attempt(lambda: o.dtype.kind in 'iuf' and o[(0,) * o.ndim] is not None) == 'True':
                attempt(lambda: o.__setitem__((0,) * o.ndim, o[(0,) * o.ndim]))
def compare(original, updated):
    try: before = view_of(original)
    except Exception: return []
    try:
        go_on_writing(updated)
        return differences(before, view_of(updated))
    except Exception as error: return [repr(error)]
print(json.dumps([compare(*pair) for pair in json.loads(sys.argv[1])]))`;
  return JSON.parse(python(script, JSON.stringify(pairs)));
}
