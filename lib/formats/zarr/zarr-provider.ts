import { storedChunksOf } from '../../chunks/stored-chunks.js';
import { NetcdfError } from '../../errors.js';
import type { Input } from '../../io/input/input.js';
import { isUrl } from '../../io/location.js';
import type { FileModel } from '../../model/file-model.js';
import { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import type { StoredValues } from '../../stores/store.js';
import { AbstractIOServiceProvider } from '../abstract-provider.js';
import type { ProviderOptions } from '../provider.js';
import { findRoot, nameOf } from './find-root.js';
import { HierarchyReader, type Root } from './hierarchy.js';
import { jsonText } from './json.js';
import type { ZarrArray, ZarrNode } from './metadata.js';
import { fillModel } from './model.js';

/** A URL that plainly names a file is not searched for a store, which would take four more requests. */
const FILE_URL = /\.(nc[34]?|cdf|h5|hdf5?|he5|gri?b2?|ncml|xml|json|html?|gz|bz2|zip)$|#mode=bytes/i;

/** Reads Zarr, versions 2 and 3. */
export class ZarrProvider extends AbstractIOServiceProvider {
  readonly fileTypeId = 'Zarr';
  readonly fileTypeDescription = 'Zarr';
  #found: { readonly reader: HierarchyReader; readonly root: Root } | undefined;
  #root: ZarrNode | undefined;
  #arrays = new Map<Variable, ZarrArray>();

  /** A store is never one file. */
  isValidFile(): boolean {
    return false;
  }

  /** A fragment such as `#mode=nczarr,s3` is how the C library is told. */
  claimUrl({ pathname, hash }: URL): 'certain' | 'likely' | undefined {
    if (/[#&]mode=([^&]*,)?(nc)?zarr\b/.test(hash)) return 'certain';
    return /\.zarr(\/|$)/i.test(pathname) && !FILE_URL.test(pathname + hash) ? 'likely' : undefined;
  }

  *recognise(input: Input, { provider }: ProviderOptions): Steps<boolean> {
    const { source, kind, location, address } = input;
    if (
      source ||
      (kind === 'folder' &&
        provider === undefined &&
        isUrl(location) &&
        FILE_URL.test(address.includes('#') ? address : location))
    )
      return false;
    const reader = new HierarchyReader(input.storage);
    const root = yield* findRoot(input, reader);
    this.#found = root && { reader, root };
    return root !== undefined;
  }

  *openInput(input: Input, file: FileModel): Steps {
    if (!this.#found)
      throw new NetcdfError('UNKNOWN_FORMAT', 'not a Zarr store: it has no zarr.json, .zgroup or .zarray');
    const root = yield* this.#found.reader.complete(this.#found.root);
    for (const path of this.#found.reader.strays.sort()) file.warn(`"${path}" is left out, since it has no metadata`);
    const rootName = (root.name || nameOf(input)).replace(/(\.zarr)?(\.zip)?$/i, '') || undefined;
    this.#root = root;
    this.#arrays = yield* fillModel(file, root, { input, rootName });
  }

  /** That of the root: `2` or `3`. */
  override get fileTypeVersion(): string {
    return `${this.#root?.version ?? super.fileTypeVersion}`;
  }

  /** @internal The hierarchy as it was when the store was opened. */
  get root(): ZarrNode | undefined {
    return this.#root;
  }

  /** @internal The array behind one of the file's variables. */
  arrayOf(variable: Variable): ZarrArray | undefined {
    return this.#arrays.get(variable);
  }

  /** @internal */
  storedValues(variable: Variable): StoredValues | undefined {
    return this.#arrays.has(variable) ? storedChunksOf(variable.store) : undefined;
  }

  /** @internal The variables whose arrays have an attribute. */
  variablesWith(attribute: string): Variable[] {
    return [...this.#arrays].flatMap(([variable, { attributes }]) => (attribute in attributes ? variable : []));
  }

  /** For a variable, the metadata of its array. */
  override toStringDebug(object: unknown): string {
    const array = object instanceof Variable ? this.arrayOf(object) : undefined;
    return array ? jsonText(array.document) : '';
  }
}
