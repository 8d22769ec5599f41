// Writes the seeds of test/native/field_fuzzer.cc into the folder that the first argument names. The second is scratch.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveField } from '../../lib/formats/grib/packing/field-filter.js';
import { packedMessages } from './targets/grib-packing.js';

const [corpus, scratch] = process.argv.slice(2);
for (const [number, { bytes: message, field }] of packedMessages(scratch).flat().entries()) {
  const { bytes, filters } = resolveField(message, field, number % 5 === 0 ? 'float64' : 'float32');
  const [{ name, parameters }] = filters;
  const words = new Uint8Array(Uint32Array.from([...parameters, 0x1230045]).buffer);
  const seed = [Buffer.of(name.length), Buffer.from(name), Buffer.of(parameters.length), words, bytes];
  writeFileSync(join(corpus, `seed-${number}`), Buffer.concat(seed));
}
