// The entry to the opener for all that may be made of several files.
import { type Combination, combinationOf, inputOptionsOf } from '../compose/input-options.js';
import type { CollectionOptions } from '../compose/join/scope.js';
import { NetcdfError } from '../errors.js';
import { IospMessage } from '../formats/provider.js';
import type { Location } from '../io/location.js';
import { run, type Steps } from '../steps.js';
import { FileCache } from './file-cache.js';
import { NetcdfFile } from './netcdf-file.js';
import type { Openable } from './open/opener.js';
import type { OpenRequest } from './open/options.js';

/** How a dataset that may be made of other files is opened. */
export interface DatasetOpenOptions extends CollectionOptions, Combination {
  /** Keeps the members open between reads. By default all datasets share one that holds up to 128 files. */
  readonly cache?: FileCache;
}

let sharedCache: FileCache | undefined;

/** Opens a file, an NcML document or a zip archive of several files as `file`, which is new. */
export function openDataset<T extends NetcdfFile>(
  file: T,
  given: Openable,
  options: DatasetOpenOptions,
  how: Pick<OpenRequest, 'joins' | 'loads'> = {},
): Steps<T> {
  inputOptionsOf(options);
  const combination = combinationOf(options);
  if (!how.joins && combination.join !== undefined)
    throw new NetcdfError('UNSUPPORTED', 'a dataset in memory cannot be joined; use open');
  sharedCache ??= new FileCache({ name: 'members', min: 96, softLimit: 0, hardLimit: 128 });
  const withCache = { ...options, cache: options.cache ?? sharedCache };
  return file.openFrom(given, { ...how, combination, options: withCache, composes: true });
}

/** Opens whatever `NetcdfDataset.open` takes, but with the values as they are stored. */
export async function openRaw(
  given: Location | readonly Location[],
  options: DatasetOpenOptions = {},
): Promise<NetcdfFile> {
  const asStored = { ...options, iospMessage: IospMessage.keepNullStrings };
  return run(openDataset(new NetcdfFile(), given, asStored, { joins: true }), options.signal);
}
