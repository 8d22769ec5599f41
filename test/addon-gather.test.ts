import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { addon } from '../lib/addon.js';
import { nativeFile } from './native/files.js';
import { dense, naiveGather, TYPES, widthOf } from './native/naive.js';
import { netcdfError } from './support/errors.js';
import { scratchPath } from './support/scratch.js';

const native = addon();
const sets = native.instructionSets();
afterEach(() => native.setInstructionSet(sets.at(-1)));

function randomSource(seed) {
  let state = seed >>> 0;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const shuffled = (length) => {
    const order = Array.from({ length }, (_, i) => i);
    for (let i = length - 1; i > 0; i--) {
      const other = below(i + 1);
      [order[i], order[other]] = [order[other], order[i]];
    }
    return order;
  };
  return { below, shuffled, pick: (items) => items[below(items.length)] };
}

/** A view of a padded array with its axes reordered, flipped, thinned, repeated or looked up. */
function randomOperand({ below, shuffled, pick }, shape, type) {
  const strides = [];
  let offset = below(9);
  let unit = widthOf(type);
  for (const axis of below(2) ? shuffled(shape.length) : shape.map((_, i) => shape.length - 1 - i)) {
    const length = shape[axis];
    const kind = pick([1, 1, 1, 1, 1, 1, -1, -1, 2, 2, -2, 3, 0, 'shuffled', 'uneven']);
    if (typeof kind === 'number') {
      strides[axis] = kind * unit;
      if (kind < 0) offset -= kind * unit * (length - 1);
      unit *= Math.abs(kind) * (length - 1) + 1;
    } else {
      const places = kind === 'shuffled' ? shuffled(length) : Array.from({ length }, (_, i) => i + below(2));
      strides[axis] = Float64Array.from(places, (place) => place * unit);
      unit *= length + 1;
    }
    if (unit < 2 ** 16) unit += pick([0, 0, 0, 0, 1, 24, unit > 500 ? 20_000 : 0]);
  }
  return { data: new Uint8Array(offset + unit), type, bigEndian: below(2) === 1, offset, strides };
}

// Each destination type holds every value of its source, and no NaN, whose bits a conversion need not keep.
const WIDENINGS = [
  ['int8', 'int64'],
  ['uint8', 'uint16'],
  ['int16', 'float32'],
  ['int32', 'float64'],
  ['uint64', 'float32'],
];

function randomJob(seed, maxElements) {
  const random = randomSource(seed);
  const shape = [];
  for (let rank = random.below(5), room = maxElements; rank > 0; rank--) {
    const length = 1 + random.below(Math.min(room, random.pick([3, 20, 80, 300, maxElements])));
    shape.splice(random.below(shape.length + 1), 0, length);
    room = Math.floor(room / length);
  }
  const same = random.pick(Object.keys(TYPES));
  const [from, to] = (random.below(3) ? [same, same] : random.pick(WIDENINGS)).map((type) =>
    randomOperand(random, shape, type),
  );
  for (let i = 0; i < from.data.length; i++) from.data[i] = Math.imul(i ^ seed, 0x9e3779b1) >>> 19;
  to.data.fill(0xa5);
  const expected = to.data.slice();
  naiveGather({ shape, from, to: { ...to, data: expected } });
  return { shape, from, to, expected };
}

describe.each([
  { size: 'small', maxElements: 3000, numRuns: 800 },
  { size: 'many-piece', maxElements: 150_000, numRuns: 60 },
])('random $size layouts match a naive loop', ({ maxElements, numRuns }) => {
  const forJobs = (runs, check) =>
    fc.assert(
      fc.property(fc.noBias(fc.noShrink(fc.integer())), (seed) => check(randomJob(seed, maxElements))),
      { numRuns: runs },
    );

  test(`in memory, with ${sets.join(', ')}`, () => {
    forJobs(numRuns, ({ shape, from, to, expected }) => {
      for (const set of sets) {
        native.setInstructionSet(set);
        const data = to.data.slice();
        native.gatherSync({ shape, from, to: { ...to, data } });
        expect(Buffer.compare(data, expected), set).toBe(0);
      }
    });
  });

  test('from and to a file', () => {
    const [path, output] = [scratchPath(), scratchPath()];
    forJobs(numRuns / 2, ({ shape, from, to, expected }) => {
      for (const io of ['pread', 'mmap']) {
        const source = nativeFile(from.data, io, path);
        for (const pass of ['first', 'second']) {
          const data = to.data.slice();
          native.gatherSync({ shape, from: { ...from, data: source.file }, to: { ...to, data } });
          expect(Buffer.compare(data, expected), `${io}, ${pass} pass`).toBe(0);
        }
        source.close();
      }
      const source = nativeFile(from.data, 'auto', path);
      for (const [origin, data] of Object.entries({ memory: from.data, file: source.file })) {
        const target = nativeFile(to.data, 'auto', output);
        native.gatherSync({ shape, from: { ...from, data }, to: { ...to, data: target.file } });
        target.close();
        expect(Buffer.compare(readFileSync(output), expected), `written from ${origin}`).toBe(0);
      }
      source.close();
    });
  });
});

describe('layouts', () => {
  const counting = (length) => Int32Array.from({ length }, (_, i) => i);
  const run = (shape, from, to = {}) => {
    const job = { shape, from: { ...dense(counting(8)), ...from }, to: { ...dense(new Int32Array(8)), ...to } };
    return () => native.gatherSync(job);
  };

  test.each([
    ['one element too many', [9], {}],
    ['one byte too far', [8], { offset: 1 }],
    ['a start before the buffer', [2], { offset: 3, strides: [-4] }],
    ['a table entry past the end', [3], { strides: [Float64Array.of(0, 29, 4)] }],
    ['a negative table entry', [3], { strides: [Float64Array.of(0, -1, 4)] }],
    ['a product that wraps to zero', [2 ** 32 + 1], { strides: [2 ** 32] }],
  ])('%s is refused on either side', (_, shape, layout) => {
    const anywhere = { strides: [0] };
    expect(run(shape, layout, anywhere)).toThrow(netcdfError('INVALID_RANGE'));
    expect(run(shape, anywhere, layout)).toThrow(netcdfError('INVALID_RANGE'));
  });

  test.each([
    ['a fraction', [2], { offset: 0.5 }],
    ['NaN in a table', [2], { strides: [Float64Array.of(0, Number.NaN)] }],
    ['a short table', [2], { strides: [Float64Array.of(0)] }],
    ['a missing stride', [2], { strides: [] }],
    ['a negative length', [-1], {}],
    ['an unknown type', [2], { type: 'char' }],
    ['a plain array', [2], { data: [1, 2] }],
  ])('%s is refused', (_, shape, layout) => {
    expect(run(shape, layout)).toThrow(netcdfError('INVALID_ARGUMENT'));
  });

  test('a detached buffer holds nothing', () => {
    const data = counting(8);
    structuredClone(data, { transfer: [data.buffer] });
    expect(run([1], { data })).toThrow(netcdfError('INVALID_RANGE', 'its 0 bytes'));
  });

  test('an empty shape touches nothing, wherever it points', () => {
    expect(run([0], { offset: 1e9 })).not.toThrow();
  });

  test('an array is reversed in place', () => {
    const data = counting(300_000);
    const from = { ...dense(data), offset: data.byteLength - 4, strides: [-4] };
    native.gatherSync({ shape: [data.length], from, to: dense(data) });
    expect(data.every((value, i) => value === data.length - 1 - i)).toBe(true);
  });
});
