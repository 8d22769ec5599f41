import { Gate } from '../gate.js';
import { Recent } from '../recent.js';
import { kindOfPage } from './login/page.js';
import { type Arrival, type ChainContext, RedirectChain } from './redirect-chain.js';
import type { Attempt } from './service.js';
import { PASSING_STATUSES } from './status.js';
import { discard } from './transport.js';

const MAX_TARGETS = 4096;
/** A request tries the target that is known, and then the one that another has found in its place. */
const MAX_TARGETS_TRIED = 2;

/**
 * Remembers where the URLs of one client lead, so that the ranges of a file go straight there. Nothing is inferred for
 * one URL from another: a server may keep each object in another place.
 */
export class RedirectTargets {
  readonly #context: ChainContext;
  readonly #targets = new Recent<URL>(MAX_TARGETS);
  /** The URLs that a request is following now. */
  readonly #resolving = new Map<string, Gate>();
  /** Ranges of one URL wait for each other only until the server is known not to redirect. */
  #redirects: boolean | undefined;

  constructor(context: ChainContext) {
    this.#context = context;
  }

  /** The answer to an attempt, from wherever its URL leads. */
  follow(attempt: Attempt, isData: boolean): Promise<Arrival> {
    const chain = new RedirectChain(this.#context, attempt, isData);
    return attempt.headers.range ? this.#followRange(chain, attempt) : chain.follow();
  }

  async #followRange(chain: RedirectChain, attempt: Attempt): Promise<Arrival> {
    const key = attempt.url.href;
    for (let tried = 0; tried < MAX_TARGETS_TRIED; tried++) {
      const gate = this.#resolving.get(key);
      if (gate) await gate.pass(attempt.signal);
      const target = this.#targets.get(key);
      if (!target) break;
      const arrival = await this.#askTarget(chain, key, target);
      if (arrival) return arrival;
    }
    return this.#resolve(chain, attempt.url);
  }

  /** Gives `undefined` if the target has expired, which servers say with all kinds of status. */
  async #askTarget(chain: RedirectChain, key: string, target: URL): Promise<Arrival | undefined> {
    let isValid = false;
    try {
      const arrival = await chain.ask(target);
      const { statusCode = 0 } = arrival.response;
      isValid =
        statusCode === 416 || ((statusCode === 200 || statusCode === 206) && !(await kindOfPage(arrival.response)));
      if (isValid || PASSING_STATUSES.includes(statusCode)) return arrival;
      discard(arrival.response);
      return undefined;
    } finally {
      if (!isValid && this.#targets.get(key) === target) this.#targets.delete(key);
    }
  }

  async #resolve(chain: RedirectChain, { href }: URL): Promise<Arrival> {
    const gate = this.#redirects === false || this.#resolving.has(href) ? undefined : new Gate();
    if (gate) this.#resolving.set(href, gate);
    try {
      const arrival = await chain.follow();
      const { statusCode } = arrival.response;
      const hasMoved = arrival.url.href !== href;
      if (statusCode === 200 || statusCode === 206) {
        this.#redirects ||= hasMoved;
        if (hasMoved) this.#targets.set(href, arrival.url);
      }
      return arrival;
    } finally {
      if (gate) this.#resolving.delete(href);
      gate?.open();
    }
  }
}
