import type { IncomingMessage } from 'node:http';
import { DiskCache, type DiskCacheOptions } from '../archive/disk-cache.js';
import type { ByteSource } from '../byte-source.js';
import { FileSource, type FileSourceOptions } from '../local/file-source.js';
import { PooledSource } from '../local/pooled-source.js';
import { withoutSecrets } from '../location.js';
import { MemorySource } from '../memory-source.js';
import { readBody } from './body.js';
import type { HttpClient } from './client.js';
import { HTTP_BLOCK_BYTES, HttpSource, remoteKey } from './http-source.js';
import type { HttpOptions } from './options.js';
import { describeAnswer, rangeHeader, refusesRange, type Version } from './range-requests.js';
import { SeenOnServer } from './seen-on-server.js';

/** How a file on a server is opened. One that cannot be read in ranges is copied to the disk cache. */
export interface HttpFileOptions extends HttpOptions, DiskCacheOptions, FileSourceOptions {
  readonly signal?: AbortSignal;
  /** Whether such a copy shares the descriptors of the objects in folders. */
  readonly isOneOfMany?: boolean;
}

/** Most files have all their metadata in this much. */
const HEAD_BYTES = 4 * HTTP_BLOCK_BYTES;

/** Opens a file, as a rule with one GET: a signed URL is valid for one method only, so there is no HEAD. */
export async function openFile(url: URL, client: HttpClient, options: HttpFileOptions): Promise<ByteSource> {
  let version: Version = {};
  let takesRanges = false;
  const readHead = async (response: IncomingMessage): Promise<ByteSource | undefined> => {
    takesRanges = false;
    if (response.statusCode === 200) return readAll(response);
    if (response.statusCode !== 206 && !refusesRange(response)) throw client.refusal(response);
    const answer = describeAnswer(response);
    version = answer;
    if (answer.size === 0) return new MemorySource(withoutSecrets(url), new Uint8Array(0));
    takesRanges = response.statusCode === 206 && answer.start !== undefined;
    if (!takesRanges || answer.size === undefined) return undefined;
    const head = new Uint8Array(Math.min(HEAD_BYTES, answer.size));
    const isWhole = answer.start === 0 && (await readBody(response, head)) === head.length;
    return new HttpSource(url, client, answer, isWhole ? head : new Uint8Array(0));
  };
  // Ranges need the size. Where they do not state it, the answer for the whole file may, and is then broken off.
  const readAll = async (response: IncomingMessage): Promise<ByteSource> => {
    if (response.statusCode !== 200) throw client.refusal(response);
    const answer = describeAnswer(response);
    version = answer;
    const isLarge = (answer.size ?? 0) > HEAD_BYTES;
    if (takesRanges && isLarge) return new HttpSource(url, client, answer, new Uint8Array(0));
    return downloaded(url, response, options);
  };
  const request = { url, signal: options.signal };
  const headers = rangeHeader({ position: 0, length: HEAD_BYTES });
  const source =
    (await client.get({ ...request, headers, read: readHead })) ?? (await client.get({ ...request, read: readAll }));
  return Object.assign(source, { seenUrl: new SeenOnServer(url, client, version) });
}

/** A file that cannot be had in ranges goes whole to the disk cache. */
async function downloaded(url: URL, response: IncomingMessage, options: HttpFileOptions): Promise<ByteSource> {
  const cacheKey = remoteKey(url, describeAnswer(response));
  const copy = await new DiskCache(options)
    .obtain(cacheKey, options.io ?? 'auto', () => response, options.signal)
    .catch((error) => {
      // A connection that broke is worth another attempt, which the client makes if it sees the failure itself.
      throw response.errored && !response.complete && error.cause === response.errored ? response.errored : error;
    });
  const Source = options.isOneOfMany ? PooledSource : FileSource;
  return Object.assign(new Source(copy, options, withoutSecrets(url)), { cacheKey });
}
