import type { ByteSource } from '../../io/byte-source.js';
import type { Attribute } from '../../model/attribute.js';
import type { FileModel } from '../../model/file-model.js';
import { Variable } from '../../model/variable.js';
import { run, type Steps } from '../../steps.js';
import { AbstractIOServiceProvider } from '../abstract-provider.js';
import { Hdf5File } from '../hdf5/file.js';
import type { Hdf5Object } from '../hdf5/object.js';
import { findSuperblock } from '../hdf5/superblock.js';
import { IospMessage, type ProviderOptions } from '../provider.js';
import { Reserved } from './conventions.js';
import { ExternalFiles } from './external-files.js';
import { Netcdf4Model } from './model.js';
import type { StoredInHdf5 } from './stored-values.js';

/** Reads netCDF-4, and HDF5 as if it were that. */
export class Netcdf4Provider extends AbstractIOServiceProvider {
  readonly fileTypeId = 'NetCDF-4';
  readonly fileTypeDescription = 'NetCDF-4/HDF5';
  #container: Hdf5File | undefined;
  #model: Netcdf4Model | undefined;
  #externalFiles: ExternalFiles | undefined;
  #format: 'netcdf4' | 'netcdf4-classic' | undefined;
  #nullString: '' | undefined = '';
  readonly #cleanUps: (() => void)[] = [];

  isValidFile(source: ByteSource): boolean {
    return findSuperblock(source) !== undefined;
  }

  override open(source: ByteSource, file: FileModel, options: ProviderOptions = {}): void {
    super.open(source, file);
    const externalFiles = new ExternalFiles(source, options);
    this.#externalFiles = externalFiles;
    const container = new Hdf5File(source, {
      openExternal: (name, from) => externalFiles.open(name, from),
      onClose: (cleanUp) => this.#cleanUps.push(cleanUp),
      nullString: () => this.#nullString,
    });
    this.#container = container;
    this.#model = new Netcdf4Model(container, file);
    this.#format = container.root.attribute(Reserved.classicModel) ? 'netcdf4-classic' : 'netcdf4';
    file.expectSize(container.space.declaredSize, source.size);
  }

  async load(signal?: AbortSignal): Promise<void> {
    if (this.source.isRemote) await this.source.whenLoaded(() => this.#model?.loadAll(), signal);
    else if (this.#model) await run(this.#model.opening(), signal);
  }

  /** @internal */
  *building(): Steps {
    if (this.#model) yield* this.#model.building();
  }

  /** @internal */
  get isSlowToList(): boolean {
    return this.#model?.isSlowToList ?? false;
  }

  get format(): 'netcdf4' | 'netcdf4-classic' | undefined {
    return this.#format;
  }

  /** The version of the superblock. */
  override get fileTypeVersion(): string {
    return String(this.#container?.superblock.version ?? super.fileTypeVersion);
  }

  override get detailInfo(): string {
    if (!this.#container) return '';
    const { version, space, rootAddress } = this.#container.superblock;
    return [
      super.detailInfo,
      `superblock: version ${version}, at byte ${space.base}`,
      `addresses: ${space.addressSize} bytes; lengths: ${space.lengthSize} bytes`,
      `root group: object header at address ${rootAddress}`,
    ].join('\n');
  }

  hiddenAttributes(variable?: Variable): readonly Attribute[] {
    return this.#model?.hiddenAttributes(variable) ?? [];
  }

  /** @internal The file as it was when it was opened. */
  get container(): Hdf5File | undefined {
    return this.#container;
  }

  /** @internal The dataset behind one of the file's variables. */
  datasetOf(variable: Variable): Hdf5Object | undefined {
    return this.#model?.datasetOf(variable);
  }

  /** @internal */
  storedValues(variable: Variable): StoredInHdf5 | undefined {
    const dataset = this.datasetOf(variable);
    return dataset && { kind: 'hdf5', variable, dataset };
  }

  override sendIospMessage(message: unknown): unknown {
    if (message !== IospMessage.keepNullStrings) return super.sendIospMessage(message);
    this.#nullString = undefined;
    return true;
  }

  override toStringDebug(object: unknown): string {
    const dataset = object instanceof Variable ? this.datasetOf(object) : undefined;
    return dataset ? `object header at address ${dataset.address}; stored shape [${dataset.dataspace.shape}]` : '';
  }

  override release(): void {
    this.#externalFiles?.release();
    super.release();
  }

  override close(): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.#externalFiles?.close();
    super.close();
  }
}
