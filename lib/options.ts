import { invalidArgument, NetcdfError } from './errors.js';

/** Throws unless `options` is an object with no keys but the known ones: a misspelt option is never ignored. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options) || ArrayBuffer.isView(options)) {
    throw invalidArgument('options', 'an object', options);
  }
  for (const key in options) {
    if (!known.includes(key)) {
      throw new NetcdfError('INVALID_ARGUMENT', `unknown option "${key}"; the options are ${known.join(', ')}`);
    }
  }
}
