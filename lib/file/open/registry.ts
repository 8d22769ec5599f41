import { describeValue, invalidArgument, NetcdfError } from '../../errors.js';
import type { IOServiceProvider, IOServiceProviderClass } from '../../formats/provider.js';
import { suggestNames } from '../../model/names.js';
import { BUILT_IN_FORMATS, type BuiltInFormat } from './built-in-formats.js';
import type { OpenRequest } from './options.js';

/** A format that can be asked about an input. */
export interface Candidate extends BuiltInFormat {
  /** An instance for the questions that keep no state. */
  readonly probe: () => IOServiceProvider;
}

const always = () => true;

/** A user's provider is loaded already, so it is asked about every input that it can take. */
function candidateFor(providerClass: IOServiceProviderClass): Candidate {
  const probe = typeof providerClass === 'function' && providerClass.prototype ? new providerClass() : undefined;
  const has = (method: keyof IOServiceProvider) => typeof probe?.[method] === 'function';
  const takesFolders = has('recognise') && has('openInput');
  if (!probe || !(takesFolders || (has('isValidFile') && (has('open') || has('openInput'))))) {
    const wanted = 'a class with the methods isValidFile and open, or recognise and openInput';
    throw invalidArgument('provider', wanted, providerClass);
  }
  return {
    fileTypeId: probe.fileTypeId,
    reader: () => providerClass,
    probe: () => probe,
    matchesFile: always,
    matchesFolder: takesFolders ? always : undefined,
    claimsUrls: takesFolders,
  };
}

const BUILT_IN = BUILT_IN_FORMATS.map((format): Candidate => {
  let probe: IOServiceProvider | undefined;
  return { ...format, probe: () => (probe ??= new (format.reader())()) };
});

const UNCOMPOSED = BUILT_IN.filter(({ isComposed }) => !isComposed);

let registered: Candidate[] = [];

/** Puts a provider before the built-in ones, and before those registered earlier with the same `sortGroup`. */
export function registerProvider(providerClass: IOServiceProviderClass): void {
  const candidate = candidateFor(providerClass);
  unregisterProvider(providerClass);
  const sortGroupOf = ({ probe }: Candidate) => probe().sortGroup ?? 0;
  registered = [candidate, ...registered].sort((a, b) => sortGroupOf(a) - sortGroupOf(b));
}

/** Takes a registered provider away, and tells whether it was there. */
export function unregisterProvider(providerClass: IOServiceProviderClass): boolean {
  const before = registered.length;
  registered = registered.filter(({ reader }) => reader() !== providerClass);
  return registered.length < before;
}

/** The formats that a call may open, in the order in which they are tried: the one that it names, or else all. */
export function candidatesFor({ options: { provider }, composes }: OpenRequest): readonly Candidate[] {
  if (provider !== undefined && typeof provider !== 'string') return [candidateFor(provider)];
  const builtIn = composes ? BUILT_IN : UNCOMPOSED;
  const all = registered.length > 0 ? [...registered, ...builtIn] : builtIn;
  return provider === undefined ? all : [named(provider, all)];
}

/** Looking for the name of a class loads every format, so that comes last. */
function named(name: string, all: readonly Candidate[]): Candidate {
  const found = all.find(({ fileTypeId }) => fileTypeId === name) ?? all.find(({ reader }) => reader().name === name);
  if (found) return found;
  const hint = suggestNames(
    name,
    all.map(({ fileTypeId }) => fileTypeId),
  );
  throw new NetcdfError('NOT_FOUND', `no provider ${describeValue(name)}; ${hint}`);
}
