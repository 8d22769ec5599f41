// Files that are chains of messages: "MESG", the length and a number in four bytes each, zeros, and the length again.
import { closeSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { CachedSource } from '../../lib/io/cached-source.js';
import { scratchPath } from '../support/scratch.js';

export const KB = 2 ** 10;
export const MB = 2 ** 20;

/** Lengths that follow no pattern, from `least` up to `most`. */
export function uneven(least, most) {
  let state = 12345;
  return () => {
    state = (state * 48271) % 2147483647;
    return least + (state % (most - least));
  };
}

/** A chain whose bytes are made when they are asked for, so that it may have many GB. */
export class Chain {
  starts = [];
  size = 0;

  constructor(count, lengthOf) {
    for (let n = 0; n < count; n++) {
      this.starts.push(this.size);
      this.size += lengthOf(n);
    }
  }

  /** The header and the trailer of a message, each with its position. */
  #marks(n) {
    const end = this.starts[n + 1] ?? this.size;
    const header = Buffer.from('MESG________');
    header.writeUInt32BE(end - this.starts[n], 4);
    header.writeUInt32BE(n, 8);
    return [
      [this.starts[n], header],
      [end - 4, header.subarray(4, 8)],
    ];
  }

  bytes(position = 0, length = this.size) {
    const bytes = new Uint8Array(length);
    let [low, high] = [0, this.starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= position) low = middle;
      else high = middle;
    }
    for (let n = low; this.starts[n] < position + length; n++) {
      for (const [at, mark] of this.#marks(n)) for (let i = 0; i < mark.length; i++) bytes[at + i - position] = mark[i];
    }
    return bytes;
  }

  /** Writes it as a sparse file. */
  write() {
    const path = scratchPath('chain.mesg');
    const descriptor = openSync(path, 'w');
    ftruncateSync(descriptor, this.size);
    for (const n of this.starts.keys())
      for (const [at, mark] of this.#marks(n)) writeSync(descriptor, mark, 0, mark.length, at);
    closeSync(descriptor);
    return path;
  }

  /** Serves it on loopback until the test ends, and counts the requests and their bytes. */
  async serve() {
    const served = { url: '', requests: 0, bytes: 0 };
    const server = createServer((request, response) => {
      const [first, asked] = request.headers.range.match(/\d+/g).map(Number);
      const last = Math.min(asked, this.size - 1);
      served.requests++;
      served.bytes += last + 1 - first;
      response.writeHead(206, { 'content-range': `bytes ${first}-${last}/${this.size}`, etag: '"1"' });
      response.end(this.bytes(first, last + 1 - first));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close().closeAllConnections());
    served.url = `http://127.0.0.1:${server.address().port}/chain.mesg`;
    return served;
  }
}

/** A source over a chain that counts what is asked of it. With `isRemote` it can only be awaited. */
export class ChainSource extends CachedSource {
  location = 'chain';
  waits = 0;
  requests = 0;
  fetched = 0;
  blockingReads = 0;
  mostCached = 0;
  /** Called for each read, with whether it blocks. */
  onRead = (_isBlocking) => {};

  constructor(chain, isRemote) {
    super(isRemote ? 16 * KB : 4 * KB);
    Object.assign(this, { chain, isRemote, size: chain.size });
  }

  async fetch(ranges) {
    this.waits++;
    this.requests += ranges.length;
    this.onRead(false);
    return ranges.map((range) => this.#read(range));
  }

  fetchSync(range) {
    if (this.isRemote) throw new Error('a blocking read of a remote source');
    this.blockingReads++;
    this.onRead(true);
    return this.#read(range);
  }

  #read({ position, length }) {
    this.fetched += length;
    this.mostCached = Math.max(this.mostCached, this.cache.bytes);
    return this.chain.bytes(position, length);
  }
}

const { uptime } = process;

/** Stops the clock that the library goes by, until the test ends, so that only `advance` moves it. */
export function stoppedClock() {
  const clock = {
    ms: process.uptime() * 1000,
    advance(ms) {
      this.ms += ms;
    },
  };
  process.uptime = () => clock.ms / 1000;
  onTestFinished(() => {
    // The clock must never go back.
    const lead = process.uptime() - uptime();
    process.uptime = () => uptime() + lead;
  });
  return clock;
}
