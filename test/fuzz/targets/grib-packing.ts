import { readFileSync } from 'node:fs';
import { fieldsOfMessage } from '../../../lib/formats/grib/messages/message-reader.js';
import { NetcdfFile } from '../../../lib/index.js';
import { exercise, QUIET } from '../exercise.js';
import { pythonFixture } from '../fixtures.js';
import { mutateBlindly, mutateField } from '../mutate-bytes.js';

/** The longest headers, with the first of the data. */
const HEAD_BYTES = 96;

/** Messages of every packing, each with the place of its values, in lists by their kind. */
export function packedMessages(folder) {
  const kinds = new Map();
  for (const { kind, path } of JSON.parse(pythonFixture('test/formats/grib/packing/cases.py', folder).toString())) {
    const bytes = readFileSync(`${path}.grib`);
    kinds.set(kind, [...(kinds.get(kind) ?? []), { bytes, field: fieldsOfMessage(bytes)[0].packed }]);
  }
  return [...kinds.values()];
}

/** The headers and the data of GRIB's packings. What comes before them stays, so that most cases reach a decoder. */
export function gribPacking(folder) {
  const kinds = packedMessages(folder);
  return {
    mutate(random) {
      const { bytes: original, field } = random.pick(random.pick(kinds));
      const bytes = Buffer.from(original);
      const values = bytes.subarray(field.position, field.position + field.length);
      // A bitmap takes about 250 bytes, and the header of the data follows it.
      const reach = Math.min(values.length, random.oneIn(3) ? 4 * HEAD_BYTES : HEAD_BYTES);
      const fields = [1, 2, 4].flatMap((width) => Array.from({ length: reach - width }, (_, at) => ({ at, width })));
      if (random.oneIn(4)) values.set(mutateBlindly(Buffer.from(values), random).subarray(0, values.length));
      else
        for (let left = random.few(); left > 0; left--) mutateField(values, random.pick(fields), fields, true, random);
      return bytes;
    },
    run: (input, random) => exercise(NetcdfFile.openInMemory('input', input, QUIET), random),
  };
}
