import type { IOServiceProviderClass, ProviderOptions } from '../../formats/provider.js';
import { SOURCE_OPTIONS, type SourceOptions } from '../../io/input/open-source.js';

/** How a file is opened. */
export interface OpenOptions extends SourceOptions, ProviderOptions {
  /** The provider to use, by class or by `fileTypeId`, whether or not it recognises the file. */
  readonly provider?: IOServiceProviderClass | string;
  /** Sent to the provider before it opens the file, and again afterwards. */
  readonly iospMessage?: unknown;
  /** Is told of each warning, in place of `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

/** The keys of `OpenOptions`. */
export const OPEN_OPTIONS = [...SOURCE_OPTIONS, 'allowExternalFiles', 'provider', 'iospMessage', 'onWarning'];
