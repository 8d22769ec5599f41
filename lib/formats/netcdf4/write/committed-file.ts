import { NetcdfError } from '../../../errors.js';
import { FileSource } from '../../../io/local/file-source.js';
import { Dimension } from '../../../model/dimension.js';
import { FileModel } from '../../../model/file-model.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import { UNDEFINED } from '../../hdf5/constants.js';
import type { Hdf5File } from '../../hdf5/file.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { IospMessage } from '../../provider.js';
import { Netcdf4Provider } from '../netcdf4-provider.js';
import { recordingStoredModel } from './committed-model.js';
import { isNetcdf4 } from './dimension-scales.js';
import { checkingCarriesOver } from './original-file.js';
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

  /** Throws unless a file that is written from netCDF's view of this one would be the same. */
  *checkingRewritable(): Steps {
    const reader = this.#reader;
    const file = reader.container as Hdf5File;
    yield* reader.building();
    const model = yield* recordingStoredModel(this.#model.rootGroup, file);
    const hasPhony = [...model].some(([member, { address }]) => member instanceof Dimension && address === undefined);
    if (hasPhony || !isNetcdf4(file, model) || file.superblock.extensionAddress !== UNDEFINED)
      throw new NetcdfError('UNSUPPORTED', 'it is plain HDF5, or has settings of its own');
    yield* checkingCarriesOver(reader, this.#model);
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
