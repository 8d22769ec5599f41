import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { DapSource } from '../../io/http/dap-source.js';
import type { FileModel } from '../../model/file-model.js';
import type { IOServiceProvider } from '../provider.js';

/** Reads a dataset on an OPeNDAP server. All that speaks the protocol loads when the first one is opened. */
export class DapProvider implements IOServiceProvider {
  readonly fileTypeId = 'OPeNDAP';
  readonly fileTypeDescription = 'Open-source Project for a Network Data Access Protocol';
  readonly fileTypeVersion = '2.0';
  #load: ((signal?: AbortSignal) => Promise<void>) | undefined;

  isValidFile(source: ByteSource): source is DapSource {
    return 'isDap' in source;
  }

  open(source: ByteSource, file: FileModel): void {
    if (!this.isValidFile(source)) throw new NetcdfError('UNKNOWN_FORMAT', 'OPeNDAP needs the URL of a server');
    this.#load = async (signal) => (await import('./model.js')).loadModel(source, file, signal);
  }

  async load(signal?: AbortSignal): Promise<void> {
    await this.#load?.(signal);
  }
}
