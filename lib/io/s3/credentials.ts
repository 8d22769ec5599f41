import { advice, describeValue, inContext, NetcdfError } from '../../errors.js';
import type { CredentialsProvider, S3Credentials, S3Options } from './options.js';
import { currentProfile, type Profile } from './shared-files.js';

/** Keys are renewed this long before they expire. */
const MARGIN_MS = 5 * 60_000;
/** A function that gives the same keys again, when they are near their end, is left alone for this long. */
const PAUSE_MS = 10_000;
/** Settings by which a profile gets its keys from another service or program. */
const DELEGATING_SETTINGS = [
  'sso_session',
  'sso_start_url',
  'credential_process',
  'credential_source',
  'login_session',
];

/** What a user can do who has credentials of a kind that only the AWS SDK can get. */
export function otherCredentialsAdvice(): string {
  return advice(
    { library: 'give a provider of the AWS SDK as {credentials}' },
    { command: 'set the variables that "aws configure export-credentials --format env" prints' },
  );
}

/** What a user can do whose keys are of no use. */
export function anonymousAdvice({ isForOutput }: S3Options): string {
  return isForOutput ? '' : advice('public data can be read with {anonymous}');
}

/** Where the keys for each request come from. */
export interface KeySource {
  /** For messages, as in `the profile "work"`. */
  readonly name: string;
  current(): Promise<S3Credentials>;
  /** Tells whether there are other keys than those that the server has just found expired. */
  renew(expired: S3Credentials): Promise<boolean>;
}

/** The caller's keys for S3, or `undefined` if requests are not to be signed. */
export function findKeys(options: S3Options): KeySource | undefined {
  const { credentials, anonymous, isNamedByStranger } = options;
  if (anonymous || isNamedByStranger) return undefined;
  if (credentials) return ProvidedKeys.of(credentials);
  if (/^(yes|true|on|1)$/i.test(process.env.AWS_NO_SIGN_REQUEST ?? '')) return undefined;
  let found = storedKeys(options);
  if (!found) return undefined;
  return {
    name: found.name,
    current: async () => (found as StoredKeys).keys,
    // Tools that log in write new keys to the shared file.
    async renew(expired) {
      found = storedKeys(options) ?? found;
      return differ((found as StoredKeys).keys, expired);
    },
  };
}

interface StoredKeys {
  readonly name: string;
  readonly keys: S3Credentials;
}

function storedKeys(options: S3Options): StoredKeys | undefined {
  const fromEnvironment = keysIn('the environment', (name) => process.env[name.toUpperCase()], true);
  return fromEnvironment ?? keysOfProfile(currentProfile(), options);
}

function keysOfProfile({ name, secrets, config }: Profile, options: S3Options): StoredKeys | undefined {
  const source = `the profile ${describeValue(name)}`;
  const has = (setting: string) => secrets.get(setting) || config.get(setting);
  // Keys beside a role are only the means to assume it.
  const found = has('role_arn')
    ? undefined
    : (keysIn(source, (each) => secrets.get(each)) ?? keysIn(source, (each) => config.get(each)));
  const unsupported = ['role_arn', ...DELEGATING_SETTINGS].find(has);
  if (found || !unsupported) return found;
  const remedies = `${otherCredentialsAdvice()}${anonymousAdvice(options)}`;
  throw new NetcdfError('UNSUPPORTED', `${source} gets its keys by ${unsupported}, which is not supported${remedies}`);
}

function keysIn(name: string, get: (setting: string) => string | undefined, inCapitals = false) {
  const settings = ['aws_access_key_id', 'aws_secret_access_key', 'aws_session_token', 'aws_security_token'];
  const [accessKeyId, secretAccessKey, token, olderToken] = settings.map((setting) => get(setting)?.trim());
  if (!accessKeyId && !secretAccessKey) return undefined;
  if (accessKeyId && secretAccessKey)
    return { name, keys: checked({ accessKeyId, secretAccessKey, sessionToken: token || olderToken }, name) };
  const [present, missing] = (accessKeyId ? settings : [settings[1], settings[0]]).map((setting) =>
    inCapitals ? setting.toUpperCase() : setting,
  );
  throw new NetcdfError('INVALID_ARGUMENT', `${name} has ${present} but no ${missing}`);
}

/** The keys go into headers. */
function checked(keys: S3Credentials, source: string): S3Credentials {
  const { accessKeyId, secretAccessKey, sessionToken, expiration } = Object(keys) as S3Credentials;
  const isPlain = (text: unknown) => typeof text === 'string' && /^[ -~]+$/.test(text);
  if (isPlain(accessKeyId) && typeof secretAccessKey === 'string' && (!sessionToken || isPlain(sessionToken))) {
    const end = expiration ? new Date(expiration) : undefined;
    return { accessKeyId, secretAccessKey, sessionToken: sessionToken || undefined, expiration: end };
  }
  const wanted = 'an accessKeyId and a secretAccessKey, and any sessionToken, as plain text on one line';
  throw new NetcdfError('INVALID_ARGUMENT', `${source} must give ${wanted}`);
}

function differ(a: S3Credentials, b: S3Credentials): boolean {
  return a.accessKeyId !== b.accessKeyId || a.sessionToken !== b.sessionToken;
}

/** The keys of a caller's function. All that is opened with one function shares them, and one call of it at a time. */
class ProvidedKeys implements KeySource {
  static readonly #all = new WeakMap<CredentialsProvider, ProvidedKeys>();
  readonly name = 'the credentials function';
  readonly #provider: CredentialsProvider;
  #keys: S3Credentials | undefined;
  #dueAt = 0;
  #asking: Promise<S3Credentials> | undefined;

  private constructor(provider: CredentialsProvider) {
    this.#provider = provider;
  }

  static of(provider: CredentialsProvider): ProvidedKeys {
    const keys = ProvidedKeys.#all.get(provider) ?? new ProvidedKeys(provider);
    ProvidedKeys.#all.set(provider, keys);
    return keys;
  }

  async current(): Promise<S3Credentials> {
    if (this.#keys && Date.now() < this.#dueAt) return this.#keys;
    this.#asking ??= this.#ask().finally(() => {
      this.#asking = undefined;
    });
    return this.#asking;
  }

  async renew(expired: S3Credentials): Promise<boolean> {
    if (this.#keys && !differ(this.#keys, expired)) this.#keys = undefined;
    return differ(await this.current(), expired);
  }

  async #ask(): Promise<S3Credentials> {
    const old = this.#keys;
    let keys: S3Credentials;
    try {
      keys = checked(await this.#provider.call(undefined), this.name);
    } catch (cause) {
      // Keys that still work outlast a failure to renew them.
      if (old && Date.now() < endOf(old)) keys = old;
      else if (cause instanceof NetcdfError) throw cause;
      else throw new NetcdfError('IO', `${this.name} failed: ${inContext(cause, {}).reason}`, { cause });
    }
    const earliest = old && !differ(old, keys) ? Math.min(Date.now() + PAUSE_MS, endOf(keys)) : 0;
    const lifeLeft = endOf(keys) - Date.now();
    // Keys that are made for less than the margin are kept for half of their life.
    this.#dueAt = Math.max(earliest, lifeLeft > MARGIN_MS ? endOf(keys) - MARGIN_MS : Date.now() + lifeLeft / 2);
    this.#keys = keys;
    return keys;
  }
}

function endOf({ expiration }: S3Credentials): number {
  const end = expiration?.getTime() ?? Number.NaN;
  return Number.isNaN(end) ? Number.POSITIVE_INFINITY : end;
}
