import { checkConvertible } from '../../../array/convert.js';
import { type DType, isTyped, type Storage, type Value } from '../../../array/dtype.js';
import { gatherDense } from '../../../array/gather.js';
import { splitSelection } from '../../../array/indexing/boxes.js';
import { type Selection, selectionSize, wholeSelection } from '../../../array/indexing/selection.js';
import { allocate, dtypeWhenStored } from '../../../array/storage.js';
import type { ReadRequest } from '../../../array/transfer.js';
import { mapTogether } from '../../../io/interruptions.js';
import { pause, run, runSync, type Steps, step } from '../../../steps.js';
import type { MemberRequest, StorageInfo, VariableStore } from '../../../stores/store.js';
import { Block } from '../block.js';
import { addressAt } from '../cursor.js';
import type { Datatype } from '../datatype.js';
import type { Hdf5File } from '../file.js';
import { decodedDType, encodingOf, heapOffsets, type ValueReader, valueReader } from '../values.js';
import { type Field, FieldStore, innerField, readFields, withInner } from './field-store.js';

/** Values are decoded this many at a time, between which heap memory is let go and other work may run. */
const BATCH_LENGTH = 1024;
/** Wide elements come in shorter batches. */
const BATCH_BYTES = 2 ** 16;
/** A batch from a server may cost a round trip. */
const REMOTE_BATCH_LENGTH = 8192;
/** A long read of a local, unchunked dataset holds this much of its stored bytes at a time. */
const STAGE_BYTES = 2 ** 22;

/** The values of one read, as they are being decoded. */
interface Decoding {
  readonly values: Storage;
  readonly read: ValueReader;
  /** Stored elements, which become the values from the index `done` on. */
  readonly raw: Block;
  done: number;
}

/** Reads the types that the addon cannot: it gathers their stored bytes, which are decoded here. */
export class DecodingStore implements VariableStore {
  readonly unpacks = true;
  readonly type: Datatype;
  /** Fills a `Uint8Array` with the bytes of each selected element. */
  readonly raw: VariableStore;
  readonly #file: Hdf5File;
  readonly #dtype: DType;
  readonly #heapOffsets: readonly number[];
  #readOne: ValueReader | undefined;

  constructor(file: Hdf5File, type: Datatype, raw: VariableStore) {
    this.type = type;
    this.raw = raw;
    this.#file = file;
    this.#dtype = decodedDType(type);
    this.#heapOffsets = heapOffsets(type);
  }

  get info(): StorageInfo | undefined {
    return this.raw.info;
  }

  readSync(request: ReadRequest): void {
    runSync(this.#read(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.#read(request), signal);
  }

  member(name: string): VariableStore | undefined {
    const field = innerField(this.#whole.field, name);
    return field && this.#storeOf(field);
  }

  *readMembers(selection: Selection, members: readonly MemberRequest[]): Steps {
    const { records, field: whole } = this.#whole;
    const reads = members.map(({ path, into }) => {
      const field = path.reduce((outer, name) => innerField(outer, name) as Field, whole);
      const request = { selection: withInner(selection, field.shape.slice(whole.shape.length)), into };
      const store = this.#storeOf(field);
      const later = store instanceof DecodingStore ? { store, decoding: store.#start(request) } : undefined;
      return { field, request, later };
    });
    yield* readFields(
      records,
      reads.map(({ field, request, later }) => ({
        ...request,
        field,
        into: later?.decoding.raw.bytes ?? request.into,
      })),
    );
    for (const { request, later } of reads) {
      if (!later) continue;
      yield* later.store.#decode(later.decoding, selectionSize(request.selection));
      later.store.#finish(later.decoding, request);
    }
  }

  get(index: readonly number[]): Value {
    const bytes = (this.raw.get?.(index) as Uint8Array | undefined) ?? this.#bytesAt(index);
    this.#file.globalHeap.trim();
    // A reader remembers heap values, so only one without any can be kept.
    if (!this.#readOne || this.#heapOffsets.length > 0) this.#readOne = valueReader(this.#file, this.type);
    return this.#readOne(new Block(bytes), 0);
  }

  /** This store's elements as a field of the dataset's: all of one, unless they are a member. */
  get #whole(): Pick<FieldStore, 'records' | 'field'> {
    const { raw, type } = this;
    if (raw instanceof FieldStore) return raw;
    const records = { raw, size: type.size, source: this.#file.source };
    return { records, field: { type, offset: 0, shape: [], strides: [] } };
  }

  #storeOf(field: Field): VariableStore {
    const store = new FieldStore(this.#whole.records, field);
    return encodingOf(field.type) ? store : new DecodingStore(this.#file, field.type, store);
  }

  *#read(request: ReadRequest): Steps {
    // Parts would cut across chunks, which would then be decoded several times, and would cost round trips.
    const isStaged = !this.info?.chunks && !this.#file.source.isRemote;
    const total = selectionSize(request.selection);
    const limit = isStaged ? Math.min(total, Math.ceil(STAGE_BYTES / this.type.size)) : total;
    const decoding = this.#start(request, limit);
    for (const selection of limit < total ? splitSelection(request.selection, limit) : [request.selection]) {
      const count = selectionSize(selection);
      const stored = { selection, into: decoding.raw.bytes.subarray(0, count * this.type.size) };
      yield* step(
        () => this.raw.readSync(stored),
        (signal) => this.raw.read(stored, signal),
      );
      yield* this.#decode(decoding, count);
    }
    this.#finish(decoding, request);
  }

  /** Decodes the first `count` of the stored elements. */
  *#decode(decoding: Decoding, count: number): Steps {
    const localLength = Math.min(BATCH_LENGTH, Math.ceil(BATCH_BYTES / this.type.size));
    const length = this.#file.source.isRemote ? REMOTE_BATCH_LENGTH : localLength;
    for (let first = 0; first < count; first += length) {
      const end = Math.min(count, first + length);
      const loadAndDecode = () => {
        this.#loadHeaps(decoding.raw, first, end);
        this.#decodeBatch(decoding, first, end);
      };
      yield* pause();
      yield* step(
        () => this.#decodeBatch(decoding, first, end),
        (signal) => this.#file.source.whenLoaded(loadAndDecode, signal),
      );
    }
    decoding.done += count;
  }

  #bytesAt(index: readonly number[]): Uint8Array {
    const into = new Uint8Array(this.type.size);
    this.raw.readSync({ selection: { origin: index, axes: [] }, into });
    return into;
  }

  /** `rawLength` is how many stored elements are held at a time. */
  #start({ selection, into }: ReadRequest, rawLength = selectionSize(selection)): Decoding {
    const dtype = this.#dtype;
    checkConvertible(dtype, dtypeWhenStored(dtype, into));
    const read = valueReader(this.#file, this.type);
    const raw = new Block(allocate('uint8', rawLength * this.type.size) as Uint8Array);
    return { raw, read, values: isTyped(dtype) ? allocate(dtype, selectionSize(selection)) : into, done: 0 };
  }

  /** Asks for all the collections that a batch points to at once, so that they cost one round trip. */
  #loadHeaps(raw: Block, first: number, end: number): void {
    const { globalHeap, space } = this.#file;
    const { size } = this.type;
    const addresses = new Set<number>();
    for (const offset of this.#heapOffsets) {
      for (let at = first * size + offset; at < end * size; at += size) {
        if (raw.view.getUint32(at) !== 0) addresses.add(addressAt(raw.bytes, at + 4, space.addressSize));
      }
    }
    mapTogether(addresses, (address) => globalHeap.collection(address));
  }

  #decodeBatch({ raw, values, read, done }: Decoding, first: number, end: number): void {
    const { size } = this.type;
    for (let i = first; i < end; i++) values[done + i] = read(raw, i * size);
    this.#file.globalHeap.trim();
  }

  /** Numbers still have to be converted and unpacked. */
  #finish({ values, done }: Decoding, request: ReadRequest): void {
    if (values === request.into) return;
    gatherDense(
      { dtype: this.#dtype, shape: [done], storage: values },
      { ...request, selection: wholeSelection([done]) },
    );
  }
}
