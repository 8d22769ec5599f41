import { NetcdfError } from '../../errors.js';
import { building } from '../../formats/building.js';
import type { IOServiceProvider } from '../../formats/provider.js';
import type { Original, WriterSettings } from '../../formats/provider-writer.js';
import { checkNotArchive } from '../../io/archive/check-not-archive.js';
import { isInBucket } from '../../io/location.js';
import type { UploadOptions } from '../../io/s3/options.js';
import { cloneDefinitions } from '../../model/clone.js';
import { Dimension } from '../../model/dimension.js';
import { Variable } from '../../model/variable.js';
import { type Steps, step } from '../../steps.js';
import { NetcdfFile } from '../netcdf-file.js';
import { guardedStore } from './guarded-store.js';
import { openInBucket } from './in-bucket.js';
import type { WriterSession } from './session.js';

/** Opens for reading the file that is to be updated. */
export function openingOriginal(path: string, options: UploadOptions): Steps<NetcdfFile> {
  if (isInBucket(path)) return openInBucket(path, options);
  checkNotArchive(path);
  const quietly = { onWarning() {} };
  return step(
    () => NetcdfFile.openSync(path, quietly),
    (signal) => NetcdfFile.open(path, { ...quietly, signal }),
  );
}

/** Starts a writer on an existing file: its empty `model` becomes a copy of the original's. */
export function* takingOver(
  session: WriterSession,
  model: NetcdfFile,
  original: NetcdfFile,
  settings: WriterSettings,
): Steps {
  const { provider, location } = session;
  const reader = original.iosp;
  if (!reader || !(provider.opening || provider.openForWriting))
    throw new NetcdfError('UNSUPPORTED', 'this format cannot be updated');
  const loading = cloningOriginal(session, model, original, reader, settings);
  if (provider.opening) yield* provider.opening(location, model, settings, reader, loading);
  else provider.openForWriting?.(location, model, settings, yield* loading);
}

function* cloningOriginal(
  session: WriterSession,
  model: NetcdfFile,
  original: NetcdfFile,
  reader: IOServiceProvider,
  settings: WriterSettings,
): Steps<Original> {
  yield* building(original);
  const variables = new Map<Variable, Variable>();
  const growing = session.provider.growingDimensions?.(original, settings);
  yield* cloneDefinitions(original.rootGroup, model.rootGroup, {
    dimension(stored, owner) {
      const isUnlimited = stored.isUnlimited || growing?.has(stored);
      return owner.addDimension(new Dimension(stored.name, stored.length, { isUnlimited }));
    },
    variable(stored, owner, dimensions) {
      const variable: Variable = new Variable({
        name: stored.name,
        type: stored.type,
        dimensions: stored.dimensions.map((dimension) => dimensions.get(dimension) ?? dimension),
        attributes: stored.attributes,
        store: () => guardedStore(session, variable, session.provider.storeFor(variable, {})),
      });
      variables.set(owner.addVariable(variable), stored);
    },
  });
  return { file: original, provider: reader, variables };
}
