import { isFloat } from '../../../array/dtype.js';
import type { FileHandle } from '../../../io/local/file-handle.js';
import { PendingFile } from '../../../io/output/pending-file.js';
import { keepHdf5WritersOut, WriterLocks } from '../../../io/output/writer-locks.js';
import type { Group } from '../../../model/group.js';
import { inContextOf } from '../../../model/in-context.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { maxShapeOf } from '../../chunk-shapes.js';
import { elementsOf } from '../../hdf5/dataset.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { Container } from '../../hdf5/write/container.js';
import type { DatasetPlan } from '../../hdf5/write/dataset-plan.js';
import { ObjectGraph } from '../../hdf5/write/object-graph.js';
import { OutputFile } from '../../hdf5/write/output-file.js';
import { type Finish, SIGNIFICANT_BITS } from '../../provider-writer.js';
import { type CommittedModel, recordingModel } from './committed-model.js';
import { FileMetadata, type Values } from './file-metadata.js';
import { StoredSource } from './stored-source.js';
import { VariableData } from './variable-data.js';

/** How many writes a file remembers, for the sake of a `_FillValue` that comes after them. */
const REMEMBERED_WRITES = 2 ** 15;

/** Keeps other writers out of a file. */
export function lockForWriting(handle: FileHandle): WriterLocks {
  keepHdf5WritersOut(handle);
  const locks = new WriterLocks(handle);
  locks.beAlone('another writer has it open, and a netCDF-4 file has one at a time');
  return locks;
}

/** One file that a model is written to, with the values of its variables and what it had at the last commit. */
export class WrittenFile implements Values {
  readonly container: Container;
  committed: CommittedModel = new Map();
  readonly #locks: WriterLocks;
  readonly #data = new Map<Variable, VariableData>();
  readonly #history = { left: REMEMBERED_WRITES };
  /** The variables that the file had when it was opened. */
  readonly #originals = new Map<Variable, { readonly variable: Variable; readonly dataset: Hdf5Object }>();
  /** A dataset with several names is several variables. */
  readonly #byDataset = new Map<Hdf5Object, VariableData>();

  constructor(
    readonly file: OutputFile,
    locks: WriterLocks,
    bufferBytes?: number,
  ) {
    this.container = new Container(file, bufferBytes);
    this.#locks = locks;
  }

  /** Starts a file, which takes its name at the first commit. */
  static create(path: string, overwrite: boolean, bufferBytes?: number): WrittenFile {
    const pending = new PendingFile(path, overwrite);
    try {
      return new WrittenFile(new OutputFile(path, pending), lockForWriting(pending.handle), bufferBytes);
    } catch (error) {
      pending.discard();
      throw error;
    }
  }

  /** Notes that a variable's values are those of a dataset of this file, which a reader shows as `original`. */
  continueFrom(variable: Variable, original: Variable, dataset: Hdf5Object): void {
    this.#originals.set(variable, { variable: original, dataset });
  }

  /** Gives a variable the values of one in another file. They are copied when they are first needed. */
  copyFrom(variable: Variable, source: StoredSource): void {
    this.add(variable, planOfSource(source, maxShapeOf(variable)), true).startFrom(source);
  }

  add(variable: Variable, plan: DatasetPlan, isFilled: boolean): VariableData {
    const data = new VariableData(variable, this.container, this.#history, plan, isFilled);
    this.#data.set(variable, data);
    return data;
  }

  /** Whether a variable has been given its values. */
  has(variable: Variable): boolean {
    return this.#data.has(variable) || this.#originals.has(variable);
  }

  isInUse(variable: Variable): boolean {
    return this.#data.has(variable);
  }

  of(variable: Variable): VariableData {
    const known = this.#data.get(variable);
    const original = this.#originals.get(variable);
    if (known || !original) return known as VariableData;
    const { dataset } = original;
    let data = this.#byDataset.get(dataset);
    if (data) data.addName(variable);
    else {
      const source = new StoredSource(original.variable, dataset);
      data = this.add(variable, planOfSource(source, elementsOf(dataset).maxShape), true);
      data.continueFrom(source);
    }
    this.#byDataset.set(dataset, data);
    this.#data.set(variable, data);
    return data;
  }

  /**
   * Makes the file hold the model, whose variables all have their values.
   * @param checkLast - may throw at the last moment, to keep the file as it was
   */
  *committing(root: Group, { durable, closes, isClassicModel }: Commit, checkLast: () => void): Steps {
    const variables = new Set([...root.walk()].flatMap((group) => group.variables));
    for (const [variable, data] of this.#data) {
      if (variables.has(variable)) yield* inContextOf(variable, data.preparingCommit());
      yield* pause();
    }
    const graph = new ObjectGraph(this.container);
    yield* this.container.flushing();
    yield* this.#releasingAllBut(variables);
    const metadata = new FileMetadata(graph, this.committed, this);
    yield* metadata.updating(root, isClassicModel);
    yield* this.container.committing(graph, durable, checkLast);
    if (!closes) this.committed = yield* recordingModel(root, (member) => metadata.locate(member));
  }

  /** Takes the place of a file that has been copied to this one: its variables' values go on here. */
  takeOver(old: WrittenFile): void {
    for (const [variable, data] of old.#data) {
      data.continueAs(this.of(variable));
      this.#data.set(variable, data);
    }
  }

  /** Lets go, leaving the file as it was at the last commit. Never throws. */
  close(): void {
    this.#locks.forget();
    try {
      this.container.close();
    } catch {
      // Bytes past the end that the superblock states do no harm.
    }
  }

  *#releasingAllBut(kept: ReadonlySet<Variable>): Steps {
    const removed = [...new Set([...this.#data.keys(), ...this.#originals.keys()])].filter((one) => !kept.has(one));
    if (removed.length === 0) return;
    const keptDatasets = new Set([...kept].map((variable) => this.#originals.get(variable)?.dataset));
    for (const variable of removed) {
      const dataset = this.#originals.get(variable)?.dataset;
      if (!dataset || !keptDatasets.has(dataset)) yield* this.of(variable).releasing();
      this.#data.delete(variable);
      this.#originals.delete(variable);
    }
  }
}

/** How a commit is made. */
export interface Commit extends Finish {
  readonly isClassicModel: boolean;
}

/** The storage that a variable has. Rounding goes on, as in the C library. */
function planOfSource({ variable, dataset }: StoredSource, maxShape: readonly number[]): DatasetPlan {
  const { layout, chunks, filters = [] } = variable.storageInfo ?? {};
  const significantBits = isFloat(variable.dtype) ? variable.findAttribute(SIGNIFICANT_BITS)?.number : undefined;
  return {
    type: elementsOf(dataset).type,
    maxShape,
    layout: layout as DatasetPlan['layout'],
    chunks,
    filters,
    significantBits,
  };
}
