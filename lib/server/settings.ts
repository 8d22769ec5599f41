import { inputOptionsOf, LOCAL_INPUT_OPTIONS, type LocalInputOptions } from '../compose/input-options.js';
import { invalidArgument, NetcdfError } from '../errors.js';
import { checkOptions } from '../options.js';
import type { ServeOptions } from './serve.js';

export type Settings = ServeOptions & Required<Omit<ServeOptions, 'token' | 'onError' | keyof LocalInputOptions>>;

const OPTIONS = ['port', 'host', 'token', 'writable', 'concurrency', 'timeout', 'onError'];

/** Checks a caller's options, and fills in the defaults. */
export function settingsOf(options: ServeOptions): Settings {
  checkOptions(options, [...OPTIONS, ...LOCAL_INPUT_OPTIONS]);
  const {
    port = 0,
    host = '127.0.0.1',
    token,
    writable = false,
    concurrency = 32,
    timeout = 60_000,
    onError,
  } = options;
  checkWhole('port', port, 0, 65_535);
  checkWhole('concurrency', concurrency, 1, 1024);
  checkWhole('timeout', timeout, 1, 2 ** 31 - 1);
  // Node takes an empty host for every address.
  if (typeof host !== 'string' || host === '') throw invalidArgument('host', 'a name or an address', host);
  if (token !== undefined && !(typeof token === 'string' && /^[!-~]+$/.test(token))) {
    throw new NetcdfError('INVALID_ARGUMENT', 'the token must be printable ASCII without blanks, and not empty');
  }
  if (onError !== undefined && typeof onError !== 'function') throw invalidArgument('onError', 'a function', onError);
  return {
    port,
    host,
    token,
    writable: checkWritable(writable, token),
    concurrency,
    onError,
    ...inputOptionsOf(options),
    timeout,
  };
}

/** Returns a caller's `writable`, which only a server with a token may set. */
export function checkWritable(writable: unknown, token: string | undefined): boolean {
  if (typeof writable !== 'boolean') throw invalidArgument('writable', 'true or false', writable);
  if (writable && token === undefined)
    throw new NetcdfError('INVALID_ARGUMENT', 'a server that takes writes needs a token');
  return writable;
}

function checkWhole(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw invalidArgument(name, `a whole number from ${min} to ${max}`, value);
}
