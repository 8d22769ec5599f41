// Parsers that restart stay linear along a chain of messages. The clock is stopped, so every count is exact.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inContext } from '../../lib/errors.js';
import { AbstractIOServiceProvider, NetcdfFile, RawStore, Variable } from '../../lib/index.js';
import { isInterruption } from '../../lib/io/interruptions.js';
import { netcdfError } from '../support/errors.js';
import { Chain, ChainSource, KB, MB, stoppedClock, uneven } from './chains.js';

const wordAt = (source, position) => Buffer.from(source.bytes(position, 4)).readUInt32BE();

/** Ways to go along a chain. Each calls `visit` with the start of every message. */
const WALKS = {
  forwards(source, visit) {
    for (let at = 0; at < source.size; at += wordAt(source, at + 4)) visit(at);
  },
  backwards(source, visit) {
    for (let at = source.size; at > 0; visit(at)) at -= wordAt(source, at - 4);
  },
  'checking each trailer'(source, visit) {
    WALKS.forwards(source, (at) => {
      const length = wordAt(source, at + 4);
      if (wordAt(source, at + length - 4) === length) visit(at);
    });
  },
  'announcing each header'(source, visit) {
    for (let at = 0; at < source.size; at += wordAt(source, at + 4)) {
      source.expect([{ position: at, length: 12 }]);
      visit(at);
    }
  },
  'looking at the first header too'(source, visit) {
    WALKS.forwards(source, (at) => wordAt(source, 8) === 0 && visit(at));
  },
};

/** Walks a chain inside `whenLoaded`, checks what was found, and counts the runs and the messages that they passed. */
async function walk(source, way = 'forwards', onMessage = () => {}) {
  const counts = { runs: 0, passed: 0 };
  const starts = await source.whenLoaded(() => {
    counts.runs++;
    const found = [];
    WALKS[way](source, (at) => {
      counts.passed++;
      onMessage();
      found[wordAt(source, at + 8)] = at;
    });
    return found;
  });
  expect(starts.join()).toBe(source.chain.starts.join());
  return counts;
}

describe.each(Object.keys(WALKS))('a parser that goes %s', (way) => {
  it.each([
    ['tiny', () => new Chain(20_000, uneven(16, 200))],
    ['even', () => new Chain(2000, () => 20_000)],
    ['uneven', () => new Chain(2000, uneven(100, 40_000))],
  ])('gets %s small messages of a remote file in few restarts and requests', async (_, make) => {
    stoppedClock();
    const source = new ChainSource(make(), true);
    const { runs, passed } = await walk(source, way);
    expect(runs).toBeLessThan(20);
    expect(passed).toBeLessThan(3 * source.chain.starts.length);
    expect(source.requests).toBeLessThan(30);
    expect(source.fetched).toBeLessThanOrEqual(source.size);
  });

  it.each([
    ['even', () => 5 * MB + 1],
    ['repeating', (n) => [3 * MB, 3 * MB, 7 * MB + 5][n % 3]],
  ])('gets only the headers of %s large messages of a remote file, in few restarts', async (_, lengthOf) => {
    stoppedClock();
    const source = new ChainSource(new Chain(1000, lengthOf), true);
    expect((await walk(source, way)).runs).toBeLessThan(20);
    expect(source.fetched).toBeLessThan(1000 * 20 * KB);
  });

  it('gets large uneven messages of a local file in few restarts', async () => {
    stoppedClock();
    const source = new ChainSource(new Chain(2000, uneven(MB, 9 * MB)), false);
    expect((await walk(source, way)).runs).toBeLessThan(12);
    expect(source.fetched).toBeLessThan(2000 * 10 * KB);
  });
});

it('fetches only the headers of large uneven messages while a restart costs less than a message', async () => {
  stoppedClock();
  const source = new ChainSource(new Chain(200, uneven(MB, 9 * MB)), true);
  await walk(source);
  expect(source.fetched).toBeLessThan(200 * 17 * KB);
});

it('reads through them once a restart costs more', async () => {
  const clock = stoppedClock();
  const source = new ChainSource(new Chain(1000, uneven(300 * KB, 400 * KB)), true);
  expect((await walk(source, 'forwards', () => clock.advance(0.1))).runs).toBeLessThan(40);
});

it.each([
  ['remote', true, 4000],
  ['local', false, 8000],
])('holds a bounded part of a %s file of 100,000 messages', async (_, isRemote, most) => {
  stoppedClock();
  const source = new ChainSource(new Chain(100_000, uneven(16, most)), isRemote);
  expect((await walk(source)).runs).toBeLessThan(25);
  expect(source.fetched).toBeLessThanOrEqual(source.size);
  expect(source.mostCached).toBeLessThanOrEqual(64 * MB);
  expect(source.cache.bytes).toBeLessThanOrEqual(32 * MB);
});

describe('on a disk that makes a parser wait', () => {
  /** Each block takes `ms` the first time, and is then in the page cache. Also gives the longest run. */
  async function walkSlowly(count, ms, msPerMessage) {
    const clock = stoppedClock();
    const source = new ChainSource(new Chain(count, uneven(MB, 2 * MB)), false);
    const { chain } = source;
    const [bytes, warm] = [chain.bytes.bind(chain), new Set()];
    chain.bytes = (position, length) => {
      if (!warm.has(position)) clock.advance(ms);
      warm.add(position);
      return bytes(position, length);
    };
    let [held, longest] = [clock.ms, 0];
    source.onRead = (isBlocking) => {
      longest = Math.max(longest, clock.ms - held);
      if (!isBlocking) held = clock.ms + ms;
    };
    const start = clock.ms;
    await walk(source, 'forwards', () => clock.advance(msPerMessage));
    return { source, longest, total: clock.ms - start };
  }

  it('blocks no longer than it computes, and takes at most about twice as long as the disk', async () => {
    const { longest, total } = await walkSlowly(12_000, 0.1, 0.005);
    expect(longest).toBeLessThan(2.3 * 12_000 * 0.005);
    expect(total).toBeLessThan(2.5 * 12_000 * 0.1);
  });

  it('never blocks if each read is slow', async () => {
    expect((await walkSlowly(100, 30, 0.005)).source.blockingReads).toBe(0);
  });
});

it('bounds the cache under small reads that overlap without a break', async () => {
  const source = new ChainSource(new Chain(2000, () => 100 * KB), true);
  let next = 0;
  const lane = async () => {
    for (let n = next++; n < 2000; n = next++) {
      const bytes = await source.whenLoaded(() => source.bytes(n * 100 * KB, 60 * KB));
      expect(Buffer.from(bytes).readUInt32BE(8)).toBe(n);
    }
  };
  await Promise.all(Array.from({ length: 8 }, lane));
  expect(source.mostCached).toBeLessThan(66 * MB);
});

it('ends a parser that needs more at once than the cache holds', async () => {
  const source = new ChainSource(new Chain(12, () => 10 * MB), true);
  const numbers = await source.whenLoaded(() => {
    source.expect([{ position: 0, length: 80 * MB }]);
    return source.chain.starts.toReversed().map((start) => source.bytes(start, 10 * MB)[11]);
  });
  expect(numbers).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
  expect(source.fetched).toBeLessThan(2 * source.size);
});

it('keeps what a parser read before a long run of reads that it does not record', async () => {
  stoppedClock();
  const source = new ChainSource(new Chain(1000, () => 100 * KB), true);
  const last = await source.whenLoaded(() => {
    const number = wordAt(source, source.size - 100 * KB + 8);
    for (let n = 0; n < 2 ** 19; n++) source.bytes(0, 1);
    WALKS.forwards(source, () => {});
    return number;
  });
  expect([last, source.waits < 25]).toEqual([999, true]);
  expect(source.fetched).toBeLessThanOrEqual(source.size + 16 * KB);
});

it('gives the bytes of the file to parsers that read anywhere, side by side', async () => {
  const chain = new Chain(5000, uneven(16, 100));
  const whole = Buffer.from(chain.bytes());
  const range = fc.tuple(fc.nat(chain.size - 6000), fc.nat(6000));
  const parsers = fc.array(fc.array(range, { maxLength: 30, size: 'max' }), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(parsers, fc.boolean(), async (lists, isRemote) => {
    const source = new ChainSource(chain, isRemote);
    const isRight = ([at, length]) => whole.subarray(at, at + length).equals(source.bytes(at, length));
    expect(await Promise.all(lists.map((list) => source.whenLoaded(() => list.every(isRight))))).not.toContain(false);
  });
  await fc.assert(property, { numRuns: 30 });
});

it('can be aborted between restarts', async () => {
  const source = new ChainSource(new Chain(200, uneven(MB, 9 * MB)), true);
  const controller = new AbortController();
  source.onRead = () => source.waits === 20 && controller.abort();
  const walking = source.whenLoaded(() => WALKS.forwards(source, () => {}), controller.signal);
  await expect(walking).rejects.toEqual(netcdfError('ABORTED'));
  expect(source.waits).toBe(20);
});

describe('a provider that adds a variable for each message', () => {
  let opens;
  class ChainProvider extends AbstractIOServiceProvider {
    fileTypeId = 'Chain';
    fileTypeDescription = 'A chain of messages';
    isValidFile = () => true;

    open(source, file) {
      super.open(source, file);
      opens++;
      WALKS.forwards(source, (at) => {
        const store = RawStore.contiguous(source, { dtype: 'int32', bigEndian: true, offset: at + 8 }, []);
        file.addVariable(undefined, new Variable({ name: `m${at}`, type: 'int32', dimensions: [], store }));
      });
    }
  }

  it.each(['a local file', 'a URL'])('opens %s in few runs', async (kind) => {
    stoppedClock();
    const chain = new Chain(2000, uneven(1000, 20_000));
    const served = kind === 'a URL' ? await chain.serve() : undefined;
    opens = 0;
    using file = await NetcdfFile.open(served?.url ?? chain.write(), { provider: ChainProvider });
    expect(file.variables.map(({ name }) => name)).toEqual(chain.starts.map((at) => `m${at}`));
    expect((await file.variables[1234].read()).storage[0]).toBe(1234);
    expect(opens).toBeLessThan(15);
    expect(served?.requests ?? 0).toBeLessThan(20);
  });

  it("tells an interruption from a user's synchronous call on a URL, though both have one code", async () => {
    const { url } = await new Chain(2, () => MB).serve();
    using file = await NetcdfFile.open(url, { provider: ChainProvider });
    const source = file.sendIospMessage('RandomAccessFile');
    const errors = [];
    const read = () => {
      try {
        source.bytes(MB / 2, 4);
      } catch (error) {
        errors.push(inContext(error, { variable: 'v' }));
      }
    };
    read();
    await source.whenLoaded(read);
    expect(errors.map((error) => [error.code, isInterruption(error)])).toEqual([
      ['ASYNC_ONLY', false],
      ['ASYNC_ONLY', true],
    ]);
  });
});
