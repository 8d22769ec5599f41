import type { IncomingMessage } from 'node:http';
import { Limiter } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';
import { type Steps, step } from '../../steps.js';
import { checkWithin } from '../bounds.js';
import type { ByteRange, ByteSource } from '../byte-source.js';
import { isUrl, parseUrl, withoutSecrets } from '../location.js';
import { checkReadSize, maxBytesOf, type ObjectReadOptions, type OwnedStorage } from '../object-storage.js';
import { OpenSources } from '../open-sources.js';
import { readWhole } from './body.js';
import { HttpClient } from './client.js';
import { type HttpFileOptions, openFile } from './open-file.js';
import { checkSameVersion, requestRange, type Version } from './range-requests.js';
import { Requests } from './requests.js';
import type { HttpService } from './service.js';
import { statusOf } from './status.js';
import { httpUrl } from './url.js';

const REQUESTS_AT_ONCE = 32;

/** The URLs under one URL. Its query, which may hold a token for them all, is repeated for each key. */
export class HttpStorage implements OwnedStorage {
  readonly location: string;
  readonly isRemote = true;
  readonly #root: URL;
  readonly #options: HttpFileOptions;
  readonly #client: HttpClient;
  readonly #requests: Requests;
  readonly #opened = new OpenSources();

  /** @param service - what signs the requests, if the URLs are those of an object store */
  constructor(root: string, options: HttpFileOptions, service?: HttpService) {
    this.#root = httpUrl(root) ?? parseUrl(root);
    if (!this.#root.pathname.endsWith('/')) this.#root.pathname += '/';
    this.location = withoutSecrets(this.#root).slice(0, -1);
    this.#options = options;
    // The sources that it opens share this client, and so the limit.
    this.#client = new HttpClient(this.#root, options, { limiter: new Limiter(REQUESTS_AT_ONCE), service });
    this.#requests = new Requests(this.location);
  }

  locationOf(key: string): string {
    return withoutSecrets(this.#urlOf(key));
  }

  addressOf(key: string): string {
    return this.#urlOf(key).href;
  }

  read(key: string, options: ObjectReadOptions = {}): Steps<Uint8Array | undefined> {
    const { range } = options;
    if (range) checkReadSize(range.length, options, this.locationOf(key));
    return this.#request(key, (url, signal) =>
      range ? this.#readRange(url, range, signal) : this.#readAll(url, maxBytesOf(options), signal),
    );
  }

  open(key: string): Steps<ByteSource | undefined> {
    return this.#request(key, async (url, signal) =>
      this.#opened.add(await openFile(url, this.#client, { ...this.#options, signal, isOneOfMany: true })),
    );
  }

  list(prefix = ''): never {
    throw new NetcdfError('UNSUPPORTED', 'what an HTTP server holds cannot be listed', {
      location: this.locationOf(prefix),
    });
  }

  release(): void {
    this.#opened.release();
  }

  close(): void {
    this.#requests.close();
    this.#opened.close();
  }

  #urlOf(key: string): URL {
    if (isUrl(key)) return httpUrl(key) ?? parseUrl(key);
    const url = new URL(this.#root);
    url.pathname += key.split('/').map(encodeURIComponent).join('/');
    return url;
  }

  /** Only a 404 means that an object is absent: an object store answers 403 for one that may well be there. */
  #request<T>(key: string, send: (url: URL, signal: AbortSignal) => Promise<T>): Steps<T | undefined> {
    const url = this.#urlOf(key);
    const unlessAbsent = (error: NetcdfError) => {
      if (statusOf(error) === 404) return undefined;
      throw new NetcdfError(error.code, error.reason, { location: withoutSecrets(url), cause: error.cause });
    };
    return step(
      () => unlessAbsent(this.#requests.asyncOnly()),
      (signal) => this.#requests.run((own) => send(url, own), signal).catch(unlessAbsent),
    );
  }

  #readAll(url: URL, maxBytes: number, signal: AbortSignal): Promise<Uint8Array> {
    const read = async (response: IncomingMessage) => {
      if (response.statusCode !== 200) throw this.#client.refusal(response);
      const body = await readWhole(response, maxBytes);
      // A small Buffer is a view of Node's pool.
      return body.length === body.buffer.byteLength ? new Uint8Array(body.buffer) : new Uint8Array(body);
    };
    return this.#client.get({ url, signal, read });
  }

  async #readRange(url: URL, { position, length }: ByteRange, signal: AbortSignal): Promise<Uint8Array> {
    // HTTP has no empty range, but the answer must still tell whether the object is there.
    if (length === 0) return this.#readNothing(url, position, signal);
    let first: Version = {};
    const check = (version: Version) => {
      checkSameVersion(first, version);
      first = { ...first, ...version };
      if (version.size !== undefined) checkWithin({ location: this.location, size: version.size }, position, length);
    };
    const into = new Uint8Array(length);
    await requestRange(this.#client, { url, position, into, signal, check });
    return into;
  }

  async #readNothing(url: URL, position: number, signal: AbortSignal): Promise<Uint8Array> {
    const source = await openFile(url, this.#client, { ...this.#options, signal });
    source.close();
    checkWithin(source, position, 0);
    return new Uint8Array(0);
  }
}
