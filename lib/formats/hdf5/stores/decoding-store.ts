import { checkConvertible } from '../../../array/convert.js';
import { type DType, isTyped, type Storage, type Value } from '../../../array/dtype.js';
import { gatherDense } from '../../../array/gather.js';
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
const BATCH_LENGTH = 8192;

/** The stored elements of one read on their way to becoming values. */
interface Decoding {
  readonly raw: Block;
  readonly count: number;
  readonly values: Storage;
  readonly read: ValueReader;
}

/** Reads the types that the addon cannot: it gathers their stored bytes, which are decoded here. */
export class DecodingStore implements VariableStore {
  readonly unpacks = true;
  private readonly dtype: DType;
  private readonly heapOffsets: readonly number[];
  private readOne?: ValueReader;

  /** `raw` fills a `Uint8Array` with the bytes of each selected element. */
  constructor(
    private readonly file: Hdf5File,
    readonly type: Datatype,
    readonly raw: VariableStore,
  ) {
    this.dtype = decodedDType(type);
    this.heapOffsets = heapOffsets(type);
  }

  get info(): StorageInfo | undefined {
    return this.raw.info;
  }

  readSync(request: ReadRequest): void {
    runSync(this.reading(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.reading(request), signal);
  }

  member(name: string): VariableStore | undefined {
    const field = innerField(this.whole.field, name);
    return field && this.storeOf(field);
  }

  *readMembers(selection: Selection, members: readonly MemberRequest[]): Steps {
    const { records, field: whole } = this.whole;
    const reads = members.map(({ path, into }) => {
      const field = path.reduce((outer, name) => innerField(outer, name) as Field, whole);
      const request = { selection: withInner(selection, field.shape.slice(whole.shape.length)), into };
      const store = this.storeOf(field);
      const later = store instanceof DecodingStore ? { store, decoding: store.start(request) } : undefined;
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
    for (const { request, later } of reads) if (later) yield* later.store.decode(later.decoding, request);
  }

  get(index: readonly number[]): Value {
    const bytes = (this.raw.get?.(index) as Uint8Array | undefined) ?? this.bytesAt(index);
    this.file.globalHeap.trim();
    // A reader remembers heap values, so only one without any can be kept.
    if (!this.readOne || this.heapOffsets.length > 0) this.readOne = valueReader(this.file, this.type);
    return this.readOne(new Block(bytes), 0);
  }

  /** This store's elements as a field of the dataset's: all of one, unless they are a member. */
  private get whole(): Pick<FieldStore, 'records' | 'field'> {
    const { raw, type } = this;
    if (raw instanceof FieldStore) return raw;
    const records = { raw, size: type.size, source: this.file.source };
    return { records, field: { type, offset: 0, shape: [], strides: [] } };
  }

  private storeOf(field: Field): VariableStore {
    const store = new FieldStore(this.whole.records, field);
    return encodingOf(field.type) ? store : new DecodingStore(this.file, field.type, store);
  }

  private *reading(request: ReadRequest): Steps {
    const decoding = this.start(request);
    const stored = { selection: request.selection, into: decoding.raw.bytes };
    yield* step(
      () => this.raw.readSync(stored),
      (signal) => this.raw.read(stored, signal),
    );
    yield* this.decode(decoding, request);
  }

  private *decode(decoding: Decoding, request: ReadRequest): Steps {
    for (let first = 0; first < decoding.count; first += BATCH_LENGTH) {
      const loadAndDecode = () => {
        this.loadHeaps(decoding, first);
        this.decodeBatch(decoding, first);
      };
      yield* pause();
      yield* step(
        () => this.decodeBatch(decoding, first),
        (signal) => this.file.source.whenLoaded(loadAndDecode, signal),
      );
    }
    this.finish(decoding, request);
  }

  private bytesAt(index: readonly number[]): Uint8Array {
    const into = new Uint8Array(this.type.size);
    this.raw.readSync({ selection: { origin: index, axes: [] }, into });
    return into;
  }

  private start({ selection, into }: ReadRequest): Decoding {
    const { dtype } = this;
    checkConvertible(dtype, dtypeWhenStored(dtype, into));
    const count = selectionSize(selection);
    const read = valueReader(this.file, this.type);
    const raw = new Block(allocate('uint8', count * this.type.size) as Uint8Array);
    return { raw, count, read, values: isTyped(dtype) ? allocate(dtype, count) : into };
  }

  /** Asks for all the collections that a batch points to at once, so that they cost one round trip. */
  private loadHeaps({ raw, count }: Decoding, first: number): void {
    const { globalHeap, space } = this.file;
    const { size } = this.type;
    const end = Math.min(count, first + BATCH_LENGTH) * size;
    const addresses = new Set<number>();
    for (const offset of this.heapOffsets) {
      for (let at = first * size + offset; at < end; at += size) {
        if (raw.view.getUint32(at) !== 0) addresses.add(addressAt(raw.bytes, at + 4, space.addressSize));
      }
    }
    mapTogether(addresses, (address) => globalHeap.collection(address));
  }

  private decodeBatch({ raw, count, values, read }: Decoding, first: number): void {
    const { size } = this.type;
    for (let i = first, end = Math.min(count, first + BATCH_LENGTH); i < end; i++) values[i] = read(raw, i * size);
    this.file.globalHeap.trim();
  }

  /** Numbers still have to be converted and unpacked. */
  private finish({ values, count }: Decoding, request: ReadRequest): void {
    if (values === request.into) return;
    gatherDense(
      { dtype: this.dtype, shape: [count], storage: values },
      { ...request, selection: wholeSelection([count]) },
    );
  }
}
