import type { ChunkJob } from '../addon.js';
import { allocateBytes } from '../array/spare-buffers.js';
import { type Chain, chainOf, type Link, maxEncodedLength, settingsOf } from '../codecs/chain.js';
import type { Filter } from '../codecs/codec.js';
import { runCodec } from '../codecs/run-codec.js';
import { NetcdfError } from '../errors.js';
import { forEachTogether, pause, type Steps } from '../steps.js';
import { JobStep, newPlaces } from './chunk-job.js';

/** The most that data of unknown length may decode to. */
const MAX_DECODED_BYTES = 2 ** 30;
/** Room is first made for this many times the encoded length, and again for this many times as much. */
const GROWTH = 8;
const LEAST_ROOM = 2 ** 12;
const NO_BYTES = new Uint8Array(0);

/**
 * Decodes data whose decoded length is not known beforehand, such as chunks of strings, on every core.
 * @param maxLength - more than this for one item is a `TOO_LARGE` error
 */
export function* decodeBytes(
  filters: readonly Filter[],
  encoded: readonly Uint8Array[],
  maxLength = MAX_DECODED_BYTES,
): Steps<Uint8Array[]> {
  const chain = chainOf(filters);
  const items = [...encoded];
  for (let last = chain.length - 1; last >= 0; last--) {
    const link = chain[last];
    const limit = maxEncodedLength(chain.slice(0, last), maxLength);
    yield* link.codec ? undoInJavaScript(link, items, limit) : undoNatively(link, items, limit);
  }
  return items;
}

/** Encodes data of any length with native codecs, on every core. No item may be empty. */
export function* encodeBytes(filters: readonly Filter[], plain: readonly Uint8Array[]): Steps<Uint8Array[]> {
  const chain = chainOf(filters);
  const jobs = plain.map((bytes) => ({
    ...jobOn('encode', chain, bytes),
    stored: allocateBytes(maxEncodedLength(chain, bytes.length)),
  }));
  yield new JobStep(jobs);
  if (jobs.some(({ skipped }) => skipped[0] !== 0)) {
    throw new NetcdfError('TOO_LARGE', 'the data is too long for one of its codecs');
  }
  return jobs.map(({ stored, lengths }) => stored.subarray(0, lengths[0]));
}

function* undoNatively(link: Link, items: Uint8Array[], limit: number): Steps {
  if (items.some((bytes) => bytes.length === 0)) throw new NetcdfError('CORRUPT', `${link.name}: the data is empty`);
  let left = items.map((bytes, item) => ({ item, room: Math.min(Math.max(GROWTH * bytes.length, LEAST_ROOM), limit) }));
  while (left.length > 0) {
    const buffers = left.map(({ room }) => allocateBytes(room));
    const jobs = left.map(({ item }, n) => {
      const job = { ...jobOn('attempt', [link], buffers[n]), stored: items[item] };
      job.lengths[0] = items[item].length;
      return job;
    });
    yield new JobStep(jobs);
    left = left.flatMap(({ item, room }, n) => {
      const [length] = jobs[n].lengths;
      if (length <= room) items[item] = buffers[n].subarray(0, length);
      else if (room === limit)
        throw new NetcdfError('TOO_LARGE', `${link.name}: the data decodes to over ${limit} bytes`);
      return length <= room ? [] : [{ item, room: Math.min(GROWTH * room, limit) }];
    });
  }
}

function undoInJavaScript(link: Link, items: Uint8Array[], maxLength: number): Steps {
  return forEachTogether([...items.keys()], function* (item) {
    yield* pause();
    const context = { ...settingsOf(link), chunkShape: [], elementSize: 1, maxLength };
    if (link.codec) items[item] = yield* runCodec(link.codec, new Uint8Array(items[item]), context, false);
  });
}

/** A job on one chunk of bytes, which has the length of its buffer. */
function jobOn(mode: ChunkJob['mode'], filters: Chain, buffer: Uint8Array) {
  const format = { rank: 0, chunkSize: buffer.length, fill: new Uint8Array(1), filters };
  return { mode, format, coordinates: new Float64Array(0), stored: NO_BYTES, ...newPlaces(1), buffers: [buffer] };
}
