import { isFloat, type Storage } from '../../../array/dtype.js';
import { inContext, NetcdfError } from '../../../errors.js';
import type { ByteSource } from '../../../io/byte-source.js';
import { FileHandle } from '../../../io/local/file-handle.js';
import { checkStillNamed, isStillNamed } from '../../../io/output/intact-file.js';
import { anotherWriter, keepHdf5WritersOut, WriterLocks } from '../../../io/output/writer-locks.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Group } from '../../../model/group.js';
import type { DataType } from '../../../model/types.js';
import { Variable } from '../../../model/variable.js';
import { pause, runSync, type Steps } from '../../../steps.js';
import type { FilterInfo, StoredValues, VariableStore } from '../../../stores/store.js';
import { maxShapeOf } from '../../chunk-shapes.js';
import { DIALECTS } from '../../classic/dialect.js';
import { ClassicModelRules } from '../../classic/write/definition-rules.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { isMarkedOpen } from '../../hdf5/superblock.js';
import { Container, type MetadataSpace, parseAlone } from '../../hdf5/write/container.js';
import type { DatasetPlan } from '../../hdf5/write/dataset-writer.js';
import { usesHeap } from '../../hdf5/write/relocate.js';
import { type IOServiceProvider, IospMessage } from '../../provider.js';
import type {
  Definition,
  Finish,
  IOServiceProviderWriter,
  Original,
  StorageOptions,
  WriterSettings,
} from '../../provider-writer.js';
import { SIGNIFICANT_BITS } from '../../provider-writer.js';
import { Reserved } from '../conventions.js';
import type { Netcdf4Provider } from '../netcdf4-provider.js';
import { roundingAttribute } from './attributes.js';
import { CommittedFile } from './committed-file.js';
import { datatypeOf } from './datatypes.js';
import { Netcdf4Rules } from './definition-rules.js';
import { FileMetadata } from './file-metadata.js';
import { isWritableFilter } from './filter-plan.js';
import { checkingCarriesOver } from './original-file.js';
import { planStorage } from './storage-plan.js';
import { StoredSource } from './stored-source.js';
import { VariableData } from './variable-data.js';

/** How many writes a file remembers, for the sake of a `_FillValue` that comes after them. */
const REMEMBERED_WRITES = 2 ** 15;
/** How many unused bytes are never worth a new file. */
const WASTE_WHILE_OPEN = 2 ** 18;
const WASTE_WHEN_CLOSED = 2 ** 13;

/** Writes `netcdf4` and `netcdf4-classic`. An update builds a new file beside the old one. */
export class Netcdf4Writer implements IOServiceProviderWriter {
  readonly ownAttributes = [Reserved.properties];
  #container!: Container;
  #root!: Group;
  #settings!: WriterSettings;
  #rules!: Netcdf4Rules;
  #classicRules: ClassicModelRules | undefined;
  readonly #data = new Map<Variable, VariableData>();
  /** On each file that is held: the one that is written, and the one that it is to replace. */
  readonly #locks: WriterLocks[] = [];
  readonly #history = { left: REMEMBERED_WRITES };
  /** The file that is being updated, locked until it has been replaced. */
  #original: { readonly handle: FileHandle; readonly source: ByteSource } | undefined;

  create(path: string, file: FileModel, settings: WriterSettings): void {
    this.#root = file.rootGroup;
    this.#settings = settings;
    this.#rules = new Netcdf4Rules(this.#root);
    if (this.#isClassicModel)
      this.#classicRules = new ClassicModelRules('netcdf4-classic', DIALECTS[0].types, this.#root);
    this.#startFile(path, settings.overwrite);
  }

  *opening(
    path: string,
    file: FileModel,
    settings: WriterSettings,
    provider: IOServiceProvider,
    loading: Steps<Original>,
  ): Steps {
    const reader = provider as Netcdf4Provider;
    reader.sendIospMessage(IospMessage.keepNullStrings);
    const source = reader.sendIospMessage(IospMessage.randomAccessFile) as ByteSource;
    this.#original = { handle: FileHandle.openSync(path, 'pread', true), source };
    this.#locks.push(lock(this.#original.handle));
    if (source.isReplaced?.() || source.refresh())
      throw anotherWriter('another writer changed it while it was being opened');
    const stored = parseAlone(source);
    if (isMarkedOpen(stored.superblock))
      throw new NetcdfError(
        'IO',
        'another program has it open for writing, or was killed then; h5clear -s undoes that',
      );
    const original = yield* loading;
    const byAddress = new Map(original.file.variables.map((old) => [reader.datasetOf(old)?.address, old]));
    yield* checkingCarriesOver(stored.root, byAddress);
    this.create(path, file, { ...settings, overwrite: true });
    for (const [variable, old] of original.variables) {
      const dataset = reader.datasetOf(old) as Hdf5Object;
      this.#add(variable, planOfOriginal(old, dataset), true).startFrom(new StoredSource(old, dataset));
      yield* pause();
    }
  }

  check(definition: Definition): void {
    this.#classicRules?.check(definition);
    withVariableName(definition, () => this.#rules.check(definition));
  }

  checkValues({ type }: Variable, values: Storage): void {
    this.#rules.checkValues(type, values);
  }

  storedSizeOf(type: DataType): number {
    return datatypeOf(type).size;
  }

  canFilter(type: DataType): boolean {
    return !usesHeap(datatypeOf(type));
  }

  canEncode(filter: FilterInfo): boolean {
    return isWritableFilter(filter);
  }

  canTakeStored(values: StoredValues): boolean {
    return StoredSource.of(values) !== undefined;
  }

  storeFor(variable: Variable, storage: StorageOptions): VariableStore {
    const known = this.#data.get(variable);
    if (known) return known;
    const plan = withVariableName(variable, () => planStorage(variable, storage));
    if (plan.significantBits !== undefined) variable.addAttribute(roundingAttribute(plan.significantBits));
    // As in the C library, the file's setting leaves user-defined types filled.
    return this.#add(variable, plan, storage.fill ?? (this.#settings.fill || typeof variable.type !== 'string'));
  }

  flush(): void {
    runSync(this.finishing({ durable: true, closes: false }));
  }

  close(): void {
    runSync(this.finishing({ durable: false, closes: true }));
  }

  *finishing({ durable, closes }: Finish): Steps {
    this.#classicRules?.checkAll();
    this.#rules.checkAll();
    this.#checkUnchanged();
    yield* this.#committing(durable || this.#original !== undefined, () => this.#checkUnchanged());
    this.#releaseOriginal();
    try {
      const { file } = this.#container;
      const isWasteful = file.isWasteful(closes ? WASTE_WHEN_CLOSED : WASTE_WHILE_OPEN);
      if (isWasteful && isStillNamed(file.path, file.handle)) yield* this.#compacting();
    } catch (error) {
      // The file is complete as it is, and only a writer that goes on needs the new one.
      if (!closes) throw error;
    }
    if (closes) this.abort();
  }

  abort(): void {
    for (const locks of this.#locks.splice(0)) locks.forget();
    if (this.#container) closeQuietly(this.#container);
    this.#releaseOriginal();
  }

  get #isClassicModel(): boolean {
    return this.#settings.format === 'netcdf4-classic';
  }

  #add(variable: Variable, plan: DatasetPlan, isFilled: boolean): VariableData {
    const data = new VariableData(variable, this.#container, this.#history, plan, isFilled);
    this.#data.set(variable, data);
    return data;
  }

  #startFile(path: string, overwrite: boolean): void {
    this.#container = new Container(path, overwrite, this.#settings.bufferBytes);
    this.#locks.push(lock(this.#container.file.handle));
  }

  /** @param checkReplaceable - throws if the file that has the name now must not lose it */
  *#committing(durable: boolean, checkReplaceable: () => void): Steps {
    const variables = new Set([...this.#root.walk()].flatMap((group) => group.variables));
    for (const variable of variables) {
      try {
        yield* this.#dataOf(variable).preparing();
      } catch (error) {
        throw inContext(error, { variable: variable.fullName });
      }
      yield* pause();
    }
    yield* this.#container.committing(
      (metadata) => this.#writingMetadata(metadata, variables, checkReplaceable),
      durable,
    );
    for (const replaced of this.#locks.splice(0, this.#locks.length - 1)) replaced.forget();
  }

  *#writingMetadata(
    metadata: MetadataSpace,
    variables: ReadonlySet<Variable>,
    checkReplaceable: () => void,
  ): Steps<number> {
    this.#releaseAllBut(variables);
    const objects = new FileMetadata(metadata, (variable) => this.#dataOf(variable));
    const rootAddress = yield* objects.writing(this.#root, this.#isClassicModel);
    checkReplaceable();
    return rootAddress;
  }

  /** Replaces the file by one without the space of earlier commits. Readers that have it open keep the old one. */
  *#compacting(): Steps {
    const old = this.#container;
    const committed = new CommittedFile(old.file.path);
    try {
      this.#startFile(old.file.path, true);
      for (const [variable, data] of this.#data) {
        data.moveTo(this.#container, committed.valuesOf(variable));
        yield* pause();
      }
      yield* this.#committing(true, () => {
        checkStillNamed(old.file.path, old.file.handle);
        old.file.checkIntact();
      });
    } finally {
      committed.close();
      if (old !== this.#container) closeQuietly(old);
    }
  }

  #dataOf(variable: Variable): VariableData {
    return this.storeFor(variable, {}) as VariableData;
  }

  #releaseAllBut(kept: ReadonlySet<Variable>): void {
    for (const [variable, data] of this.#data) {
      if (kept.has(variable)) continue;
      data.release();
      this.#data.delete(variable);
    }
  }

  /** Not every program heeds the lock, and replacing the file would undo what it wrote. */
  #checkUnchanged(): void {
    if (!this.#original) return;
    checkStillNamed(this.#container.file.path, this.#original.handle);
    if (this.#original.source.refresh()) throw new NetcdfError('IO', 'another program changed it during the update');
  }

  #releaseOriginal(): void {
    this.#original?.handle.close();
    this.#original = undefined;
  }
}

/** Keeps other writers out. */
function lock(handle: FileHandle): WriterLocks {
  keepHdf5WritersOut(handle);
  const locks = new WriterLocks(handle);
  locks.beAlone('another writer has it open, and a netCDF-4 file has one at a time');
  return locks;
}

function closeQuietly(container: Container): void {
  try {
    container.close();
  } catch {
    // Bytes past the end that the superblock states do no harm.
  }
}

/** The storage that a variable has. Rounding goes on, as in the C library. */
function planOfOriginal(variable: Variable, { datatype: type }: Hdf5Object): DatasetPlan {
  const { layout, chunks, filters = [] } = variable.storageInfo ?? {};
  return {
    type,
    maxShape: maxShapeOf(variable),
    layout: layout as DatasetPlan['layout'],
    chunks,
    filters,
    significantBits: isFloat(variable.dtype) ? variable.findAttribute(SIGNIFICANT_BITS)?.number : undefined,
  };
}

/** Names the definition in the errors of a step, if it is a variable. */
function withVariableName<T>(definition: Definition, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw definition instanceof Variable ? inContext(error, { variable: definition.fullName }) : error;
  }
}
