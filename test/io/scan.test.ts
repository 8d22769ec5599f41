import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfFile, runSteps, runStepsSync, Scan } from '../../lib/index.js';
import { FileSource } from '../../lib/io/local/file-source.js';
import { MemorySource } from '../../lib/io/memory-source.js';
import { netcdfError } from '../support/errors.js';
import { Chain, ChainSource, KB, MB, stoppedClock, uneven } from './chains.js';

function* forwards(source, onMessage = () => {}) {
  const scan = new Scan(source);
  const starts = [];
  while (yield* scan.find('MESG')) {
    const header = yield* scan.read(12);
    header.skip(4);
    scan.position = header.origin + header.uint32();
    starts[header.uint32()] = header.origin;
    onMessage();
  }
  return starts.join();
}

function* backwards(source) {
  const scan = new Scan(source);
  const starts = [source.size];
  while (starts.at(-1) > 0) {
    scan.position = starts.at(-1) - 4;
    starts.push(starts.at(-1) - (yield* scan.read(4)).uint32());
  }
  return starts.slice(1).reverse().join();
}

/** A source over some bytes that can only be awaited. */
const remote = (bytes) =>
  new ChainSource({ size: bytes.length, bytes: (at, length) => bytes.slice(at, at + length) }, true);

describe.each([forwards, backwards])('$name', (walk) => {
  it('finds the same messages in a file and in memory, blocking and awaited', async () => {
    const chain = new Chain(500, uneven(16, 9000));
    const path = chain.write();
    for (const open of [() => FileSource.openSync(path), () => new MemorySource('chain', chain.bytes())]) {
      for (const run of [runStepsSync, runSteps]) {
        const source = open();
        expect(await run(walk(source))).toBe(chain.starts.join());
        source.close();
      }
    }
  });

  it.each([
    // The most waits, and the most bytes for each message.
    ['100,000 small messages', () => new Chain(100_000, uneven(16, 3000)), 25, 2 * KB],
    ['even large messages', () => new Chain(2000, () => 5 * MB + 1), 15, 17 * KB],
    ['large messages of three sizes in turn', () => new Chain(2000, (n) => (1 + (n % 3)) * MB + 1), 20, 17 * KB],
    ['uneven large messages', () => new Chain(500, uneven(MB, 9 * MB)), 501, 17 * KB],
    ['small messages among large ones', () => new Chain(5000, (n) => (n % 500 ? 1000 : 50 * MB + n)), 100, 4 * KB],
  ])('reads ahead through %s of a remote file', async (_, make, waits, bytes) => {
    const source = new ChainSource(make(), true);
    expect(await runSteps(walk(source))).toBe(source.chain.starts.join());
    expect(source.waits).toBeLessThanOrEqual(waits);
    expect(source.fetched / source.chain.starts.length).toBeLessThan(bytes);
    expect(source.mostCached).toBeLessThanOrEqual(32 * MB);
  });
});

it('takes few requests over HTTP, in a provider', async () => {
  const chain = new Chain(2000, () => 20_000);
  const served = await chain.serve();
  class ChainProvider {
    fileTypeId = 'Chain';
    isValidFile = () => true;
    open(source) {
      this.source = source;
    }
    async load(signal) {
      this.starts = await runSteps(forwards(this.source), signal);
    }
  }
  using file = await NetcdfFile.open(served.url, { provider: ChainProvider });
  expect(file.iosp.starts).toBe(chain.starts.join());
  expect(served.requests).toBeLessThan(25);
  expect(served.bytes).toBeLessThanOrEqual(chain.size);
});

describe('awaited, on a local file', () => {
  async function scanWith(msOfRead) {
    const clock = stoppedClock();
    const source = new ChainSource(new Chain(1000, uneven(MB, 2 * MB)), false);
    let [reads, stalls] = [0, 0];
    source.onRead = (isBlocking) => {
      const ms = msOfRead(reads++);
      if (isBlocking && ms > 20) stalls++;
      clock.advance(ms);
    };
    await runSteps(forwards(source));
    return { waits: source.waits, blocking: source.blockingReads, stalls };
  }

  it('reads on this thread once the disk has proved quick', async () => {
    expect(await scanWith(() => 0.01)).toMatchObject({ waits: 4 });
  });

  it('never does so on a slow disk, and soon stops on one that is slow now and then', async () => {
    expect(await scanWith(() => 30)).toMatchObject({ blocking: 0 });
    expect((await scanWith((n) => (n % 10 === 9 ? 200 : 0.01))).stalls).toBe(1);
  });
});

it('lets the event loop turn every 10 ms, even in memory, and can be aborted there', async () => {
  const clock = stoppedClock();
  const source = new MemorySource('chain', new Chain(1000, () => 16).bytes());
  const controller = new AbortController();
  const seen = [];
  let count = 0;
  const look = () => (seen.push(count) < 10 ? setImmediate(look) : controller.abort());
  setImmediate(look);
  const onMessage = () => {
    count++;
    clock.advance(1);
  };
  await expect(runSteps(forwards(source, onMessage), controller.signal)).rejects.toEqual(netcdfError('ABORTED'));
  expect(Math.max(...seen.map((each, n) => each - (seen[n - 1] ?? 0)))).toBeLessThanOrEqual(11);
  expect(count).toBeLessThan(120);
});

it('finds a signature where Buffer.indexOf does', async () => {
  const signature = fc.uint8Array({ min: 1, max: 2, minLength: 1, maxLength: 5 });
  const nearAnEdge = fc.tuple(fc.constantFrom(0, 257, 1281, 5377, 16_384, 21_761), fc.nat(12));
  const places = fc.array(nearAnEdge.map(([edge, shift]) => Math.max(0, edge + shift - 6)));
  const within = fc.option(fc.nat(30_000), { nil: undefined });
  const property = fc.asyncProperty(signature, places, fc.nat(3), within, async (wanted, starts, position, within) => {
    const bytes = new Uint8Array(21_772);
    for (const start of starts.slice(0, 2)) bytes.set(wanted, start);
    const index = Buffer.from(bytes).indexOf(wanted, position);
    const isFound = index >= 0 && !(index - position > within);
    const scan = new Scan(remote(bytes), { position });
    expect([await runSteps(scan.find(wanted, { within })), scan.position]).toEqual([
      isFound,
      isFound ? index : position,
    ]);
  });
  await fc.assert(property);
});

it('searches a long stretch in few requests and bounded memory', async () => {
  const source = new ChainSource(new Chain(2, () => 100 * MB), true);
  const scan = new Scan(source, { position: 1 });
  expect([await runSteps(scan.find('MESG')), scan.position]).toEqual([true, 100 * MB]);
  expect(source.waits).toBeLessThan(20);
  expect(source.mostCached).toBeLessThanOrEqual(32 * MB);
});

it.each([10, 5 * MB])('gives a copy of %i bytes, in its byte order', async (length) => {
  const bytes = Buffer.alloc(length + 1, Uint8Array.of(9, 1, 2));
  for (const run of [runSteps, runStepsSync]) {
    const scan = new Scan(new MemorySource('bytes', bytes), { position: 1, bigEndian: false });
    const cursor = await run(scan.read(length));
    expect([cursor.uint16(), cursor.remaining, scan.remaining]).toEqual([0x0201, length - 2, 0]);
    cursor.take(1).fill(0);
    expect(bytes[3]).toBe(9);
  }
});

it('refuses what lies outside the file, and wrong arguments', () => {
  const source = new MemorySource('short.mesg', new Uint8Array(10));
  const at = (position) => new Scan(source, { position });
  const fails = (steps, ...error) => expect(() => runStepsSync(steps)).toThrow(netcdfError(...error));
  fails(at(4).read(7), 'TRUNCATED', 'short.mesg: the file is incomplete: bytes up to 11');
  for (const length of [-1, 1.5, Number.NaN]) fails(at(0).read(length), 'CORRUPT');
  for (const position of [-1, 0.5, Number.NaN]) {
    fails(at(position).read(1), 'CORRUPT');
    fails(at(position).find('a'), 'CORRUPT');
  }
  fails(at(0).read(4n), 'INVALID_ARGUMENT', 'length must be a number');
  fails(at(4n).find('a'), 'INVALID_ARGUMENT', 'position must be a number');
  for (const signature of ['', '€', 7, new Uint8Array(0)]) fails(at(0).find(signature), 'INVALID_ARGUMENT');
  fails(at(0).find('a', { within: -1 }), 'INVALID_ARGUMENT', 'within');
  fails(at(0).find('a', { limit: 1 }), 'INVALID_ARGUMENT', 'unknown option');
  expect(() => new Scan('file.grib')).toThrow(netcdfError('INVALID_ARGUMENT', 'a ByteSource'));
  expect([runStepsSync(at(99).find('a')), at(99).remaining]).toEqual([false, 0]);
});
