import { isFloat } from '../../../array/dtype.js';
import { inContext, NetcdfError } from '../../../errors.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Group } from '../../../model/group.js';
import type { VariableStore } from '../../../model/store.js';
import { Variable } from '../../../model/variable.js';
import type { ByteSource } from '../../../source/byte-source.js';
import { FileHandle } from '../../../source/file-handle.js';
import { WriterLocks } from '../../../source/writer-locks.js';
import { DIALECTS } from '../../classic/dialect.js';
import { ClassicModelRules } from '../../classic/write/definition-rules.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { Container, parseAlone } from '../../hdf5/write/container.js';
import type { DatasetPlan } from '../../hdf5/write/dataset-writer.js';
import { type IOServiceProvider, IospMessage } from '../../provider.js';
import type {
  Definition,
  IOServiceProviderWriter,
  Original,
  StorageOptions,
  WriterSettings,
} from '../../provider-writer.js';
import type { Netcdf4Provider } from '../netcdf4-provider.js';
import { roundingAttribute, SIGNIFICANT_BITS } from './attributes.js';
import { Netcdf4Rules } from './definition-rules.js';
import { Description } from './description.js';
import { checkCarriesOver } from './original-file.js';
import { maxShapeOf, planStorage } from './storage-plan.js';
import { StoredSource } from './stored-source.js';
import { VariableData } from './variable-data.js';

/** How many writes a file remembers, for the sake of a `_FillValue` that comes after them. */
const REMEMBERED_WRITES = 2 ** 15;

const dataByVariable = new WeakMap<Variable, VariableData>();

/** Writes `netcdf4` and `netcdf4-classic`. An update builds a new file beside the old one. */
export class Netcdf4Writer implements IOServiceProviderWriter {
  #container!: Container;
  #root!: Group;
  #settings!: WriterSettings;
  #rules: (Netcdf4Rules | ClassicModelRules)[] = [];
  readonly #data = new Map<Variable, VariableData>();
  readonly #history = { left: REMEMBERED_WRITES };
  /** The file that is being updated, locked until it has been replaced. */
  #original: { readonly handle: FileHandle; readonly source: ByteSource } | undefined;

  create(path: string, file: FileModel, settings: WriterSettings): void {
    this.#root = file.rootGroup;
    this.#settings = settings;
    this.#rules = [new Netcdf4Rules(this.#root)];
    if (this.#isClassicModel)
      this.#rules.unshift(new ClassicModelRules('netcdf4-classic', DIALECTS[0].types, this.#root));
    this.#container = new Container(path, settings.overwrite, settings.bufferBytes);
    new WriterLocks(this.#container.file.handle).beAlone();
  }

  openForWriting(path: string, file: FileModel, settings: WriterSettings, original: Original): void {
    const reader = original.provider as Netcdf4Provider;
    const source = reader.sendIospMessage(IospMessage.randomAccessFile) as ByteSource;
    this.#original = { handle: FileHandle.openSync(path, 'pread', true), source };
    new WriterLocks(this.#original.handle).beAlone();
    this.#checkUnchanged();
    const byAddress = new Map(original.file.variables.map((old) => [reader.datasetOf(old)?.address, old]));
    checkCarriesOver(parseAlone(source).root, byAddress);
    this.create(path, file, { ...settings, overwrite: true });
    for (const [variable, old] of original.variables) {
      const dataset = reader.datasetOf(old) as Hdf5Object;
      this.#add(variable, planOfOriginal(old, dataset), true).startFrom(new StoredSource(old, dataset));
    }
  }

  check(definition: Definition): void {
    const [classic] = this.#rules;
    if (classic instanceof ClassicModelRules) classic.check(definition);
    naming(definition, () => this.#rules.at(-1)?.check(definition));
  }

  storeFor(variable: Variable, storage: StorageOptions): VariableStore {
    const known = this.#data.get(variable);
    if (known) return known;
    const plan = naming(variable, () => planStorage(variable, storage));
    if (plan.significantBits !== undefined) variable.addAttribute(roundingAttribute(plan.significantBits));
    // As in the C library, the file's setting leaves user-defined types filled.
    return this.#add(variable, plan, storage.fill ?? (this.#settings.fill || typeof variable.type !== 'string'));
  }

  flush(): void {
    this.#commit(true);
  }

  close(): void {
    this.#commit(this.#original !== undefined);
    this.abort();
  }

  abort(): void {
    try {
      this.#container?.close();
    } catch {
      // Bytes past the end that the superblock states do no harm.
    }
    this.#releaseOriginal();
  }

  get #isClassicModel(): boolean {
    return this.#settings.format === 'netcdf4-classic';
  }

  #add(variable: Variable, plan: DatasetPlan, isFilled: boolean): VariableData {
    const data = new VariableData(variable, this.#container, this.#history, plan, isFilled);
    this.#data.set(variable, data);
    dataByVariable.set(variable, data);
    return data;
  }

  #commit(durable: boolean): void {
    for (const rules of this.#rules) rules.checkAll();
    const variables = new Set([...this.#root.walk()].flatMap((group) => group.variables));
    const dataOf = (variable: Variable) => this.storeFor(variable, {}) as VariableData;
    for (const variable of variables) naming(variable, () => dataOf(variable).dataset);
    this.#checkUnchanged();
    this.#container.commit((metadata) => {
      this.#releaseAllBut(variables);
      return new Description(metadata, dataOf).write(this.#root, this.#isClassicModel);
    }, durable);
    this.#releaseOriginal();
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
    const source = this.#original?.source;
    if (source && (source.isReplaced?.() || source.refresh()))
      throw new NetcdfError('IO', 'another program changed it during the update');
  }

  #releaseOriginal(): void {
    this.#original?.handle.close();
    this.#original = undefined;
  }
}

/**
 * Copies all of a variable's values without decoding them, if the new variable is in a netCDF-4 file and stored in the
 * same way. Iterating the result does the work, and tells the share that is done.
 */
export function copyStored(from: Variable, reader: IOServiceProvider | undefined, to: Variable, signal?: AbortSignal) {
  const data = dataByVariable.get(to);
  const source = data && StoredSource.of(from, reader);
  return data && source?.suits(data.plan) ? data.takeFrom(source, signal) : undefined;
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

function naming<T>(definition: Definition, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw definition instanceof Variable ? inContext(error, { variable: definition.fullName }) : error;
  }
}
