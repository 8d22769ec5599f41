import { describeValue, invalidArgument, NetcdfError } from '../../errors.js';
import type { IOServiceProvider, IOServiceProviderClass } from '../../formats/provider.js';
import type { ByteSource } from '../../io/byte-source.js';
import { suggestNames } from '../../model/names.js';
import { BUILT_IN_PROVIDERS, type BuiltInProvider } from './built-in-formats.js';
import { describeForeignFile } from './foreign-files.js';

/** A provider's class, with one instance that only ever answers `isValidFile`. */
interface Entry {
  readonly providerClass: IOServiceProviderClass;
  readonly probe: IOServiceProvider;
}

let registered: Entry[] = [];
const builtIn = new Map<BuiltInProvider, Entry>();

function entryFor(providerClass: IOServiceProviderClass): Entry {
  const probe = typeof providerClass === 'function' && providerClass.prototype ? new providerClass() : undefined;
  if (typeof probe?.isValidFile !== 'function' || typeof probe.open !== 'function') {
    throw invalidArgument('provider', 'a class with the methods isValidFile and open', providerClass);
  }
  return { providerClass, probe };
}

function builtInEntry(provider: BuiltInProvider): Entry {
  const entry = builtIn.get(provider) ?? entryFor(provider.load());
  builtIn.set(provider, entry);
  return entry;
}

/** This loads every format. */
function entries(): Entry[] {
  return [...registered, ...BUILT_IN_PROVIDERS.map(builtInEntry)];
}

/** Puts a provider before the built-in ones, and before those registered earlier with the same `sortGroup`. */
export function registerProvider(providerClass: IOServiceProviderClass): void {
  const entry = entryFor(providerClass);
  unregisterProvider(providerClass);
  registered = [entry, ...registered].sort((a, b) => (a.probe.sortGroup ?? 0) - (b.probe.sortGroup ?? 0));
}

/** Takes a registered provider away, and tells whether it was there. */
export function unregisterProvider(providerClass: IOServiceProviderClass): boolean {
  const before = registered.length;
  registered = registered.filter((entry) => entry.providerClass !== providerClass);
  return registered.length < before;
}

/** The first provider that recognises the source. */
export function findProvider(source: ByteSource): IOServiceProviderClass | undefined {
  const own = registered.find(({ probe }) => unlessTruncated(() => probe.isValidFile(source)));
  if (own) return own.providerClass;
  return BUILT_IN_PROVIDERS.find((provider) =>
    unlessTruncated(() => provider.mayRecognise(source) && builtInEntry(provider).probe.isValidFile(source)),
  )?.load();
}

/** The provider to open a source with: the one that the caller names, or else the first that recognises it. */
export function chooseProvider(source: ByteSource, wanted?: IOServiceProviderClass | string): IOServiceProviderClass {
  if (wanted !== undefined) return typeof wanted === 'string' ? providerNamed(wanted) : entryFor(wanted).providerClass;
  const found = findProvider(source);
  if (found) return found;
  throw new NetcdfError('UNKNOWN_FORMAT', `not a netCDF file: ${describeForeignFile(source)}`);
}

function providerNamed(name: string): IOServiceProviderClass {
  const found = entries().find(({ providerClass, probe }) => probe.fileTypeId === name || providerClass.name === name);
  if (found) return found.providerClass;
  const hint = suggestNames(
    name,
    entries().map(({ probe }) => probe.fileTypeId),
  );
  throw new NetcdfError('NOT_FOUND', `no provider ${describeValue(name)}; ${hint}`);
}

/** A file too short for a provider's signature is not that provider's. */
function unlessTruncated(recognises: () => boolean): boolean {
  try {
    return recognises();
  } catch (error) {
    if (error instanceof NetcdfError && error.code === 'TRUNCATED') return false;
    throw error;
  }
}
