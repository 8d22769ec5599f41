import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { addon } from '../../lib/addon.js';
import * as nc from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { counting, fitMap, fitSection, indexesOf, NAIVE_MAPS, product, sectionOf, valuesOf } from '../support/naive.js';
import { ncgen } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

const { ClipMap, ConcreteIndexMap, DecimateMap, FlattenMap, FlipMap, SliceMap, TransposeMap } = nc;
const { MultiArrayImpl, MultiArrayProxy, NetcdfFile, NetcdfWriter } = nc;
const MAPS = {
  clip: ClipMap,
  flip: FlipMap,
  decimate: DecimateMap,
  slice: SliceMap,
  transpose: TransposeMap,
  flatten: FlattenMap,
};

/** A user's map, with nothing but the seven methods. */
function rollMap(dim) {
  let lengths;
  let input;
  return {
    setLengths(given) {
      lengths = given;
    },
    setInput(given) {
      input = given;
    },
    getRank: () => lengths.length,
    getOutputLength: () => lengths.length,
    getLengths: (output) => Object.assign(output, lengths),
    getTransformed: (output) => Object.assign(output, input.with(dim, (input[dim] + 1) % lengths[dim])),
    transform(output, given) {
      this.setInput(given);
      return this.getTransformed(output);
    },
  };
}

const countingArray = (shape) => new MultiArrayImpl(shape, Int32Array.from(valuesOf(counting(shape))));

/** Applies the same random chain to an array and to its naive twin, through `prev` or through nested proxies. */
function chain(array, draws, usePrev) {
  let naive = counting([...array.shape]);
  let base = array;
  let map = new ConcreteIndexMap();
  for (const draw of draws) {
    const [name, ...args] = fitMap(naive.shape, draw) ?? [];
    if (!name) continue;
    naive = NAIVE_MAPS[name](naive, ...args);
    if (usePrev && name !== 'roll') map = new MAPS[name](map, ...args);
    else [base, map] = [new MultiArrayProxy(base, map), name === 'roll' ? rollMap(...args) : new MAPS[name](...args)];
  }
  return { naive, view: new MultiArrayProxy(base, map) };
}

const numbers = (length) => fc.array(fc.nat(1000), { minLength: length, maxLength: length });
const shapes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 4 });
const chains = fc.array(numbers(4), { maxLength: 6, size: 'max' });

async function expectSameReads({ naive, view }, draws) {
  expect(view.shape).toEqual(naive.shape);
  expect([...view.toArray()]).toEqual(valuesOf(naive));
  const section = fitSection(naive.shape, draws);
  const wanted = valuesOf(sectionOf(naive, section));
  expect([...view.readSync(section, { dtype: 'float64' }).storage]).toEqual(wanted);
  expect([...(await view.read(section, { into: new Float32Array(wanted.length) })).storage]).toEqual(wanted);
  const points = indexesOf(naive.shape)
    .filter((_, n) => n % 3 === 0)
    .reverse();
  expect(points.map((index) => view.get(index))).toEqual(points.map(naive.at));
  if (view.rank > 0) expect([...(await view.readPoints(points.flat())).storage]).toEqual(points.map(naive.at));
  const rebuilt = new MultiArrayImpl('int32', view.shape);
  for await (const { origin, array } of view.blocks({ maxBytes: 4 + (draws[0] % 200), reuse: true }))
    rebuilt.copyin(origin, array);
  expect([...rebuilt.storage]).toEqual(valuesOf(naive));
}

function expectSameWrites(array, { naive, view }, draws) {
  const section = fitSection(naive.shape, draws);
  const wanted = valuesOf(counting([...array.shape]));
  const targets = valuesOf(sectionOf(naive, section));
  for (const [n, offset] of targets.entries()) wanted[offset] = -1 - n;
  view.writeSync(
    section,
    Float64Array.from(targets, (_, n) => -1 - n),
  );
  expect([...array.toArray()]).toEqual(wanted);
}

describe('a random chain of maps does what a naive loop does', () => {
  it('in memory', async () => {
    const property = fc.asyncProperty(
      shapes,
      chains,
      fc.boolean(),
      numbers(12),
      async (shape, draws, usePrev, extra) => {
        const array = countingArray(shape);
        const chained = chain(array, draws, usePrev);
        await expectSameReads(chained, extra);
        expectSameWrites(array, chained, extra);
      },
    );
    await fc.assert(property, { numRuns: 600 });
  });

  it.each(['auto', 'mmap', 'pread'])('over a record variable, with io %s', async (io) => {
    const path = ncgen(`netcdf x { dimensions: t = unlimited; y = 4; x = 3; z = 5;
      variables: byte before(t); short v(t, y, x, z); double after(t, x); data: v = ${valuesOf(counting([6, 4, 3, 5]))}; }`);
    const file = NetcdfFile.openSync(path, { io });
    const property = fc.asyncProperty(chains, fc.boolean(), numbers(12), (draws, usePrev, extra) =>
      expectSameReads(chain(file.variable('v'), draws, usePrev), extra),
    );
    await fc.assert(property, { numRuns: 120 });
    file.close();
  });

  it('when it writes to a file', () => {
    const out = NetcdfWriter.create(scratchPath());
    const shape = [9, 4, 3];
    const dimensions = [out.addDimension('t', 'unlimited'), out.addDimension('y', 4), out.addDimension('x', 3)];
    const [variable] = ['v', 'w'].map((name) => out.addVariable(name, 'int16', dimensions));
    const property = fc.property(chains, numbers(12), (draws, extra) => {
      variable.copyin([0, 0, 0], countingArray(shape));
      expectSameWrites(variable, chain(variable, draws, true), extra);
    });
    fc.assert(property, { numRuns: 200 });
    out.abort();
  });
});

describe('folding', () => {
  const gathersOf = (read) => {
    const spy = vi.spyOn(addon(), 'gatherSync');
    read();
    const jobs = spy.mock.calls.map(([job]) => job);
    spy.mockRestore();
    return jobs;
  };
  const hasTable = (job) => job.from.strides.some((stride) => typeof stride !== 'number');

  it('makes one native gather of a whole chain, with strides alone where the maps are even', () => {
    const view = countingArray([4, 6, 8, 2])
      .clip(1, 1, 4)
      .flip(0)
      .decimate(2, 2)
      .transpose(0, 2)
      .slice(3, 1)
      .flatten(0);
    expect(gathersOf(() => view.toArray()).map(hasTable)).toEqual([false]);
    expect(gathersOf(() => view.decimate(0, [true, true, false]).toArray()).map(hasTable)).toEqual([true]);
  });

  it.each([1, -1])('needs no table for a long run of a flattened array that starts inside a row (step %i)', (step) => {
    const flat = new MultiArrayImpl(
      [100, 90],
      Int32Array.from({ length: 9000 }, (_, n) => n),
    ).flatten(0);
    const view = (step > 0 ? flat : flat.flip(0)).clip(0, 7, 8888);
    expect(gathersOf(() => view.toArray()).some(hasTable)).toBe(false);
    expect([...view.toArray()]).toEqual(Array.from({ length: 8888 }, (_, n) => (step > 0 ? 7 + n : 8992 - n)));
  });

  it("gathers a user's map in batches, past the size of one", () => {
    const array = new MultiArrayImpl(
      [3, 50_000],
      Int32Array.from({ length: 150_000 }, (_, n) => n),
    );
    const values = new MultiArrayProxy(array, rollMap(0)).toArray();
    expect(values.every((value, n) => value === (n + 50_000) % 150_000)).toBe(true);
  });
});

describe('index maps', () => {
  const array = new MultiArrayImpl(
    [4, 6],
    indexesOf([4, 6]).map(([row, column]) => 10 * row + column),
  );

  it('apply prev first, and leave it usable', () => {
    const clip = new ClipMap(1, 1, 3);
    expect(new MultiArrayProxy(array, new FlipMap(clip, 1)).get([2, 0])).toBe(23);
    expect(new MultiArrayProxy(array, new ClipMap(new FlipMap(1), 1, 1, 3)).get([2, 0])).toBe(24);
    expect(new MultiArrayProxy(array, clip).get([2, 0])).toBe(21);
  });

  it('serve several views of different shapes at once', () => {
    for (const map of [new FlipMap(0), rollMap(0)]) {
      const [short, long] = [2, 3].map((length) => new MultiArrayProxy(countingArray([length]), map));
      expect([short.get([1]), long.get([2]), short.get([0])]).toEqual([0, 0, 1]);
    }
  });

  it('answer the seven methods, holding the input by reference', () => {
    const map = new SliceMap(new DecimateMap(1, [true, false, false, true]), 0, 2);
    expect(() => map.getRank()).toThrow(netcdfError('INVALID_ARGUMENT', 'setLengths'));
    map.setLengths([4, 10]);
    expect([map.getRank(), map.getOutputLength(), map.getLengths([0])]).toEqual([1, 2, [5]]);
    const input = [0];
    map.setInput(input);
    input[0] = 3;
    expect(map.getTransformed([0, 0])).toEqual([2, 7]);
    expect([0, 1, 2, 3, 4].map((at) => map.transform([], [at])[1])).toEqual([0, 3, 4, 7, 8]);
  });

  it('honour a subclass that overrides a method', () => {
    class FirstRow extends ConcreteIndexMap {
      getTransformed(output) {
        return Object.assign(super.getTransformed(output), [0]);
      }
    }
    expect([...new MultiArrayProxy(array, new FirstRow(new ClipMap(1, 4, 1))).toArray()]).toEqual([4, 4, 4, 4]);
  });

  it('refuse what does not fit the array', () => {
    expect(() => array.clip(1, 4, 3)).toThrow(netcdfError('INVALID_RANGE', '[4, 6]'));
    expect(() => array.slice(0, 4)).toThrow(netcdfError('INVALID_RANGE'));
    expect(() => array.flatten(1)).toThrow(netcdfError('INVALID_ARGUMENT', 'dimension 2'));
    expect(() => array.decimate(0, [])).toThrow(netcdfError('INVALID_ARGUMENT'));
    expect(() => array.clip(0, 0, 2).get([2, 0])).toThrow(netcdfError('INVALID_RANGE'));
    const stray = { ...rollMap(0), transform: () => [0, 6] };
    expect(() => new MultiArrayProxy(array, stray).toArray()).toThrow(netcdfError('INVALID_RANGE', '[0, 6]'));
  });

  it('work on strings, and on a view of the array that is written', () => {
    const words = new MultiArrayImpl([2, 2], ['a', 'b', 'c', 'd']);
    expect(words.transpose(0, 1).flip(0).toArray()).toEqual(['b', 'd', 'a', 'c']);
    const square = countingArray([3, 3]);
    square.copyin([0, 0], square.transpose(0, 1));
    square.flip(0).copyin([0, 0], square);
    expect([...square.storage]).toEqual([2, 5, 8, 1, 4, 7, 0, 3, 6]);
    expect(product(square.decimate(0, [false]).shape)).toBe(0);
  });
});
