import type { IncomingMessage } from 'node:http';
import { throwIfAborted } from '../../errors.js';
import type { SeenUrl } from '../seen-url.js';
import type { HttpClient } from './client.js';
import { describeAnswer, isSameVersion, rangeHeader, type Version } from './range-requests.js';

/** What a URL has held, and the means to ask its server whether it still does. */
export class SeenOnServer implements SeenUrl {
  readonly address: string;
  readonly #url: URL;
  readonly #client: HttpClient;
  readonly #version: Version | undefined;

  /** @param version - `undefined` if there was no object */
  constructor(url: URL, client: HttpClient, version: Version | undefined) {
    this.address = url.href;
    this.#url = url;
    this.#client = client;
    this.#version = version;
  }

  differsFrom(other: SeenUrl): boolean {
    return other instanceof SeenOnServer && !this.#is(other.#version);
  }

  async isCurrent(signal?: AbortSignal): Promise<boolean> {
    if (this.#version && !this.#version.etag && !this.#version.modified) return false;
    const read = async (response: IncomingMessage) => {
      const { statusCode } = response;
      if (statusCode === 404) return this.#is(undefined);
      return (statusCode === 200 || statusCode === 206) && this.#is(describeAnswer(response));
    };
    const request = { url: this.#url, headers: rangeHeader({ position: 0, length: 1 }), signal, retries: 0, read };
    // The URL may by now redirect to another file.
    const isSame = await this.#client
      .anew()
      .get(request)
      .catch(() => false);
    throwIfAborted(signal);
    return isSame;
  }

  #is(now: Version | undefined): boolean {
    return this.#version && now ? isSameVersion(this.#version, now) : this.#version === now;
  }
}
