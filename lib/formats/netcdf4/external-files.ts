import { resolve } from 'node:path';
import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { FileSource } from '../../io/local/file-source.js';
import { isUrl, withoutSecrets } from '../../io/location.js';
import { type AccessOptions, AccessPolicy } from '../../io/policy/access-policy.js';

/** The other files that an HDF5 file names, in external links and external storage. Each is opened once. */
export class ExternalFiles {
  readonly #main: ByteSource;
  readonly #policy: AccessPolicy;
  readonly #sources = new Map<string, ByteSource>();

  constructor(main: ByteSource, options: AccessOptions) {
    this.#main = main;
    this.#policy = new AccessPolicy(options);
  }

  /** A relative name is taken from the folder of the file that has it. */
  open(name: string, from: ByteSource): ByteSource {
    const path = this.#policy.resolve(name, isUrl(from.location) ? from.location : resolve(from.location), 'nothing');
    // Links are followed inside a parser, which cannot wait for another file to open.
    if (!(from instanceof FileSource) || isUrl(path)) {
      const reason = 'and only a file on a disk can bring in others, which must be on a disk too';
      throw new NetcdfError(
        'UNSUPPORTED',
        `it lies in another file, ${JSON.stringify(withoutSecrets(name))}, ${reason}`,
      );
    }
    if (path === resolve(this.#main.location)) return this.#main;
    const source = this.#sources.get(path) ?? openExisting(path);
    this.#sources.set(path, source);
    return source;
  }

  /** Gives up the system's handles, which the next read takes again. */
  release(): void {
    for (const source of this.#sources.values()) source.release();
  }

  close(): void {
    for (const source of this.#sources.values()) source.close();
  }
}

function openExisting(path: string): ByteSource {
  try {
    return FileSource.openSync(path);
  } catch (error) {
    if (!(error instanceof NetcdfError && error.code === 'NOT_FOUND')) throw error;
    throw new NetcdfError('NOT_FOUND', `it lies in ${JSON.stringify(path)}, which does not exist`);
  }
}
