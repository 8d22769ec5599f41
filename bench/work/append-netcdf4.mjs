import { NetcdfFile, NetcdfWriter } from 'netcdf-native';

/** Opens a file, adds a record to `time` and `t`, waits for the disk and closes it, `appends` times. */
export function appendNetcdf4({ file, shape, appends }) {
  const t = Float32Array.from({ length: shape[0] * shape[1] }, (_, n) => n);
  const reader = NetcdfFile.openSync(file);
  let [time] = reader.variable('time').shape;
  reader.close();
  const run = () => {
    for (let n = 0; n < appends; n++) NetcdfWriter.appendSync(file, { time: time++, t });
  };
  return { run };
}
