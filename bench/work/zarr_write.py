"""Writes an array with tensorstore and times that, or prints a digest of the array that a store has."""
import hashlib
import json
import shutil
import sys
import time

import numpy as np
import tensorstore as ts

task = json.loads(sys.argv[1])
spec = {'driver': task['driver'], 'kvstore': {'driver': 'file', 'path': f"{task['output']}/t"}}


def write(values):
    context = {'file_io_sync': False, **task['context']}
    array = ts.open({**spec, 'metadata': task['metadata'], 'context': context}, create=True, dtype=ts.float32, shape=values.shape).result()
    if not task['transaction']:
        return array.write(values, can_reference_source_data_indefinitely=True).result()
    with ts.Transaction() as transaction:
        array.with_transaction(transaction).write(values, can_reference_source_data_indefinitely=True).result()


def measure():
    values = np.fromfile(task['values'], np.float32).reshape(task['shape'])
    samples = []
    while len(samples) <= task['samples'] or sum(samples[1:]) < 1000 * task['seconds']:
        shutil.rmtree(task['output'], ignore_errors=True)
        start = time.perf_counter()
        write(values)
        samples.append(1000 * (time.perf_counter() - start))
    return json.dumps({'samples': samples[1:]})


def digest():
    array = ts.open(spec).result()
    shapes = (array.chunk_layout.read_chunk.shape, array.chunk_layout.write_chunk.shape)
    return hashlib.sha1(repr(shapes).encode() + array.read().result().tobytes()).hexdigest()


print(measure() if 'values' in task else digest())
