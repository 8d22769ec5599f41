import { NetcdfError } from '../errors.js';
import type { IOServiceProvider } from '../formats/provider.js';
import type { Original, WriterSettings } from '../formats/provider-writer.js';
import type { Variable } from '../model/variable.js';
import { pause, type Steps } from '../steps.js';
import { guardedStore } from './guarded-store.js';
import { mirrorGroup } from './mirror.js';
import type { NetcdfFile } from './netcdf-file.js';
import type { WriterSession } from './writer-session.js';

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
  const loading = mirroring(session, model, original, reader);
  if (provider.opening) yield* provider.opening(location, model, settings, reader, loading);
  else provider.openForWriting?.(location, model, settings, yield* loading);
}

function* mirroring(
  session: WriterSession,
  model: NetcdfFile,
  original: NetcdfFile,
  reader: IOServiceProvider,
): Steps<Original> {
  yield* reader.building?.() ?? [];
  // Attributes are parsed on first use, which here can be spread over several turns of the event loop.
  for (const variable of original.variables) if (variable.attributes.length > 0) yield* pause();
  const storeFor = (variable: Variable) => guardedStore(session, variable, session.provider.storeFor(variable, {}));
  const variables = mirrorGroup(original.rootGroup, model.rootGroup, storeFor);
  yield* pause();
  return { file: original, provider: reader, variables };
}
