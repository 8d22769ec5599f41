import { setMaxListeners } from 'node:events';
import { onAbort } from '../../concurrency.js';
import { inContext, NetcdfError, throwIfAborted } from '../../errors.js';
import { closed } from '../bounds.js';

/** The requests that have one caller's signal, or none. They share a controller, which is costly to make. */
interface Group {
  readonly controller: AbortController;
  readonly stopListening: () => void;
  size: number;
}

/** The requests that something remote has under way, for its `close` to stop. */
export class Requests {
  readonly #location: string;
  readonly #groups = new Map<AbortSignal | undefined, Group>();
  #isClosed = false;

  constructor(location: string) {
    this.#location = location;
  }

  /** Runs a request with a signal that fires when the caller's does, or at `close`. */
  async run<T>(request: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.#isClosed) throw closed(this.#location);
    throwIfAborted(signal);
    const group = this.#groups.get(signal) ?? this.#newGroup(signal);
    group.size++;
    try {
      return await request(group.controller.signal);
    } catch (error) {
      throw this.#isClosed ? closed(this.#location) : inContext(error, { location: this.#location });
    } finally {
      if (--group.size === 0 && signal) {
        this.#groups.delete(signal);
        group.stopListening();
      }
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
    for (const { controller, size } of this.#groups.values()) if (size > 0) controller.abort();
  }

  #newGroup(signal: AbortSignal | undefined): Group {
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    const group = { controller, stopListening: onAbort(signal, () => controller.abort(signal?.reason)), size: 0 };
    this.#groups.set(signal, group);
    return group;
  }
}
