import { resolve } from 'node:path';
import type { GatherJob } from '../../../addon.js';
import type { TypedStorage } from '../../../array/dtype.js';
import { checkJob, gatherPlaced, gatherPlacedSync, type Placed, scatterJob } from '../../../array/gather.js';
import { type Selection, selectionBounds } from '../../../array/indexing/selection.js';
import type { WriteRequest } from '../../../array/transfer.js';
import { NetcdfError } from '../../../errors.js';
import { closed } from '../../../io/bounds.js';
import { FileHandle } from '../../../io/local/file-handle.js';
import { syncingData } from '../../../io/output/file-steps.js';
import { followLinks } from '../../../io/output/pending-file.js';
import { removeAbandonedFiles } from '../../../io/output/pending-names.js';
import { anotherWriter } from '../../../io/output/writer-locks.js';
import { Dimension } from '../../../model/dimension.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Group } from '../../../model/group.js';
import { checkedAfterEachStep } from '../../../model/shared-work.js';
import { Variable } from '../../../model/variable.js';
import { pause, run, runSync, type Steps } from '../../../steps.js';
import type { VariableStore } from '../../../stores/store.js';
import type { IOServiceProvider } from '../../provider.js';
import type {
  Definition,
  Finish,
  IOServiceProviderWriter,
  Original,
  StorageOptions,
  WriterSettings,
} from '../../provider-writer.js';
import type { ClassicProvider } from '../classic-provider.js';
import { DIALECTS, type Dialect, RECORD_COUNT_POSITION } from '../dialect.js';
import { Arrangement } from './arrangement.js';
import { ClassicModelRules, checkClassicStorage } from './definition-rules.js';
import { encodeNumber } from './encode-header.js';
import { NamedFile } from './named-file.js';
import type { Placement } from './placement.js';
import { checkLayoutFits, checkLengthFits, planLayout, SizeTally } from './plan.js';
import { Segment } from './segment.js';
import { UnseenRecords } from './unseen-records.js';

/** The size of a header that defines nothing. */
const EMPTY_HEADER_BYTES = 32;

/** Writes CDF-1, CDF-2 and CDF-5. */
export class ClassicWriter implements IOServiceProviderWriter {
  readonly alignment = 4;
  #path!: string;
  #dialect!: Dialect;
  #root!: Group;
  #rules!: ClassicModelRules;
  #arrangement!: Arrangement;
  /** The file at the path, once that is ours. */
  #named: NamedFile | undefined;
  #sizes!: SizeTally;
  readonly #unseen = new UnseenRecords();
  #asyncCalls = 0;
  #isClosed = false;
  #staysAlone = false;

  create(path: string, file: FileModel, settings: WriterSettings): void {
    this.#start(path, file, settings);
    this.#arrangement.startNew();
  }

  *opening(
    path: string,
    file: FileModel,
    settings: WriterSettings,
    provider: IOServiceProvider,
    loading: Steps<Original>,
  ): Steps {
    yield* loading;
    this.#start(path, file, { ...settings, overwrite: true });
    const reader = provider as ClassicProvider;
    const segment = new Segment(FileHandle.openSync(path, 'pread', true), reader.layout, undefined);
    this.#arrangement.startFrom(segment, this.#records);
    yield* pause();
    this.#named = new NamedFile(this.#path, segment, this.#dialect, yield* this.#arrangement.encodingHeader());
    yield* pause();
    if (!reader.isCurrent()) throw anotherWriter('another writer changed it while it was being opened');
    for (const variable of this.#root.variables) this.#sizes.add(variable);
    removeAbandonedFiles(followLinks(this.#path));
  }

  *beingAlone(): Steps {
    this.#staysAlone = true;
    this.#beAlone();
    yield* this.findingEnd();
  }

  check(definition: Definition, storage: StorageOptions = {}): void {
    this.#rules.check(definition);
    if (definition instanceof Dimension)
      checkLengthFits(this.#dialect, definition.name, definition.length, definition.isUnlimited);
    if (!(definition instanceof Variable)) return;
    checkClassicStorage(this.#dialect.format, definition.name, storage);
    // Planning for each of thousands of variables would take quadratic time.
    this.#sizes.add(definition);
    if (!this.#sizes.fitsFrom(EMPTY_HEADER_BYTES))
      checkLayoutFits(this.#dialect, planLayout([...this.#root.variables, definition], EMPTY_HEADER_BYTES));
  }

  layingOut(): Steps {
    return this.#arrangement.assembling(this.#records);
  }

  storeFor(variable: Variable, { fill }: StorageOptions): VariableStore {
    if (fill !== undefined) this.#arrangement.setFill(variable, fill);
    return {
      info: { layout: variable.isUnlimited ? 'records' : 'contiguous', byteOrder: 'big' },
      unpacks: true,
      readSync: (request) =>
        runSync(this.#reading(variable, request.selection, (source) => gatherPlacedSync(source, request))),
      read: (request, signal) =>
        this.#awaited(
          this.#reading(variable, request.selection, (source) => gatherPlaced(source, request, signal)),
          signal,
        ),
      writeSync: (request) => runSync(this.#writing(variable, request, (to, job) => to.writeSync(job))),
      write: (request, signal) =>
        this.#awaited(
          this.#writing(variable, request, (to, job) => to.write(job)),
          signal,
        ),
      claim: (selection) => runSync(this.#claiming(variable, selection)),
    };
  }

  extend(dimension: Dimension, length: number): void {
    runSync(this.#extending(dimension, length));
  }

  *findingEnd(): Steps {
    if (!this.#named) return;
    yield* this.#named.locks.takingTurn();
    this.#catchUp(this.#named);
    this.#unseen.markSeen();
  }

  flush(): void {
    runSync(this.finishing({ durable: true, closes: false }));
  }

  close(): void {
    runSync(this.finishing({ durable: false, closes: true }));
  }

  *finishing({ durable, closes }: Finish): Steps {
    this.#rules.checkAll();
    this.#named?.checkIntact();
    this.#unseen.markSeen();
    if (!(this.#named && (yield* this.#completingInPlace(this.#named)))) yield* this.#completingAnew(durable);
    if (durable) {
      yield* syncingData(this.#arrangement.main.handle.descriptor);
      this.#named?.checkIntact();
    }
    if (closes) this.abort();
  }

  abort(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#withdraw();
    this.#named?.locks.forget();
    this.#arrangement?.close();
    this.#named?.segment.close();
  }

  #start(path: string, file: FileModel, settings: WriterSettings): void {
    this.#dialect = DIALECTS.find(({ format }) => format === settings.format) ?? DIALECTS[0];
    this.#path = resolve(path);
    this.#root = file.rootGroup;
    this.#sizes = new SizeTally(this.#dialect);
    this.#rules = new ClassicModelRules(this.#dialect.format, this.#dialect.types, this.#root);
    this.#arrangement = new Arrangement(this.#path, this.#dialect, this.#root, settings);
  }

  get #recordDimension(): Dimension | undefined {
    return this.#root.dimensions.find((dimension) => dimension.isUnlimited);
  }

  get #records(): number {
    return this.#recordDimension?.length ?? 0;
  }

  /** A variable's place, with room for a selection. */
  *#placing(variable: Variable, selection: Selection): Steps<Placement> {
    this.#checkOpen();
    const arrangement = this.#arrangement;
    const records = recordsReached(variable, selection);
    if (records > 0) checkLengthFits(this.#dialect, variable.dimensions[0].name, records, true);
    this.#named?.checkContents();
    if (!arrangement.find(variable)) {
      this.#beAlone();
      this.#rules.check(variable);
      // This moves little data, so it blocks, and no other call comes between.
      if (this.#asyncCalls === 0 && arrangement.isWorthAssembling(variable)) runSync(this.#assembling());
    }
    return yield* arrangement.placing(variable, records);
  }

  *#assembling(): Steps {
    this.#rules.checkAll();
    yield* this.#arrangement.assembling(this.#records);
  }

  *#reading<T>(variable: Variable, selection: Selection, read: (source: Placed) => T): Steps<T> {
    for (;;) {
      const placement = yield* this.#placing(variable, selection);
      yield* placement.fill.beforeRead(selection);
      if (this.#arrangement.isCurrent(placement)) return read(placement.locate(selection));
    }
  }

  /**
   * Checks the values before anything changes, then grows the file and notes what will have been written. It starts
   * again if another call has moved the variable during a pause.
   */
  *#writing<T>(variable: Variable, request: WriteRequest, write: JobRunner<T>): Steps<T> {
    const { selection, from, packing } = request;
    for (;;) {
      const placement = yield* this.#placing(variable, selection);
      const job = scatterJob(placement.locate(selection), from as TypedStorage, packing);
      checkJob(job);
      if (variable.isUnlimited) {
        yield* this.#extending(variable.dimensions[0], recordsReached(variable, selection));
        if (this.#unseen.overlaps(selection)) yield* this.#takingUnseen(placement, selection);
      }
      yield* placement.fill.beforeWrite(selection);
      if (this.#arrangement.isCurrent(placement)) return write(placement.segment, job);
    }
  }

  *#claiming(variable: Variable, selection: Selection): Steps<Placed> {
    const placement = yield* this.#placing(variable, selection);
    if (variable.isUnlimited) yield* this.#extending(variable.dimensions[0], recordsReached(variable, selection));
    yield* placement.fill.beforeWrite(selection);
    return placement.locate(selection);
  }

  *#extending(dimension: Dimension, length: number): Steps {
    if (length <= dimension.length) return;
    this.#checkOpen();
    checkLengthFits(this.#dialect, dimension.name, length, true);
    const named = this.#named;
    yield* named?.locks.takingTurn() ?? [];
    if (named?.hasHiddenRecords) named.checkContents();
    else named?.openRecordsAfter(this.#catchUp(named));
    this.#arrangement.reserve(length);
    dimension.setLength(Math.max(length, dimension.length));
  }

  *#takingUnseen(placement: Placement, selection: Selection): Steps {
    const named = this.#named as NamedFile;
    yield* named.locks.takingTurn();
    try {
      yield* this.#unseen.taking(placement, selection);
    } catch (error) {
      if (!(error instanceof NetcdfError && error.code === 'IO')) throw error;
      // Nothing more of this writer's will be kept, so the others need not wait for it.
      this.abort();
      throw error;
    }
  }

  /** Takes back what was written since the last `flush` to other writers' records. */
  #withdraw(): void {
    if (!this.#unseen.hasBeenWritten) return;
    try {
      this.#named?.checkContents();
      this.#unseen.undo();
    } catch {
      // The file is no longer the one that was written to.
    }
  }

  /** Runs work that ends by starting a transfer, and waits for that too. */
  async #awaited(work: Steps<Promise<void>>, signal: AbortSignal | undefined): Promise<void> {
    // The count rises after the first step, which may therefore still move everything.
    const call = run(
      checkedAfterEachStep(work, () => this.#checkOpen()),
      signal,
    );
    this.#asyncCalls++;
    try {
      await call;
    } finally {
      this.#asyncCalls--;
    }
  }

  #checkOpen(): void {
    if (this.#isClosed) throw closed(this.#path);
  }

  /** Takes in the records that other writers have appended, and returns how many the file has. */
  #catchUp(named: NamedFile): number {
    named.checkContents();
    const count = named.recordCount();
    const dimension = this.#recordDimension;
    if (!dimension || count <= dimension.length) return count;
    const placements = [...this.#arrangement.placements].filter(
      ({ segment, slab }) => segment === named.segment && slab.isRecord,
    );
    if (placements.length > 0) {
      this.#unseen.add([dimension.length, count]);
      dimension.setLength(count);
      for (const placement of placements) placement.adopt(count);
    }
    return count;
  }

  #beAlone(): void {
    if (!this.#named || this.#named.locks.isAlone) return;
    this.#named.locks.beAlone();
    this.#catchUp(this.#named);
  }

  /** Finishes the named file where it lies, unless that could leave it broken. */
  *#completingInPlace(named: NamedFile): Steps<boolean> {
    const arrangement = this.#arrangement;
    const header =
      arrangement.isWhole && arrangement.main === named.segment ? runSync(arrangement.encodingHeader()) : undefined;
    const isAsDefined = header !== undefined && named.hasHeader(header);
    if (!isAsDefined) this.#beAlone();
    if (!header || header.length > named.segment.start) return false;
    const patch = isAsDefined ? () => {} : named.patchFor(header);
    if (!patch) return false;
    yield* this.#filling();
    if (named.hasHiddenRecords) yield* named.showingRecords(this.#records);
    this.#unseen.keepWritten();
    patch();
    if (!this.#staysAlone) named.locks.relax();
    return true;
  }

  /** Finishes a file that has no name yet, and gives it the name. */
  *#completingAnew(durable: boolean): Steps {
    const arrangement = this.#arrangement;
    let header = arrangement.isWhole && arrangement.main.pending ? yield* arrangement.encodingHeader() : undefined;
    while (!header || header.length > arrangement.main.start) {
      yield* arrangement.assembling(this.#records);
      header = arrangement.isWhole ? yield* arrangement.encodingHeader() : undefined;
    }
    yield* this.#filling();
    const segment = arrangement.main;
    segment.handle.writeSync(header, 0);
    segment.handle.writeSync(encodeNumber(this.#records, this.#dialect.countBytes), RECORD_COUNT_POSITION);
    const named = new NamedFile(this.#path, segment, this.#dialect, header);
    if (this.#staysAlone) named.locks.beAlone();
    this.#named?.checkIntact();
    yield* segment.pending?.committing(durable || this.#named !== undefined) ?? [];
    segment.pending = undefined;
    this.#unseen.keepWritten();
    this.#named?.locks.forget();
    this.#named?.segment.close();
    this.#named = named;
    arrangement.mayReplace = true;
  }

  *#filling(): Steps {
    for (const placement of this.#arrangement.placements) {
      yield* placement.completing();
      yield* pause();
    }
  }
}

type JobRunner<T> = (to: Segment, job: GatherJob) => T;

function recordsReached(variable: Variable, selection: Selection): number {
  return variable.isUnlimited ? selectionBounds(selection).high[0] + 1 : 0;
}
