import { inContext } from '../errors.js';
import { fullLocation } from '../file/file-cache.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { vet } from '../source/check-location.js';
import { type Location, withoutSecrets } from '../source/location.js';
import { loadSource, loadSourceSync } from '../source/open-source.js';
import { run, type Steps, step } from '../steps.js';
import { expand, fileList } from './aggregation/list-provider.js';
import type { CollectionOptions } from './aggregation/scope.js';
import { attach, memberOptions, openInto, openStored } from './ncml/provider.js';

/** Opens a file, an NcML document, a glob or a list as `file`, which is new. One file alone is opened as it is. */
export function* openMany<T extends NetcdfFile>(
  file: T,
  given: Location | readonly Location[],
  options: CollectionOptions,
): Steps<T> {
  const files = yield* expand(given);
  if (files.length === 1) return yield* openInto(file, allowed(files[0], options), options);
  // These two are meant for the members.
  const { provider: own, iospMessage } = options;
  const { source, provider } = fileList(given, files, (scope, location) =>
    openStored(location, { ...memberOptions(scope), provider: own, iospMessage }),
  );
  return yield* attach(file, source, { ...options, provider, iospMessage: undefined });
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
