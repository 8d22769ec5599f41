// netcdf-native's side of reading a series of files. programs/read_many.c is libnetcdf's.
import { join } from 'node:path';
import { NetcdfDataset } from 'netcdf-native';
import { Digest } from '../harness/digest.mjs';
import { execute, program } from '../harness/programs.mjs';

/** Joins the `count` files of `folder`, and reads their times and `t`, which has `size` values in each. */
export function readJoined({ folder, count, size, cold }) {
  const values = new Float32Array(count * size);
  let times;
  const run = () => {
    const dataset = NetcdfDataset.openSync(join(folder, '*.nc'));
    times = dataset.variable('time').toArray();
    dataset.variable('t').raw.toArray(values);
    dataset.close();
  };
  const before = () => {
    execute(program('read_many', { folder, count, evict: true }));
    // Starting a process write-protects this one's pages, and the faults that follow are not the read's.
    values.fill(0);
  };
  return { run, before: cold ? before : undefined, result: () => String(new Digest().add(times).add(values)) };
}
