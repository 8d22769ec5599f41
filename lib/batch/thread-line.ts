// How the threads of a batch reach the one that started it, for what cannot be sent with a job.
import { randomUUID } from 'node:crypto';
import { BroadcastChannel } from 'node:worker_threads';
import { onAbort } from '../concurrency.js';
import { inContext } from '../errors.js';
import type { CredentialsProvider, S3Credentials } from '../io/s3/options.js';

/** What a thread needs to use the line, as plain data. */
export interface LineAddress {
  readonly name: string;
  readonly hasCredentials: boolean;
}

type Message =
  | { readonly kind: 'stop' }
  | { readonly kind: 'ask'; readonly id: string }
  | { readonly kind: 'answer'; readonly id: string; readonly keys?: S3Credentials; readonly failure?: string };

/** Calls `credentials` for the threads, and passes the signal on to them, until `close` is called. */
export function openLine(credentials: CredentialsProvider | undefined, signal: AbortSignal | undefined) {
  const address: LineAddress = { name: randomUUID(), hasCredentials: credentials !== undefined };
  let isOpen = true;
  const send = (message: Message) => isOpen && channel.postMessage(message);
  const channel = listen(address.name, async (message) => {
    if (message.kind !== 'ask') return;
    try {
      const { accessKeyId, secretAccessKey, sessionToken, expiration } = Object(await credentials?.()) as S3Credentials;
      send({ kind: 'answer', id: message.id, keys: { accessKeyId, secretAccessKey, sessionToken, expiration } });
    } catch (error) {
      send({ kind: 'answer', id: message.id, failure: inContext(error, {}).reason });
    }
  });
  const stopListening = onAbort(signal, () => send({ kind: 'stop' }));
  const close = () => {
    isOpen = false;
    stopListening();
    channel.close();
  };
  return { address, close };
}

/** A thread's end of the line. */
export function joinLine({ name, hasCredentials }: LineAddress): {
  credentials?: CredentialsProvider;
  signal: AbortSignal;
} {
  const stopped = new AbortController();
  const waiting = new Map<string, (answer: Extract<Message, { kind: 'answer' }>) => void>();
  const channel = listen(name, (message) => {
    if (message.kind === 'stop') stopped.abort();
    else if (message.kind === 'answer') waiting.get(message.id)?.(message);
  });
  const credentials = () =>
    new Promise<S3Credentials>((resolve, reject) => {
      const id = randomUUID();
      waiting.set(id, ({ keys, failure }) => {
        waiting.delete(id);
        if (keys) resolve(keys);
        else reject(new Error(failure));
      });
      channel.postMessage({ kind: 'ask', id } satisfies Message);
    });
  return { ...(hasCredentials && { credentials }), signal: stopped.signal };
}

function listen(name: string, take: (message: Message) => void): BroadcastChannel {
  const channel = new BroadcastChannel(name);
  channel.onmessage = (event) => take((event as { data: Message }).data);
  return channel;
}
