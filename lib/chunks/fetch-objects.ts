import type { NativeChunkFormat } from '../addon.js';
import { type Chain, maxEncodedLength } from '../codecs/chain.js';
import { NetcdfError } from '../errors.js';
import type { ByteRange } from '../io/byte-source.js';
import type { ObjectStorage } from '../io/object-storage.js';
import { mergeRanges, rangeLimitsOf } from '../io/ranges.js';
import { forEachAtOnce, type Steps } from '../steps.js';
import { chunkName } from './chunk-job.js';
import type { ChunkPlaces } from './chunked-array.js';

/** What an object may have beyond its encoded chunk, as in headers and padding, before it is refused unread. */
const SPARE_OBJECT_BYTES = 2 ** 20;

/** For one group. A server answers late, and its storage limits the requests of all groups together. */
const REQUESTS_AT_ONCE = 128;
const READS_AT_ONCE = 16;

/** Chunks of which some may lie apart from the source. */
export interface ChunkGroup {
  readonly format: NativeChunkFormat;
  readonly coordinates: Float64Array;
  readonly places: ChunkPlaces;
  readonly chains: readonly Chain[];
}

/** One request, and the chunks that it serves. */
interface ObjectRead {
  readonly key: string;
  /** Absent for the whole object. */
  readonly range?: ByteRange;
  readonly chunks: readonly number[];
}

/**
 * Gets the stored bytes of the chunks that are inline or in objects, and corrects their lengths. The length of a chunk
 * whose object is absent becomes 0.
 */
export function* fetchObjects(storage: ObjectStorage, group: ChunkGroup): Steps<(Uint8Array | undefined)[]> {
  const { positions, lengths, references = [] } = group.places;
  const found = Array.from(lengths, (length, chunk) => (length > 0 ? references[chunk]?.bytes : undefined));
  const take = (bytes: Uint8Array | undefined, { range, chunks }: ObjectRead) => {
    for (const chunk of chunks) {
      const start = positions[chunk] - (range?.position ?? 0);
      found[chunk] = range ? bytes?.subarray(start, start + lengths[chunk]) : bytes;
      lengths[chunk] = found[chunk]?.length ?? 0;
    }
  };
  const width = storage.isRemote ? REQUESTS_AT_ONCE : READS_AT_ONCE;
  yield* forEachAtOnce(width, readsFor(storage, group.places), (read) => readObject(storage, group, read), take);
  return found;
}

/** The most bytes that an object may have which is one chunk. */
export function maxObjectBytes(chain: Chain, { chunkSize }: NativeChunkFormat): number {
  return maxEncodedLength(chain, chunkSize) + SPARE_OBJECT_BYTES;
}

/** Ranges of one object that lie close together, as in a shard, share a request. */
function readsFor(storage: ObjectStorage, { positions, lengths, references = [] }: ChunkPlaces): ObjectRead[] {
  const reads: ObjectRead[] = [];
  const byKey = new Map<string, number[]>();
  references.forEach((reference, chunk) => {
    if (reference?.key === undefined || lengths[chunk] === 0) return;
    const { key, isWhole } = reference;
    if (isWhole) reads.push({ key, chunks: [chunk] });
    else if (!byKey.get(key)?.push(chunk)) byKey.set(key, [chunk]);
  });
  for (const [key, chunks] of byKey) {
    const ranges = chunks.map((chunk) => ({ position: positions[chunk], length: lengths[chunk] }));
    for (const { members, ...range } of mergeRanges(ranges, rangeLimitsOf(storage))) {
      reads.push({ key, range, chunks: members.map((member) => chunks[member]) });
    }
  }
  return reads;
}

function* readObject(
  storage: ObjectStorage,
  { format, coordinates, places, chains }: ChunkGroup,
  { key, range, chunks }: ObjectRead,
): Steps<Uint8Array | undefined> {
  const maxBytes = range?.length ?? maxObjectBytes(chains[chunks[0]], format);
  const bytes = yield* storage.read(key, { range, maxBytes, isScheduled: true });
  if (bytes?.length) return bytes;
  const failed = bytes ? chunks[0] : chunks.find((chunk) => places.references?.[chunk]?.required);
  if (failed === undefined) return undefined;
  const place = `${chunkName(coordinates, format.rank, failed)}: ${storage.locationOf(key)}`;
  throw bytes ? new NetcdfError('CORRUPT', `${place} is empty`) : new NetcdfError('NOT_FOUND', `${place} is absent`);
}
