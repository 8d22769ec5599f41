import type { NativeChunkFormat } from '../addon.js';
import { type Chain, maxEncodedLength } from '../codecs/chain.js';
import { NetcdfError } from '../errors.js';
import type { ObjectStorage } from '../io/object-storage.js';
import { forEachTogether, type Steps } from '../steps.js';
import { chunkName } from './chunk-job.js';
import type { ChunkPlaces } from './chunked-array.js';

/** What an object may have beyond its encoded chunk, as in headers and padding, before it is refused unread. */
const SPARE_OBJECT_BYTES = 2 ** 20;

/** Chunks of which some may lie apart from the source. */
export interface ChunkGroup {
  readonly format: NativeChunkFormat;
  readonly coordinates: Float64Array;
  readonly places: ChunkPlaces;
  readonly chains: readonly Chain[];
}

/**
 * Gets the stored bytes of the chunks that are inline or in objects, and corrects their lengths. The length of a chunk
 * whose object is absent becomes 0.
 */
export function* fetchObjects(storage: ObjectStorage, group: ChunkGroup): Steps<(Uint8Array | undefined)[]> {
  const { lengths, references = [] } = group.places;
  const found = Array.from(lengths, (length, chunk) => (length > 0 ? references[chunk]?.bytes : undefined));
  const keyed = [...lengths.keys()].filter((chunk) => lengths[chunk] > 0 && references[chunk]?.key !== undefined);
  yield* forEachTogether(
    keyed,
    (chunk) => readObject(storage, group, chunk),
    (bytes, chunk) => {
      found[chunk] = bytes;
      lengths[chunk] = bytes?.length ?? 0;
    },
  );
  return found;
}

function* readObject(storage: ObjectStorage, group: ChunkGroup, chunk: number): Steps<Uint8Array | undefined> {
  const { format, coordinates, places, chains } = group;
  const { key = '', range, required } = places.references?.[chunk] ?? {};
  const maxBytes = range?.length ?? maxEncodedLength(chains[chunk], format.chunkSize) + SPARE_OBJECT_BYTES;
  const bytes = yield* storage.read(key, { range, maxBytes });
  if (bytes ? bytes.length > 0 : !required) return bytes;
  const place = `${chunkName(coordinates, format.rank, chunk)}: ${storage.locationOf(key)}`;
  throw bytes ? new NetcdfError('CORRUPT', `${place} is empty`) : new NetcdfError('NOT_FOUND', `${place} is absent`);
}
