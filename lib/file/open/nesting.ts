import { realpathSync } from 'node:fs';
import { NetcdfError } from '../../errors.js';
import { isUrl, withoutSecrets } from '../../io/location.js';

const MAX_DEPTH = 16;
/** Ten documents that each name the next ten times would else be opened ten thousand million times. */
const MAX_DOCUMENTS = 25_000;

/** A dataset that opens others, as an NcML document does, within the chain of those through which it was reached. */
export class Nesting {
  readonly #chain: readonly string[];
  /** Shared by all the documents that are opened while the outermost one is. */
  readonly #tally: { count: number; readonly isOpening: () => boolean };

  /** Throws if the document includes itself, or if the limits are passed. */
  constructor(address: string, fileTypeId: string, outer: Nesting | undefined, isOpening: () => boolean) {
    const identity = isUrl(address) ? address : realPathOf(address);
    const chain = outer ? outer.#chain : [];
    if (chain.includes(identity)) {
      const through = chain.slice(chain.indexOf(identity) + 1).map(withoutSecrets);
      throw new NetcdfError(
        'SYNTAX',
        `it includes itself${through.length > 0 ? `, through ${through.join(', ')}` : ''}`,
      );
    }
    if (chain.length >= MAX_DEPTH)
      throw new NetcdfError('TOO_LARGE', `${fileTypeId} documents include each other more than ${MAX_DEPTH} deep`);
    this.#chain = [...chain, identity];
    const shared = outer ? outer.#tally : undefined;
    this.#tally = shared?.isOpening() ? shared : { count: 0, isOpening };
    if (++this.#tally.count > MAX_DOCUMENTS)
      throw new NetcdfError('TOO_LARGE', `one open would read more than ${MAX_DOCUMENTS} ${fileTypeId} documents`);
  }
}

/** A document that was opened in memory has only a name. */
function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
