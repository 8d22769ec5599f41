import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NetcdfError } from '../../../../lib/errors.js';
import { gridOfEdition1 } from '../../../../lib/formats/grib/grids/edition1.js';
import { gridOfEdition2 } from '../../../../lib/formats/grib/grids/edition2.js';

/** Mostly small numbers, so that many sections get past the first checks. */
const octets = fc.array(fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, fc.nat(3), fc.nat(255)), {
  minLength: 20,
  maxLength: 110,
  size: 'max',
});
const sides = fc.constantFrom(1, 3, 4, -1);

/** Makes a grid and reads the last value of each of its variables. Only our own error may come of it. */
function use(makeGrid) {
  try {
    const { dimensions, variables, order } = makeGrid();
    expect(order.rows * order.columns).toBe(dimensions.reduce((size, { length }) => size * length, 1));
    for (const { store, dimensions: names } of variables) {
      const origin = names.map((name) => dimensions.find((each) => each.name === name).length - 1);
      if (!origin.includes(-1)) store.readSync({ selection: { origin, axes: [] }, into: new Float64Array(1) });
    }
  } catch (error) {
    if (!(error instanceof NetcdfError)) throw error;
  }
}

it('gives a grid or an error for any section 3', () => {
  const templates = fc.constantFrom(0, 1, 4, 5, 10, 12, 20, 30, 31, 40, 41, 50, 90, 101, 140, 150, 999, 32769);
  const property = fc.property(octets, templates, sides, sides, (bytes, template, columns, rows) => {
    const section = Buffer.from(bytes);
    section.writeUint32BE(Math.abs(columns * rows), 6);
    section.writeUint16BE(template, 12);
    if (section.length >= 38)
      for (const [n, length] of [columns, rows].entries()) section.writeInt32BE(length, 30 + 4 * n);
    use(() => gridOfEdition2(section));
  });
  fc.assert(property, { numRuns: 1500 });
});

it('gives a grid or an error for any grid description of edition 1', () => {
  const types = fc.constantFrom(0, 1, 3, 4, 5, 8, 10, 14, 50, 90, 99, 205);
  const property = fc.property(octets, types, sides, sides, (bytes, type, columns, rows) => {
    const section = Buffer.from(bytes);
    section[5] = type;
    for (const [n, length] of [columns, rows].entries()) section.writeInt16BE(length, 6 + 2 * n);
    use(() => gridOfEdition1(section, new Uint8Array(28), () => 12));
  });
  fc.assert(property, { numRuns: 1500 });
});
