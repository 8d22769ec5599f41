import { setMaxListeners } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import type { Accessor } from '../../array/accessor.js';
import { MultiArray } from '../../array/index.js';
import { isTypedStorage } from '../../array/storage.js';
import { onAbort } from '../../concurrency.js';
import { NetcdfError, throwIfAborted } from '../../errors.js';
import { type Call, checkCall, failureOf, type Outcome, perform } from './calls.js';
import type { Channel } from './channel.js';

const CLOSED: Outcome = { error: { code: 'CLOSED', reason: 'the remote accessor is closed' } };

/** Answers the calls that come through a new port, and returns its other end. */
export function exportOnPort(accessor: Accessor, writable: boolean): MessagePort {
  const { port1: own, port2: other } = new MessageChannel();
  const controller = new AbortController();
  const terms = { writable, maxBytes: Number.POSITIVE_INFINITY, signal: controller.signal };
  setMaxListeners(0, controller.signal);
  own.on('close', () => controller.abort());
  own.on('message', async (message) => {
    const { id } = Object(message);
    try {
      const call = checkCall(message);
      const outcome = await perform(accessor, call, terms);
      // Only the result of a MultiArray's read is known to belong to no one else.
      own.postMessage(
        { id, ...outcome },
        call.method === 'read' && accessor instanceof MultiArray ? buffersOf(outcome) : [],
      );
    } catch (error) {
      own.postMessage({ id, error: failureOf(unclonable(error)) });
    }
  });
  // Whoever holds the other end keeps its own thread alive; an export that is never used must not hold this one.
  own.unref();
  return other;
}

function buffersOf(outcome: Outcome): ArrayBuffer[] {
  const { storage } = Object('value' in outcome && outcome.value);
  return isTypedStorage(storage) ? [storage.buffer as ArrayBuffer] : [];
}

function unclonable(error: unknown): unknown {
  if ((error as Error)?.name !== 'DataCloneError') return error;
  return new NetcdfError('TYPE_MISMATCH', 'the value cannot be sent to another thread', { cause: error });
}

/** Sends calls through a port, which holds its thread only while one is waiting. */
export class PortChannel implements Channel {
  readonly maxBytes = Number.POSITIVE_INFINITY;
  readonly #port: MessagePort;
  readonly #waiting = new Map<number, (outcome: Outcome) => void>();
  #lastId = 0;
  #isClosed = false;

  constructor(port: MessagePort) {
    this.#port = port;
    port.on('message', (outcome) => this.#waiting.get(outcome?.id)?.(outcome));
    port.on('close', () => this.close());
    // A port that was closed before it came here sends no event, but cannot be referenced either.
    port.ref();
    this.#isClosed = !(port as MessagePort & { hasRef(): boolean }).hasRef();
    port.unref();
  }

  async send(call: Call, signal?: AbortSignal): Promise<Outcome> {
    throwIfAborted(signal);
    if (this.#isClosed) return CLOSED;
    const id = ++this.#lastId;
    const stopListening = onAbort(signal, () => this.#waiting.get(id)?.(CLOSED));
    try {
      this.#port.ref();
      this.#port.postMessage({ id, ...call });
      const outcome = await new Promise<Outcome>((resolve) => this.#waiting.set(id, resolve));
      throwIfAborted(signal);
      return outcome;
    } catch (error) {
      throw unclonable(error);
    } finally {
      stopListening();
      this.#waiting.delete(id);
      if (this.#waiting.size === 0) this.#port.unref();
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#port.close();
    for (const settle of this.#waiting.values()) settle(CLOSED);
  }
}
