import { expect, it } from 'vitest';
import { chargeFor, SpareBuffers } from '../../lib/array/spare-buffers.js';

it('lends a spare that is large enough as storage of any type', () => {
  const spares = new SpareBuffers();
  const first = spares.takeStorage('float64', 100);
  spares.giveStorage(first);
  const second = spares.takeStorage('int16', 7);
  expect([second.constructor, second.length, second.buffer === first.buffer]).toEqual([Int16Array, 7, true]);
  expect(spares.takeStorage('int16', 7).buffer).not.toBe(first.buffer);
});

it('lets a spare that is too small go, so that growing blocks do not pile up', () => {
  const spares = new SpareBuffers();
  const small = spares.takeStorage('uint8', 10);
  spares.giveStorage(small);
  expect(spares.takeStorage('uint8', 11)).toHaveLength(11);
  expect(spares.take(10).buffer).not.toBe(small.buffer);
});

it('keeps only what a budget allows', () => {
  const spares = new SpareBuffers();
  const buffers = [spares.take(10), spares.take(10)];
  for (const buffer of buffers) spares.give(buffer);
  spares.trim(chargeFor(10));
  expect([spares.take(10), spares.take(10)].map((buffer) => buffers.includes(buffer))).toEqual([true, false]);
});
