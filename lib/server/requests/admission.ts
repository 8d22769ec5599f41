import { throwIfAborted } from '../../errors.js';
import { Capacity } from './capacity.js';
import { Refusal } from './refusal.js';

/** How many requests may wait, for each that may be worked on. */
const QUEUE_FACTOR = 8;
/** The memory for what is on its way to or from clients, for each request that may be worked on. */
const BYTES_PER_PLACE = 8 * 2 ** 20;
/** So much needs no reservation, since the number of connections bounds it. */
const SMALL_BYTES = 2 ** 16;
/** A larger transfer also fills the system's buffers for its socket. */
const LEAST_RESERVATION = 2 ** 20;
const LONGEST_WAIT_MS = 5000;

/** What a server shares out: places, in which requests are worked on, and memory for large transfers. */
export class Admission {
  readonly places: Capacity;
  readonly memory: Capacity;
  readonly maxQueueLength: number;
  readonly longestWait: number;

  constructor(concurrency: number, timeout: number) {
    this.places = new Capacity(concurrency);
    this.memory = new Capacity(concurrency * BYTES_PER_PLACE);
    this.maxQueueLength = concurrency * QUEUE_FACTOR;
    this.longestWait = Math.min(timeout, LONGEST_WAIT_MS);
  }
}

/**
 * One request's share of the server. It has a place only while the server works for it, so that a slow client keeps
 * nobody waiting. Before its reply begins it waits a limited time for anything, and is then told to come back.
 */
export class Share {
  readonly #admission: Admission;
  readonly #clientGone: AbortSignal;
  #hasPlace = false;
  #reserved = 0;
  #waited = 0;

  constructor(admission: Admission, clientGone: AbortSignal) {
    this.#admission = admission;
    this.#clientGone = clientGone;
  }

  /** Does the work of the request, when it gets a place. */
  async run(work: () => Promise<void>): Promise<void> {
    try {
      await this.#take(this.#admission.places, 1);
      this.#hasPlace = true;
      throwIfAborted(this.#clientGone);
      await work();
    } finally {
      this.leavePlace();
      this.#admission.memory.give(this.#reserved);
    }
  }

  /** Reserves what the request will hold for as long as its client likes. Call it before allocating that. */
  async reserve(bytes: number): Promise<void> {
    if (bytes <= SMALL_BYTES) return;
    const { memory } = this.#admission;
    const amount = Math.max(bytes, LEAST_RESERVATION);
    const take = async () => {
      await this.#take(memory, amount);
      this.#reserved += amount;
    };
    if (memory.takeAtOnce(amount)) this.#reserved += amount;
    else await this.aside(take());
  }

  /** Reserves memory that would only speed the request up, and tells whether there was plenty. */
  reserveSpare(bytes: number): boolean {
    const isTaken = this.#admission.memory.takeSpare(bytes);
    if (isTaken) this.#reserved += bytes;
    return isTaken;
  }

  /** Gives up the place. The memory stays reserved until the request ends. */
  leavePlace(): void {
    if (this.#hasPlace) this.#admission.places.give(1);
    this.#hasPlace = false;
  }

  /** Lets another request have the place until something has happened. */
  async aside<T>(event: Promise<T>): Promise<T> {
    if (!this.#hasPlace) return event;
    this.leavePlace();
    const result = await event;
    // No limit here: a reply that has begun cannot be refused, and places come free after every piece.
    this.#hasPlace = await this.#admission.places.take(1, this.#clientGone);
    throwIfAborted(this.#clientGone);
    return result;
  }

  /**
   * Waits for something that other requests hold, and refuses this one if that takes too long.
   * @param wait - tells whether it succeeded before the signal fired
   */
  async waitFor(wait: (signal: AbortSignal) => Promise<boolean>): Promise<void> {
    throwIfAborted(this.#clientGone);
    const controller = new AbortController();
    const giveUp = () => controller.abort();
    const timer = setTimeout(giveUp, Math.max(1, this.#admission.longestWait - this.#waited));
    const start = performance.now();
    this.#clientGone.addEventListener('abort', giveUp);
    try {
      if (!(await wait(controller.signal))) throw busy();
    } finally {
      this.#waited += performance.now() - start;
      clearTimeout(timer);
      this.#clientGone.removeEventListener('abort', giveUp);
    }
  }

  async #take(capacity: Capacity, amount: number): Promise<void> {
    if (capacity.takeAtOnce(amount)) return;
    if (capacity.queueLength >= this.#admission.maxQueueLength) throw busy();
    await this.waitFor((signal) => capacity.take(amount, signal));
  }
}

function busy(): Refusal {
  return new Refusal(503, 'the server is busy', { 'retry-after': '1', connection: 'close' });
}
