import { setMaxListeners } from 'node:events';
import { onAbort } from '../../concurrency.js';
import { inContext, NetcdfError, throwIfAborted } from '../../errors.js';
import { closed } from '../bounds.js';

/** The requests that something remote has under way, for its `close` to stop. */
export class Requests {
  readonly #location: string;
  readonly #running = new Set<AbortController>();
  #isClosed = false;

  constructor(location: string) {
    this.#location = location;
  }

  /** Runs a request with a signal that fires when the caller's does, or at `close`. */
  async run<T>(request: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const controller = new AbortController();
    // The ranges of one read share it.
    setMaxListeners(0, controller.signal);
    if (this.#isClosed) throw closed(this.#location);
    throwIfAborted(signal);
    const stopListening = onAbort(signal, () => controller.abort(signal?.reason));
    this.#running.add(controller);
    try {
      return await request(controller.signal);
    } catch (error) {
      throw this.#isClosed ? closed(this.#location) : inContext(error, { location: this.#location });
    } finally {
      this.#running.delete(controller);
      stopListening();
    }
  }

  /** The error for a synchronous read. */
  asyncOnly(): NetcdfError {
    if (this.#isClosed) return closed(this.#location);
    return new NetcdfError('ASYNC_ONLY', 'a URL cannot be read synchronously; use "await variable.read()"', {
      location: this.#location,
    });
  }

  close(): void {
    this.#isClosed = true;
    for (const request of this.#running) request.abort();
  }
}
