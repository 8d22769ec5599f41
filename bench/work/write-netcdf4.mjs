import { rmSync } from 'node:fs';
import { NetcdfFile, NetcdfWriter, setThreadCount } from 'netcdf-native';

/** Writes the variable `t` of `file`, which is in memory by then, to a new netCDF-4 file: contiguous without `chunks`. */
export function writeNetcdf4({ file, shape, output, chunks, deflate, recordsAtOnce, threads }) {
  const source = NetcdfFile.openSync(file);
  const values = source.variable('t').toArray();
  source.close();
  if (threads) setThreadCount(threads);
  const recordLength = shape[1] * shape[2];
  const run = () => {
    const writer = NetcdfWriter.create(output, { format: 'netcdf4', fill: false });
    const lengths = chunks ? shape.with(0, 'unlimited') : shape;
    const dimensions = ['time', 'lat', 'lon'].map((name, dim) => writer.addDimension(name, lengths[dim]));
    const t = writer.addVariable('t', 'float32', dimensions, { chunks, deflate, shuffle: deflate > 0 });
    for (let first = 0; first < shape[0]; first += recordsAtOnce) {
      const section = { origin: [first, 0, 0], shape: shape.with(0, recordsAtOnce) };
      t.writeSync(section, values.subarray(first * recordLength, (first + recordsAtOnce) * recordLength));
    }
    writer.close();
  };
  return { run, before: () => rmSync(output, { force: true }) };
}
