import { realpathSync } from 'node:fs';
import { inContext, NetcdfError } from '../../errors.js';
import { AdjustedFile } from '../../file/adjusted-file.js';
import { fullLocation } from '../../file/file-cache.js';
import { NetcdfFile } from '../../file/netcdf-file.js';
import { findProvider } from '../../file/open/registry.js';
import { entriesNamedBy } from '../../io/archive/kind.js';
import type { ByteSource } from '../../io/byte-source.js';
import { type Location, openSource, openSourceSync } from '../../io/input/open-source.js';
import { stampSync } from '../../io/local/stamp.js';
import { isUrl } from '../../io/location.js';
import { runSync, type Steps, step } from '../../steps.js';
import { ComposedProvider } from '../join/composed-provider.js';
import { type Composition, type MemberOpener, zipEntries } from '../join/list-provider.js';
import type { CollectionOptions, Scope } from '../join/scope.js';
import { build } from './build.js';
import type { Element } from './element.js';
import { isNcml, parseNcml } from './parse.js';

const MAX_INCLUDE_DEPTH = 16;
/** Ten documents that each name the next ten times would else be opened ten thousand million times. */
const MAX_INCLUDES = 25_000;

/** The documents through which a file is reached. */
interface Inclusion {
  readonly chain: readonly string[];
  /** Shared by all the documents of one `open`, and ended with it. */
  readonly tally: { count: number; isEnded: boolean };
}

const INCLUDED_BY = Symbol('included by');
type Options = CollectionOptions & { readonly [INCLUDED_BY]?: Inclusion };

/** Reads NcML 2.2. It is tried after the registered providers, by `NetcdfDataset` and never by `NetcdfFile`. */
class NcmlProvider extends ComposedProvider {
  readonly fileTypeId = 'NcML';
  readonly fileTypeDescription = 'NetCDF Markup Language';
  readonly fileTypeVersion = '2.2';

  isValidFile(source: ByteSource): boolean {
    return isNcml(source);
  }

  protected compose(source: ByteSource, scope: Scope): Steps<void> {
    const location = fullLocation(source.location);
    const inclusion = enter(location, (scope.options as Options)[INCLUDED_BY]);
    const root = parseNcml(source);
    const { size, lastModified } = source;
    scope.watch({ hasChanged: () => source.size !== size || source.lastModified !== lastModified });
    return buildDocument(root, location, scope, inclusion);
  }
}

function* buildDocument(root: Element, location: string, scope: Scope, inclusion: Inclusion): Steps<void> {
  const open = (member: string, element: Element) => {
    const options: Options = { ...optionsFor(member, location, scope), [INCLUDED_BY]: inclusion };
    const bufferSize = element.count('bufferSize');
    return openStored(member, bufferSize ? { ...options, bufferSize: clamp(bufferSize) } : options);
  };
  const misplaced = ['ncoords', 'coordValue'].find((name) => root.get(name) !== undefined);
  if (misplaced) throw root.error('SYNTAX', `${misplaced} belongs to a member of an <aggregation>`);
  const isOutermost = inclusion.tally.count === 1;
  yield* build(scope.file, root, { scope, location, open });
  if (isOutermost) inclusion.tally.isEnded = true;
}

function clamp(bufferSize: number): number {
  return Math.min(2 ** 24, Math.max(512, bufferSize));
}

/** The caller's headers were meant for the document's server, and not for any other that the document names. */
function optionsFor(member: string, document: string, scope: Scope): CollectionOptions {
  const originOf = (location: string) => (URL.canParse(location) ? new URL(location).origin : undefined);
  const isElsewhere = isUrl(member) && isUrl(document) && originOf(member) !== originOf(document);
  return { ...memberOptions(scope), provider: undefined, ...(isElsewhere ? { headers: undefined } : {}) };
}

function enter(location: string, outer: Inclusion | undefined): Inclusion {
  const identity = isUrl(location) ? location : realPathOf(location);
  const chain = outer?.chain ?? [];
  if (chain.includes(identity)) {
    const through = chain.slice(chain.indexOf(identity) + 1);
    throw new NetcdfError('SYNTAX', `it includes itself${through.length > 0 ? `, through ${through.join(', ')}` : ''}`);
  }
  if (chain.length >= MAX_INCLUDE_DEPTH) {
    throw new NetcdfError('TOO_LARGE', `NcML documents include each other more than ${MAX_INCLUDE_DEPTH} deep`);
  }
  const tally = outer && !outer.tally.isEnded ? outer.tally : { count: 0, isEnded: false };
  if (++tally.count > MAX_INCLUDES) {
    throw new NetcdfError('TOO_LARGE', `one open would read more than ${MAX_INCLUDES} NcML documents`);
  }
  return { chain: [...chain, identity], tally };
}

/** A document that was opened in memory has only a name. */
function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** The options with which a dataset opens its members, now and for later reads. */
function memberOptions(scope: Scope): CollectionOptions {
  return { ...scope.options, signal: undefined, cache: scope.cache, onWarning: scope.warnOfMember };
}

/** Opens a file or an NcML document, with its values as they are stored. */
export function openStored(location: Location, options: CollectionOptions): Steps<NetcdfFile> {
  return openInto(new NetcdfFile(), location, options);
}

/** Opens a file, an NcML document or a zip archive of several files as `file`, which is new. */
export function* openInto<T extends NetcdfFile>(file: T, location: Location, options: CollectionOptions): Steps<T> {
  let source: ByteSource;
  try {
    source = yield* step(
      () => openSourceSync(location, options),
      (signal) => openSource(location, { ...options, signal }),
    );
  } catch (error) {
    const entries = entriesNamedBy(error)?.netcdfEntries ?? [];
    if (entries.length < 2) throw error;
    return yield* openZip(file, location, entries, options);
  }
  return yield* attach(file, source, options);
}

function* openZip<T extends NetcdfFile>(
  file: T,
  location: Location,
  entries: readonly string[],
  options: CollectionOptions,
): Steps<T> {
  const path = fullLocation(location);
  const before = stampSync(path);
  yield* attachComposition(file, zipEntries(location, entries, memberOpener(options)), options);
  const reopen = () => runSync(openInto(file, path, { ...options, signal: undefined }));
  file.reopenWhen(() => (stampSync(path) === before ? undefined : reopen));
  return file;
}

/** Opens several files as `file`, which is new. */
export function attachComposition<T extends NetcdfFile>(
  file: T,
  { source, provider }: Composition,
  options: CollectionOptions,
): Steps<T> {
  return attach(file, source, { ...options, provider, iospMessage: undefined });
}

/** How the members of a list or a zip archive are opened: through their conventions, if the dataset is seen so. */
export function memberOpener({ provider, iospMessage }: CollectionOptions): (scope: Scope) => MemberOpener {
  return (scope) => {
    const options = { ...memberOptions(scope), provider, iospMessage };
    return (location, zipEntry) => {
      const file = scope.file instanceof AdjustedFile ? new AdjustedFile() : new NetcdfFile();
      return openInto(file, location, zipEntry === undefined ? options : { ...options, zipEntry });
    };
  };
}

/** Opens a source that may be NcML as `file`, which is new. The source is closed if that fails. */
export function* attach<T extends NetcdfFile>(file: T, source: ByteSource, options: CollectionOptions): Steps<T> {
  try {
    const choose = () => withProvider(source, options);
    const chosen = yield* step(choose, (signal) => source.whenLoaded(choose, signal));
    return yield* step(
      () => file.attachSync(source, chosen),
      (signal) => file.attach(source, { ...chosen, signal }),
    );
  } catch (error) {
    source.close();
    throw inContext(error, { location: source.location });
  }
}

function withProvider(source: ByteSource, options: CollectionOptions): CollectionOptions {
  const isOurs = options.provider === undefined ? isNcml(source) && !findProvider(source) : options.provider === 'NcML';
  return isOurs ? { ...options, provider: NcmlProvider } : options;
}
