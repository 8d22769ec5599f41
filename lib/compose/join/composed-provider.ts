import { NetcdfError } from '../../errors.js';
import type { IOServiceProvider, ProviderContext } from '../../formats/provider.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { FileModel } from '../../model/file-model.js';
import { Scope } from './scope.js';

/** A provider whose variables come from other files. */
export abstract class ComposedProvider implements IOServiceProvider {
  abstract readonly fileTypeId: string;
  abstract readonly fileTypeDescription: string;
  /** The name of the dimension that the caller has had its files joined along, if not that of their time. */
  newDimension: string | undefined;
  #scope: Scope | undefined;

  abstract isValidFile(source: ByteSource): boolean;

  open(): void {
    throw new NetcdfError('UNSUPPORTED', `${this.fileTypeId} needs more than a source; use NetcdfDataset.open`);
  }

  get isOutOfDate(): boolean {
    return this.#scope !== undefined && Date.now() >= this.#scope.expires;
  }

  needsReopen(): boolean {
    return this.#scope?.hasChanged() ?? false;
  }

  close(): void {
    this.#scope?.close();
  }

  /** The scope in which the members are opened. It closes with this provider. */
  protected startScope(file: FileModel, context: ProviderContext): Scope {
    this.#scope = new Scope(file, context);
    return this.#scope;
  }
}
