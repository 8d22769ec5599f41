import { expect } from 'vitest';
import { ComputedArray } from '../../../lib/array/computed/computed-array.js';
import { MultiArrayImpl } from '../../../lib/array/index.js';
import { selectionSize } from '../../../lib/array/indexing/selection.js';
import { gatherFrom } from '../../../lib/array/read-steps.js';
import { NetcdfDataset } from '../../../lib/dataset/netcdf-dataset.js';
import { ncgen } from '../../support/oracles.js';

/** Opens a file, and keeps its warnings off the console. */
export const open = (path) => NetcdfDataset.openSync(path, { onWarning() {} });

/** A file with `v(time)`, whose values count from 1 unless they are given. */
export function seriesFile({ times, bounds, values, units = 'days since 2001-01-01', calendar = 'standard' }) {
  return open(
    ncgen(`netcdf series {
      dimensions: time = ${times.length}; two = 2;
      variables:
        double time(time); time:units = "${units}"; time:calendar = "${calendar}";
        ${bounds ? 'time:bounds = "edges"; double edges(time, two);' : ''}
        double v(time); v:units = "K"; v:standard_name = "air_temperature"; v:valid_min = 0.;
        short height;
      data: time = ${times}; ${bounds ? `edges = ${bounds};` : ''} v = ${values ?? times.map((_, n) => n + 1)}; height = 2;
    }`),
  );
}

/** Two stations with their own days of January and February, in one of CF's layouts. */
export function stationFile(layout) {
  const [dimensions, along, link, data] = {
    indexed: [
      'obs = 8',
      'obs',
      'int owner(obs); owner:instance_dimension = "station";',
      'owner = 0, 1, 0, 1, 0, 1, 0, 0; time = 29, 30, 30, 31, 31, 32, 32, 33; v = 1, 10, 3, 20, 5, 60, 6, 10;',
    ],
    contiguous: [
      'obs = 8',
      'obs',
      'int size(station); size:sample_dimension = "obs";',
      'size = 5, 3; time = 29, 30, 31, 32, 33, 30, 31, 32; v = 1, 3, 5, 6, 10, 10, 20, 60;',
    ],
    padded: [
      'obs = 5',
      'station, obs',
      'time:_FillValue = -1.;',
      'time = 29, 30, 31, 32, 33, 30, 31, 32, _, _; v = 1, 3, 5, 6, 10, 10, 20, 60, _, _;',
    ],
  }[layout];
  return open(
    ncgen(`netcdf stations {
      dimensions: station = 2; ${dimensions};
      variables:
        int id(station); id:cf_role = "timeseries_id";
        double time(${along}); time:units = "days since 2001-01-01"; time:standard_name = "time"; ${link}
        float v(${along}); v:coordinates = "time id"; v:_FillValue = -9.f;
        :featureType = "timeSeries";
      data: id = 7, 8; ${data}
    }`),
  );
}

/** The dates of a subset's steps, to the hour. */
export function datesOf(subset, array = subset.findCoordinate('time').values) {
  const { time } = subset.findCoordinate('time');
  return [...array.toArray()].map((value) => time.format(value).replace(/(T00)?:00:00Z$/, ''));
}

/** Compares numbers with those of an oracle, which writes `null` for NaN. */
export function expectClose(found, wanted, label, tolerance = 1e-10) {
  const differs = (value, n) =>
    !(
      Object.is(value, wanted[n] ?? Number.NaN) ||
      Math.abs(value - (wanted[n] ?? Number.NaN)) <= tolerance * (1 + Math.abs(value))
    );
  const at = found.findIndex(differs);
  expect([found.length, found[at]], `${label} at ${at}`).toEqual([wanted.length, wanted[at]]);
}

/** An array in chunks whose values count from 0, and which counts those that are read. */
export function counted(shape, chunks) {
  const values = new MultiArrayImpl(
    shape,
    new Float64Array(shape.reduce((a, b) => a * b)).map((_, n) => n),
  );
  const reads = { values: 0 };
  function fill(request) {
    reads.values += selectionSize(request.selection);
    return gatherFrom(values, request);
  }
  const tiles = () => chunks.map((length) => ({ length, lead: 0 }));
  return Object.assign(new ComputedArray({ dtype: 'float64', shape, fill, tiles }), { reads });
}
