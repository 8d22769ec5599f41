import { bytesOf } from '../array/storage.js';
import { describeValue, NetcdfError, throwIfAborted } from '../errors.js';
import { type Steps, step } from '../steps.js';
import type { Codec, CodecContext } from './codec.js';

/** Throws unless a blocking read can use a codec. */
export function requireBlocking(codec: Codec): asserts codec is Codec & Required<Pick<Codec, 'decodeSync'>> {
  if (codec.decodeSync) return;
  throw new NetcdfError('ASYNC_ONLY', `the codec ${codec.name} cannot decode synchronously; use "await read()"`);
}

/**
 * Runs a JavaScript codec on one chunk, and gives a checked copy of its result. A failure names the codec.
 * @param isLast - whether the result is the decoded chunk, which must have all of `maxLength` bytes
 */
export function runCodec(codec: Codec, bytes: Uint8Array, context: CodecContext, isLast: boolean): Steps<Uint8Array> {
  const take = (result: unknown) => checkedCopy(result, context.maxLength, isLast);
  const decodeSync = () => {
    requireBlocking(codec);
    try {
      return take(codec.decodeSync(bytes, context));
    } catch (error) {
      throw failureOf(codec, error);
    }
  };
  return step(decodeSync, async (signal) => {
    if (!codec.decode) return decodeSync();
    try {
      return take(await codec.decode(bytes, { ...context, signal }));
    } catch (error) {
      throwIfAborted(signal);
      throw failureOf(codec, error);
    }
  });
}

/** Other threads will read the result, so it cannot be memory that the codec may reuse or transfer. */
function checkedCopy(result: unknown, maxLength: number, isLast: boolean): Uint8Array {
  if (!ArrayBuffer.isView(result)) {
    // The error below is the one to report, whatever becomes of a promise from `decodeSync`.
    if (result instanceof Promise) result.catch(() => {});
    throw new NetcdfError('INVALID_ARGUMENT', `it must return a typed array, but gave ${describeValue(result)}`);
  }
  const length = result.byteLength;
  if (isLast ? length === maxLength : length > 0 && length <= maxLength) return new Uint8Array(bytesOf(result));
  const wanted = isLast ? maxLength : `1 to ${maxLength}`;
  throw new NetcdfError('CORRUPT', `the data decodes to ${length} bytes instead of ${wanted}`);
}

function failureOf({ name }: Codec, cause: unknown): NetcdfError {
  if (cause instanceof NetcdfError) return new NetcdfError(cause.code, `${name}: ${cause.reason}`, { cause });
  return new NetcdfError('CORRUPT', `${name}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}
