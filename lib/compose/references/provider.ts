import { NetcdfError } from '../../errors.js';
import type { IOServiceProvider, ProviderContext } from '../../formats/provider.js';
import { digestOf } from '../../formats/references/documents-digest.js';
import { fromParsed, type IndexFile, openInPlace } from '../../formats/references/index-file.js';
import { parseSets } from '../../formats/references/parse-sets.js';
import type { ReferenceSet } from '../../formats/references/reference-set.js';
import { looksLikeReferences } from '../../formats/references/signature.js';
import { openAsZarr } from '../../formats/references/zarr-view.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { Input } from '../../io/input/input.js';
import type { FileModel } from '../../model/file-model.js';
import type { Steps } from '../../steps.js';
import { descriptionOf, openIndex } from './open-index.js';

/** Reads kerchunk's reference sets. One that this package wrote is read by its own description, and any other as Zarr. */
export class ReferencesProvider implements IOServiceProvider {
  readonly fileTypeId = 'Kerchunk';
  readonly fileTypeDescription = 'A kerchunk reference set';

  isValidFile(source: ByteSource): boolean {
    return looksLikeReferences(source);
  }

  open(): void {
    throw new NetcdfError('UNSUPPORTED', 'a reference set needs more than a source; use NetcdfFile.open');
  }

  *openInput(input: Input, file: FileModel, context: ProviderContext): Steps {
    const { source } = input;
    if (!source) throw new NetcdfError('IO', 'this is a folder, not a file');
    const inPlace = yield* openInPlace(source);
    if (inPlace) return yield* openIndex(inPlace, input, file, context);
    const parsed = yield* parseSets(source);
    const index = fromParsed(parsed);
    if (index && (yield* describes(index, parsed.set))) return yield* openIndex(index, input, file, context);
    if (index)
      file.warn('its arrays have been edited, so it is read as Zarr, and its files are not checked for changes');
    yield* openAsZarr(parsed.set, input, file);
  }
}

/** Whether the arrays of an index are still those that it was written with. */
function* describes(index: IndexFile, set: ReferenceSet): Steps<boolean> {
  const documents = [...set.documents].map((key) => [key, set.get(key)] as const);
  return (yield* digestOf(documents)) === descriptionOf(index).digest;
}
