// What the errors of S3 mean. Of an error's document only the code and the message are shown, as it may repeat keys.
import type { IncomingHttpHeaders } from 'node:http';
import { advice, NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';
import { PassingFailure } from '../http/service.js';
import { withStatus } from '../http/status.js';
import { anonymousAdvice, otherCredentialsAdvice } from './credentials.js';
import type { S3Credentials, S3Options } from './options.js';
import { type Tag, textIn } from './xml.js';

const PASSING_CODES = [
  ...['SlowDown', 'InternalError', 'ServiceUnavailable', 'RequestTimeout', 'OperationAborted'],
  ...['ConditionalRequestConflict', 'Throttling', 'ThrottlingException', 'RequestLimitExceeded', 'TooManyRequests'],
];
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
/** What servers other than Amazon's say, with HTTP 400, of a call or a header that they lack. */
const LACKING_CODES = ['NotImplemented', 'InvalidArgument', 'InvalidRequest', 'UnsupportedArgument'];
const BAD_KEY_CODES = ['InvalidAccessKeyId', 'SignatureDoesNotMatch', 'InvalidToken', 'InvalidSecurity'];
/** The codes of keys that have expired. */
export const EXPIRED_CODES = ['ExpiredToken', 'TokenRefreshRequired'];
const MAX_MESSAGE_LENGTH = 200;

/** An answer that is an error. */
export interface Refusal {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** Its `<Error>`, if it has one. */
  readonly document: Tag | undefined;
}

/** In whose name a request was made. */
export type Sender =
  | {
      readonly source: string;
      readonly keys: S3Credentials;
      readonly readsObject: boolean;
      readonly options: S3Options;
    }
  | { readonly unsigned: 'by default' | 'on request' | 'for a stranger' | 'for Google' };

/** The code of an error, such as `NoSuchKey`. */
export function codeOf({ document }: Refusal): string {
  return /^[\w.]{1,64}$/.exec(textIn(document, 'Code')?.trim() ?? '')?.[0] ?? '';
}

/** What to throw for a refusal. Only that of an object which does not exist has the status 404 as its cause. */
export function errorFor(refusal: Refusal, sender?: Sender): Error {
  const { status, headers } = refusal;
  const code = codeOf(refusal);
  const answer = `the server answered HTTP ${status}${code && ` ${code}`}`;
  if (PASSING_CODES.includes(code) || PASSING_STATUSES.includes(status))
    return new PassingFailure(answer, status, Number(headers['retry-after']) * 1000 || 0);
  if (code === 'NoSuchBucket') return new NetcdfError('NOT_FOUND', `there is no such bucket (${answer})`);
  const cause = withStatus(status);
  if (status === 404 && ['', 'NoSuchKey', 'NotFound'].includes(code))
    return new NetcdfError('NOT_FOUND', `there is no such object (${answer})`, { cause });
  const hasValidKeys =
    status === 403 && ['', 'AccessDenied', 'InvalidObjectState'].includes(code) && sender && 'keys' in sender;
  const reason = `${answer}${explanation(refusal, sender) ?? messageOf(refusal, sender)}`;
  if (status === 404 && code !== 'NoSuchUpload') return new NetcdfError('IO', reason);
  const isLacking = status === 405 || status === 501 || (status === 400 && LACKING_CODES.includes(code));
  const marks = { ...(hasValidKeys && { hasValidKeys }), ...(isLacking && { isLacking }) };
  return new NetcdfError('IO', reason, { cause: { ...cause, ...marks } });
}

/** Whether the server does not have a call, or one of its headers. */
export function isLacking(error: unknown): boolean {
  return error instanceof NetcdfError && 'isLacking' in Object(error.cause);
}

/** Whether the server lacks a call or forbids it, so that only another kind of call can do the job. */
export function isUnavailable(error: unknown): boolean {
  return isLacking(error) || isDeniedToValidKeys(error);
}

/** Whether a call was forbidden to keys that the server knows, and which may be allowed other calls. */
function isDeniedToValidKeys(error: unknown): boolean {
  return error instanceof NetcdfError && 'hasValidKeys' in Object(error.cause);
}

/** The result of a call, or `undefined` if it is forbidden to valid keys, as an absent object is to those that may not list. */
export function* unlessDenied<T>(call: Steps<T>): Steps<T | undefined> {
  try {
    return yield* call;
  } catch (error) {
    if (isDeniedToValidKeys(error)) return undefined;
    throw error;
  }
}

function explanation(refusal: Refusal, sender: Sender | undefined): string | undefined {
  const code = codeOf(refusal);
  if (code === 'RequestTimeTooSkewed') return `: ${describeSkew(refusal)}, and signatures need the right time`;
  if (code === 'InvalidObjectState') return ': the object is archived, and must be restored first';
  if (!sender) return undefined;
  const isDenied = refusal.status === 401 || refusal.status === 403;
  if ('unsigned' in sender) return isDenied ? `: ${whyUnsigned(sender.unsigned)}` : undefined;
  if (EXPIRED_CODES.includes(code)) return `: the keys from ${sender.source} have expired`;
  if (BAD_KEY_CODES.includes(code))
    return `: it does not accept the keys from ${sender.source}${anonymousAdvice(sender.options)}`;
  if (!isDenied || !['', 'AccessDenied'].includes(code)) return undefined;
  const absence = sender.readsObject ? ', or the object is absent and they may not list the bucket' : '';
  return `: the keys from ${sender.source} do not allow this${absence}`;
}

function whyUnsigned(why: Extract<Sender, { unsigned: string }>['unsigned']): string {
  if (why === 'for Google') return 'only public data can be read from gs://';
  if (why === 'on request') return 'the request was anonymous, as was asked for';
  if (why === 'for a stranger')
    return `the request was anonymous, since a file on another server named this${advice('let that file use your credentials with {allowExternalFiles}')}`;
  return `the request was anonymous, since there are no keys in AWS_ACCESS_KEY_ID or in the shared files${otherCredentialsAdvice()}`;
}

function describeSkew({ document, headers }: Refusal): string {
  const ahead = Date.now() - Date.parse(textIn(document, 'ServerTime') ?? headers.date ?? '');
  const minutes = Math.round(Math.abs(ahead) / 60_000);
  if (!(minutes > 0)) return "this machine's clock differs from the server's";
  return `this machine's clock is ${minutes} minutes ${ahead > 0 ? 'ahead of' : 'behind'} the server's`;
}

function messageOf({ document }: Refusal, sender: Sender | undefined): string {
  const { accessKeyId, secretAccessKey, sessionToken } =
    sender && 'keys' in sender ? sender.keys : ({} as S3Credentials);
  let message = textIn(document, 'Message') ?? '';
  for (const secret of [sessionToken, secretAccessKey, accessKeyId])
    if (secret) message = message.replaceAll(secret, '…');
  const line = message.replace(/[\s\p{C}]+/gu, ' ').trim();
  return line && `: ${line.slice(0, MAX_MESSAGE_LENGTH)}`;
}
