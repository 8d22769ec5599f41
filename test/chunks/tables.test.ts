import { expect, it } from 'vitest';
import { newTable } from '../../lib/chunks/tables.js';

it('keeps tables apart after lengths that make no sense', () => {
  const tables = [newTable(Float64Array, 4)];
  expect(() => newTable(Float64Array, -2)).toThrow(RangeError);
  tables.push(newTable(Float64Array, 4));
  newTable(Float64Array, Number.NaN);
  tables.push(newTable(Float64Array, 4), newTable(Float64Array, 4));
  for (const [n, table] of tables.entries()) table.fill(n);
  expect(tables.map((table) => [...table])).toEqual([0, 1, 2, 3].map((n) => [n, n, n, n]));
});
