import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { isNumeric } from '../../../array/dtype.js';
import { inContext, NetcdfError } from '../../../errors.js';
import { isInBucket } from '../../../io/location.js';
import { LOCAL_FOLDERS } from '../../../io/output/writable-folder.js';
import type { FolderOutputs } from '../../../io/output/writable-storage.js';
import { repaired } from '../../../io/output/writer-locks.js';
import { bucketFolders } from '../../../io/s3/write/bucket-folder.js';
import { Attribute } from '../../../model/attribute.js';
import type { Dimension } from '../../../model/dimension.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Group } from '../../../model/group.js';
import type { Variable } from '../../../model/variable.js';
import { pause, runSync, type Steps } from '../../../steps.js';
import type { FilterInfo, StorageInfo, VariableStore } from '../../../stores/store.js';
import type { IOServiceProvider } from '../../provider.js';
import {
  type Definition,
  type Finish,
  type IOServiceProviderWriter,
  type Original,
  SIGNIFICANT_BITS,
  type StorageOptions,
  type WriterSettings,
} from '../../provider-writer.js';
import type { ZarrNode, ZarrVersion } from '../metadata.js';
import { isNetcdfGroup } from '../netcdf-keys.js';
import type { ZarrProvider } from '../zarr-provider.js';
import { ArrayData } from './array-data.js';
import { type ArrayPlan, planArray, usualChunks } from './array-plan.js';
import { committingMetadata } from './commit.js';
import { canKeepFilter } from './compression.js';
import { growingDimensions } from './growing-dimensions.js';
import { OpenStore } from './open-store.js';
import { checkDefinition } from './rules.js';
import { STORE_FOLDER } from './store-folder.js';
import { pathOf } from './stored-model.js';

/** Writes a Zarr store. A new one appears whole. An update changes chunks in place, and the metadata last. */
abstract class ZarrWriter implements IOServiceProviderWriter {
  protected abstract readonly version: ZarrVersion;
  readonly ownAttributes = ['_NCProperties'];
  #store!: OpenStore;
  #root!: Group;
  #settings!: WriterSettings;
  #original: Original | undefined;
  /** The variable of a store whose root is an array. */
  #loneArray: Variable | undefined;
  readonly #data = new Map<Variable, ArrayData>();

  create(path: string, file: FileModel, settings: WriterSettings): void {
    const folder = { ...STORE_FOLDER, overwrite: settings.overwrite };
    const storage = foldersAt(path, settings).create(path, folder);
    this.#start(new OpenStore(storage, this.version, settings.bufferBytes), file, settings);
    this.#store.fillsByDefault = settings.fill;
    // A server is first asked by a call that may be awaited.
    if (!storage.isRemote) runSync(this.#store.beginning());
  }

  growingDimensions(original: FileModel, { unlimited }: WriterSettings): ReadonlySet<Dimension> {
    return growingDimensions(original, unlimited);
  }

  *opening(
    path: string,
    file: FileModel,
    settings: WriterSettings,
    reader: IOServiceProvider,
    loading: Steps<Original>,
  ): Steps {
    const root = (reader as ZarrProvider).root as ZarrNode;
    if (root.path !== '' || (root.kind === 'group' && root.isImplied))
      throw new NetcdfError('UNSUPPORTED', 'it has no metadata at its top, so open the group or the array that has');
    const storage = foldersAt(path, settings).open(path);
    const store = new OpenStore(storage, this.version, settings.bufferBytes);
    this.#start(store, file, settings);
    store.isPublished = true;
    store.fillsByDefault = settings.fill && root.kind === 'group' && isNetcdfGroup(root);
    store.frozenBecause = whyFrozen(root, storage.isRemote ? undefined : path);
    yield* store.beginning();
    if (yield* store.repairing()) throw repaired();
    this.#original = yield* loading;
    if (root.kind === 'array') [this.#loneArray] = file.variables;
    const originals = this.#original.file.dimensions;
    for (const [n, dimension] of file.dimensions.entries())
      if (!originals[n].isUnlimited) store.model.noteFixed(dimension);
    yield* store.model.noting(this.#root, (item) => this.#pathFor(item));
  }

  *beingAlone(): Steps {
    yield* this.#store.takingTurn();
    yield* this.findingEnd();
  }

  check(definition: Definition): void {
    if (this.#loneArray && !(definition instanceof Attribute))
      throw new NetcdfError('UNSUPPORTED', 'it is a lone array, and has no group to add to');
    checkDefinition(definition, this.version);
  }

  canEncode(filter: FilterInfo): boolean {
    return canKeepFilter(filter, this.version);
  }

  chunksFor(variable: Pick<Variable, 'type' | 'shape'>, maxShape: readonly number[]): number[] {
    return usualChunks(variable, maxShape);
  }

  scratchPath(): string {
    return join(this.#store.storage.scratchFolder?.() ?? tmpdir(), 'netcdf-scratch');
  }

  storeFor(variable: Variable, options: StorageOptions): VariableStore {
    const data = this.#data.get(variable) ?? this.#newData(variable, options);
    this.#data.set(variable, data);
    return data;
  }

  layingOut(): Steps {
    return this.#store.beginning();
  }

  extend(dimension: Dimension, length: number): void {
    if (length > dimension.length) this.#store.runSync(this.#store.preparingGrowth(dimension));
    dimension.setLength(Math.max(length, dimension.length));
  }

  *findingEnd(): Steps {
    for (const group of this.#root.walk())
      for (const dimension of group.dimensions) if (dimension.isUnlimited) yield* this.#store.catchingUp(dimension);
  }

  flush(): void {
    runSync(this.finishing({ durable: true, closes: false }));
  }

  close(): void {
    runSync(this.finishing({ durable: false, closes: true }));
  }

  *finishing({ durable, closes }: Finish): Steps {
    const store = this.#store;
    const pathFor = (item: Group | Variable) => this.#pathFor(item);
    if (this.#loneArray && (this.#root.attributes.length > 0 || this.#root.variables.length === 0))
      throw new NetcdfError('UNSUPPORTED', 'it is a lone array, and has no group to change');
    yield* store.beginning();
    yield* this.#storingValues();
    const { consolidated } = this.#settings;
    yield* committingMetadata(store, { root: this.#root, data: this.#data, pathFor, consolidated, durable });
    yield* store.committing(durable);
    if (closes) return yield* this.aborting();
    this.#settings = { ...this.#settings, consolidated: undefined };
    yield* store.model.noting(this.#root, pathFor);
    for (const [variable, data] of this.#data) {
      if (store.model.nodes.has(variable)) data.noteCommitted();
      else this.#data.delete(variable);
    }
  }

  abort(): void {
    runSync(this.aborting());
  }

  *aborting(): Steps {
    if (this.#store) yield* this.#store.closing();
  }

  #start(store: OpenStore, file: FileModel, settings: WriterSettings): void {
    this.#store = store;
    this.#root = file.rootGroup;
    this.#settings = settings;
  }

  #pathFor(item: Group | Variable): string {
    return item === this.#loneArray ? '' : pathOf(item);
  }

  #newData(variable: Variable, options: StorageOptions): ArrayData {
    const original = this.#original?.variables.get(variable);
    if (original) return new ArrayData(variable, this.#store, original.storageInfo, { original });
    try {
      const plan = planArray(variable, options, this.version, this.#settings.fill);
      if (plan.significantBits) variable.addAttribute(new Attribute(SIGNIFICANT_BITS, plan.significantBits, 'int32'));
      return new ArrayData(variable, this.#store, infoOf(plan), { plan });
    } catch (error) {
      throw inContext(error, { variable: variable.fullName });
    }
  }

  *#storingValues(): Steps {
    for (const group of this.#root.walk()) {
      for (const variable of group.variables) {
        try {
          yield* (this.storeFor(variable, {}) as ArrayData).preparing();
        } catch (error) {
          throw inContext(error, { variable: variable.fullName });
        }
        yield* pause();
      }
    }
    yield* this.#store.buffer.storeAll();
    for (const data of this.#data.values()) yield* data.flushing();
  }
}

/** Writes version 2. */
export class Zarr2Writer extends ZarrWriter {
  protected readonly version = 2;
}

/** Writes version 3. */
export class Zarr3Writer extends ZarrWriter {
  protected readonly version = 3;
}

function foldersAt(path: string, settings: WriterSettings): FolderOutputs {
  return isInBucket(path) ? bucketFolders(settings) : LOCAL_FOLDERS;
}

function infoOf({ type, chunks, shards, bigEndian }: ArrayPlan): StorageInfo {
  const byteOrder = isNumeric(type) ? (bigEndian ? 'big' : 'little') : undefined;
  return { layout: 'chunked', byteOrder, chunks, ...(shards && { shards }) };
}

/** Some stores have a second record of their definitions, which this writer would leave behind. */
function whyFrozen(root: ZarrNode, localPath: string | undefined): string | undefined {
  if (root.kind === 'group' && isNetcdfGroup(root) && root.attributes._NC_LAYOUT === undefined)
    return 'it has the metadata of NCZarr';
  const parent = localPath && dirname(resolve(localPath));
  const isInside = parent && STORE_FOLDER.markers.some((marker) => existsSync(join(parent, marker)));
  return isInside ? 'it is a part of a larger store; open that' : undefined;
}
