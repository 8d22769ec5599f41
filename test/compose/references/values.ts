import { expect } from 'vitest';

/** Values as JSON carries them from Python. */
export const plain = (values) =>
  Array.from(values, (value) =>
    typeof value === 'string' ? value : Number.isNaN(value ?? Number.NaN) ? null : Number(value),
  );

/** Compares with an oracle's values, but for the rounding of float32. */
export function expectClose(actual, expected, name) {
  const isClose = (value, n) =>
    typeof value === 'number' && expected[n] !== null && Math.abs(value - expected[n]) <= 1e-6 * Math.abs(value) + 1e-5;
  expect(
    plain(actual).map((value, n) => (isClose(value, n) ? expected[n] : value)),
    name,
  ).toEqual(expected);
}

/** Python that defines `read(path)`, which gives the values of every variable that xarray finds in a reference set. */
export const READ_WITH_XARRAY = `
import json, sys, warnings
import numpy as np, xarray as xr

def read(path, **options):
    options = dict(engine='zarr', consolidated=False, decode_times=False, storage_options={'fo': path}, **options)
    groups = [key[:-len('/.zgroup')] for key in json.load(open(path))['refs'] if key.endswith('/.zgroup')]
    with warnings.catch_warnings():
        warnings.simplefilter('ignore')
        datasets = {group: xr.open_dataset('reference://', group=group or None, **options) for group in ['', *groups]}
    plain = lambda values: [None if value != value else value for value in np.asarray(values).ravel().tolist()]
    return {f'{group}/{name}'.lstrip('/'): plain(variable.values)
            for group, dataset in datasets.items() for name, variable in dataset.variables.items()}
`;
