import { inputOptionsOf } from '../compose/input-options.js';
import { fileList } from '../compose/join/list-provider.js';
import type { CollectionOptions } from '../compose/join/scope.js';
import { attach, attachComposition, memberOpener, openInto } from '../compose/ncml/provider.js';
import { inContext, invalidArgument } from '../errors.js';
import { fullLocation } from '../file/file-cache.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { loadSource, loadSourceSync } from '../io/input/open-source.js';
import { glob, globSync, hasWildcards } from '../io/local/glob.js';
import { type Location, withoutSecrets } from '../io/location.js';
import { vet } from '../io/policy/check-location.js';
import { pause, run, runSync, type Steps, step } from '../steps.js';

/** Opens a file, an NcML document, a glob or a list as `file`, which is new. One file alone is opened as it is. */
export function* openMany<T extends NetcdfFile>(
  file: T,
  given: Location | readonly Location[],
  options: CollectionOptions,
): Steps<T> {
  inputOptionsOf(options);
  const list: readonly Location[] = Array.isArray(given) ? [...given] : [given];
  if (list.length === 0) throw invalidArgument('location', 'at least one file', given);
  if (list.length === 1 && !hasWildcards(list[0])) return yield* openInto(file, allowed(list[0], options), options);
  // `sync` matches the patterns again, perhaps from another working directory.
  const patterns = list.some(hasWildcards) ? yield* inFull(list) : undefined;

  function* open(files: readonly Location[], options: CollectionOptions): Steps<T> {
    const locations = yield* inFull(files);
    if (files.length === 1) yield* openInto(file, allowed(files[0], options), options);
    else {
      const name = Array.isArray(given) ? `${withoutSecrets(files[0])} and ${files.length - 1} more` : `${given}`;
      yield* attachComposition(file, fileList(name, locations, memberOpener(options)), options);
    }
    if (patterns) {
      file.reopenWhen(() => {
        const now = runSync(inFull(runSync(expand(patterns))));
        const isSame = now.length === locations.length && now.every((location, n) => location === locations[n]);
        return isSame ? undefined : () => runSync(open(now, { ...options, signal: undefined }));
      });
    }
    return file;
  }
  return yield* open(yield* expand(list), options);
}

/** The files that locations and patterns stand for. */
function* expand(list: readonly Location[]): Steps<Location[]> {
  const found: Location[][] = [];
  for (const item of list) {
    const matches = (pattern: string) =>
      step(
        () => globSync(pattern),
        () => glob(pattern),
      );
    found.push(hasWildcards(item) ? yield* matches(item) : [item]);
  }
  return found.flat();
}

function* inFull(list: readonly Location[]): Steps<string[]> {
  const locations: string[] = [];
  for (const location of list) if (locations.push(fullLocation(location)) % 256 === 0) yield* pause();
  return locations;
}

/** Opens whatever `NetcdfDataset.open` takes, but with the values as they are stored. */
export function openRaw(given: Location | readonly Location[], options: CollectionOptions = {}): Promise<NetcdfFile> {
  return run(openMany(new NetcdfFile(), given, options), options.signal);
}

/** Reads all of one file or NcML document into memory, and opens that as `file`, which is new. */
export function* openLoaded<T extends NetcdfFile>(file: T, location: Location, options: CollectionOptions): Steps<T> {
  allowed(location, options);
  const source = yield* step(
    () => loadSourceSync(location, options),
    (signal) => loadSource(location, { ...options, signal }),
  );
  return yield* attach(file, source, options);
}

function allowed(location: Location, options: CollectionOptions): Location {
  if (!options.checkLocation) return location;
  try {
    vet(fullLocation(location), options);
    return location;
  } catch (error) {
    throw inContext(error, { location: withoutSecrets(location) });
  }
}
