import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { describe, expect, it } from 'vitest';
import {
  AbstractAccessor,
  ArrayMultiArray,
  MultiArray,
  MultiArrayImpl,
  ScalarMultiArray,
  StringCharAdapter,
} from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';

const outOfRange = netcdfError('VALUE_OUT_OF_RANGE');
const one = (storage) => new MultiArrayImpl([1], storage);

describe('typed getters and setters', () => {
  it('widen freely', () => {
    const bytes = one(Int8Array.of(-5));
    expect([bytes.getShort([0]), bytes.getInt([0]), bytes.getLong([0]), bytes.getDouble([0])]).toEqual([
      -5,
      -5,
      -5n,
      -5,
    ]);
  });

  it('narrow only what fits, dropping a fraction as C does', () => {
    expect(one(Float64Array.of(-127.9)).getByte([0])).toBe(-127);
    expect(one(Float64Array.of(0.1)).getFloat([0])).toBe(Math.fround(0.1));
    for (const value of [128, -129, Number.NaN, 1e300])
      expect(() => one(Float64Array.of(value)).getByte([0])).toThrow(outOfRange);
    expect(() => one(Float64Array.of(1e300)).getFloat([0])).toThrow(outOfRange);
    expect(() => one(BigUint64Array.of(2n ** 63n)).getLong([0])).toThrow(outOfRange);
    expect(() => one(Uint8Array.of(0)).setInt([0], -1)).toThrow(outOfRange);
    expect(() => one(Int32Array.of(0)).setByte([0], 200)).toThrow(outOfRange);
  });

  it('keep booleans, text and numbers apart', () => {
    const flags = new MultiArrayImpl('boolean', [2]);
    flags.setBoolean([1], true);
    expect([flags.getBoolean([0]), flags.getBoolean([1])]).toEqual([false, true]);
    const chars = new MultiArrayImpl('char', [1]);
    chars.setChar([0], 'é');
    expect([chars.get([0]), chars.getChar([0])]).toEqual([0xe9, 'é']);
    for (const wrong of [
      () => flags.getInt([0]),
      () => chars.getBoolean([0]),
      () => one(['1']).getInt([0]),
      () => one([1]).set([0], '1'),
    ]) {
      expect(wrong).toThrow(netcdfError('TYPE_MISMATCH'));
    }
  });

  it('agree with bulk conversion at the edges of every type', () => {
    const types = ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64', 'float32', 'float64'];
    const edges = [7, 8, 15, 16, 31, 32, 63, 64, 128].flatMap((bits) =>
      [-1, -0.5, 0].flatMap((d) => [2 ** bits + d, -(2 ** bits) + d]),
    );
    const outcome = (run) => {
      try {
        return run();
      } catch (error) {
        return error.code;
      }
    };
    for (const dtype of types) {
      for (const value of [...edges, -0.9, -1, Number.NaN, Number.POSITIVE_INFINITY]) {
        const single = outcome(() => new ScalarMultiArray(dtype, value).get());
        expect([dtype, value, outcome(() => one(Float64Array.of(value)).readSync(':', { dtype }).storage[0])]).toEqual([
          dtype,
          value,
          single,
        ]);
      }
    }
  });
});

describe('MultiArrayImpl', () => {
  const make = () => new MultiArrayImpl([2, 3], Int16Array.of(1, 2, 3, 4, 5, 300));

  it('has every constructor of the reference', () => {
    expect([...new MultiArrayImpl('int64', [2]).storage]).toEqual([0n, 0n]);
    expect(new MultiArrayImpl('uint8', [70_000]).storage.some(Boolean)).toBe(false);
    const products = [];
    expect(MultiArrayImpl.numberOfElements([2, 3, 4], products)).toBe(24);
    expect(products).toEqual([12, 4, 1]);
    expect(new MultiArrayImpl([2, 3, 4], products, new Int8Array(24)).indexMap([1, 2, 3])).toBe(23);
    const array = make();
    const copies = [new MultiArrayImpl(array), array.clone()];
    array.set([0, 0], 9);
    expect(copies.map((copy) => copy.get([0, 0]))).toEqual([1, 1]);
    expect(() => new MultiArrayImpl([7], new Int8Array(6))).toThrow(netcdfError('INVALID_ARGUMENT', 'too small'));
  });

  it('fills the array that it is given if that is large enough, and converts to its type', () => {
    const reused = new Float64Array(5).fill(-1);
    expect(make().toArray(reused, [0, 1], [2, 2])).toBe(reused);
    expect([...reused]).toEqual([2, 3, 5, 300, -1]);
    expect(make().toArray(new BigInt64Array(0))).toEqual(BigInt64Array.of(1n, 2n, 3n, 4n, 5n, 300n));
    expect(make().toArray([])).toEqual([1, 2, 3, 4, 5, 300]);
    expect(MultiArrayImpl.fixDest(reused, 6, 'int8')).toEqual(new Float64Array(6));
    expect(() => make().toArray(new Int8Array(6))).toThrow(netcdfError('VALUE_OUT_OF_RANGE', '300'));
    expect(() => make().readSync(undefined, { into: reused })).toThrow(netcdfError('INVALID_ARGUMENT', 'holds 5'));
  });

  it('is left alone by a write that fails', () => {
    const target = new MultiArrayImpl('int8', [2, 3]);
    expect(() => target.copyin([0, 0], make())).toThrow(outOfRange);
    expect(() => target.copyin([1, 0], make())).toThrow(netcdfError('INVALID_RANGE'));
    expect(() => target.writeSync(':,:', make().transpose(0, 1))).toThrow(netcdfError('INVALID_RANGE', '[3, 2]'));
    expect(target.storage.some(Boolean)).toBe(false);
  });

  it('checks indexes, options and sizes', () => {
    for (const index of [
      [2, 0],
      [0, -1],
      [0, 0.5],
    ])
      expect(() => make().get(index)).toThrow(netcdfError('INVALID_RANGE'));
    for (const index of [[0], undefined]) expect(() => make().get(index)).toThrow(netcdfError('INVALID_ARGUMENT'));
    expect(() => make().readSync(':,:', { dtyp: 'int8' })).toThrow(netcdfError('INVALID_ARGUMENT', 'dtyp'));
    expect(() => make().readPointsSync([0, 0, 1, 3])).toThrow(netcdfError('INVALID_RANGE', 'point 1'));
    expect(() => new MultiArrayImpl('float64', [2 ** 25, 2 ** 25])).toThrow(netcdfError('TOO_LARGE', 'blocks'));
  });

  it('moves to a worker and back without a copy', async () => {
    const echo = `const { parentPort: port } = require('node:worker_threads');
      port.once('message', (array) => port.postMessage(array, [array.storage.buffer]));`;
    const worker = new Worker(echo, { eval: true });
    const array = new MultiArrayImpl('char', [3000, 2000]).flip(0).readSync();
    array.setChar([2, 1], 'x');
    worker.postMessage(array, array.transferList);
    expect(array.storage.length).toBe(0);
    const back = new MultiArrayImpl((await once(worker, 'message'))[0]);
    expect([back.dtype, back.shape, back.getChar([2, 1])]).toEqual(['char', [3000, 2000], 'x']);
  });
});

describe('ArrayMultiArray', () => {
  it('reads and writes the nested arrays themselves', () => {
    const rows = [[Int16Array.of(1, 2), Int16Array.of(3, 4)]];
    const array = new ArrayMultiArray(rows);
    expect([array.dtype, array.shape, array.jla, array.getLeaf([0, 1, 0])]).toEqual([
      'int16',
      [1, 2, 2],
      rows,
      rows[0][1],
    ]);
    array.flip(2).copyin([0, 1, 0], new MultiArrayImpl([1, 1, 2], [7, 8]));
    expect([...rows[0][1]]).toEqual([8, 7]);
    expect([...array.get(0).transpose(0, 1).toArray()]).toEqual([1, 8, 2, 7]);
    expect(array.get(0).get(1).get(0)).toBe(8);
  });

  it('is made from a type or from another array, and refuses ragged rows', () => {
    expect(new ArrayMultiArray('string', [2, 1]).jla).toEqual([[''], ['']]);
    expect(new ArrayMultiArray(new MultiArrayImpl([2, 1], Int8Array.of(1, 2))).jla).toEqual([
      Int8Array.of(1),
      Int8Array.of(2),
    ]);
    expect(() => new ArrayMultiArray([[1, 2], [3]])).toThrow(netcdfError('INVALID_ARGUMENT', '2 long'));
  });
});

describe('ScalarMultiArray', () => {
  it('holds one value, whatever the index', () => {
    const scalar = new ScalarMultiArray('int16');
    scalar.set([5], 7);
    expect([scalar.rank, scalar.isScalar, scalar.get([9]), [...scalar.toArray()]]).toEqual([0, true, 7, [7]]);
    scalar.copyin([], new ScalarMultiArray(3.5));
    expect(scalar.copyout([], []).get([])).toBe(3);
    expect(new ScalarMultiArray('hello').dtype).toBe('string');
  });
});

describe('StringCharAdapter', () => {
  it('stops at the fill, pads, and cuts between characters', async () => {
    const chars = new MultiArrayImpl([3, 4], Uint8Array.from(Buffer.from('ab cabcd\xb0C  ', 'latin1')), 'char');
    const strings = new StringCharAdapter(chars, ' ');
    expect([strings.shape, strings.get([0]), (await strings.flip(0).read()).storage]).toEqual([
      [3],
      'ab',
      ['°C', 'abcd', 'ab'],
    ]);
    strings.set([0], 'x');
    strings.copyin([1], new MultiArrayImpl([2], ['too long', 'abcé']));
    expect(Buffer.from(chars.storage).toString()).toBe('x   too abc ');
    expect(() => strings.getInt([0])).toThrow(netcdfError('TYPE_MISMATCH'));
    expect(() => new StringCharAdapter(one([1]), 0)).toThrow(netcdfError('INVALID_ARGUMENT'));
  });
});

describe("a user's subclass", () => {
  it('of MultiArray gets views and bulk reads from get alone', async () => {
    class Products extends MultiArray {
      dtype = 'int32';
      shape = [3, 3];
      get([a, b]) {
        return a * b;
      }
    }
    expect((await new Products().flip(0).read(':,2', { dtype: 'float32' })).storage).toEqual(Float32Array.of(4, 2, 0));
  });

  it('of AbstractAccessor gets typed access and copyin from get and set', () => {
    class Sparse extends AbstractAccessor {
      cells = new Map();
      get(index) {
        return this.cells.get(`${index}`);
      }
      set(index, value) {
        this.cells.set(`${index}`, value);
      }
    }
    const sparse = new Sparse();
    sparse.copyin([10], new MultiArrayImpl([2], [1, 2]));
    expect(sparse.getLong([11])).toBe(2n);
  });
});

it('is itself under ofType, which refuses another type', () => {
  const array = new MultiArrayImpl([1], Int16Array.of(1));
  expect(array.ofType('int16')).toBe(array);
  expect(() => array.flip(0).ofType('float32')).toThrow(netcdfError('TYPE_MISMATCH', 'int16, not float32'));
  expect(() => array.ofType('short')).toThrow(netcdfError('INVALID_ARGUMENT'));
});

it('lets the event loop turn inside an awaited read or write that goes element by element', async () => {
  const stored = new Array(40_000).fill('');
  const turnsSeen = new Set();
  let turns = 0;
  const visit = (index) => {
    turnsSeen.add(turns);
    // The first element takes long enough for a turn to be due.
    if (index === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    if (index === 0) setImmediate(() => turns++);
    return index;
  };
  class Slow extends MultiArray {
    dtype = 'string';
    shape = [stored.length];
    get = ([index]) => stored[visit(index)];
    set([index], value) {
      stored[visit(index)] = value;
    }
  }
  const words = stored.map((_, n) => `w${n}`);
  await new Slow().write(undefined, words);
  expect([...turnsSeen]).toEqual([0, 1]);
  expect((await new Slow().read()).storage.join()).toBe(words.join());
  expect([...turnsSeen]).toEqual([0, 1, 2]);
});
