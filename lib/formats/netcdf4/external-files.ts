import { dirname, resolve } from 'node:path';
import { advice, NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { FileSource } from '../../io/local/file-source.js';
import { type LocationCheck, vet } from '../../io/policy/check-location.js';
import type { ProviderOptions } from '../provider.js';

/** The other files that an HDF5 file names, in external links and external storage. Each is opened once. */
export class ExternalFiles {
  private readonly sources = new Map<string, ByteSource>();

  constructor(
    private readonly main: ByteSource,
    private readonly options: ProviderOptions & LocationCheck,
  ) {}

  /** A relative name is taken from the folder of the file that has it. */
  open(name: string, from: ByteSource): ByteSource {
    const refusal = (why: string) =>
      new NetcdfError('UNSUPPORTED', `it lies in another file, ${JSON.stringify(name)}, ${why}`);
    if (this.options.allowExternalFiles !== true)
      throw refusal(`which is not opened${advice('allow that with {allowExternalFiles}')}`);
    if (!(from instanceof FileSource)) throw refusal('and only a file on a disk can bring in others');
    const path = resolve(dirname(from.location), name);
    if (path === resolve(this.main.location)) return this.main;
    vet(path, this.options);
    const source = this.sources.get(path) ?? openExisting(path);
    this.sources.set(path, source);
    return source;
  }

  /** Gives up the system's handles, which the next read takes again. */
  release(): void {
    for (const source of this.sources.values()) source.release();
  }

  close(): void {
    for (const source of this.sources.values()) source.close();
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
