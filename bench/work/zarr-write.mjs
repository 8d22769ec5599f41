import { readFileSync, rmSync } from 'node:fs';
import { NetcdfWriter, setThreadCount } from 'netcdf-native';

/** Writes the floats in the file `values`, which are in memory by then, to a new store with the one array `t`. */
export function writeZarr({ values: path, shape, output, format, storage, recordsAtOnce = shape[0], threads }) {
  const values = new Float32Array(new Uint8Array(readFileSync(path)).buffer);
  if (threads) setThreadCount(threads);
  const recordLength = shape[1] * shape[2];
  const run = () => {
    const writer = NetcdfWriter.create(output, { format });
    const dimensions = ['time', 'lat', 'lon'].map((name, dim) => writer.addDimension(name, shape[dim]));
    const t = writer.addVariable('t', 'float32', dimensions, storage);
    for (let first = 0; first < shape[0]; first += recordsAtOnce) {
      const section = { origin: [first, 0, 0], shape: shape.with(0, recordsAtOnce) };
      t.writeSync(section, values.subarray(first * recordLength, (first + recordsAtOnce) * recordLength));
    }
    writer.close();
  };
  return { run, before: () => rmSync(output, { recursive: true, force: true }) };
}
