"""Writes variables as a table with xarray and pandas, and prints its times: to_table.py FILE VARIABLES OUTPUT BUDGET."""

import json
import sys
import time

import xarray

file, variables, output, budget = sys.argv[1:]
budget = json.loads(budget)


def run():
    with xarray.open_dataset(file) as dataset:
        frame = dataset[variables.split(",")].to_dataframe(dim_order=["time", "lat", "lon"])
    if output.endswith(".csv"):
        frame.to_csv(output)
    elif output.endswith(".parquet"):
        frame.to_parquet(output)


samples = []
while len(samples) < budget["samples"] or sum(samples) < 1000 * budget["seconds"]:
    start = time.perf_counter()
    run()
    samples.append(1000 * (time.perf_counter() - start))
print(json.dumps({"samples": samples}))
