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
    checkCommonOption(key, (options as Record<string, unknown>)[key]);
  }
}

/** These are used long after the call, where a wrong one would fail obscurely or unhandled. */
function checkCommonOption(key: string, value: unknown): void {
  if (value === undefined || value === null) return;
  if (key === 'signal' && typeof (value as AbortSignal).addEventListener !== 'function')
    throw invalidArgument(key, 'an AbortSignal', value);
  if ((key === 'onProgress' || key === 'onWarning' || key === 'checkLocation') && typeof value !== 'function')
    throw invalidArgument(key, 'a function', value);
}

/** Throws unless each of these options is true, false or left out. */
export function checkSwitches<Options>(options: Options, names: readonly (keyof Options & string)[]): void {
  for (const name of names)
    if (typeof (options[name] ?? false) !== 'boolean') throw invalidArgument(name, 'true or false', options[name]);
}

/** Throws unless a value is a list of names. */
export function checkNames(option: string, names: unknown): void {
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string'))
    throw invalidArgument(option, 'a list of names', names);
}
