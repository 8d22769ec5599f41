"""Prints, as JSON, what h5py or netCDF4-python finds in files: oracle.py h5py|netcdf4 FILE...

Values take the form that digest.ts gives ours: a hash for numbers, and a compound column by column.
"""
import ctypes
import hashlib
import json
import sys
import warnings

import numpy as np


def text(value):
    raw = value.encode("utf8", "surrogateescape") if isinstance(value, str) else bytes(value)
    try:
        return raw.decode("utf8")
    except UnicodeDecodeError:
        return raw.decode("latin1")


def digest(values, resolve=None):
    flat = np.asarray(values).reshape(-1)
    kind, size = flat.dtype.kind, flat.dtype.itemsize
    if flat.size == 0:
        return []
    if flat.dtype.names:
        return {name: digest(flat[name], resolve) for name in flat.dtype.names}
    if kind == "c":
        return {"r": digest(flat.real), "i": digest(flat.imag)}
    if kind == "b" or (kind == "S" and size == 1):
        flat = flat.view("i1" if kind == "b" else "u1")
    if kind == "f":
        flat = flat.astype("<f4" if size <= 4 else "<f8")
        flat[np.isnan(flat)] = np.nan
    if flat.dtype.kind in "iuf":
        stored = flat.astype(flat.dtype.newbyteorder("<")).tobytes()
        return f"{flat.size} {flat.dtype.name} {hashlib.sha1(stored).hexdigest()}"
    if kind == "V":
        return [flat[i : i + 1].tobytes().hex() for i in range(flat.size)]
    return [
        text(item) if isinstance(item, (str, bytes)) else digest(item, resolve) if isinstance(item, np.ndarray) else resolve(item)
        for item in flat
    ]


def without_zstd_plugin(dataset):
    """Debian has no zstd plugin for HDF5, so libzstd decodes the chunks that h5py finds."""
    decompress = ctypes.CDLL("libzstd.so.1").ZSTD_decompress
    whole = np.zeros(dataset.shape, dataset.dtype)
    for place in dataset.iter_chunks():
        _, stored = dataset.id.read_direct_chunk([part.start for part in place])
        chunk = np.zeros(np.prod(dataset.chunks) * whole.itemsize, "u1")
        sizes = ctypes.c_size_t(chunk.size), ctypes.c_size_t(len(stored))
        assert decompress(ctypes.c_void_p(chunk.ctypes.data), sizes[0], stored, sizes[1]) == chunk.size
        if dataset.shuffle:
            chunk = chunk.reshape(whole.itemsize, -1).T.flatten()
        whole[place] = chunk.view(dataset.dtype).reshape(dataset.chunks)[tuple(map(slice, whole[place].shape))]
    return whole


def by_h5py(path):
    import h5py

    file = h5py.File(path, "r")

    def resolve(reference):
        if isinstance(reference, h5py.RegionReference):
            raise TypeError("a region has no name")
        return file[reference].name if reference else ""

    def values(dataset):
        if "32015" in dataset._filters and not h5py.h5z.filter_avail(32015):
            return digest(without_zstd_plugin(dataset))
        is_opaque = dataset.id.get_type().get_class() == h5py.h5t.OPAQUE
        return digest(dataset[...].view(f"V{dataset.dtype.itemsize}") if is_opaque else dataset[...], resolve)

    def attribute(holder, name):
        value = holder.attrs[name]
        if isinstance(value, h5py.Empty):
            return []
        is_text = isinstance(value, np.bytes_) or (isinstance(value, bytes) and value == b"")
        return [text(value)] if is_text else digest(np.array([value], object) if isinstance(value, str) else value, resolve)

    def attempt(read):
        try:
            return read()
        except Exception as error:
            return {"oracleFailed": str(error)}

    def attributes(holder):
        return {name: attempt(lambda: attribute(holder, name)) for name in holder.attrs}

    def visit(group, prefix):
        found["groups"][prefix.rstrip("/")] = attributes(group)
        for name in group:
            if isinstance(attempt(lambda: group.get(name, getlink=True)), (h5py.ExternalLink, dict)):
                continue
            item = group.get(name)
            if isinstance(item, h5py.Group):
                visit(item, f"{prefix}{name}/")
            elif isinstance(item, h5py.Dataset) and b"not a netCDF variable" not in np.bytes_(item.attrs.get("NAME", b"")):
                is_null = item.shape is None
                found["datasets"][prefix + name.replace("_nc4_non_coord_", "")] = {
                    "shape": [0] if is_null else list(item.shape + item.dtype.shape),
                    "values": [] if is_null else attempt(lambda: values(item)),
                    "attributes": attributes(item),
                }

    found = {"groups": {}, "datasets": {}}
    visit(file, "")
    return found


def by_netcdf4(path):
    import netCDF4

    def variable(v):
        v.set_auto_maskandscale(False)
        v.set_auto_chartostring(False)
        chunks = v.chunking()
        return {
            "name": v.name,
            "dimensions": list(v.dimensions),
            "shape": list(v.shape),
            "type": getattr(v.datatype, "name", None) if not isinstance(v.datatype, np.dtype) else None,
            "chunks": chunks if isinstance(chunks, list) else None,
            "attributes": v.ncattrs(),
            "values": digest(np.array([v[...]], object) if v.dtype is str and not v.shape else v[...]),
        }

    def group(g):
        return {
            "name": g.name.strip("/"),
            "dimensions": [[d.name, len(d), d.isunlimited()] for d in g.dimensions.values()],
            "attributes": g.ncattrs(),
            "variables": [variable(v) for v in g.variables.values()],
            "groups": [group(child) for child in g.groups.values()],
        }

    file = netCDF4.Dataset(path)
    return {"format": file.data_model, "root": group(file)}


warnings.simplefilter("ignore")
describe = by_h5py if sys.argv[1] == "h5py" else by_netcdf4
json.dump({path: describe(path) for path in sys.argv[2:]}, sys.stdout)
