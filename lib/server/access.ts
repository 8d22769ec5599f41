import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './requests/refusal.js';

const LOOPBACK = /^(localhost|(::ffff:)?127(\.\d{1,3}){3}|::1|\[::1\])$/i;

export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

/** Throws unless the request carries the token: as a bearer's, or as a password, which is all that ncdump can send. */
export function checkToken({ headers }: IncomingMessage, token: string): void {
  const [, scheme = '', credentials = ''] = /^(\w+) +(\S+)$/.exec(headers.authorization ?? '') ?? [];
  const password = () =>
    Buffer.from(credentials, 'base64')
      .toString()
      .replace(/^[^:]*:/, '');
  const given = { bearer: credentials, basic: password() }[scheme.toLowerCase()];
  const digest = (text: string) => createHash('sha256').update(text).digest();
  if (typeof given === 'string' && timingSafeEqual(digest(given), digest(token))) return;
  throw new Refusal(401, 'this server needs its token', {
    'www-authenticate': ['Bearer realm="netcdf"', 'Basic realm="netcdf"'],
  });
}

/** A web page can point its own name at 127.0.0.1, and a browser then lets it read what answers there. */
export function checkLocalName({ headers }: IncomingMessage): void {
  if (headers.host === undefined || isLoopback(headers.host.replace(/:\d+$/, ''))) return;
  throw new Refusal(403, 'without a token, a server on loopback answers only to localhost and its address');
}
