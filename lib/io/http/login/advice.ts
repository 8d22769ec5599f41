import { advice } from '../../../errors.js';
import type { Credentials } from './credentials.js';

/** The start of a message about an answer: who has given it. */
export function whoAnswered(url: URL, { origin }: Credentials): string {
  return url.origin === origin ? 'the server' : `the server redirects to ${url.host}, which`;
}

/** The end of a message about a host that has not let a request in: what it was sent, and what to do. */
export function loginAdvice(url: URL, credentials: Credentials, challenge = ''): string {
  if (credentials.areGivenFor(url)) return '; the credentials that were given are wrong, or have expired';
  const { path, problem, hasDefault } = credentials.netrc;
  const flaw = problem ? ` (in that file, ${problem})` : '';
  const scheme = /\bbasic\b/i.test(challenge) ? undefined : /^(Bearer|Digest|Negotiate|NTLM)\b/i.exec(challenge)?.[1];
  const token = 'send a token with {headers}';
  if (credentials.passwordFor(url)) {
    if (scheme) return `; it takes no plain password, and asks for ${scheme}${advice(token)}`;
    const check = `check the login and the password for ${url.hostname} in ${path}${flaw}`;
    return `; ${check}, and see in a browser whether the account must first accept terms or approve an application`;
  }
  const unused = hasDefault ? ' (its "default" is sent to no host)' : '';
  const line = `"machine ${url.hostname} login NAME password PASSWORD"`;
  return `; it needs credentials: add ${line} to ${path}${flaw || unused}${advice(token).replace(';', ', or')}`;
}
