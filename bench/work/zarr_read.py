"""The Python side of suites/zarr-read.mjs: makes its stores, and reads them with tensorstore and zarr-python."""

import json
import sys
import time

import numpy as np

task = json.loads(sys.argv[1])


def make():
    import tensorstore as ts

    values = np.fromfile(task["values"], "<f4").reshape(task["shape"])
    spec = {"driver": task["driver"], "kvstore": f"file://{task['store']}", "metadata": task["metadata"]}
    ts.open(spec, create=True, dtype=ts.float32, shape=values.shape).result().write(values).result()


def tensorstore(into):
    import tensorstore as ts

    location = task["store"] if "://" in task["store"] else f"file://{task['store']}"
    spec = {"driver": task["driver"], "kvstore": location + "/", "recheck_cached_data": False}
    context = ts.Context(task["context"])

    def read():
        array = ts.open(spec, read=True, context=context).result()
        if task["isFresh"]:
            return array.read().result()
        ts.array(into).write(array).result()
        return into

    return read


def zarr_python(_):
    import zarr

    return lambda: zarr.open_array(task["store"], mode="r")[...]


def measure(prepare):
    read = prepare(np.zeros(task["shape"], "<f4"))
    read().tofile(task["result"])
    samples = []
    while len(samples) < task["samples"] or sum(samples) < 1000 * task["seconds"]:
        start = time.perf_counter()
        read()
        samples.append(1000 * (time.perf_counter() - start))
    print(json.dumps({"samples": samples}))


if task["work"] == "make":
    make()
else:
    measure({"tensorstore": tensorstore, "zarr-python": zarr_python}[task["work"]])
