// The files that an index is made of, whether one or a join of many.
import { NetcdfError } from '../../../errors.js';
import { type FileVersion, localVersion, onRemoteVersion } from '../../../formats/references/file-version.js';
import { archiveKind } from '../../../io/archive/kind.js';
import { identityOf } from '../../../io/input-identity.js';
import { PacedCalls } from '../../../io/local/paced-calls.js';
import { isUrl, withoutSecrets } from '../../../io/location.js';
import { MemorySource } from '../../../io/memory-source.js';
import type { ObjectStorage } from '../../../io/object-storage.js';
import { forEachTogether, type Steps } from '../../../steps.js';

/** The shortest start of a file that tells whether it is compressed. */
const HEAD = { position: 0, length: 4 };

/** One file, as it is while it is indexed. */
export interface SourceFile {
  /** Its location in the index, which has no password and no signature. */
  readonly target: string;
  /** Its location in messages. */
  readonly location: string;
  readonly version: FileVersion;
  /** Whether it is compressed as a whole, so that no range of it means anything. */
  readonly isPacked: boolean;
}

/** Looks at files as they lie on their disk or server, each once. */
export class SourceFiles {
  readonly #storage: ObjectStorage;
  readonly #calls = new PacedCalls();
  readonly #known = new Map<string, SourceFile>();

  /** @param storage - one that may reach any location */
  constructor(storage: ObjectStorage) {
    this.#storage = storage;
  }

  /** Those that have been described. */
  get all(): SourceFile[] {
    return [...this.#known.values()];
  }

  *describe(address: string): Steps<SourceFile> {
    const file = this.#known.get(address) ?? (yield* this.#lookAt(address));
    this.#known.set(address, file);
    return file;
  }

  /** Turns the addresses of chunks' files into their targets, in place. */
  *toTargets(addresses: string[]): Steps {
    const distinct = [...new Set(addresses)].filter((address) => address !== undefined);
    yield* forEachTogether(
      distinct,
      (address) => this.describe(address),
      ({ isPacked, location }) => {
        if (isPacked) throw new NetcdfError('UNSUPPORTED', 'it is compressed; unpack it to index it', { location });
      },
    );
    addresses.forEach((address, n) => {
      addresses[n] = (this.#known.get(address) as SourceFile).target;
    });
  }

  *#lookAt(address: string): Steps<SourceFile> {
    const location = withoutSecrets(address);
    let version = isUrl(address) ? undefined : yield* localVersion(address, this.#calls);
    const take = (now: FileVersion) => {
      version = now;
    };
    const head = yield* this.#storage.read(address, { range: HEAD, ...onRemoteVersion(take) });
    if (!head || !version) {
      throw new NetcdfError('UNSUPPORTED', 'only a file can be indexed, and no folder or service', { location });
    }
    const isPacked = archiveKind(new MemorySource(location, head)) !== undefined;
    return { target: identityOf(address), location, version, isPacked };
  }
}
