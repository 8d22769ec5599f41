import type { Section } from '../array/indexing/section.js';
import { NetcdfError } from '../errors.js';
import type { IOServiceProvider } from '../formats/provider.js';
import type { Variable } from '../model/variable.js';
import { SectionStore } from '../stores/section-store.js';
import type { VariableStore } from '../stores/store.js';

/** Serves a variable through the `readData` methods of a provider, if it has any. */
export function providerStore(
  provider: IOServiceProvider,
  variable: Variable,
  checkOpen: () => void,
): VariableStore | undefined {
  if (!provider.readData && !provider.readDataSync) return undefined;
  const readSync = (section: Section) => {
    checkOpen();
    if (provider.readDataSync) return provider.readDataSync(variable, section);
    throw new NetcdfError('ASYNC_ONLY', 'this source cannot be read synchronously; use "await variable.read()"');
  };
  return new SectionStore({
    readSync,
    async read(section, signal) {
      checkOpen();
      return provider.readData ? provider.readData(variable, section, signal) : readSync(section);
    },
  });
}
