import { fdatasyncSync } from 'node:fs';
import { resolve } from 'node:path';
import type { GatherJob } from '../../../addon.js';
import type { TypedStorage } from '../../../array/dtype.js';
import { checkJob, gatherPlaced, gatherPlacedSync, moveJob, type Placed, scatterJob } from '../../../array/gather.js';
import { type Selection, selectionBounds } from '../../../array/selection.js';
import type { WriteRequest } from '../../../array/transfer.js';
import { NetcdfError } from '../../../errors.js';
import { Dimension } from '../../../model/dimension.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Group } from '../../../model/group.js';
import type { VariableStore } from '../../../model/store.js';
import { Variable } from '../../../model/variable.js';
import { FileHandle } from '../../../source/file-handle.js';
import type {
  Definition,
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
import { checkLayoutFits, checkLengthFits, planLayout, unplacedSlab } from './plan.js';
import { Segment } from './segment.js';

/** Writes CDF-1, CDF-2 and CDF-5. */
export class ClassicWriter implements IOServiceProviderWriter {
  #dialect!: Dialect;
  #root!: Group;
  #rules!: ClassicModelRules;
  #arrangement!: Arrangement;
  /** The file at the path, once that is ours. */
  #named: NamedFile | undefined;
  #definedBytes = 0;
  #asyncCalls = 0;

  create(path: string, file: FileModel, settings: WriterSettings): void {
    this.#start(path, file, settings);
    this.#arrangement.startNew();
  }

  openForWriting(path: string, file: FileModel, settings: WriterSettings, original: Original): void {
    this.#start(path, file, { ...settings, overwrite: true });
    const reader = original.provider as ClassicProvider;
    const segment = new Segment(FileHandle.openSync(path, 'pread', true), reader.layout, undefined);
    this.#arrangement.startFrom(segment, this.#records);
    this.#named = new NamedFile(segment, this.#dialect, this.#arrangement.header());
    if (!reader.isCurrent()) throw new NetcdfError('IO', 'another writer changed it while it was being opened');
    this.#definedBytes = segment.endOf(1);
  }

  check(definition: Definition, storage: StorageOptions = {}): void {
    this.#rules.check(definition);
    if (definition instanceof Dimension)
      checkLengthFits(this.#dialect, definition.name, definition.length, definition.isUnlimited);
    if (!(definition instanceof Variable)) return;
    checkClassicStorage(this.#dialect.format, definition.name, storage);
    // No limit is below 1 GiB, and planning for each of thousands of small variables would take quadratic time.
    this.#definedBytes += unplacedSlab(definition).bytes;
    if (this.#definedBytes > 2 ** 30)
      checkLayoutFits(this.#dialect, planLayout([...this.#root.variables, definition], 32));
  }

  storeFor(variable: Variable, { fill }: StorageOptions): VariableStore {
    if (fill !== undefined) this.#arrangement.setFill(variable, fill);
    return {
      info: { layout: variable.isUnlimited ? 'records' : 'contiguous', byteOrder: 'big' },
      readSync: (request) => gatherPlacedSync(this.#prepareRead(variable, request.selection), request),
      read: (request, signal) =>
        this.#counted(gatherPlaced(this.#prepareRead(variable, request.selection), request, signal)),
      writeSync: (request) => {
        const { segment, job } = this.#prepareWrite(variable, request.selection, jobFor(request));
        segment.writeSync(job);
      },
      write: (request, signal) => this.#write(variable, request.selection, jobFor(request), signal),
      writeLocated: (selection, source) => this.#write(variable, selection, (target) => moveJob(source, target)),
    };
  }

  async #write(variable: Variable, selection: Selection, makeJob: JobMaker, signal?: AbortSignal): Promise<void> {
    if (this.#named && recordsReached(variable, selection) > this.#records)
      await this.#named.locks.startAppending(signal);
    const { segment, job } = this.#prepareWrite(variable, selection, makeJob);
    await this.#counted(segment.write(job));
  }

  extend(dimension: Dimension, length: number): void {
    if (length <= dimension.length) return;
    checkLengthFits(this.#dialect, dimension.name, length, true);
    const named = this.#named;
    if (named && !named.hasHiddenRecords) {
      named.locks.startAppendingSync();
      named.openRecordsAfter(this.#catchUp(named));
    }
    this.#arrangement.reserve(length);
    dimension.setLength(Math.max(length, dimension.length));
  }

  flush(): void {
    this.#complete(true);
    fdatasyncSync(this.#arrangement.main.handle.descriptor);
  }

  close(): void {
    this.#complete(false);
    this.abort();
  }

  abort(): void {
    this.#arrangement?.close();
    this.#named?.locks.forget();
    this.#named?.segment.close();
  }

  #start(path: string, file: FileModel, settings: WriterSettings): void {
    this.#dialect = DIALECTS.find(({ format }) => format === settings.format) ?? DIALECTS[0];
    this.#root = file.rootGroup;
    this.#rules = new ClassicModelRules(this.#dialect.format, this.#dialect.types, this.#root);
    this.#arrangement = new Arrangement(resolve(path), this.#dialect, this.#root, settings);
  }

  get #recordDimension(): Dimension | undefined {
    return this.#root.dimensions.find((dimension) => dimension.isUnlimited);
  }

  get #records(): number {
    return this.#recordDimension?.length ?? 0;
  }

  #placementOf(variable: Variable): Placement {
    if (!this.#arrangement.find(variable)) {
      this.#beAlone();
      this.#rules.checkAll();
      this.#arrangement.placeNew(this.#records, this.#asyncCalls === 0);
    }
    return this.#arrangement.find(variable) as Placement;
  }

  #prepareRead(variable: Variable, selection: Selection): Placed {
    const placement = this.#placementOf(variable);
    placement.fill.beforeRead(selection);
    return placement.locate(selection);
  }

  /** Checks the values before anything changes, then grows the file and notes what will have been written. */
  #prepareWrite(variable: Variable, selection: Selection, makeJob: JobMaker) {
    const placement = this.#placementOf(variable);
    const job = makeJob(placement.locate(selection));
    checkJob(job);
    if (variable.isUnlimited) this.extend(variable.dimensions[0], recordsReached(variable, selection));
    placement.fill.beforeWrite(selection);
    return { segment: placement.segment, job };
  }

  #counted(call: Promise<void>): Promise<void> {
    this.#asyncCalls++;
    return call.finally(() => this.#asyncCalls--);
  }

  /** Takes in the records that other writers have appended, and returns how many the file has. */
  #catchUp(named: NamedFile): number {
    const count = named.recordCount();
    const dimension = this.#recordDimension;
    const placements = [...this.#arrangement.placements].filter(
      ({ segment, slab }) => segment === named.segment && slab.isRecord,
    );
    if (dimension && count > dimension.length && placements.length > 0) {
      dimension.setLength(count);
      for (const placement of placements) placement.adopt(count);
    }
    return count;
  }

  #beAlone(): void {
    this.#named?.locks.beAlone();
    if (this.#named) this.#catchUp(this.#named);
  }

  #complete(durable: boolean): void {
    this.#rules.checkAll();
    if (this.#named && this.#completeInPlace(this.#named)) return;
    const arrangement = this.#arrangement;
    const fits =
      arrangement.isWhole && arrangement.main.pending && arrangement.header().length <= arrangement.main.start;
    if (!fits) arrangement.assemble(this.#records);
    for (const placement of arrangement.placements) placement.complete();
    this.#publish(arrangement.main, durable || this.#named !== undefined);
  }

  /** Finishes the named file where it lies, unless that could leave it broken. */
  #completeInPlace(named: NamedFile): boolean {
    const arrangement = this.#arrangement;
    const header = arrangement.isWhole && arrangement.main === named.segment ? arrangement.header() : undefined;
    if (!header || !named.hasHeader(header)) this.#beAlone();
    if (!header || header.length > named.segment.start) return false;
    const patch = named.hasHeader(header) ? () => {} : named.patchFor(header);
    if (!patch) return false;
    for (const placement of arrangement.placements) placement.complete();
    if (named.hasHiddenRecords) named.showRecords(this.#records);
    patch();
    named.locks.relax();
    return true;
  }

  #publish(segment: Segment, durable: boolean): void {
    const header = this.#arrangement.header();
    segment.handle.writeSync(header, 0);
    segment.handle.writeSync(encodeNumber(this.#records, this.#dialect.countBytes), RECORD_COUNT_POSITION);
    const named = new NamedFile(segment, this.#dialect, header);
    segment.pending?.commit(durable);
    segment.pending = undefined;
    this.#named?.locks.forget();
    this.#named?.segment.close();
    this.#named = named;
    this.#arrangement.mayReplace = true;
  }
}

type JobMaker = (target: Placed) => GatherJob;

function jobFor({ from, packing }: WriteRequest): JobMaker {
  return (target) => scatterJob(target, from as TypedStorage, packing);
}

function recordsReached(variable: Variable, selection: Selection): number {
  return variable.isUnlimited ? selectionBounds(selection).high[0] + 1 : 0;
}
