import { NetcdfError } from '../../errors.js';
import type { IOServiceProvider } from '../../formats/provider.js';
import type { Original, WriterSettings } from '../../formats/provider-writer.js';
import { cloneDefinitions } from '../../model/clone.js';
import { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import type { NetcdfFile } from '../netcdf-file.js';
import { guardedStore } from './guarded-store.js';
import type { WriterSession } from './session.js';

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
  const loading = cloningOriginal(session, model, original, reader);
  if (provider.opening) yield* provider.opening(location, model, settings, reader, loading);
  else provider.openForWriting?.(location, model, settings, yield* loading);
}

function* cloningOriginal(
  session: WriterSession,
  model: NetcdfFile,
  original: NetcdfFile,
  reader: IOServiceProvider,
): Steps<Original> {
  yield* reader.building?.() ?? [];
  const variables = new Map<Variable, Variable>();
  yield* cloneDefinitions(original.rootGroup, model.rootGroup, {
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
