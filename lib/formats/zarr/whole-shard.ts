// A shard as one step in the codecs of a chunk, for the rare array whose shards cannot be read in parts.
import { boxSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { ChunkedStore } from '../../chunks/chunked-store.js';
import { ReferenceIndex } from '../../chunks/references.js';
import { chainOf, maxEncodedLength } from '../../codecs/chain.js';
import type { Filter } from '../../codecs/codec.js';
import { transposeFilter } from '../../codecs/zarr-codecs.js';
import { MemoryStorage } from '../../io/memory-storage.js';
import { atOnce, run, runSync, type Steps, step } from '../../steps.js';
import { KeptValues } from './kept-values.js';
import type { Layout } from './layout.js';
import { type Shard, throughShards } from './shards.js';

const NAME = 'sharding_indexed';
const MAX_SHARD_BYTES = 2 ** 30;
/** What one chunk may add to a shard: its entries in indexes, and the headers of its codecs. */
const BYTES_PER_CHUNK = 2 ** 10;

/** Decodes a stored shard to all of its elements, in row-major order. `fill` stands for those never written. */
export function wholeShardFilter(layout: Layout, shape: readonly number[], fill: Uint8Array): Filter {
  const { chunkShape, order } = layout;
  const transposes = order.every((dim, n) => dim === n) ? [] : [transposeFilter(chunkShape, order, fill.length)];
  const format = { chunkShape, element: fill.length, fill, filters: [...transposes, ...layout.filters] };
  const chunkCount = sizeOf(shape) / sizeOf(chunkShape);
  function* decode(bytes: Uint8Array): Steps<Uint8Array> {
    const storage = new MemoryStorage(NAME, new Map());
    const context = { storage, shards: new KeptValues<Shard>(MAX_SHARD_BYTES), checksAgain: false };
    const locate = throughShards(context, layout, '', (shards) => atOnce(() => shards.map(() => ({ bytes }))));
    const index = new ReferenceIndex(locate, format, false);
    const store = new ChunkedStore(undefined, { ...format, shape, index, storage });
    const selection = boxSelection(
      shape.map(() => 0),
      shape,
    );
    const request = { selection, into: new Uint8Array(sizeOf(shape) * fill.length) };
    try {
      yield* step(
        () => store.readSync(request),
        (signal) => store.read(request, signal),
      );
      return request.into;
    } finally {
      store.release();
    }
  }
  return {
    name: NAME,
    parameters: [],
    codec: {
      name: NAME,
      decodeSync: (bytes) => runSync(decode(bytes)),
      decode: (bytes, { signal }) => run(decode(bytes), signal),
      maxEncodedLength: (length) =>
        Math.min(MAX_SHARD_BYTES, maxEncodedLength(chainOf(format.filters), length) + chunkCount * BYTES_PER_CHUNK),
    },
  };
}
