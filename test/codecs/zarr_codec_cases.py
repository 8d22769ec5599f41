"""Prints what numcodecs makes of some arrays, for zarr-codecs.test.ts."""

import bz2
import gzip
import itertools
import json
import warnings

import numcodecs
import numpy as np
from zarr.codecs.scale_offset import _decode, _encode

warnings.simplefilter("ignore")
random = np.random.default_rng(15)
cases = []


def add(name, configuration, values, stored, decoded, is_exact):
    """`is_exact` tells that an encoder has no freedom, and must give the same bytes."""
    hexes = [bytes(memoryview(np.ascontiguousarray(a).view("u1")) if isinstance(a, np.ndarray) else a).hex() for a in (values, stored, decoded)]
    cases.append(dict(zip(("plain", "stored", "decoded"), hexes), name=name, configuration=configuration, dtype=values.dtype.str, isExact=is_exact))


def by_numcodecs(name, values, is_exact=True, **configuration):
    codec = numcodecs.get_codec({"id": name, **configuration})
    stored = codec.encode(values.copy())
    add(name, configuration, values, stored, codec.decode(stored), is_exact)


def walk(dtype, count=1500):
    steps = random.normal(0, 1.5, count)
    return (60 + np.clip(np.cumsum(steps), -55, 55)).astype(dtype)


smooth = walk("<f4")
for cname, shuffle in itertools.product(numcodecs.blosc.list_compressors(), (-1, 0, 1, 2)):
    for values in (smooth, walk("|u1", 1003), walk(">f8", 700)):
        by_numcodecs("blosc", values, False, cname=cname, shuffle=shuffle, clevel=5, blocksize=0 if shuffle < 0 else 1024)
for values in (smooth, np.frombuffer(random.bytes(3001), "u1"), np.zeros(1, "u1"), np.zeros(70000, "u1")):
    by_numcodecs("blosc", values, False, clevel=0)
    by_numcodecs("blosc", values, False)
    by_numcodecs("zstd", values, False, level=-5, checksum=True)
    for name in ("zstd", "gzip", "zlib", "bz2", "lz4"):
        by_numcodecs(name, values, False)
    by_numcodecs("fletcher32", values)
    for name, location in itertools.product(("crc32c", "crc32", "adler32"), ("start", "end")):
        by_numcodecs(name, values, location=location)
# Matches of every distance and length about the width of a register, one of them at the very end.
for distances in np.arange(1, 141).reshape(10, 14):
    runs = [np.resize(np.frombuffer(random.bytes(distance), "u1"), distance + random.integers(4, 330)) for distance in distances]
    by_numcodecs("lz4", np.concatenate(runs), False)
by_numcodecs("blosc", walk("<f4", 70001), False, cname="lz4", blocksize=4096)
for name in ("crc32c", "crc32", "adler32"):
    by_numcodecs(name, smooth)
by_numcodecs("shuffle", smooth, elementsize=4)
by_numcodecs("shuffle", smooth, elementsize=3)
for count in (1, 8, 21):
    by_numcodecs("packbits", random.random(count) < 0.5)

plain = smooth.tobytes()
add("gzip", {}, smooth, gzip.compress(plain[:100]) + gzip.compress(plain[100:]) + bytes(5), plain, False)
add("bz2", {}, smooth, bz2.compress(plain[:100]) + bz2.compress(plain[100:]), plain, False)
# A frame as a stream writes it, which has no size (RFC 8878): a window of 128 KiB, and one raw block.
unsized = bytes.fromhex("28b52ffd0038") + (100 << 3 | 1).to_bytes(3, "little") + plain[:100]
assert numcodecs.Zstd().decode(unsized) == plain[:100]
add("zstd", {}, smooth, unsized + numcodecs.Zstd().encode(plain[100:]), plain, False)

FLOATS = ["<f2", "<f4", ">f4", "<f8"]
TYPES = ["|i1", "|u1", "<i2", ">u2", "<i4", "<u4", ">i8", "<u8", *FLOATS]
for dtype, astype in itertools.product(TYPES, TYPES):
    values = walk(dtype, 1100 if dtype == astype else 40)
    by_numcodecs("astype", values, encode_dtype=astype, decode_dtype=dtype)
    for scale, offset in ((1.1, 3.25), (0.3, -0.1)):
        by_numcodecs("fixedscaleoffset", values, scale=scale, offset=offset, dtype=dtype, astype=astype)
    # Negative differences need a sign, or else must wrap.
    by_numcodecs("delta", values if dtype == astype or (dtype[1] != "u" and astype[1] != "u") else np.sort(values), dtype=dtype, astype=astype)
by_numcodecs("delta", np.frombuffer(random.bytes(800), "<i8"), dtype="<i8")
halves = np.arange(2**16, dtype="<u2").view("<f2")
by_numcodecs("astype", halves[~np.isnan(halves)].astype("<f4"), encode_dtype="<f2", decode_dtype="<f4")
tiny = random.normal(0, 1, 3000) * 10.0 ** random.integers(-9, 4, 3000)
by_numcodecs("astype", np.append(tiny, [np.nan, 65519.9]), encode_dtype="<f2", decode_dtype="<f8")
for dtype, astype, digits in itertools.product(FLOATS, FLOATS, (-1, 0, 1, 2)):
    by_numcodecs("quantize", walk(dtype, 40), digits=digits, dtype=dtype, astype=astype)
for dtype, keepbits in itertools.product(("<f2", "<f4", "<f8"), (0, 3, 10)):
    # With no bit to keep, numcodecs turns NaN into a zero.
    by_numcodecs("bitround", np.append(walk("<f8", 200) - 60, [np.nan if keepbits else 0, np.inf]).astype(dtype), keepbits=keepbits)

for dtype in TYPES:
    values = walk(dtype, 40)
    scale, offset = (0.3, 1.7) if dtype[1] == "f" else (1 if dtype == "|i1" else 2, 3)
    scalars = values.dtype.type(offset), values.dtype.type(scale)
    stored = _encode(values, *scalars)
    add("scale_offset", {"scale": scale, "offset": offset}, values, stored, _decode(stored, *scalars, scale_repr=scale), True)

values = np.array([-300.5, -2.5, -1.5, -0.2, 0.5, 1.5, 2.6, 126.5, 300, np.nan], "<f4")
ROUNDINGS = {
    "nearest-even": np.rint,
    "towards-zero": np.trunc,
    "towards-positive": np.ceil,
    "towards-negative": np.floor,
    "nearest-away": lambda a: np.copysign(np.floor(np.abs(a) + 0.5), a),
}
for (rounding, rounded), out_of_range in itertools.product(ROUNDINGS.items(), ("clamp", "wrap")):
    whole = np.nan_to_num(rounded(values), nan=99).astype("i8")
    stored = (np.clip(whole, -128, 127) if out_of_range == "clamp" else whole).astype("i1")
    configuration = dict(data_type="int8", rounding=rounding, out_of_range=out_of_range)
    configuration["scalar_map"] = {"encode": [["NaN", 99]], "decode": [[99, "NaN"]]}
    add("cast_value", configuration, values, stored, np.where(stored == 99, np.nan, stored).astype("<f4"), True)

block = np.arange(2 * 3 * 5 * 3, dtype="<u2").reshape(2, 3, 5, 3)
transposed = [{"order": order, "stored": block.transpose(*order, 3).tobytes().hex()} for order in itertools.permutations(range(3))]
print(json.dumps({"cases": cases, "transposed": transposed}))
