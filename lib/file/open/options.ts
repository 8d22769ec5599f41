import type { Combination } from '../../compose/input-options.js';
import type { ProviderOptions } from '../../formats/provider.js';
import { SOURCE_OPTIONS } from '../../io/input/source-options.js';
import { CHECK_OPTIONS } from '../../io/policy/access-policy.js';

/** How a file is opened. */
export interface OpenOptions extends ProviderOptions {}

/** The keys of `OpenOptions`. */
export const OPEN_OPTIONS = [
  ...SOURCE_OPTIONS,
  ...CHECK_OPTIONS,
  ...['allowExternalFiles', 'provider', 'iospMessage', 'onWarning'],
];

/** What one call asks of the opener. */
export interface OpenRequest {
  readonly options: OpenOptions;
  /** Whether NcML documents, and zip archives of several files, are opened too. */
  readonly composes?: boolean;
  /** Whether a list or a glob is opened as the join of its files. */
  readonly joins?: boolean;
  /** How they are put together, if not along their time. */
  readonly combination?: Combination;
  /** Whether the file is first read whole into memory. */
  readonly loads?: boolean;
}
