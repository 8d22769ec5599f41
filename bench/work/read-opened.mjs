// Times an awaited read of a store that has just been opened, for suites/zarr-read.mjs. Benchmark.js cannot await the
// opening off the clock.
import { NetcdfFile } from 'netcdf-native';
import { Digest } from '../harness/digest.mjs';

const { store, shape, isFresh, seconds, samples: count } = JSON.parse(process.argv[2]);
const into = isFresh ? undefined : new Float32Array(shape.reduce((a, b) => a * b, 1));

async function measure() {
  const file = await NetcdfFile.open(store);
  const start = performance.now();
  const { storage } = await file.variables[0].read(undefined, { into });
  const ms = performance.now() - start;
  file.close();
  return { ms, storage };
}

const result = String(new Digest().add((await measure()).storage));
const samples = [];
while (samples.length < count || samples.reduce((a, b) => a + b) < 1000 * seconds) samples.push((await measure()).ms);
console.log(JSON.stringify({ samples, result }));
