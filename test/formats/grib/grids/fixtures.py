"""Writes a message for each case, whose values count its points, and prints the place of each point in that order."""
import json
import sys

import eccodes
import numpy as np


def message_of(case, keys):
    handle = eccodes.codes_grib_new_from_samples(case["sample"])
    for key, value in keys.items():
        # Some templates have only one of the two names for a length.
        key = key if eccodes.codes_is_defined(handle, key) else {"Ni": "Nx", "Nj": "Ny"}.get(key, key)
        (eccodes.codes_set_array if isinstance(value, list) else eccodes.codes_set)(handle, key, value)
    eccodes.codes_set(handle, "bitsPerValue", 24)
    if eccodes.codes_get(handle, "edition") == 2:
        eccodes.codes_set(handle, "numberOfDataPoints", case["count"])
    eccodes.codes_set_values(handle, np.arange(case["count"], dtype=float))
    return eccodes.codes_get_message(handle)


def by_eccodes(message):
    handle = eccodes.codes_new_from_message(message)
    return np.array([eccodes.codes_get_array(handle, key) for key in ("latitudes", "longitudes")])


def by_proj(definition, xs, ys):
    import pyproj

    crs = pyproj.CRS(definition)
    degrees = crs.source_crs if crs.is_geographic else crs.geodetic_crs
    lons, lats = pyproj.Transformer.from_crs(crs, degrees, always_xy=True).transform(*np.meshgrid(xs, ys))
    return np.array([lats.ravel(), lons.ravel()])


def rescanned(places, columns, mode):
    """Reorders places that run east and then north, as flag table 3.4 says. Also gives the two opposite corners."""
    plane = places.reshape(2, -1, columns)[:, :: 1 if mode & 64 else -1, :: -1 if mode & 128 else 1]
    runs = np.array(plane.transpose(0, 2, 1) if mode & 32 else plane)
    if mode & 16:
        runs[:, 1::2] = runs[:, 1::2, ::-1].copy()
    return runs.reshape(2, -1), plane[:, 0, 0], plane[:, -1, -1]


def make(case):
    keys = dict(case["keys"])
    message = message_of(case, keys)
    if case.get("isUnplaced"):
        return message, np.zeros((2, 0))
    places = by_proj(*case["proj"]) if "proj" in case else by_eccodes(message)
    if "mode" not in case:
        return message, places
    places, first, last = rescanned(places, case["columns"], case["mode"])
    for end, (lat, lon) in (("First", first), ("Last", last)):
        if f"latitudeOf{end}GridPointInDegrees" in keys:
            keys[f"latitudeOf{end}GridPointInDegrees"] = float(lat)
            keys[f"longitudeOf{end}GridPointInDegrees"] = float(lon % 360)
    return message_of(case, {**keys, "scanningMode": case["mode"]}), places


answers = []
for n, case in enumerate(json.loads(sys.argv[2])):
    try:
        message, places = make(case)
    except Exception as error:
        answers.append(repr(error))
        continue
    with open(f"{sys.argv[1]}/{n}.grib", "wb") as file:
        file.write(message)
    answers.append(np.where(np.isfinite(places), places, None).tolist())
json.dump(answers, sys.stdout)
