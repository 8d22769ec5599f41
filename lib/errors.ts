/** Why an operation failed. The codes are stable; the messages are not. */
export type ErrorCode =
  /** An argument or option of the wrong form. */
  | 'INVALID_ARGUMENT'
  /** An index, section or selection that does not fit the array. */
  | 'INVALID_RANGE'
  /** A value that the type it is converted to cannot hold. */
  | 'VALUE_OUT_OF_RANGE'
  /** A conversion that makes no sense, such as a string to a number. */
  | 'TYPE_MISMATCH'
  /** Text (a section spec, CDL, NcML) that does not parse. */
  | 'SYNTAX'
  /** No such file, variable, dimension or provider. */
  | 'NOT_FOUND'
  /** The name or the file is taken. */
  | 'ALREADY_EXISTS'
  /** No provider recognises the file. */
  | 'UNKNOWN_FORMAT'
  /** The file contradicts its format. */
  | 'CORRUPT'
  /** The bytes asked for lie past the end of the file. */
  | 'TRUNCATED'
  /** Valid input that uses a feature which this package or this format lacks. */
  | 'UNSUPPORTED'
  /** Past a stated limit of size or nesting. */
  | 'TOO_LARGE'
  /** The system has no more memory for this process. */
  | 'OUT_OF_MEMORY'
  | 'READ_ONLY'
  | 'CLOSED'
  | 'ABORTED'
  /** The operating system or the network refused. */
  | 'IO'
  /** A synchronous call on a source that can only be awaited. */
  | 'ASYNC_ONLY'
  /** The native addon did not load. */
  | 'ADDON_UNAVAILABLE';

/** Where an error happened. */
export interface ErrorContext {
  /** The path or URL of the file. */
  readonly location?: string;
  /** The full name of the variable. */
  readonly variable?: string;
}

/** The one error type that this package throws. Its message is `file: variable: reason`. */
export class NetcdfError extends Error implements ErrorContext {
  override readonly name = 'NetcdfError';
  readonly code: ErrorCode;
  /** The message without the file and the variable. */
  readonly reason: string;
  readonly location?: string;
  readonly variable?: string;

  constructor(code: ErrorCode, reason: string, options: ErrorContext & { cause?: unknown } = {}) {
    const { location, variable, cause } = options;
    const where = [location, variable === undefined ? undefined : `variable "${variable}"`];
    super([...where.filter(Boolean), reason].join(': '), cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    this.location = location;
    this.variable = variable;
  }
}

const NO_MEMORY: [ErrorCode, string] = ['OUT_OF_MEMORY', 'there is not enough memory'];

const SYSTEM_ERRORS: Readonly<Record<string, [ErrorCode, string]>> = {
  ENOENT: ['NOT_FOUND', 'no such file or folder'],
  EEXIST: ['ALREADY_EXISTS', 'the file exists'],
  EISDIR: ['IO', 'this is a folder, not a file'],
  EACCES: ['IO', 'permission denied'],
  EFBIG: ['IO', 'the file is larger than the system or its limits allow'],
  ENOSPC: ['IO', 'no space left on the disk'],
  EDQUOT: ['IO', 'the disk quota is used up'],
  ENOMEM: NO_MEMORY,
  ERR_MEMORY_ALLOCATION_FAILED: NO_MEMORY,
};

/**
 * Turns whatever was caught into a `NetcdfError` that says where it happened.
 * The innermost context wins, so each layer adds what it knows.
 */
export function inContext(error: unknown, context: ErrorContext): NetcdfError {
  if (error instanceof NetcdfError) {
    const location = error.location ?? context.location;
    const variable = error.variable ?? context.variable;
    if (location === error.location && variable === error.variable) return error;
    return new NetcdfError(error.code, error.reason, { location, variable, cause: error.cause });
  }
  const { code, message, name } = Object(error) as Partial<NodeJS.ErrnoException>;
  const fallback: [ErrorCode, string] = [name === 'AbortError' ? 'ABORTED' : 'IO', message ?? String(error)];
  const isAllocation = name === 'RangeError' && /allocation failed/i.test(message ?? '');
  const [known, reason] = isAllocation ? NO_MEMORY : (SYSTEM_ERRORS[code ?? ''] ?? fallback);
  return new NetcdfError(known, reason, { location: context.location, variable: context.variable, cause: error });
}

/** Throws `ABORTED` once the signal has fired. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new NetcdfError('ABORTED', 'the operation was aborted', { cause: signal.reason });
}

/** An `INVALID_ARGUMENT` error that says what was wanted and what was given. A command's user is told the flag. */
export function invalidArgument(name: string, wanted: string, given: unknown): NetcdfError {
  return new NetcdfError('INVALID_ARGUMENT', `${flagOf(name) ?? name} must be ${wanted}, got ${describeValue(given)}`);
}

/** The flags of a command, each under the name of the library option that it sets. */
export type CallerFlags = Readonly<Record<string, string>>;

let flagsOfCaller: CallerFlags | undefined;

/** Declares that this thread works for a command with these flags, or, given nothing, for a program. */
export function setCallerFlags(flags: CallerFlags | undefined): void {
  flagsOfCaller = flags;
}

/** What `setCallerFlags` was given, to be handed to a thread or a process that does part of the work. */
export function callerFlags(): CallerFlags | undefined {
  return flagsOfCaller;
}

function flagOf(option: string): string | undefined {
  return flagsOfCaller && Object.hasOwn(flagsOfCaller, option) ? flagsOfCaller[option] : undefined;
}

/** An option as the caller spells it: `zipEntry` or `--zip-entry`. A command without that flag gets "zip entry". */
export function optionName(option: string): string {
  if (!flagsOfCaller) return option;
  return flagOf(option) ?? option.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/**
 * Something that the reader of a message can do, in our own words, never a user's. `{zipEntry}` stands for an option.
 * What names a method, or has to be worded differently, is given for each interface that has it.
 */
export type Remedy = string | { readonly library?: string; readonly command?: string };

/**
 * The end of a message: `; this, or that`. It leaves out each remedy that the caller's interface lacks.
 * Every message or warning that points to an option, a flag or a method does so through this or `optionName`.
 */
export function advice(...remedies: readonly Remedy[]): string {
  const open = remedies.map(wordedForCaller).filter(Boolean);
  return open.length > 0 ? `; ${open.join(', or ')}` : '';
}

function wordedForCaller(remedy: Remedy): string | undefined {
  const text = typeof remedy === 'string' ? remedy : remedy[flagsOfCaller ? 'command' : 'library'];
  let isOpen = true;
  const worded = text?.replace(/\{(\w+)\}/g, (_, option: string) => {
    if (!flagsOfCaller) return `the option ${option}`;
    isOpen &&= flagOf(option) !== undefined;
    return optionName(option);
  });
  return isOpen ? worded : undefined;
}

/** A short rendering of any value, for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) {
    const items = value.slice(0, 12).map((item) => (Array.isArray(item) ? '[…]' : describeValue(item)));
    return `[${items.join(', ')}${value.length > 12 ? ', …' : ''}]`;
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return `an instance of ${value.constructor?.name ?? 'Object'}`;
  return String(value);
}
