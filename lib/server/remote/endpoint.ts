import type { IncomingMessage } from 'node:http';
import { readWhole } from '../../io/http/body.js';
import { Refusal } from '../requests/refusal.js';
import type { Reply } from '../requests/reply.js';
import { type Call, checkCall, failureOf, type Outcome } from './calls.js';
import { decode, encode, MAX_CALL_BYTES, MEDIA_TYPE, PART_BYTES } from './wire.js';

/**
 * Answers one call that came as a POST. A call that fails is still a good response, which holds the error.
 * @param redact - takes out of a message what a client must not learn
 */
export async function answerCall(
  request: IncomingMessage,
  reply: Reply,
  perform: (call: Call) => Promise<Outcome>,
  redact: (message: string) => string,
): Promise<void> {
  if (request.headers['content-type'] !== MEDIA_TYPE) throw new Refusal(415, `a call must have the type ${MEDIA_TYPE}`);
  await reply.share.reserve(Math.min(MAX_CALL_BYTES, Number(request.headers['content-length'] ?? MAX_CALL_BYTES)));
  const call = checkCall(decode(await reply.within(readWhole(request, MAX_CALL_BYTES))));
  if (call.method === 'read') await reply.share.reserve(PART_BYTES);
  const pieces = await perform(call)
    .then(encode)
    .catch((error) => {
      if (error instanceof Refusal) throw error;
      const { code, reason, variable } = failureOf(error);
      return encode({ error: { code, reason: redact(reason), variable } });
    });
  const length = pieces.reduce((total, piece) => total + piece.length, 0);
  await reply.stream({ 'content-type': MEDIA_TYPE, 'content-length': length }, pieces);
}
