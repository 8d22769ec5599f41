import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { Input } from '../../io/input/input.js';
import type { FileModel } from '../../model/file-model.js';
import type { Steps } from '../../steps.js';
import { INDEXING } from '../../stores/placement.js';
import type { VariableStore } from '../../stores/store.js';
import { AbstractIOServiceProvider } from '../abstract-provider.js';
import type { ProviderContext } from '../provider.js';
import { defineDataset, type FieldArray } from './dataset/dataset.js';
import { type Field, packedOf } from './messages/message.js';
import { placementOf, placeOf } from './messages/placement.js';
import { scanFile } from './messages/scan-file.js';
import { fieldStore } from './packing/field-store.js';
import { listFile } from './sidecars/listed-file.js';
import { startsAsGrib } from './signature.js';
import { limitedWarnings } from './warnings.js';

/** Reads GRIB, editions 1 and 2. Any file is one dataset. */
export class GribProvider extends AbstractIOServiceProvider {
  readonly fileTypeId = 'GRIB';
  readonly fileTypeDescription = 'WMO GRIB, editions 1 and 2';
  /** Every field of the file, in the order in which they are stored. */
  fields: readonly Field[] = [];
  #input: Input | undefined;

  isValidFile(source: ByteSource): boolean {
    return startsAsGrib(source);
  }

  override get fileTypeVersion(): string {
    return [...new Set(this.fields.map(({ product }) => product.edition))].sort().join(', ');
  }

  *openInput(input: Input, file: FileModel, { options }: ProviderContext): Steps {
    const { source } = input;
    if (!source) throw new NetcdfError('UNKNOWN_FORMAT', 'a folder is not a GRIB file');
    super.open(source, file);
    this.#input = input;
    const warn = limitedWarnings(file);
    // A sidecar is checked against each message as that is read, which an index of the file would never do.
    const takesSidecar = source.isRemote && options.iospMessage !== INDEXING;
    const listed = takesSidecar ? yield* listFile(input, source, warn) : undefined;
    const { fields, expectedSize } = listed ?? (yield* scanFile(source, warn));
    file.expectSize(expectedSize, source.size);
    this.fields = fields;
    yield* defineDataset(fields, { file, warn, storeOf: (array) => this.storeOf(array) });
  }

  /** A store for any array of this file's fields. */
  storeOf({ outerShape, gridShape, fields }: FieldArray): VariableStore {
    const fieldAt = (index: number) => (fields[index] < 0 ? undefined : packedOf(this.fields[fields[index]]));
    const placement = () =>
      placementOf(
        this.source,
        outerShape,
        gridShape,
        Array.from(fields, (index) => (index < 0 ? undefined : placeOf(this.fields, index))),
      );
    return Object.assign(fieldStore(this.#input as Input, { outerShape, gridShape, fieldAt }), { placement });
  }
}
