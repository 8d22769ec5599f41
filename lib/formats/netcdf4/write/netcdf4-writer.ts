import { fstatSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Storage } from '../../../array/dtype.js';
import { inContext, NetcdfError } from '../../../errors.js';
import { FileHandle } from '../../../io/local/file-handle.js';
import { FileSource } from '../../../io/local/file-source.js';
import { changedUnderWriter, checkStillNamed } from '../../../io/output/intact-file.js';
import { followLinks } from '../../../io/output/pending-file.js';
import { removingAbandonedFiles } from '../../../io/output/pending-names.js';
import { anotherWriter } from '../../../io/output/writer-locks.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Group } from '../../../model/group.js';
import type { DataType } from '../../../model/types.js';
import { Variable } from '../../../model/variable.js';
import { pause, runSync, type Steps } from '../../../steps.js';
import type { FilterInfo, StoredValues, VariableStore } from '../../../stores/store.js';
import { DIALECTS } from '../../classic/dialect.js';
import { ClassicModelRules } from '../../classic/write/definition-rules.js';
import type { Hdf5File } from '../../hdf5/file.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { isMarkedOpen } from '../../hdf5/superblock.js';
import { typeInFile } from '../../hdf5/write/global-heap.js';
import { OutputFile, parseAlone } from '../../hdf5/write/output-file.js';
import { usesHeap } from '../../hdf5/write/relocate.js';
import { canUpdateInPlace } from '../../hdf5/write/superblock.js';
import { type IOServiceProvider, IospMessage } from '../../provider.js';
import type {
  Definition,
  Finish,
  IOServiceProviderWriter,
  Original,
  StorageOptions,
  WriterSettings,
} from '../../provider-writer.js';
import { Reserved } from '../conventions.js';
import type { Netcdf4Provider } from '../netcdf4-provider.js';
import { roundingAttribute } from './attributes.js';
import { recordingStoredModel } from './committed-model.js';
import { compacting, isWorthCompacting } from './compaction.js';
import { datatypeOf } from './datatypes.js';
import { Netcdf4Rules } from './definition-rules.js';
import { isWritableFilter } from './filter-plan.js';
import { checkingCarriesOver } from './original-file.js';
import { planStorage } from './storage-plan.js';
import { StoredSource } from './stored-source.js';
import { type Commit, lockForWriting, WrittenFile } from './written-file.js';

/** Writes `netcdf4` and `netcdf4-classic`, and updates those and plain HDF5 files in place. */
export class Netcdf4Writer implements IOServiceProviderWriter {
  readonly ownAttributes = [Reserved.properties];
  #written!: WrittenFile;
  #root!: Group;
  #settings!: WriterSettings;
  #rules!: Netcdf4Rules;
  #classicRules: ClassicModelRules | undefined;
  #isUpdate = false;
  #mayCompact = true;
  /** Throws if the file that was opened must not be updated after all. Unset by the first commit. */
  #checkOriginal: (() => void) | undefined;
  /** Lets go of a file that was opened and is to be replaced. */
  #releaseOriginal: (() => void) | undefined;

  create(path: string, file: FileModel, settings: WriterSettings): void {
    this.#start(file, settings);
    this.#written = WrittenFile.create(path, settings.overwrite, settings.bufferBytes);
  }

  *opening(
    path: string,
    file: FileModel,
    settings: WriterSettings,
    provider: IOServiceProvider,
    loading: Steps<Original>,
  ): Steps {
    const reader = provider as Netcdf4Provider;
    const stored = reader.container as Hdf5File;
    const target = followLinks(resolve(path));
    const handle = FileHandle.openSync(path, 'pread', true);
    this.#releaseOriginal = () => handle.close();
    const locks = lockForWriting(handle);
    this.#releaseOriginal = () => {
      locks.forget();
      handle.close();
    };
    checkStillCurrent(stored, handle);
    this.#isUpdate = true;
    this.#checkOriginal = () => checkStillNamed(target, handle);
    if (!canUpdateInPlace(stored)) return yield* this.#openingCopy(path, file, settings, reader, loading);

    this.#written = new WrittenFile(
      new OutputFile(path, { handle, path: target, stored }),
      locks,
      settings.bufferBytes,
    );
    this.#releaseOriginal = undefined;
    yield* removingAbandonedFiles(target);
    const { variables } = yield* loading;
    this.#start(file, settings);
    for (const [variable, old] of variables)
      this.#written.continueFrom(variable, old, reader.datasetOf(old) as Hdf5Object);
    this.#written.committed = yield* recordingStoredModel(this.#root, stored);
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
    if (this.#written.has(variable)) return this.#written.of(variable);
    const plan = withVariableName(variable, () => planStorage(variable, storage));
    if (plan.significantBits !== undefined) variable.addAttribute(roundingAttribute(plan.significantBits));
    // As in the C library, the file's setting leaves user-defined types filled.
    const type = typeInFile(plan.type, this.#written.file.sizes);
    return this.#written.add(
      variable,
      { ...plan, type },
      storage.fill ?? (this.#settings.fill || typeof variable.type !== 'string'),
    );
  }

  *fillingToEnd(variable: Variable, dim: number, end: number): Steps {
    if (this.#written.has(variable)) yield* this.#written.of(variable).padding(dim, end);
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
    this.#checkOriginal?.();
    for (const group of this.#root.walk())
      for (const variable of group.variables) if (!this.#written.has(variable)) this.storeFor(variable, {});
    const commit = { durable: durable || this.#isUpdate, closes, isClassicModel: this.#isClassicModel };
    const { file } = this.#written;
    yield* this.#written.committing(this.#root, commit, () => this.#checkOriginal?.());
    this.#forgetOriginal();
    // A writer that has changed nothing leaves the file alone.
    if (file.hasWritten && this.#mayCompact && isWorthCompacting(file, closes, !this.#isUpdate))
      yield* this.#compacting(commit);
    if (closes) this.abort();
  }

  abort(): void {
    this.#written?.close();
    this.#forgetOriginal();
  }

  get #isClassicModel(): boolean {
    return this.#settings.format === 'netcdf4-classic';
  }

  #start(file: FileModel, settings: WriterSettings): void {
    this.#root = file.rootGroup;
    this.#settings = settings;
    this.#rules = new Netcdf4Rules(this.#root);
    if (this.#isClassicModel)
      this.#classicRules = new ClassicModelRules('netcdf4-classic', DIALECTS[0].types, this.#root);
  }

  /** Starts a new file that is to replace one which cannot be updated in place. */
  *#openingCopy(
    path: string,
    file: FileModel,
    settings: WriterSettings,
    reader: Netcdf4Provider,
    loading: Steps<Original>,
  ): Steps {
    const { source } = reader.container as Hdf5File;
    const checkNamed = this.#checkOriginal;
    this.#checkOriginal = () => {
      checkNamed?.();
      if (source.refresh()) throw changedUnderWriter('changed');
    };
    reader.sendIospMessage(IospMessage.keepNullStrings);
    const original = yield* loading;
    yield* checkingCarriesOver(reader, original.file);
    this.create(path, file, { ...settings, overwrite: true });
    for (const [variable, old] of original.variables) {
      this.#written.copyFrom(variable, new StoredSource(old, reader.datasetOf(old) as Hdf5Object));
      yield* pause();
    }
  }

  /** The file is complete as it is, so nothing but the end of the writer makes this fail. */
  *#compacting(commit: Commit): Steps {
    const old = this.#written;
    try {
      this.#written = yield* compacting(old, this.#root, commit, this.#settings.bufferBytes);
      old.close();
    } catch (error) {
      if (!commit.closes && inContext(error, {}).code === 'CLOSED') throw error;
      this.#mayCompact = false;
    }
  }

  #forgetOriginal(): void {
    this.#releaseOriginal?.();
    this.#releaseOriginal = this.#checkOriginal = undefined;
  }
}

/** Throws unless a file that has just been locked is still as a reader found it, and no other program is writing it. */
function checkStillCurrent(stored: Hdf5File, handle: FileHandle): void {
  const { source, superblock } = stored;
  // An update changes neither the size nor, within a tick of the clock, the time at its last step.
  const present = parseAlone(new FileSource(handle)).superblock;
  const isSame =
    present.rootAddress === superblock.rootAddress && present.space.declaredSize === superblock.space.declaredSize;
  const { size, mtimeMs } = fstatSync(handle.descriptor);
  if (source.isReplaced?.() || !isSame || size !== source.size || mtimeMs !== source.lastModified)
    throw anotherWriter('another writer changed it while it was being opened');
  if (isMarkedOpen(present))
    throw new NetcdfError('IO', 'another program has it open for writing, or was killed then; h5clear -s undoes that');
}

/** Names the definition in the errors of a step, if it is a variable. */
function withVariableName<T>(definition: Definition, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw definition instanceof Variable ? inContext(error, { variable: definition.fullName }) : error;
  }
}
