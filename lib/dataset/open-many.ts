import { fullLocation } from '../file/file-cache.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import type { Location } from '../source/open-source.js';
import { expand, fileList } from './aggregation/list-provider.js';
import { type CollectionOptions, vet } from './aggregation/scope.js';
import { memberOptions, openInto, openStored } from './ncml/provider.js';
import { type Steps, step } from './steps.js';

/** Opens a file, an NcML document, a glob or a list as `file`, which is new. One file alone is opened as it is. */
export function* openMany<T extends NetcdfFile>(
  file: T,
  given: Location | readonly Location[],
  options: CollectionOptions,
): Steps<T> {
  const files = yield* expand(given);
  if (files.length === 1) {
    if (files[0] !== given) vet(fullLocation(files[0]), options);
    return yield* openInto(file, files[0], options);
  }
  // These two are meant for the members.
  const { provider: own, iospMessage } = options;
  const { source, provider } = fileList(given, files, (scope, location) =>
    openStored(location, { ...memberOptions(scope), provider: own, iospMessage }),
  );
  const joined = { ...options, provider, iospMessage: undefined };
  return yield* step(
    () => file.attachSync(source, joined),
    () => file.attach(source, joined),
  );
}
