import { FileSource } from '../../../io/local/file-source.js';
import { FileModel } from '../../../model/file-model.js';
import type { Variable } from '../../../model/variable.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { IospMessage } from '../../provider.js';
import { Netcdf4Provider } from '../netcdf4-provider.js';
import { StoredSource } from './stored-source.js';

/** A file that a writer has just committed, open for reading so that its values can go on to a new one. */
export class CommittedFile {
  readonly #model = new FileModel();
  readonly #reader = new Netcdf4Provider();

  constructor(path: string) {
    const source = FileSource.openSync(path);
    try {
      this.#reader.open(source, this.#model);
      this.#reader.sendIospMessage(IospMessage.keepNullStrings);
    } catch (error) {
      source.close();
      throw error;
    }
  }

  /** What the file holds of one of the writer's variables. */
  valuesOf({ fullName }: Variable): StoredSource {
    const stored = this.#model.variable(fullName);
    return new StoredSource(stored, this.#reader.datasetOf(stored) as Hdf5Object);
  }

  close(): void {
    this.#reader.close();
  }
}
