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

/** It cannot reuse a destination. */
export async function zarrita({ store }) {
  const [zarr, { FileSystemStore }] = await Promise.all([import('zarrita'), import('@zarrita/storage')]);
  return measured(async () => (await zarr.get(await zarr.open(new FileSystemStore(store), { kind: 'array' }))).data);
}
