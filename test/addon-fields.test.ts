import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addon } from '../lib/addon.js';
import { nativeFile } from './native/files.js';
import { TYPES, widthOf } from './native/naive.js';

const GUARD = 0xa5;
const GUARD_BYTES = 64;

const field = fc.record({
  type: fc.constantFrom(...Object.keys(TYPES)),
  bigEndian: fc.boolean(),
  gap: fc.integer({ min: 0, max: 3 }),
  length: fc.constantFrom(1, 1, 3),
});

/** A field's column as little-endian bytes, between two guards. */
function expectedColumn(records, { shape: [count, length], from }) {
  const width = widthOf(from.type);
  const column = Buffer.alloc(count * length * width + 2 * GUARD_BYTES, GUARD);
  for (let n = 0; n < count * length; n++) {
    const start = from.offset + Math.floor(n / length) * from.strides[0] + (n % length) * width;
    for (let byte = 0; byte < width; byte++)
      column[GUARD_BYTES + n * width + byte] = records[start + (from.bigEndian ? width - 1 - byte : byte)];
  }
  return column;
}

function jobsFor(fields, count, recordBytes, data) {
  let end = 0;
  return fields.map(({ type, bigEndian, gap, length }) => {
    const width = widthOf(type);
    const offset = end + gap;
    end = offset + length * width;
    const column = Buffer.alloc(count * length * width + 2 * GUARD_BYTES, GUARD);
    return {
      shape: [count, length],
      from: { data, type, bigEndian, offset, strides: [recordBytes, width] },
      to: { data: column, type, bigEndian: false, offset: GUARD_BYTES, strides: [length * width, width] },
    };
  });
}

it('takes the fields of records into columns as a plain loop does, and writes nothing beside them', () => {
  // The larger counts fill several blocks of records.
  const counts = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 10_000, max: 20_000 }));
  const property = fc.property(fc.array(field, { minLength: 1, maxLength: 5 }), counts, (fields, count) => {
    const recordBytes = fields.reduce((bytes, { type, gap, length }) => bytes + gap + length * widthOf(type), 0);
    const records = new Uint8Array(count * recordBytes).map((_, n) => Math.imul(n, 2654435761) >>> 24);
    const { file, close } = nativeFile(records);
    for (const data of [records, file]) {
      const jobs = jobsFor(fields, count, recordBytes, data);
      addon().gatherFieldsSync(jobs);
      for (const job of jobs) expect(job.to.data.equals(expectedColumn(records, job))).toBe(true);
    }
    close();
  });
  fc.assert(property, { numRuns: 40 });
});
