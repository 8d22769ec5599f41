import type { IncomingMessage } from 'node:http';
import { NetcdfError } from '../../errors.js';
import type { ByteRange } from '../byte-source.js';
import { readBody } from './body.js';
import type { Requester } from './client.js';

/** What tells one version of a remote file from another. */
export interface Version {
  readonly size?: number;
  readonly etag?: string;
  readonly modified?: string;
}

/** The header that asks for a range. */
export function rangeHeader({ position, length }: ByteRange): Record<string, string> {
  return { range: `bytes=${position}-${position + length - 1}` };
}

/** Whether an answer may mean that the server takes no range, or not this one, but would send the whole file. */
export function refusesRange({ statusCode }: IncomingMessage): boolean {
  return statusCode === 416 || statusCode === 400 || statusCode === 501;
}

/** Which part of which version an answer holds. A server need not know the size; a refusal has no start. */
export function describeAnswer({ statusCode, headers }: IncomingMessage): Version & { start?: number } {
  const range = /^(?:bytes[ =]*)?(?:(\d+)-\d+|\*)(?:\/(?:(\d+)|\*))?$/i.exec(headers['content-range'] ?? '');
  const [start, size] = statusCode === 200 ? ['0', headers['content-length']] : [range?.[1], range?.[2]];
  // A proxy may weaken a tag without changing the file.
  const etag = headers.etag?.replace(/^W\//, '');
  return {
    start: start === undefined ? undefined : Number(start),
    size: size === undefined ? undefined : Number(size),
    etag,
    modified: headers['last-modified'],
  };
}

/** Whether two answers may be of one version. Mirrors of one file differ in date, so a tag is trusted first. */
export function isSameVersion(first: Version, now: Version): boolean {
  const differs = (key: keyof Version) => first[key] !== undefined && now[key] !== undefined && first[key] !== now[key];
  return !differs('size') && !differs(first.etag && now.etag ? 'etag' : 'modified');
}

/** Throws if two answers are of different versions. */
export function checkSameVersion(first: Version, now: Version): void {
  if (isSameVersion(first, now)) return;
  throw new NetcdfError('IO', 'the file changed on the server while it was being read; open it again');
}

/** A range of a remote file, and where it goes. */
interface RangeRequest {
  readonly url: URL;
  readonly position: number;
  readonly into: Uint8Array;
  readonly signal: AbortSignal;
  /** Is given the version of the file that each answer is of, before its body is read. */
  check(version: Version): void;
}

/** Fills a buffer with a range, in as many requests as the server takes to send it. */
export async function requestRange(client: Requester, request: RangeRequest): Promise<void> {
  const { position, into } = request;
  for (let done = 0; done < into.length; )
    done += await requestOnce(client, { ...request, position: position + done, into: into.subarray(done) });
}

/** A server may send less than was asked for, or start earlier, as one does that ignores the range. */
async function requestOnce(client: Requester, { url, position, into, signal, check }: RangeRequest): Promise<number> {
  const read = async (response: IncomingMessage) => {
    const isSent = response.statusCode === 200 || response.statusCode === 206;
    if (!isSent && !refusesRange(response)) throw client.refusal(response);
    const { start, ...version } = describeAnswer(response);
    // The tag and the date of a refusal are those of its error page.
    check(isSent ? version : { size: version.size });
    if (!isSent) return undefined;
    return start !== undefined && start <= position ? readBody(response, into, position - start) : 0;
  };
  const get = (headers?: Record<string, string>) => client.get({ url, headers, signal, read, isData: true });
  // One that refuses this range may still send the whole file.
  const count = (await get(rangeHeader({ position, length: into.length }))) ?? (await get());
  if (count) return count;
  throw new NetcdfError('IO', `the server did not send the range that was asked for, from byte ${position}`);
}

/** The last bytes of a remote file, or all of a shorter one; `undefined` if the server cannot be asked for them so. */
export function requestLast(
  client: Requester,
  { url, signal, check }: Omit<RangeRequest, 'position' | 'into'>,
  length: number,
): Promise<Uint8Array | undefined> {
  const read = async (response: IncomingMessage) => {
    if (refusesRange(response)) return undefined;
    if (response.statusCode !== 200 && response.statusCode !== 206) throw client.refusal(response);
    const { start, ...version } = describeAnswer(response);
    check(version);
    if (version.size === undefined || start === undefined) return undefined;
    const into = new Uint8Array(Math.min(length, version.size));
    const skip = version.size - into.length - start;
    return skip >= 0 && (await readBody(response, into, skip)) === into.length ? into : undefined;
  };
  return client.get({ url, headers: { range: `bytes=-${length}` }, signal, read, isData: true });
}
