import { selectionSize } from '../../array/indexing/selection.js';
import type { WriteRequest } from '../../array/transfer.js';
import { NetcdfError } from '../../errors.js';
import type { Variable } from '../../model/variable.js';
import { run, runSync } from '../../steps.js';
import type { VariableStore } from '../../stores/store.js';
import type { WriterSession } from './session.js';

/** A provider's store, for as long as the writer is open and has the variable. */
export function guardedStore(session: WriterSession, variable: Variable, store: VariableStore): VariableStore {
  const use = <T>(step: () => T): T =>
    session.run(() => {
      if (variable.group?.findVariable(variable.name) !== variable)
        throw new NetcdfError('NOT_FOUND', 'it has been removed');
      return step();
    });
  const checkingEnums = ({ from, selection }: WriteRequest) =>
    session.checkingEnums(variable, from, selectionSize(selection));
  const writeSync = (request: WriteRequest) => {
    try {
      if (session.hasEnumsToCheck(variable)) runSync(checkingEnums(request));
      store.writeSync?.(request);
    } catch (error) {
      throw session.noteFailure(error);
    }
  };
  const write = async (request: WriteRequest, signal?: AbortSignal) => {
    if (session.hasEnumsToCheck(variable)) await run(checkingEnums(request), signal);
    return use(() => store.write?.(request, signal));
  };
  const claim = store.claim?.bind(store);
  const takeStored = store.takeStored?.bind(store);
  return {
    get info() {
      return store.info;
    },
    unpacks: store.unpacks,
    storedType: store.storedType,
    readSync: (request) => use(() => store.readSync(request)),
    read: (request, signal) => use(() => session.counted(store.read(request, signal), false)),
    writeSync: store.writeSync && ((request) => use(() => writeSync(request))),
    write: store.write && ((request, signal) => session.counted(write(request, signal), true)),
    followWrite: (whole) => session.counted(whole(), false),
    claim: claim && ((selection) => use(() => claim(selection))),
    takeStored: takeStored && ((values, report, place) => use(() => takeStored(values, report, place))),
  };
}
