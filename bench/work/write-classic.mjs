import { rmSync } from 'node:fs';
import { NetcdfFile, NetcdfWriter, setThreadCount } from 'netcdf-native';

/** Writes the variable `t` of `file`, which is in memory by then, to a new file, `recordsAtOnce` in each call. */
export function writeClassic({ file, shape, output, fill, recordsAtOnce, threads }) {
  const source = NetcdfFile.openSync(file);
  const values = source.variable('t').toArray();
  source.close();
  if (threads) setThreadCount(threads);
  const [records, rows, columns] = shape;
  const run = () => {
    const writer = NetcdfWriter.create(output, { format: '64bit-offset', fill });
    writer.addDimension('time', 'unlimited');
    writer.addDimension('lat', rows);
    writer.addDimension('lon', columns);
    const variable = writer.addVariable('t', 'float32', ['time', 'lat', 'lon']);
    for (let first = 0; first < records; first += recordsAtOnce) {
      const part = values.subarray(first * rows * columns, (first + recordsAtOnce) * rows * columns);
      variable.writeSync({ origin: [first, 0, 0], shape: [recordsAtOnce, rows, columns] }, part);
    }
    writer.close();
  };
  return { run, before: () => rmSync(output, { force: true }) };
}
