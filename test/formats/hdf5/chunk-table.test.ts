import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ChunkTable } from '../../../lib/formats/hdf5/write/chunk-table.js';

it('holds what a sorted map would, whatever the order of the chunks', () => {
  const run = fc.record({ row: fc.nat(4), first: fc.nat(900), count: fc.nat(600), step: fc.constantFrom(1, -1, 7) });
  const property = fc.property(fc.array(run, { maxLength: 6 }), (runs) => {
    const [table, map] = [new ChunkTable(2), new Map()];
    for (const [generation, { row, first, count, step }] of runs.entries()) {
      for (let n = 0; n < count && first + n * step >= 0; n++) {
        const coordinates = [row * 2 ** 33, first + n * step];
        const entry = { coordinates, address: 2 ** 40 + n, length: 2 ** 32 - 1 - n, skipped: n, generation };
        table.put(entry);
        map.set(String(coordinates), entry);
      }
    }
    const sorted = [...map.values()].sort(({ coordinates: a }, { coordinates: b }) => a[0] - b[0] || a[1] - b[1]);
    const probes = Array.from({ length: 900 }, (_, n) => [(n % 6) * 2 ** 33, n]);
    expect(JSON.stringify([table.size, [...table], probes.map((place) => table.get(place))])).toBe(
      JSON.stringify([map.size, sorted, probes.map((place) => map.get(String(place)))]),
    );
  });
  fc.assert(property, { numRuns: 60 });
});
