import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LOCAL_RANGES, mergeRanges, rangesOfLayout } from '../../lib/io/ranges.js';
import { runSync } from '../../lib/steps.js';

const range = fc.record({ position: fc.nat(300), length: fc.nat(40) });
const holds = (outer, position, length) =>
  outer.position <= position && position + length <= outer.position + outer.length;

it('merges ranges into ones that hold each once, with no wide gap, and no longer than allowed', () => {
  const limits = fc.record({ maxGap: fc.nat(20), maxLength: fc.constantFrom(40, 90, Number.POSITIVE_INFINITY) });
  fc.assert(
    fc.property(fc.array(range, { maxLength: 20 }), limits, (ranges, { maxGap, maxLength }) => {
      const merged = mergeRanges(ranges, { maxGap, maxLength });
      expect(merged.flatMap(({ members }) => members).sort((a, b) => a - b)).toEqual([...ranges.keys()]);
      for (const [n, each] of merged.entries()) {
        const wanted = Array(each.length).fill('-');
        for (const { position, length } of each.members.map((member) => ranges[member])) {
          expect(holds(each, position, length)).toBe(true);
          if (length === 0) wanted[position - each.position] = 'x';
          wanted.fill('x', position - each.position, position - each.position + length);
        }
        expect(wanted.join('')).not.toContain('-'.repeat(maxGap + 1));
        expect(each.length).toBeLessThanOrEqual(maxLength);
        const gap = (merged[n + 1]?.position ?? Number.POSITIVE_INFINITY) - each.position - each.length;
        if (maxLength > 340) expect(gap).toBeGreaterThan(maxGap);
      }
    }),
  );
});

it('gives ranges that hold every element of a layout', () => {
  const strided = fc.record({ count: fc.integer({ min: 1, max: 5 }), stride: fc.integer({ min: -200, max: 200 }) });
  const listed = fc.array(fc.nat(500), { minLength: 1, maxLength: 5 });
  const axis = fc.oneof(
    strided,
    listed.map((list) => ({ count: list.length, stride: Float64Array.from(list) })),
  );
  fc.assert(
    fc.property(fc.array(axis, { maxLength: 3 }), fc.nat(50), (axes, maxGap) => {
      const layout = { offset: 3000, shape: axes.map(({ count }) => count), strides: axes.map(({ stride }) => stride) };
      const ranges = runSync(rangesOfLayout(layout, 4, { maxGap, maxLength: 64 }));
      let positions = [layout.offset];
      for (const { count, stride } of axes)
        positions = positions.flatMap((at) => Array.from({ length: count }, (_, n) => at + (stride[n] ?? n * stride)));
      return positions.every((position) => ranges.some((each) => holds(each, position, 4)));
    }),
  );
});

it('skips wide gaps, unless that takes more than 1,024 ranges', () => {
  const rows = (planes, count) => ({ offset: 8, shape: [planes, count, 10], strides: [10 ** 9, 10_000, 4] });
  expect(runSync(rangesOfLayout(rows(1, 2), 4, LOCAL_RANGES))).toEqual([
    { position: 8, length: 40 },
    { position: 10_008, length: 40 },
  ]);
  expect(runSync(rangesOfLayout(rows(2, 1001), 4, LOCAL_RANGES))).toEqual([
    { position: 8, length: 10_000_040 },
    { position: 10 ** 9 + 8, length: 10_000_040 },
  ]);
});
