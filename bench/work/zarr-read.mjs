// The JavaScript side of suites/zarr-read.mjs. Each opens a store that is one array, and reads all of it.
import { NetcdfFile } from 'netcdf-native';
import { Digest } from '../harness/digest.mjs';

const measured = (run) => ({ run, result: async () => String(new Digest().add(await run())) });

/** `isFresh` allocates the result anew each time. */
export async function netcdfNative({ store, shape, isAwaited, isFresh }) {
  const into = isFresh ? undefined : new Float32Array(shape.reduce((a, b) => a * b, 1));
  const blocking = () => {
    const file = NetcdfFile.openSync(store);
    const values = file.variables[0].toArray(into);
    file.close();
    return values;
  };
  const awaited = async () => {
    const file = await NetcdfFile.open(store);
    const { storage } = await file.variables[0].read(undefined, { into });
    file.close();
    return storage;
  };
  const { run, result } = measured(isAwaited ? awaited : blocking);
  return {
    run,
    result() {
      into?.fill(0);
      return result();
    },
  };
}

/** zarrita's own queue starts all chunks at once, each with a file open, and so runs out of descriptors. */
function boundedQueue() {
  const tasks = [];
  const lane = async () => {
    for (let task = tasks.pop(); task; task = tasks.pop()) await task();
  };
  return { add: (task) => tasks.push(task), onIdle: () => Promise.all(Array.from({ length: 256 }, lane)) };
}

/** It cannot reuse a destination. */
export async function zarrita({ store }) {
  const [zarr, { FileSystemStore }] = await Promise.all([import('zarrita'), import('@zarrita/storage')]);
  return measured(async () => {
    const array = await zarr.open(new FileSystemStore(store), { kind: 'array' });
    return (await zarr.get(array, null, { createQueue: boundedQueue })).data;
  });
}
