import type { ByteSource } from './byte-source.js';

/** Large enough that a remote source fetches several parts of it at once. */
const PIECE_BYTES = { local: 2 ** 20, remote: 32 * 2 ** 20 };

/** A run of a source, by default all of it, in order and a piece at a time. */
export async function* piecesOf(
  source: ByteSource,
  signal?: AbortSignal,
  start = 0,
  end = source.size,
): AsyncGenerator<Uint8Array> {
  const step = source.isRemote ? PIECE_BYTES.remote : PIECE_BYTES.local;
  for (let position = start; position < end; position += step) {
    yield* await source.fetch([{ position, length: Math.min(step, end - position) }], signal);
  }
}
