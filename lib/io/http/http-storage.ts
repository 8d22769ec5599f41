import type { IncomingMessage } from 'node:http';
import { Limiter } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';
import { type Steps, step } from '../../steps.js';
import { checkWithin } from '../bounds.js';
import type { ByteRange, ByteSource } from '../byte-source.js';
import type { SeenObjects } from '../local/seen-objects.js';
import { isUrl, parseUrl, withoutSecrets } from '../location.js';
import { checkReadSize, maxBytesOf, type ObjectReadOptions, type OwnedStorage, rangeOf } from '../object-storage.js';
import { OpenSources } from '../open-sources.js';
import { Recent } from '../recent.js';
import { readWhole } from './body.js';
import { HttpClient, type Requester } from './client.js';
import { type HttpFileOptions, openFile } from './open-file.js';
import { checkSameVersion, describeAnswer, requestLast, requestRange, type Version } from './range-requests.js';
import { Requests } from './requests.js';
import { SeenOnServer } from './seen-on-server.js';
import type { HttpService } from './service.js';
import { statusOf } from './status.js';
import { httpUrl } from './url.js';

const REQUESTS_AT_ONCE = 32;
const SCHEDULED_REQUESTS_AT_ONCE = 128;
/** Of this many objects that were read in parts, the version is remembered. */
const MAX_VERSIONS = 2 ** 14;

/** The URLs under one URL. Its query, which may hold a token for them all, is repeated for each key. */
export class HttpStorage implements OwnedStorage {
  readonly location: string;
  readonly isRemote = true;
  /** The text of a key's URL before the key, and after it. */
  readonly #start: string;
  readonly #end: string;
  readonly #options: HttpFileOptions;
  readonly #client: HttpClient;
  readonly #scheduled: Requester;
  readonly #seen: SeenObjects | undefined;
  readonly #versions = new Recent<Version>(MAX_VERSIONS);
  readonly #requests: Requests;
  readonly #opened = new OpenSources();

  /** @param service - what signs the requests, if the URLs are those of an object store */
  constructor(root: string, options: HttpFileOptions, service?: HttpService, seen?: SeenObjects) {
    const url = httpUrl(root) ?? parseUrl(root);
    if (!url.pathname.endsWith('/')) url.pathname += '/';
    this.#start = url.href.replace(/[?#].*/s, '');
    this.#end = url.href.slice(this.#start.length);
    this.location = withoutSecrets(url).slice(0, -1);
    this.#seen = seen;
    this.#options = options;
    // The sources that it opens share this client, and so the limit.
    this.#client = new HttpClient(url, options, { limiter: new Limiter(REQUESTS_AT_ONCE), service });
    this.#scheduled = this.#client.limitedBy(new Limiter(SCHEDULED_REQUESTS_AT_ONCE));
    this.#requests = new Requests(this.location);
  }

  locationOf(key: string): string {
    return withoutSecrets(this.#urlOf(key));
  }

  addressOf(key: string): string {
    return this.#urlOf(key).href;
  }

  read(key: string, options: ObjectReadOptions = {}): Steps<Uint8Array | undefined> {
    const { range, last } = options;
    const length = range?.length ?? last ?? 0;
    if (length > maxBytesOf(options)) checkReadSize(length, options, this.locationOf(key));
    return this.#request(key, (url, signal) => {
      if (range) return this.#readRange(url, range, options, signal);
      return last === undefined ? this.#readAll(url, options, signal) : this.#readLast(url, last, options, signal);
    });
  }

  open(key: string): Steps<ByteSource | undefined> {
    return this.#request(key, async (url, signal) => {
      const source = await openFile(url, this.#client, { ...this.#options, signal, isOneOfMany: true });
      const { seenUrl } = source;
      if (seenUrl) this.#seen?.noteUrl(() => seenUrl);
      return this.#opened.add(source);
    });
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
    return new URL(this.#start + key.split('/').map(encodeURIComponent).join('/') + this.#end);
  }

  /** Only a 404 means that an object is absent: an object store answers 403 for one that may well be there. */
  #request<T>(key: string, send: (url: URL, signal: AbortSignal) => Promise<T>): Steps<T | undefined> {
    const url = this.#urlOf(key);
    const unlessAbsent = (error: NetcdfError) => {
      if (statusOf(error) === 404 && !this.#versions.has(url.href)) return void this.#note(url, undefined);
      const reason = statusOf(error) === 404 ? 'it was removed from the server while it was being read' : error.reason;
      throw new NetcdfError(error.code, reason, { location: withoutSecrets(url), cause: error.cause });
    };
    return step(
      () => unlessAbsent(this.#requests.asyncOnly()),
      (signal) => this.#requests.run((own) => send(url, own), signal).catch(unlessAbsent),
    );
  }

  #note(url: URL, version: Version | undefined): void {
    this.#seen?.noteUrl(() => new SeenOnServer(url, this.#client, version));
  }

  #readAll(url: URL, options: ObjectReadOptions, signal: AbortSignal): Promise<Uint8Array> {
    const read = async (response: IncomingMessage) => {
      if (response.statusCode !== 200) throw this.#client.refusal(response);
      const version = describeAnswer(response);
      options.checkVersion?.(version);
      this.#note(url, version);
      const { buffer, length } = await readWhole(response, maxBytesOf(options));
      return new Uint8Array(buffer, 0, length);
    };
    return this.#clientFor(options).get({ url, signal, read });
  }

  async #readRange(url: URL, { position, length }: ByteRange, options: ObjectReadOptions, signal: AbortSignal) {
    // HTTP has no empty range, but the answer must still tell whether the object is there.
    if (length === 0) return this.#readByOpening(url, options, signal);
    const check = (version: Version) => {
      this.#checkVersion(url, version, options);
      if (version.size !== undefined) checkWithin({ location: this.location, size: version.size }, position, length);
    };
    const into = new Uint8Array(length);
    await requestRange(this.#clientFor(options), { url, position, into, signal, check });
    return into;
  }

  async #readLast(url: URL, length: number, options: ObjectReadOptions, signal: AbortSignal): Promise<Uint8Array> {
    const check = (version: Version) => this.#checkVersion(url, version, options);
    const bytes = length > 0 ? await requestLast(this.#clientFor(options), { url, signal, check }, length) : undefined;
    return bytes ?? this.#readByOpening(url, options, signal);
  }

  async #readByOpening(url: URL, options: ObjectReadOptions, signal: AbortSignal): Promise<Uint8Array> {
    const source = await openFile(url, this.#client, { ...this.#options, signal });
    try {
      const range = rangeOf(options, source.size);
      checkWithin(source, range.position, range.length);
      return range.length > 0 ? (await source.fetch([range], signal))[0] : new Uint8Array(0);
    } finally {
      source.close();
    }
  }

  /** One part of an object says where the others lie, so all must be of one version. */
  #checkVersion(url: URL, version: Version, options: ObjectReadOptions): void {
    options.checkVersion?.(version);
    const first = this.#versions.get(url.href) ?? {};
    checkSameVersion(first, version);
    const { size = first.size, etag = first.etag, modified = first.modified } = version;
    this.#versions.set(url.href, { size, etag, modified });
    this.#note(url, version);
  }

  #clientFor({ isScheduled }: ObjectReadOptions): Requester {
    return isScheduled ? this.#scheduled : this.#client;
  }
}
