import fc from 'fast-check';
import { expect, it } from 'vitest';
import { IndexIterator, OffsetIndexIterator } from '../../../lib/index.js';
import { indexesOf } from '../../support/naive.js';

it('counts like an odometer, once for rank 0 and never for an empty shape', () => {
  expect([...new IndexIterator([2, 3])]).toEqual(indexesOf([2, 3]));
  expect([...new IndexIterator([1, 1], [2, 3])].join(' ')).toBe('1,1 1,2');
  expect([[...new IndexIterator([])], [...new IndexIterator([2, 0])]]).toEqual([[[]], []]);
  expect([IndexIterator.isZero([0, 0]), IndexIterator.equals([1], [1, 0])]).toEqual([true, false]);
});

it('wraps to the offset, with limits that are ends and not counts', () => {
  expect([...new OffsetIndexIterator([1, 2], [3, 4])].join(' ')).toBe('1,2 1,3 2,2 2,3');
});

it('advances as far as that many single steps', () => {
  const rings = fc.array(fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 4 })), { maxLength: 3 });
  fc.assert(
    fc.property(rings, fc.nat(70), (digits, steps) => {
      const make = () =>
        new OffsetIndexIterator(
          digits.map(([low]) => low),
          digits.map(([low, length]) => low + length),
        );
      const [jumped, stepped] = [make(), make()];
      jumped.advance(steps);
      for (let n = 0; n < steps; n++) stepped.incr();
      expect([jumped.value(), jumped.notDone()]).toEqual([stepped.value(), stepped.notDone()]);
    }),
  );
});
