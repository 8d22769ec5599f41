import { basename, dirname } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { ConcreteIndexMap, MultiArrayImpl, MultiArrayProxy, NetcdfFile, NetcdfWriter, serve } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { scratchPath } from '../support/scratch.js';

const SHAPE = [200, 301];
const [ROWS, COLUMNS] = SHAPE;
/** Each element is its own place in row-major order. */
const places = Int32Array.from({ length: ROWS * COLUMNS }, (_, n) => n);
const points = Uint16Array.from({ length: 80_000 }, (_, n) => (Math.imul(n, 2654435761) >>> 4) % SHAPE[n % 2]);
const atPoints = (valueAt) => Int32Array.from({ length: 40_000 }, (_, n) => valueAt(points[2 * n], points[2 * n + 1]));
const expected = atPoints((row, column) => row * COLUMNS + column);

function written(format, options) {
  const path = scratchPath();
  const out = NetcdfWriter.create(path, { format });
  out.addDimension('y', ROWS);
  out.addDimension('x', COLUMNS);
  out.addVariable('v', 'int32', ['y', 'x'], options).writeSync(undefined, places);
  out.close();
  return path;
}

const clock = vi.hoisted(() => ({ isDue: true, turns: 0 }));

// Every slice of work uses up a turn.
vi.mock('../../lib/concurrency.js', async (load) => {
  const real = await load();
  const isTurnDue = () => {
    const { isDue } = clock;
    clock.isDue = true;
    return isDue;
  };
  const giveTurn = async () => {
    clock.turns++;
    await real.giveTurn();
    clock.isDue = false;
  };
  return { ...real, isTurnDue, giveTurn };
});

async function withTurns(call) {
  const before = clock.turns;
  return { result: await call(), turns: clock.turns - before };
}

const same = (a, b) => a.length === b.length && a.every((value, n) => value === b[n]);

describe.each([
  ['a classic file', () => written('cdf5')],
  ['deflated chunks', () => written('netcdf4', { chunks: [64, 50], deflate: 1 })],
  ['plain chunks', () => written('netcdf4', { chunks: [150, 200] })],
])('a long list of points in %s', (_name, write) => {
  const path = write();

  it('is read in turns, directly and through a view', async () => {
    const file = await NetcdfFile.open(path);
    const variable = file.variable('v');
    const direct = await withTurns(() => variable.readPoints(points));
    expect(same(direct.result.storage, expected)).toBe(true);
    // There are 40 slices of points. They are checked in one pass, and placed in at least one more.
    expect(direct.turns).toBeGreaterThan(60);
    const flipped = await withTurns(() => variable.flip(1).readPoints(points));
    const mirrored = atPoints((row, column) => row * COLUMNS + COLUMNS - 1 - column);
    expect(same(flipped.result.storage, mirrored)).toBe(true);
    expect(flipped.turns).toBeGreaterThan(direct.turns + 20);
    file.close();
  });

  it('is read from a server', async () => {
    const server = await serve(dirname(path));
    const file = await NetcdfFile.open(`${server.url}${basename(path)}#bytes`);
    expect(same((await file.variable('v').readPoints(points)).storage, expected)).toBe(true);
    file.close();
    await server.close();
  });
});

describe('a long list in memory', () => {
  const array = new MultiArrayImpl(SHAPE, places);

  it.each([
    ['a typed array', () => points.slice()],
    ['an array', () => [...points]],
  ])('may be changed as soon as the read has started, as %s', async (_name, copy) => {
    const list = copy();
    const reading = withTurns(() => array.readPoints(list));
    list.fill(0);
    expect(same((await reading).result.storage, expected)).toBe(true);
  });

  it('is refused for a bad point at its end, and can be aborted', async () => {
    await expect(array.readPoints([...points, 1, '2'])).rejects.toThrow(/point 40000/);
    const controller = new AbortController();
    const reading = withTurns(() => array.readPoints(points, { signal: controller.signal }));
    controller.abort();
    await expect(reading).rejects.toThrow(netcdfError('ABORTED'));
  });

  it('is made in turns by an uneven decimation of merged dimensions', async () => {
    const { result, turns } = await withTurns(() => array.flatten(0).decimate(0, [true, true, false]).read());
    const kept = places.filter((place) => place % 3 < 2);
    expect(same(result.storage, kept)).toBe(true);
    expect(turns).toBeGreaterThan(60);
  });

  it("is made in turns by a caller's map, which another view uses meanwhile", async () => {
    class Backwards extends ConcreteIndexMap {
      setLengths(lengths) {
        super.setLengths(lengths);
        this.last = lengths[0] - 1;
      }
      transform(output, [index]) {
        return Object.assign(output, [this.last - index]);
      }
    }
    const map = new Backwards();
    const views = [places, places.subarray(0, 9000)].map(
      (storage) => new MultiArrayProxy(new MultiArrayImpl([storage.length], storage), map),
    );
    const { result, turns } = await withTurns(() => Promise.all(views.map((view) => view.read())));
    expect(same(result[0].storage, places.toReversed())).toBe(true);
    expect(same(result[1].storage, places.slice(0, 9000).reverse())).toBe(true);
    expect(turns).toBeGreaterThan(40);
  });

  it('is checked in turns before any of its values is written', async () => {
    const target = new MultiArrayImpl([places.length], new Int32Array(places.length));
    await expect(target.write(undefined, [...places].with(-1, {}))).rejects.toThrow(netcdfError('TYPE_MISMATCH'));
    expect(target.storage.some(Boolean)).toBe(false);
    const { turns } = await withTurns(() => target.write(undefined, [...places]));
    expect(same(target.storage, places)).toBe(true);
    expect(turns).toBeGreaterThan(60);
  });
});
