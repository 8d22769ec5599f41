"""Writes HDF5 files, each in the earliest and the latest layout: fixtures.py FOLDER NAME..."""
import ctypes
import os
import sys

import h5py
import numpy as np
from h5py import h5d, h5f, h5p, h5s, h5t

os.chdir(sys.argv[1])
# For the few properties that h5py does not wrap.
library = ctypes.CDLL(h5p.__file__)
TEXT = h5py.string_dtype()


def counting(*shape, dtype="i4"):
    return np.arange(np.prod(shape)).reshape(shape).astype(dtype)


def call(function, properties, *arguments):
    assert getattr(library, function)(ctypes.c_int64(properties.id), *arguments) >= 0


def create(group, name, values, properties, stored=None):
    space = h5s.create_simple(values.shape)
    dataset = h5d.create(group.id, name.encode(), stored or h5t.py_create(values.dtype, logical=True), space, dcpl=properties)
    dataset.write(h5s.ALL, h5s.ALL, values)


def indexes(f):
    """In the latest layout, the limits of a dataset choose its index."""
    limits = {"fixed": (13, 11, 7), "roomy": (20, 30, 9), "first": (None, 11, 9), "middle": (15, None, 7), "last": (13, 14, None), "two": (None, None, 7)}
    for prefix, options in {"plain": {}, "deflated": {"compression": "gzip"}}.items():
        for name, maxshape in limits.items():
            f.create_dataset(f"{prefix}_{name}", data=counting(13, 11, 7), chunks=(4, 3, 2), maxshape=maxshape, **options)
            sparse = f.create_dataset(f"{prefix}_{name}_sparse", (13, 11, 7), ">f8", chunks=(4, 3, 2), maxshape=maxshape, fillvalue=-1.5, **options)
            sparse[5:7, 4:10, 3] = 8
        f.create_dataset(f"{prefix}_single", data=counting(5, 3), chunks=(5, 3), **options)
        f.create_dataset(f"{prefix}_unwritten", (5, 3), "i2", chunks=(2, 2), fillvalue=7, **options)
    for name, maxshape in {"fixed": (100, 90), "extensible": (None, 90), "tree": (None, None)}.items():
        f.create_dataset(f"deep_{name}", data=counting(100, 90), chunks=(1, 1), maxshape=maxshape)
    f.create_dataset("paged_fixed", (5000,), "i2", chunks=(1,), fillvalue=3)[2040:2060] = counting(20)
    # An extensible array has pages from about chunk 131,000 on, and counts the chunks that a row could have.
    paged = f.create_dataset("paged_extensible", (400, 3), "i2", chunks=(1, 1), maxshape=(None, 1000), fillvalue=3)
    for row in (0, 132, 133, 140, 270, 399):
        paged[row] = counting(3) + row
    implicit = h5p.create(h5p.DATASET_CREATE)
    implicit.set_chunk((4, 3))
    implicit.set_alloc_time(h5d.ALLOC_TIME_EARLY)
    create(f, "implicit", counting(9, 10), implicit)
    if f.libver[0] != "earliest":
        edges = h5p.create(h5p.DATASET_CREATE)
        edges.set_chunk((4, 3))
        edges.set_deflate(4)
        call("H5Pset_chunk_opts", edges, 2)
        create(f, "unfiltered_edges", counting(9, 10), edges)


def layouts(f):
    f["contiguous"] = counting(5, 7, dtype=">i2")
    f["scalar"] = 2.5
    f["empty"] = np.zeros((0, 3))
    f["null"] = h5py.Empty("f4")
    f.create_dataset("unwritten", (4, 3), ">f4", fillvalue=9)
    f.create_dataset("unwritten_zeros", (4, 3), "i8")
    f.create_dataset("unwritten_text", (3,), TEXT)
    compact = h5p.create(h5p.DATASET_CREATE)
    compact.set_layout(h5d.COMPACT)
    create(f, "compact", counting(4, 5, dtype="f8"), compact)
    create(f, "compact_text", np.array([b"one", b"three"]), compact)


def filters(f):
    choices = {
        "deflate": {"compression": "gzip", "shuffle": True, "fletcher32": True},
        "szip": {"compression": "szip"},
        "lzf": {"compression": "lzf"},
        "scaleoffset": {"scaleoffset": 0},
    }
    for name, options in choices.items():
        f.create_dataset(name, data=counting(45, 50) // 7, chunks=(20, 16), **options)
    reordered = h5p.create(h5p.DATASET_CREATE)
    reordered.set_chunk((7,))
    reordered.set_fletcher32()
    reordered.set_shuffle()
    reordered.set_deflate(1)
    create(f, "checksum_first", counting(30, dtype="f8"), reordered)
    skipping = f.create_dataset("skipping", data=counting(8), chunks=(4,), compression="gzip")
    skipping.id.write_direct_chunk((4,), (counting(4) * 5).tobytes(), filter_mask=1)


def types(f):
    samples = {f"{order}{code}": counting(6, dtype=order + code) for order in "<>" for code in "i1 u1 i2 u2 i4 u4 i8 u8 f4 f8".split()}
    extremes = [0, -0.0, 1.5, -65504, 6e-8, np.inf, -np.inf, np.nan]
    point = np.dtype([("x", ">f4"), ("tags", "i2", (2, 3)), ("label", "S5"), ("letter", "S1"), ("__proto__", "u8")])
    colour = h5py.enum_dtype({"red": 1, "green": -2}, basetype=">i2")
    lists = np.array([counting(n, dtype="f4") for n in (3, 0, 700, 1)], h5py.vlen_dtype("f4"))
    samples.update(
        half=np.array(extremes, "<f2"),
        half_big=np.array(extremes, ">f2"),
        extended=np.array(extremes, np.longdouble),
        truth=np.array([True, False]),
        complex=np.array([1 + 2j, 3 - 4j]),
        fixed_text=np.array([b"", b"full!", b"a\0b", "é".encode(), b"\xb0C"]),
        text=np.array(["", "short", "né 日本 " * 900], TEXT),
        opaque=np.array([b"ab\0", b"xyz"], "V3"),
        colour=np.array([1, -2, 1], colour),
        lists=lists,
        nested=np.array(
            [((i, counting(2, 3) + i, b"p%d" % i, b"k", 2**63 + i), "t" * i, 1) for i in range(4)],
            [("point", point), ("text", TEXT), ("colour", colour)],
        ),
    )
    for name, values in samples.items():
        f[name] = values
        f.create_dataset(f"{name}_chunked", data=values, chunks=(2,), compression="gzip")
        f.attrs[name] = values
    f["point_type"] = point
    f.create_dataset("of_named_type", data=samples["nested"]["point"], dtype=f["point_type"])
    f.attrs.create("of_named_type", samples["nested"]["point"], dtype=f["point_type"])
    for name, chunks in {"arrays": None, "arrays_chunked": (2,)}.items():
        f.create_dataset(name, (5,), np.dtype(("i2", (2, 3))), chunks=chunks)[...] = counting(5, 2, 3)
    f["many_strings"] = np.array([f"station {i}" for i in range(40000)], TEXT)
    f["references"] = np.array([f["half"].ref, f.ref, h5py.Reference()], h5py.ref_dtype)
    odd = h5t.STD_I32BE.copy()
    odd.set_precision(17)
    odd.set_offset(5)
    create(f, "odd_precision", counting(9) * 9000 - 40000, None, odd)
    f.create_dataset("bitfield", (3,), h5py.Datatype(h5t.STD_B16LE.copy())).id.write(h5s.ALL, h5s.ALL, counting(3, dtype="u2"), h5t.STD_B16LE)
    spaced = h5t.C_S1.copy()
    spaced.set_size(6)
    spaced.set_strpad(h5t.STR_SPACEPAD)
    create(f, "space_padded", np.array([b"a b", b"abcdef"]), None, spaced)


def groups(f):
    f["a/b/c"] = counting(3)
    f["a/hard"] = f["a/b/c"]
    f["a/relative"] = h5py.SoftLink("b/c")
    f["absolute"] = h5py.SoftLink("/a/b")
    f["dangling"] = h5py.SoftLink("/nowhere")
    f["naïve name"] = 1
    wide = f.create_group("wide")
    # Names this long take a heap past its direct blocks, and this many make trees three levels deep.
    for i in range(3000):
        wide[f"{i:0200}"] = h5py.SoftLink("/nowhere") if i % 100 else i
    annotated = f.create_group("annotated", track_order=True)
    for i in range(300):
        annotated.attrs[f"note {299 - i}"] = counting(i + 1)
    annotated.attrs["huge"] = counting(30000)
    annotated.attrs["grid"] = counting(2, 3)
    annotated.attrs["null"] = h5py.Empty("i4")


def small(f):
    """Something of everything in few bytes, for tests that damage a file."""
    for i in range(10):
        f[f"g/v{i}"] = counting(3)
        f.attrs[f"a{i}"] = f"text {i}"
    for name, maxshape in {"fixed": (9, 9), "extensible": (None, 9), "tree": (None, None)}.items():
        f.create_dataset(name, data=counting(9, 9), chunks=(2, 3), maxshape=maxshape, compression="gzip")
    f["records"] = np.array([(1, "one"), (2, "two")], [("n", "i4"), ("name", TEXT)])
    f["lists"] = np.array([counting(2), counting(5)], h5py.vlen_dtype("i4"))
    f["x"] = counting(9)
    f["x"].make_scale()
    f["fixed"].dims[0].attach_scale(f["x"])
    f["soft"] = h5py.SoftLink("/g/v1")


def assorted(f):
    """The rarer types and structures in few bytes, for the fuzzer."""
    point = np.dtype([("x", ">f2"), ("tags", "i2", (2, 3)), ("label", "S5"), ("colour", h5py.enum_dtype({"red": 1}, "i1"))])
    f["point_type"] = point
    f.create_dataset("points", data=np.ones(3, point), dtype=f["point_type"], chunks=(2,))
    f.attrs["point"] = np.ones(2, point)
    f["extended"] = counting(3, dtype=np.longdouble)
    f["opaque"] = np.array([b"xyz"], "V3")
    f["references"] = np.array([f["opaque"].ref, f.ref], h5py.ref_dtype)
    f.create_dataset("arrays", (2,), np.dtype(("i2", (2, 3))))[...] = counting(2, 2, 3)
    f.create_dataset("single", data=counting(5, 3), chunks=(5, 3), compression="gzip")
    f.create_dataset("paged", (3000,), "i1", chunks=(1,))[2040:2050] = 1
    f.create_dataset("long", data=counting(300, dtype="i1"), chunks=(1,), maxshape=(None,))
    f.create_dataset("deep", data=counting(12, 12, dtype="i1"), chunks=(1, 1), maxshape=(None, None))
    for i in range(60):
        f[f"wide/{i:040}"] = h5py.SoftLink("/nowhere")
    for i in range(9):
        f["wide"].attrs[f"note {i}"] = counting(1200 if i == 0 else i)


def with_creation_properties(name, libver, adjust):
    creation, access = h5p.create(h5p.FILE_CREATE), h5p.create(h5p.FILE_ACCESS)
    adjust(creation)
    access.set_libver_bounds(h5f.LIBVER_EARLIEST if libver == "earliest" else h5f.LIBVER_LATEST, h5f.LIBVER_LATEST)
    with h5py.File(h5f.create(f"{name}_{libver}.h5".encode(), fcpl=creation, fapl=access)) as f:
        small(f)
        layouts(f)
        for i in range(3):
            f[f"g/v{i}"].attrs["same"] = counting(4)


def share_messages(creation):
    call("H5Pset_shared_mesg_nindexes", creation, 2)
    call("H5Pset_shared_mesg_index", creation, 0, 1 << 12, 1)
    call("H5Pset_shared_mesg_index", creation, 1, 1 << 1 | 1 << 3 | 1 << 5 | 1 << 11, 1)


CREATION = {
    "shared": share_messages,
    "userblock": lambda creation: creation.set_userblock(2048),
    # HDF5 cannot reopen an extensible array whose limits have four bytes, so lengths are narrow in one layout only.
    "narrow": lambda creation: creation.set_sizes(4, 4 if libver == "earliest" else 8),
    "small_nodes": lambda creation: call("H5Pset_istore_k", creation, 3),
}

for libver in ("earliest", "latest"):
    for name in sys.argv[2:]:
        if name in CREATION:
            with_creation_properties(name, libver, CREATION[name])
        else:
            with h5py.File(f"{name}_{libver}.h5", "w", libver=libver) as file:
                globals()[name](file)
