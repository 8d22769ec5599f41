// A reference set as the Zarr store that it stands for.
import type { Filter } from '../../codecs/codec.js';
import { NetcdfError } from '../../errors.js';
import type { Input } from '../../io/input/input.js';
import { isUrl } from '../../io/location.js';
import type { FileModel } from '../../model/file-model.js';
import { pause, type Steps } from '../../steps.js';
import { formatOf } from '../zarr/array-format.js';
import { ArrayStores, type ChunkOptions } from '../zarr/array-stores.js';
import { type Documents, readHierarchy } from '../zarr/hierarchy.js';
import type { JsonObject } from '../zarr/json.js';
import type { ZarrArray } from '../zarr/metadata.js';
import { fillModel } from '../zarr/model.js';
import { gribFilter } from './grib-filter.js';
import { chunkReferenceOf, inlineBytes } from './reference.js';
import type { ReferenceSet } from './reference-set.js';
import { viewOfStorage } from './storage-view.js';

/** Adds the groups and arrays of a set to `file`. No target is touched, unless a document lies in one. */
export function* openAsZarr(set: ReferenceSet, input: Input, file: FileModel): Steps {
  const root = yield* readHierarchy(documentsOf(set, input));
  if (!root) throw new NetcdfError('CORRUPT', 'this reference set has no .zgroup, .zarray or zarr.json at its root');
  const options = (isRemote: boolean): ChunkOptions => ({
    input,
    storage: viewOfStorage(input.storage, isRemote),
    locateKeys: (_, keys) => keys.map((key) => chunkReferenceOf(set.get(key))),
    filterOf,
  });
  const remote = new ArrayStores(options(true));
  yield* fillModel(file, root, {
    ...options(false),
    storeOf: (array, local) => (isOnServer(array, set, input) ? remote.storeOf(array) : local()),
  });
}

function documentsOf(set: ReferenceSet, { storage, location }: Input): Documents {
  return {
    isRemote: false,
    locationOf: (key) => `${location} (${key})`,
    *list(prefix) {
      yield* pause();
      return set.list(prefix);
    },
    *read(key, options) {
      // Consolidated metadata only repeats the documents, and kerchunk's tools leave it out of date.
      const isRepeated = key === '.zmetadata' && set.documents.size > 1;
      const reference = isRepeated ? undefined : set.get(key);
      if (typeof reference !== 'object') return reference === undefined ? undefined : inlineBytes(reference);
      const { target, position, length } = reference;
      const range = position === undefined || length === undefined ? undefined : { position, length };
      const bytes = yield* storage.read(target, { ...options, range });
      if (bytes) return bytes;
      throw new NetcdfError(
        'NOT_FOUND',
        `the document "${key}" lies in ${storage.locationOf(target)}, which is absent`,
      );
    },
  };
}

/** An array is judged by its first chunk, so that inline coordinates can be read by blocking calls. */
function isOnServer(array: ZarrArray, set: ReferenceSet, { storage }: Input): boolean {
  if (!set.hasUrls && !storage.isRemote) return false;
  try {
    const first = set.get(formatOf(array, filterOf).keyOf(array.shape.map(() => 0)));
    return first === undefined || (typeof first === 'object' && (storage.isRemote || isUrl(first.target)));
  } catch (error) {
    if (error instanceof NetcdfError) return false;
    throw error;
  }
}

/** The codec takes the type of the array, since kerchunk's own fails where the two differ. */
function filterOf({ id, var: name }: JsonObject, dtype: string): Filter | undefined {
  if (id !== 'grib') return undefined;
  const type = dtype === '<f4' ? 'float32' : dtype === '<f8' ? 'float64' : dtype;
  return gribFilter(name === 'latitude' || name === 'longitude' ? `grib.${name}` : 'grib', type);
}
