import { NetcdfError } from '../../errors.js';
import type { ProviderContext } from '../../formats/provider.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { Input } from '../../io/input/input.js';
import type { FileModel } from '../../model/file-model.js';
import type { Steps } from '../../steps.js';
import { ComposedProvider } from '../join/composed-provider.js';
import { build } from './build.js';
import { isNcml, parseNcml } from './parse.js';

/** Reads NcML 2.2. */
export class NcmlProvider extends ComposedProvider {
  readonly fileTypeId = 'NcML';
  readonly fileTypeDescription = 'NetCDF Markup Language';
  readonly fileTypeVersion = '2.2';

  isValidFile(source: ByteSource): boolean {
    return isNcml(source);
  }

  *openInput(input: Input, file: FileModel, context: ProviderContext): Steps {
    const { source } = input;
    if (!source) throw new NetcdfError('IO', 'this is a folder, not a file');
    const root = yield* parseNcml(source);
    const misplaced = ['ncoords', 'coordValue'].find((name) => root.get(name) !== undefined);
    if (misplaced) throw root.error('SYNTAX', `${misplaced} belongs to a member of an <aggregation>`);
    const scope = this.startScope(file, context);
    const { size, lastModified } = source;
    scope.watch({ hasChanged: () => source.size !== size || source.lastModified !== lastModified });
    yield* build(file, root, { scope, input });
  }
}
