import { NetcdfError } from '../errors.js';

/** The cause of every interruption. Unlike a subclass, a cause stays when an error is given more context. */
const BYTES_AWAITED = Symbol('bytes awaited');

/** Stops a parser until its bytes have been fetched. Providers know it by its code, which `whenLoaded` documents. */
export function interruption(location: string): NetcdfError {
  // Every awaited open makes one, and a stack that nobody reads would cost more than parsing a small header does.
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return new NetcdfError('ASYNC_ONLY', 'these bytes have not been fetched yet', { location, cause: BYTES_AWAITED });
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** Whether an error is such an interruption, and not the `ASYNC_ONLY` of a user's synchronous call on a URL. */
export function isInterruption(error: unknown): error is NetcdfError {
  return error instanceof NetcdfError && error.cause === BYTES_AWAITED;
}

/**
 * Maps items whose parsing may be interrupted. The others still get their turn, so that all the bytes they lack are
 * fetched together, and the round trips number the depth of a structure rather than its size.
 */
export function mapTogether<T, R>(items: Iterable<T>, parse: (item: T) => R): R[] {
  const results: R[] = [];
  let interrupted: NetcdfError | undefined;
  for (const item of items) {
    try {
      results.push(parse(item));
    } catch (error) {
      if (!isInterruption(error)) throw error;
      interrupted = error;
    }
  }
  if (interrupted) throw interrupted;
  return results;
}

/** An index keeps this many nodes from one batch of look-ups to the next. */
const MAX_KEPT_NODES = 8192;

/**
 * The parsed nodes of one index, for look-ups that come in batches. A node whose bytes are missing interrupts the
 * batch only at its end, so one round trip fetches every node that the batch needs from a level.
 */
export class NodeCache<Node> {
  readonly #nodes = new Map<number, Node>();
  readonly #awaited = new Set<number>();
  #interruption: NetcdfError | undefined;

  /** The node at an address, or `undefined` while its bytes are awaited. */
  get(address: number, parse: () => Node): Node | undefined {
    const known = this.#nodes.get(address);
    if (known !== undefined || this.#awaited.has(address)) return known;
    try {
      const node = parse();
      this.#nodes.set(address, node);
      return node;
    } catch (error) {
      if (!isInterruption(error)) throw error;
      this.#awaited.add(address);
      this.#interruption = error;
      return undefined;
    }
  }

  /** Runs look-ups that call `get`, and then throws the interruption if any of them met one. */
  batch<T>(lookUp: () => T): T {
    this.#awaited.clear();
    this.#interruption = undefined;
    const result = lookUp();
    if (this.#interruption) throw this.#interruption;
    if (this.#nodes.size > MAX_KEPT_NODES) this.#nodes.clear();
    return result;
  }
}
