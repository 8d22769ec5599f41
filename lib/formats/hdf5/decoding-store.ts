import { setImmediate as nextTurn } from 'node:timers/promises';
import { checkConvertible } from '../../array/convert.js';
import { type DType, isTyped, type Storage, type Value } from '../../array/dtype.js';
import { gatherDense } from '../../array/gather.js';
import { selectionSize, wholeSelection } from '../../array/selection.js';
import { allocate, dtypeWhenStored } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import { throwIfAborted } from '../../errors.js';
import type { StorageInfo, VariableStore } from '../../model/store.js';
import { Block } from './block.js';
import { addressAt } from './cursor.js';
import type { Datatype } from './datatype.js';
import type { Hdf5File } from './file.js';
import { mapTogether } from './interruptions.js';
import { decodedDType, heapOffsets, type ValueReader, valueReader } from './values.js';

/** Values are decoded this many at a time, between which heap memory is let go and other work may run. */
const BATCH_LENGTH = 32_768;

/** The stored elements of one read on their way to becoming values. */
interface Decoding {
  readonly raw: Block;
  readonly count: number;
  readonly values: Storage;
  readonly read: ValueReader;
}

/** Reads the types that the addon cannot: it gathers their stored bytes, which are decoded here. */
export class DecodingStore implements VariableStore {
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
    const decoding = this.start(request);
    this.raw.readSync({ selection: request.selection, into: decoding.raw.bytes });
    for (let first = 0; first < decoding.count; first += BATCH_LENGTH) this.decodeBatch(decoding, first);
    this.finish(decoding, request);
  }

  async read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const decoding = this.start(request);
    await this.raw.read({ selection: request.selection, into: decoding.raw.bytes }, signal);
    for (let first = 0; first < decoding.count; first += BATCH_LENGTH) {
      if (first > 0) await nextTurn();
      throwIfAborted(signal);
      await this.file.source.whenLoaded(() => {
        this.loadHeaps(decoding, first);
        this.decodeBatch(decoding, first);
      }, signal);
    }
    this.finish(decoding, request);
  }

  get(index: readonly number[]): Value {
    const bytes = (this.raw.get?.(index) as Uint8Array | undefined) ?? this.bytesAt(index);
    this.file.globalHeap.trim();
    // A reader remembers heap values, so only one without any can be kept.
    if (!this.readOne || this.heapOffsets.length > 0) this.readOne = valueReader(this.file, this.type);
    return this.readOne(new Block(bytes), 0);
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
