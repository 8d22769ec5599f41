import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { addon } from '../../lib/addon.js';
import * as library from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { closedAfterTest, folderOf, providerOf, registering, serveObjects, variableOver } from './formats.js';
import * as naive from './naive.js';

const { chunkedStore, Dimension, NetcdfFile, Scan, Variable } = library;
const bytesOf = (values) => Buffer.from(values.buffer, values.byteOffset, values.byteLength);
const counting = (length, first = 0) => Int32Array.from({ length }, (_, i) => first + i);
const PAIRS = { shape: [6], chunkShape: [2], dtype: 'int32', fill: -1 };

const flipped = (bytes, [mask]) => bytes.map((byte) => byte ^ mask);
const XOR = { name: 'xor', decodeSync: (bytes, { parameters }) => flipped(bytes, parameters) };
const HEX = {
  name: 'hex',
  decodeSync: (bytes) => Buffer.from(Buffer.from(bytes).toString(), 'hex'),
  maxEncodedLength: (length) => 2 * length,
};
const ENCODERS = {
  xor: flipped,
  hex: (bytes) => Buffer.from(Buffer.from(bytes).toString('hex')),
  zlib: (bytes) => deflateSync(bytes),
  gzip: (bytes) => gzipSync(bytes),
  shuffle: (bytes, [width]) => naive.encodeChunk(bytes, [naive.shuffleOf(width)]),
  fletcher32: (bytes) => naive.encodeChunk(bytes, [naive.FLETCHER32]),
};

it('reads any selection of chunks that lie anywhere, under any chain of native and JavaScript codecs', async () => {
  registering(XOR, HEX);
  const link = fc.record({
    name: fc.constantFrom(...Object.keys(ENCODERS)),
    parameters: fc.tuple(fc.constantFrom(2, 4)),
  });
  const chain = fc.array(link, { maxLength: 4 });
  const kind = fc.constantFrom('file', 'object', 'range', 'inline', 'absent', 'unwritten');
  const cases = naive.formats
    .filter(({ element }) => typeof element !== 'number')
    .chain((format) =>
      fc.tuple(
        fc.constant(format),
        chain,
        fc.array(fc.tuple(kind, fc.option(chain, { freq: 2, nil: undefined })), { minLength: 1, maxLength: 5 }),
        fc.array(naive.selections(format.shape), { minLength: 1, maxLength: 3 }),
      ),
    );
  const property = fc.asyncProperty(cases, async ([format, codecs, kinds, selections]) => {
    const { shape, chunkShape, element, dtype } = format;
    const hash = (numbers) => numbers.reduce((sum, number) => (sum * 31 + number * 7 + 1) % 113, 0);
    const kindOf = (chunk) => kinds[hash(chunk) % kinds.length];
    const objects = { main: Buffer.from('a header'), shard: Buffer.of(0) };
    const references = new Map();
    for (const chunk of naive.indexesOf(shape.map((length, dim) => Math.ceil(length / chunkShape[dim])))) {
      const [where, own] = kindOf(chunk);
      const encode = (bytes, { name, parameters }) => ENCODERS[name](bytes, parameters);
      const bytes = (own ?? codecs).reduce(encode, naive.chunkOf(format, chunk, hash));
      const key = { object: `c${chunk}`, absent: 'none', range: 'shard' }[where];
      const within = { file: 'main', range: 'shard' }[where];
      const range = within && { position: objects[within].length, length: bytes.length };
      if (within) objects[within] = Buffer.concat([objects[within], bytes, Buffer.of(7)]);
      if (where === 'object') objects[key] = bytes;
      const reference = { key, ...range, bytes: where === 'inline' ? bytes : undefined, codecs: own };
      if (where !== 'unwritten') references.set(`${chunk}`, reference);
    }
    const locate = (chunks) => chunks.map((chunk) => references.get(`${chunk}`));
    const provider = providerOf({ shape, chunkShape, ...element, fill: 120, codecs, locate });
    const file = NetcdfFile.openSync(join(folderOf(objects), 'main'), { provider });
    const valueAt = (index) =>
      /absent|unwritten/.test(kindOf(index.map((i, dim) => Math.floor(i / chunkShape[dim])))[0]) ? 120 : hash(index);
    const variable = file.variable('v');
    const check = async (selection, method) => {
      const wanted = naive.visited(selection).map(valueAt);
      const into = new naive.TYPES[dtype](wanted.length);
      await variable[method]({ selection, into });
      expect(into.join()).toBe(wanted.join());
    };
    await Promise.all(selections.flatMap((each) => [check(each, 'gather'), check(each, 'gatherSync')]));
    for (const index of naive.visited(selections[0]).slice(0, 20)) expect(variable.get(index)).toBe(valueAt(index));
    file.close();
  });
  await fc.assert(property, { numRuns: 60 });
});

describe('a chain of messages in one file', () => {
  const [COUNT, POINTS] = [40, 6];
  const packedAt = (message) => Array.from({ length: POINTS }, (_, point) => (message * 37 + point * 11) % 256);
  const scalingOf = (message) => [250.5 + message, 2 ** -(message % 4)];
  const wanted = Array.from({ length: COUNT }, (_, message) => {
    const [reference, scale] = scalingOf(message);
    return packedAt(message).map((packed) => reference + packed * scale);
  });

  /** "MESG", a reference value, a scale, whether it is deflated, a length, and then a byte for each point. */
  const chain = Buffer.concat(
    wanted.flatMap((_, message) => {
      const data = message % 3 ? Buffer.from(packedAt(message)) : deflateSync(Buffer.from(packedAt(message)));
      const head = Buffer.from('MESG'.padEnd(14));
      for (const [n, number] of scalingOf(message).entries()) head.writeFloatBE(number, 4 + 4 * n);
      head.set([message % 3 ? 0 : 1, data.length], 12);
      return [head, data];
    }),
  );

  class Messages {
    fileTypeId = 'Messages';
    fileTypeDescription = 'Packed fields';
    isValidFile = () => true;

    *openInput(input, file) {
      const fields = [];
      for (const scan = new Scan(input.source); yield* scan.find('MESG'); ) {
        const head = yield* scan.read(14);
        head.skip(4);
        const unpack = { name: 'unpack', parameters: [head.float32(), head.float32()] };
        const codecs = head.uint8() ? [unpack, 'zlib'] : [unpack];
        fields.push({ position: scan.position, length: head.uint8(), codecs });
        scan.position += fields.at(-1).length;
      }
      const shape = [fields.length, POINTS];
      const locate = (chunks) => chunks.map(([message]) => fields[message]);
      const store = chunkedStore(input, { shape, chunkShape: [1, POINTS], dtype: 'float32', locate });
      const dimensions = shape.map((length, dim) => file.addDimension(undefined, new Dimension(`d${dim}`, length)));
      file.addVariable(undefined, new Variable({ name: 'v', type: 'float32', dimensions, store }));
    }
  }

  it('is unpacked message by message, each by its own parameters', async () => {
    const decodeSync = (bytes, { parameters: [reference, scale] }) =>
      Float32Array.from(bytes, (packed) => reference + packed * scale);
    registering({ name: 'unpack', decodeSync });
    const [path, options] = [join(folderOf({ chain }), 'chain'), { provider: Messages }];
    for (const file of [NetcdfFile.openSync(path, options), NetcdfFile.openInMemory('chain', chain, options)]) {
      const variable = closedAfterTest(file).variable('v');
      expect(wanted.map((_, message) => [...variable.slice(0, message).toArray()])).toEqual(wanted);
      expect([...(await variable.read()).storage]).toEqual(wanted.flat());
    }
    const remote = closedAfterTest(await NetcdfFile.open(`${(await serveObjects({ chain })).url}/chain`, options));
    expect([...(await remote.variable('v').slice(1, 4).read()).storage]).toEqual(wanted.map((field) => field[4]));
  });
});

it('takes chunks out of shards by an index in each, with one request for neighbours', async () => {
  // A shard starts with a position and a length for each of its four chunks.
  const shardOf = (first) => {
    const chunks = [0, 1, 2, 3].map((n) => deflateSync(counting(2, first + 2 * n)));
    const ends = chunks.map((_, n) => 32 + Buffer.concat(chunks.slice(0, n + 1)).length);
    const index = Uint32Array.from(chunks.flatMap(({ length }, n) => [ends[n] - length, length]));
    return Buffer.concat([bytesOf(index), ...chunks]);
  };
  const provider = providerOf(({ storage }) => {
    const indexes = new Map();
    function* locate(chunks) {
      for (const key of new Set(chunks.map(([chunk]) => `s${chunk >> 2}`))) {
        if (!indexes.has(key)) indexes.set(key, yield* storage.read(key, { range: { position: 0, length: 32 } }));
      }
      return chunks.map(([chunk]) => {
        const key = `s${chunk >> 2}`;
        const index = indexes.get(key) && Buffer.from(indexes.get(key)).subarray(8 * (chunk % 4));
        return index && { key, position: index.readUint32LE(0), length: index.readUint32LE(4), required: true };
      });
    }
    return { ...PAIRS, shape: [24], codecs: ['zlib'], locate };
  });
  const shards = { s0: shardOf(0), s2: shardOf(16) };
  const wanted = [...counting(24).fill(-1, 8, 16)];
  const local = closedAfterTest(NetcdfFile.openSync(folderOf(shards), { provider }));
  expect([...local.variable('v').toArray()]).toEqual(wanted);
  const { url, requests } = await serveObjects(shards);
  const remote = closedAfterTest(await NetcdfFile.open(url, { provider }));
  requests.length = 0;
  expect([...(await remote.variable('v').read()).storage]).toEqual(wanted);
  expect(requests.sort()).toEqual(['s0', 's0', 's1', 's2', 's2']);
  expect(() => remote.variable('v').get([0])).toThrow(netcdfError('ASYNC_ONLY'));
});

describe('many large objects', () => {
  const [COUNT, LENGTH] = [48, 2 ** 18];
  const streams = [0, 1, 2].map((n) => deflateSync(new Int32Array(LENGTH).fill(n)));
  const objects = Object.fromEntries(Array.from({ length: COUNT }, (_, n) => [`${n}.0`, streams[n % 3]]));
  const options = { shape: [COUNT, LENGTH], chunkShape: [1, LENGTH], dtype: 'int32', codecs: ['zlib'] };
  const column = Array.from({ length: COUNT }, (_, n) => n % 3);

  it('are decoded in the background while the next are fetched, and leave no descriptor open', () => {
    const variable = variableOver(objects, options);
    const descriptors = readdirSync('/dev/fd').length;
    const started = vi.spyOn(addon(), 'chunksUnawaited');
    onTestFinished(() => started.mockRestore());
    expect([...variable.slice(1, 9).toArray()]).toEqual(column);
    expect(started.mock.calls.map(([[job]]) => job.lengths.length)).toEqual([7, 7, 7, 7, 7, 7, 6]);
    expect(readdirSync('/dev/fd').length).toBe(descriptors);
  });

  it('go on being fetched past one that is slow, but no further than the limit on memory', async () => {
    let answer;
    const slow = new Promise((resolve) => {
      answer = resolve;
    });
    const { url, requests } = await serveObjects(objects, (key) => (/^(0|7|14|21)\./.test(key) ? slow : undefined));
    const file = closedAfterTest(await NetcdfFile.open(url, { provider: providerOf(options) }));
    requests.length = 0;
    const reading = file.variable('v').slice(1, 9).read();
    await vi.waitFor(() => expect(requests.length).toBe(28), 30_000);
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(requests.length).toBe(28);
    answer();
    expect([...(await reading).storage]).toEqual(column);
  });

  it('fail a read for one that is damaged, and serve the next read', async () => {
    const variable = variableOver({ ...objects, '20.0': Buffer.of(1, 2, 3) }, options);
    expect(() => variable.slice(1, 9).toArray()).toThrow(netcdfError('CORRUPT', 'chunk [20, 0]: zlib'));
    await expect(variable.slice(1, 9).read()).rejects.toEqual(netcdfError('CORRUPT', 'chunk [20, 0]: zlib'));
    expect([...variable.clip(0, 0, 20).slice(1, 9).toArray()]).toEqual(column.slice(0, 20));
  });

  it('end a read that is aborted, or whose file is closed', async () => {
    const file = NetcdfFile.openSync(folderOf(objects), { provider: providerOf(options) });
    const series = file.variable('v').slice(1, 9);
    const controller = new AbortController();
    const [aborted, closed] = [series.read(undefined, { signal: controller.signal }), series.read()];
    controller.abort();
    await expect(aborted).rejects.toEqual(netcdfError('ABORTED'));
    await closed;
    const last = series.read();
    file.close();
    // The cache may have served it.
    await last.catch((error) => expect(error).toEqual(netcdfError('CLOSED')));
    expect(() => series.get([0])).toThrow(netcdfError('CLOSED'));
  });
});

it('reads ahead in a pass and decodes each chunk once, also when a blocking pass takes over from an awaited one', async () => {
  let decoded = 0;
  const decodeSync = (bytes) => {
    decoded++;
    return bytes;
  };
  registering({ name: 'counted', decodeSync });
  const objects = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [n, bytesOf(counting(4, 4 * n))]));
  const locate = vi.fn((chunks) => chunks.map(([n]) => ({ key: `${n}` })));
  const options = { shape: [200], chunkShape: [4], dtype: 'int32', codecs: ['counted'], locate };
  const blocking = variableOver(objects, options);
  for (let at = 0; at < 200; at++) expect(blocking.get([at])).toBe(at);
  expect(decoded).toBe(50);
  expect(locate.mock.calls.length).toBeLessThan(20);

  const mixed = variableOver(objects, options);
  for (let at = 0; at < 12; at++) expect((await mixed.clip(0, at, 1).read()).storage[0]).toBe(at);
  for (let at = 12; at < 200; at++) expect(mixed.get([at])).toBe(at);
  expect(decoded).toBeLessThanOrEqual(50 + 50 + 4);
});

describe('an object that cannot be used', () => {
  const objects = { 0: bytesOf(counting(2)), 2: bytesOf(counting(2, 4)) };

  it('is fill only if it is absent', async () => {
    const read = async (status) => {
      const { url } = await serveObjects({ ...objects, 1: status });
      const file = closedAfterTest(await NetcdfFile.open(url, { provider: providerOf(PAIRS) }));
      return [...(await file.variable('v').read()).storage];
    };
    expect(await read(404)).toEqual([0, 1, -1, -1, 4, 5]);
    await expect(read(403)).rejects.toEqual(netcdfError('IO', /data\/1.*403/));
  });

  it.each([
    ['empty', { key: 'empty' }, 'CORRUPT', /chunk \[1\]: .*empty is empty/],
    ['of another size', { key: 'short' }, 'CORRUPT', 'chunk [1]: the data decodes to 3 bytes instead of 8'],
    ['far too large', { key: 'large' }, 'TOO_LARGE', 'large'],
    ['shorter than its range', { key: 'short', position: 0, length: 8 }, 'TRUNCATED', 'short'],
    ['absent but required', { key: 'none', required: true }, 'NOT_FOUND', /chunk \[1\]: .*none is absent/],
    ['outside the folder', { key: '../elsewhere' }, 'UNSUPPORTED', 'elsewhere'],
    ['given no bytes', { bytes: new Uint8Array(0) }, 'CORRUPT', 'chunk [1]: it is stored in no bytes'],
    ['given as a range of a folder', { position: 0, length: 8 }, 'INVALID_ARGUMENT', 'bytes or a key'],
    ['given half a range', { key: '0', length: 8 }, 'INVALID_ARGUMENT', 'position and length'],
    ['given a misspelt field', { key: '0', offset: 8 }, 'INVALID_ARGUMENT', 'got "offset"'],
    ['given a bigint', { key: '0', position: 0n, length: 8n }, 'INVALID_ARGUMENT', 'not bigints'],
    ['given null for its codecs', { key: '0', codecs: null }, 'INVALID_ARGUMENT', 'codecs must be a list'],
    ['given as text', '0', 'INVALID_ARGUMENT', 'chunk [1]: its reference must be an object'],
  ])('fails the reads that need it, if it is %s', async (_, reference, code, message) => {
    const locate = (chunks) => chunks.map(([n]) => (n === 1 ? reference : { key: `${n}` }));
    const odd = { empty: '', short: 'abc', large: Buffer.alloc(2 ** 21) };
    const variable = variableOver({ ...objects, ...odd }, { ...PAIRS, locate });
    expect(() => variable.toArray()).toThrow(netcdfError(code, message));
    await expect(variable.read()).rejects.toEqual(netcdfError(code, message));
    expect(variable.get([5])).toBe(5);
  });
});

it.each([
  [{ dtype: 'string' }, 'dtype'],
  [{ chunkShape: [0] }, 'chunkShape'],
  [{ codecs: 'gzip' }, 'codecs'],
  [{ codecs: [{ name: 'zlib', parameters: [0.5] }] }, 'parameters of zlib'],
  [{ codecs: [{ name: 'shuffle', params: [2] }] }, 'got "params"'],
  [{ chunks: [2] }, 'unknown option "chunks"'],
  [{ locate: () => [] }, 'an entry for each chunk'],
  [{ locate: async (chunks) => chunks }, 'an instance of Promise'],
])('refuses the options %o', (change, message) => {
  expect(() => variableOver({}, { ...PAIRS, ...change }).toArray()).toThrow(netcdfError('INVALID_ARGUMENT', message));
});

describe('a store of inline chunks', () => {
  const locate = (chunks) => chunks.map(([n]) => (n < 2 ? { bytes: bytesOf(Int32Array.of(n, 300)) } : undefined));
  const inline = () => variableOver({}, { ...PAIRS, locate });
  const variableOf = (store, type, shape) =>
    new Variable({ name: 'w', type, dimensions: shape.map((length, dim) => new Dimension(`d${dim}`, length)), store });

  it.each([[[7]], [[2, 3]], [[]]])('is refused by a variable of shape %j', (shape) => {
    const { store } = inline();
    const error = netcdfError('INVALID_ARGUMENT', /the shape of the store of "w" must be .*, got \[6\]/);
    expect(() => variableOf(store, 'int32', shape)).toThrow(error);
    expect(() => variableOf(() => store, 'int32', shape).toArray()).toThrow(error);
  });

  it('is converted for a variable of another type, in small reads of cached chunks too', () => {
    const cached = inline();
    cached.get([0]);
    const pair = (type) => variableOf(cached.store, type, [6]).readSync({ origin: [0], shape: [2] }).storage;
    expect(pair('int64')).toEqual(BigInt64Array.of(0n, 300n));
    expect(() => pair('uint8')).toThrow(netcdfError('VALUE_OUT_OF_RANGE'));
  });

  it('cannot be read once its folder is closed', async () => {
    const variable = inline();
    expect(variable.get([1])).toBe(300);
    variable.group.file.close();
    for (const at of [1, 5]) expect(() => variable.get([at])).toThrow(netcdfError('CLOSED'));
    await expect(variable.read()).rejects.toEqual(netcdfError('CLOSED'));
  });
});
