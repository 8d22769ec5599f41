import type { Storage } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { boxSelection, dimsOf, listed, type Selection, selectionSize } from '../../array/indexing/selection.js';
import { gatherFrom, type Readable } from '../../array/read-steps.js';
import { allocate } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import { NetcdfError } from '../../errors.js';
import type { OpenedDataset } from '../../formats/provider.js';
import { closed } from '../../io/bounds.js';
import { forEachTogether, pause, run, runSync, type Steps, step } from '../../steps.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import { gatherDecoded } from '../join/decode.js';
import { JoinedResult } from '../join/joined-result.js';
import { type Part, type Split, splitByPiece, withoutFirstDimension } from '../join/split.js';
import type { ChunkLayout, Segment } from './contents.js';
import type { OpenMembers } from './open-members.js';
import type { Segments } from './segments.js';

/** Neighbouring parts are fetched and decoded together, on every core, while they have no more values than this. */
const STAGE_VALUES = 2 ** 22;
const BRIEF_VALUES = 2 ** 12;

/** What a store is given. */
export interface IndexedStoreInit {
  readonly location: string;
  readonly info: StorageInfo | undefined;
  readonly members: OpenMembers;
  readSegments(): Steps<Segments>;
  isClosed(): boolean;
}

/** Serves a variable of an index: from the chunks that it refers to, each decoded by the attributes of its own file. */
export class IndexedStore implements VariableStore {
  readonly unpacks = true;
  readonly info: StorageInfo | undefined;
  readonly #init: IndexedStoreInit;
  #segments: Segments | undefined;

  constructor(init: IndexedStoreInit) {
    this.#init = init;
    this.info = init.info;
  }

  readSync(request: ReadRequest): void {
    runSync(this.#read(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.#read(request), signal);
  }

  *#read(request: ReadRequest): Steps {
    if (this.#init.isClosed()) throw closed(this.#init.location);
    this.#segments ??= yield* this.#init.readSegments();
    yield* new SegmentsRead(this.#segments, this.#init.members).run(request);
  }
}

/** Parts of a read that are served together. Several have one layout. */
interface Batch {
  readonly parts: Part[];
  readonly layout: ChunkLayout | undefined;
  values: number;
}

/** One read of a variable's segments. */
class SegmentsRead {
  readonly #segments: Segments;
  readonly #members: OpenMembers;

  constructor(segments: Segments, members: OpenMembers) {
    this.#segments = segments;
    this.#members = members;
  }

  *run(request: ReadRequest): Steps {
    const { all, dim, starts } = this.#segments;
    if (all.length === 1 && (all[0].kind !== 'file' || !all[0].isStacked)) return yield* this.#read(all[0], request);
    const { shape, parts } = yield* splitByPiece(request.selection, dim, starts);
    const result = new JoinedResult(request, shape);
    const batches = yield* this.#batches(parts, shape);
    const read = ({ parts, layout }: Batch) =>
      layout && parts.length > 1 ? this.#readStaged(parts, layout, shape, result) : this.#readPart(parts[0], result);
    // A batch of chunks keeps every core and many requests busy by itself.
    if (batches.some(({ parts }) => parts.length > 1)) for (const batch of batches) yield* read(batch);
    else yield* forEachTogether(batches, read);
  }

  *#batches(parts: readonly Part[], [before, , after]: Split['shape']): Steps<Batch[]> {
    const batches: Batch[] = [];
    for (const [n, part] of parts.entries()) {
      const segment = this.#segments.all[part.piece];
      const layout = segment.kind === 'chunks' ? this.#segments.layoutOf(segment) : undefined;
      const values = before * part.count * after;
      const last = batches.at(-1);
      if (layout && last?.layout === layout && last.values + values <= STAGE_VALUES) {
        last.parts.push(part);
        last.values += values;
      } else batches.push({ parts: [part], layout, values });
      if (n % 1024 === 0) yield* pause();
    }
    return batches;
  }

  #readPart(part: Part, result: JoinedResult): Steps {
    const segment = this.#segments.all[part.piece];
    const isStacked = segment.kind === 'file' && segment.isStacked;
    const selection = isStacked ? withoutFirstDimension(part.selection) : part.selection;
    const { unpacking } = result;
    return result.fill(part, selectionSize(selection), (into) => this.#read(segment, { selection, into, unpacking }));
  }

  /** The selection counts from the segment's start. */
  *#read(segment: Segment, request: ReadRequest): Steps {
    const { chunks, all } = this.#segments;
    if (segment.kind === 'absent') {
      throw new NetcdfError('NOT_FOUND', 'it lacks this variable, which other files have', {
        location: segment.target,
      });
    }
    if (segment.kind === 'strings')
      return yield* gatherFrom(yield* chunks.strings(segment.row, all[0].length), request);
    if (segment.kind === 'file') {
      const read = (file: OpenedDataset) => this.#deliver(file.variable(segment.name), segment, request);
      return yield* this.#members.use(segment.target, read);
    }
    const store =
      segment.kind === 'grid'
        ? yield* chunks.grid(segment.coordinate)
        : chunks.storeOf(this.#segments.layoutOf(segment));
    const stored: Readable = {
      gatherSync: (own) => store.readSync(own),
      gather: (own, signal) => store.read(own, signal),
    };
    yield* this.#deliver(stored, segment, { ...request, selection: this.#inRows(segment, request.selection) });
  }

  /** Reads the stored values of all the parts with one request, and then decodes each part by itself. */
  *#readStaged(
    parts: readonly Part[],
    layout: ChunkLayout,
    [before, , after]: Split['shape'],
    result: JoinedResult,
  ): Steps {
    const { all, chunks } = this.#segments;
    const selection = yield* this.#combined(parts);
    const into = allocate(layout.dtype, selectionSize(selection));
    const store = chunks.storeOf(layout);
    yield* step(
      () => store.readSync({ selection, into }),
      (signal) => store.read({ selection, into }, signal),
    );
    const stage = new MultiArrayImpl([before, into.length / before / after, after], into, layout.dtype);
    let start = 0;
    for (const part of parts) {
      const own = boxSelection([0, start, 0], [before, part.count, after]);
      const { unpacking } = result;
      const deliver = (to: Storage) => this.#deliver(stage, all[part.piece], { selection: own, into: to, unpacking });
      const work = result.fill(part, selectionSize(own), deliver);
      yield* selectionSize(own) <= BRIEF_VALUES ? atOnce(work) : work;
      start += part.count;
    }
  }

  /** The parts differ only along the axis that crosses them, whose places are listed one part after the other. */
  *#combined(parts: readonly Part[]): Steps<Selection> {
    const { all, dim } = this.#segments;
    const { origin, axes } = parts[0].selection;
    const at = axes.findIndex((axis) => dimsOf(axis).includes(dim));
    const dims = dimsOf(axes[at]);
    const column = dims.indexOf(dim);
    const moves = new Float64Array(parts.reduce((sum, { count }) => sum + count, 0) * dims.length);
    let end = 0;
    for (const { piece, selection } of parts) {
      const own = listed(selection.axes[at]).moves;
      const first = this.#inRows(all[piece], selection).origin[dim];
      moves.set(own, end);
      for (let place = column; place < own.length; place += dims.length) moves[end + place] += first;
      end += own.length;
      if (piece % 256 === 0 || own.length > BRIEF_VALUES) yield* pause();
    }
    return { origin: origin.with(dim, 0), axes: axes.with(at, { length: end / dims.length, dims, moves }) };
  }

  #inRows(segment: Segment, selection: Selection): Selection {
    if (segment.kind !== 'chunks' || segment.row === 0) return selection;
    const { dim, layoutOf } = this.#segments;
    const first = segment.row * layoutOf(segment).chunkShape[dim];
    return { ...selection, origin: selection.origin.with(dim, selection.origin[dim] + first) };
  }

  #deliver(stored: Readable, segment: Segment, request: ReadRequest): Steps {
    const meaning = this.#segments.meaningOf(segment);
    return meaning ? gatherDecoded(stored, meaning, this.#segments.meaning, request) : gatherFrom(stored, request);
  }
}

/** Does work on a few values in memory, which takes less time than handing it to another thread. */
function* atOnce(work: Steps): Steps {
  runSync(work);
  yield* pause();
}
