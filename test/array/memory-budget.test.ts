import { expect, it, vi } from 'vitest';
import { climatologyArray } from '../../lib/analysis/time/climatology-array.js';
import { rolledArray } from '../../lib/analysis/time/rolled-array.js';
import { freeBytes, holding, keep, makeRoom, workingBytes } from '../../lib/array/memory-budget.js';
import { ArrayCache } from '../../lib/chunks/chunk-cache.js';
import { atOnce, runSync } from '../../lib/steps.js';
import { counted } from '../analysis/time/series.js';

const MIB = 2 ** 20;
const takeAllRoom = () => expect(makeRoom(160 * MIB)).toBe(true);
const whileHolding = (bytes, work) => runSync(holding(bytes, atOnce(work)));

it('takes room from the keeper that was used longest ago, and none from work under way', () => {
  const [first, second] = [{ letGo: vi.fn() }, { letGo: vi.fn() }];
  for (const keeper of [first, second, first]) keep(keeper, 60 * MIB);
  expect([freeBytes(), makeRoom(60 * MIB), freeBytes()]).toEqual([80 * MIB, true, 140 * MIB]);
  expect(whileHolding(200 * MIB, () => makeRoom(20 * MIB))).toBe(false);
  expect([first, second].map(({ letGo }) => letGo.mock.calls.length)).toEqual([0, 1]);
  expect(() => whileHolding(MIB, () => JSON.parse(''))).toThrow();
  expect(workingBytes()).toBe(0);
});

it('has the chunk cache give way to work under way', () => {
  const cache = new ArrayCache(8 * MIB);
  const ids = Array.from({ length: 20 }, (_, id) => id);
  const fill = () => {
    cache.clear();
    for (const id of ids) cache.release(Object.assign(cache.claim(id, ids.length), { ready: true }));
    return ids.filter((id) => cache.find(id)).length;
  };
  expect([fill(), whileHolding(144 * MIB, fill)]).toEqual([20, 3]);
  cache.clear();
});

it('sets the band of a window aside for a pass, and reads it again once it was taken', () => {
  const source = counted([8, 2 ** 15], [1, 2 ** 15]);
  const rolled = rolledArray(source, 0, 'mean', 3);
  const row = (n) => rolled.copyout([n, 0], [1, 2 ** 15]).get([0, 5]);
  takeAllRoom();
  const before = freeBytes();
  expect([row(1), row(2), source.reads.values]).toEqual([2 ** 15 + 5, 2 ** 16 + 5, 4 * 2 ** 15]);
  expect(before - freeBytes()).toBe(2 * MIB);
  takeAllRoom();
  expect([row(3), source.reads.values]).toEqual([3 * 2 ** 15 + 5, 7 * 2 ** 15]);
});

it('works a climatology out only once more, however often its memory is wanted', () => {
  const source = counted([4, 2 ** 16], [1, 2 ** 16]);
  const means = climatologyArray(source, { dim: 0, numbers: Float64Array.of(0, 1, 0, 1), count: 2 });
  for (const passes of [1, 2, 2]) {
    expect([means.get([1, 7]), source.reads.values]).toEqual([2 * 2 ** 16 + 7, passes * source.size]);
    takeAllRoom();
  }
});
