import type { ChunkJob } from '../addon.js';
import { allocateBytes } from '../array/spare-buffers.js';
import { type Chain, chainOf, isNative, maxEncodedLength, needsJavaScript, settingsOf } from '../codecs/chain.js';
import { runCodec } from '../codecs/run-codec.js';
import { forEachTogether, pause, type Steps } from '../steps.js';
import { chunkName, coordinatesAt, inChunk, JobStep, newPlaces } from './chunk-job.js';
import type { ChunkFormat } from './chunked-array.js';

/** A chunk on its way through its codecs. */
interface Unfinished {
  /** Its place in the job. */
  readonly chunk: number;
  bytes: Uint8Array;
  /** The codecs that are still to be undone, the last one first. */
  chain: Chain;
}

/**
 * Decodes the chunks of a job until only native codecs are left, and gives what the job then needs to finish them.
 * The job's `stored` must be in memory. Native codecs that come before a JavaScript one run on every core too.
 */
export function* undoJavaScriptCodecs(
  array: ChunkFormat,
  job: ChunkJob,
  chains: readonly Chain[],
): Steps<Pick<ChunkJob, 'ownBytes' | 'ownFilters' | 'skipped'>> {
  const stored = job.stored as Uint8Array;
  const chunks = chains.map((chain, chunk): Unfinished | undefined => {
    const [position, length] = [job.positions[chunk], job.lengths[chunk]];
    if (length === 0) return undefined;
    const bytes = job.ownBytes?.[chunk] ?? stored.subarray(position, position + length);
    return { chunk, bytes, chain: chain.filter((_, link) => ((job.skipped[chunk] >>> link) & 1) === 0) };
  });
  const unfinished = () => chunks.filter((each): each is Unfinished => each !== undefined && !isNative(each.chain));
  for (let left = unfinished(); left.length > 0; left = unfinished()) {
    yield* undoNativeCodecs(job, left);
    yield* forEachTogether(left, (each) => undoLastCodec(array, job, each));
  }
  return {
    ownBytes: chunks.map((each) => each?.bytes),
    ownFilters: chunks.map((each) => each?.chain),
    skipped: new Uint32Array(chunks.length),
  };
}

/** Undoes the native codecs at the end of each chunk's chain, in one job. */
function* undoNativeCodecs({ format, coordinates }: ChunkJob, chunks: readonly Unfinished[]): Steps {
  const wrapped = chunks.filter(({ chain }) => !needsJavaScript(chain[chain.length - 1]));
  if (wrapped.length === 0) return;
  const inner = wrapped.map(({ chain }) => chain.slice(0, chain.findLastIndex(needsJavaScript) + 1));
  const size = inner.reduce((most, chain) => Math.max(most, maxEncodedLength(chain, format.chunkSize)), 0);
  const places = newPlaces(wrapped.length);
  places.lengths.set(wrapped.map(({ bytes }) => bytes.length));
  const buffers = wrapped.map(() => allocateBytes(size));
  const { rank } = format;
  yield new JobStep([
    {
      mode: 'unwrap',
      format: { rank, chunkSize: size, fill: new Uint8Array(1), filters: [] },
      coordinates: new Float64Array(wrapped.flatMap(({ chunk }) => coordinatesAt(coordinates, rank, chunk))),
      stored: new Uint8Array(0),
      ...places,
      ownBytes: wrapped.map(({ bytes }) => bytes),
      ownFilters: wrapped.map(({ chain }, i) => chain.slice(inner[i].length)),
      buffers,
    },
  ]);
  for (const [i, each] of wrapped.entries()) {
    each.bytes = buffers[i].subarray(0, places.lengths[i]);
    each.chain = inner[i];
  }
}

function* undoLastCodec({ chunkShape }: ChunkFormat, { format, coordinates }: ChunkJob, each: Unfinished): Steps {
  const link = each.chain[each.chain.length - 1];
  const { codec, resolve } = link;
  yield* pause();
  const chain = each.chain.slice(0, -1);
  try {
    if (resolve) {
      const resolved = resolve(each.bytes);
      const { bytes, filters } = 'bytes' in resolved ? resolved : yield* resolved;
      each.bytes = bytes;
      each.chain = [...chain, ...chainOf(filters)];
    } else if (codec) {
      const maxLength = maxEncodedLength(chain, format.chunkSize);
      const context = { ...settingsOf(link), chunkShape, elementSize: format.fill.length, maxLength };
      // A plain array in a buffer of its own: it is aligned for any view, and the codec may transfer it.
      each.bytes = yield* runCodec(codec, new Uint8Array(each.bytes), context, chain.length === 0);
      each.chain = chain;
    }
  } catch (error) {
    throw inChunk(error, chunkName(coordinates, format.rank, each.chunk));
  }
}
