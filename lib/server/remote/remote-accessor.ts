import type { MessagePort } from 'node:worker_threads';
import type { Accessor } from '../../array/accessor.js';
import { type DType, elementSize, type Storage, type Value } from '../../array/dtype.js';
import type { DenseArray } from '../../array/gather.js';
import { MultiArray, MultiArrayImpl } from '../../array/index.js';
import { rowMajorBoxes } from '../../array/indexing/boxes.js';
import type { SectionLike } from '../../array/indexing/section.js';
import { checkIntegers, type Index, sizeOf } from '../../array/indexing/shape.js';
import { allocate } from '../../array/storage.js';
import { forEachConcurrently } from '../../concurrency.js';
import { inContext, invalidArgument, NetcdfError } from '../../errors.js';
import type { HttpOptions } from '../../io/http/options.js';
import { httpUrl } from '../../io/http/url.js';
import { withoutSecrets } from '../../io/location.js';
import { checkOptions } from '../../options.js';
import { Locks } from '../requests/locks.js';
import { type Call, checkAccessor, denseOf, isWrite, type Oversized, type State } from './calls.js';
import type { Channel } from './channel.js';
import { exportOnPort, PortChannel } from './port-channel.js';

const PARALLEL_PARTS = 4;

/** How a `RemoteAccessor` reaches a server. A port takes only `signal`. */
export interface ConnectOptions extends HttpOptions {
  /** The full name of a variable, where the URL is that of a file. */
  readonly variable?: string;
  /** The server's token. */
  readonly token?: string;
  readonly signal?: AbortSignal;
}

/**
 * An `Accessor` in another thread or on another machine. Each method does what the exported one's does, and returns a
 * promise. A read that is not awaited still comes after the writes before it, and before those after it.
 */
export class RemoteAccessor {
  readonly #channel: Channel;
  #state: State = { isWritable: false };
  readonly #locks = new Locks();

  private constructor(channel: Channel) {
    this.#channel = channel;
  }

  /** Exports an accessor to another thread: transfer the port there, and `connect` to it. Closing the port ends it. */
  static export(accessor: Accessor, options: { readonly writable?: boolean } = {}): MessagePort {
    checkOptions(options, ['writable']);
    const { writable = false } = options;
    if (typeof writable !== 'boolean') throw invalidArgument('writable', 'true or false', writable);
    return exportOnPort(checkAccessor(accessor), writable);
  }

  /** Connects to a port from `export`, to a URL from `NetcdfServer.export`, or to a variable of a served file. */
  static async connect(target: MessagePort | string | URL, options: ConnectOptions = {}): Promise<RemoteAccessor> {
    const isPort = target instanceof globalThis.MessagePort;
    checkOptions(options, isPort ? ['signal'] : ['signal', 'variable', 'token', 'headers', 'timeout', 'retries']);
    const remote = new RemoteAccessor(isPort ? new PortChannel(target) : await httpChannel(target, options));
    try {
      await remote.#send({ method: 'describe', args: [] }, options.signal);
      return remote;
    } catch (error) {
      remote.close();
      throw error;
    }
  }

  /** The element type, if a `MultiArray` is exported. */
  get dtype(): DType | undefined {
    return this.#state.dtype;
  }
  /** The shape as of the latest call, if a `MultiArray` is exported. */
  get shape(): readonly number[] | undefined {
    return this.#state.shape;
  }
  /** Whether the exporter allows writes. */
  get isWritable(): boolean {
    return this.#state.isWritable;
  }

  /** The element at an index. The typed getters convert it. */
  get(index: Index): Promise<Value> {
    return this.#element('get', index);
  }
  getBoolean(index: Index): Promise<boolean> {
    return this.#element('getBoolean', index);
  }
  getChar(index: Index): Promise<string> {
    return this.#element('getChar', index);
  }
  getByte(index: Index): Promise<number> {
    return this.#element('getByte', index);
  }
  getShort(index: Index): Promise<number> {
    return this.#element('getShort', index);
  }
  getInt(index: Index): Promise<number> {
    return this.#element('getInt', index);
  }
  getLong(index: Index): Promise<bigint> {
    return this.#element('getLong', index);
  }
  getFloat(index: Index): Promise<number> {
    return this.#element('getFloat', index);
  }
  getDouble(index: Index): Promise<number> {
    return this.#element('getDouble', index);
  }

  /** Changes the element at an index. */
  set(index: Index, value: Value): Promise<void> {
    return this.#element('set', index, value);
  }
  setBoolean(index: Index, value: boolean): Promise<void> {
    return this.#element('setBoolean', index, value);
  }
  setChar(index: Index, value: string): Promise<void> {
    return this.#element('setChar', index, value);
  }
  setByte(index: Index, value: number): Promise<void> {
    return this.#element('setByte', index, value);
  }
  setShort(index: Index, value: number): Promise<void> {
    return this.#element('setShort', index, value);
  }
  setInt(index: Index, value: number): Promise<void> {
    return this.#element('setInt', index, value);
  }
  setLong(index: Index, value: bigint | number): Promise<void> {
    return this.#element('setLong', index, value);
  }
  setFloat(index: Index, value: number): Promise<void> {
    return this.#element('setFloat', index, value);
  }
  setDouble(index: Index, value: number): Promise<void> {
    return this.#element('setDouble', index, value);
  }

  /** A new array with the box that starts at `origin` and has `shape`. */
  copyout(origin: Index, shape: readonly number[]): Promise<MultiArrayImpl> {
    return this.read({ origin, shape });
  }

  /** Reads a section, or everything. */
  async read(section?: SectionLike, options: { readonly signal?: AbortSignal } = {}): Promise<MultiArrayImpl> {
    checkOptions(options, ['signal']);
    const plain = plainSection(section);
    return this.#inTurn(false, () => this.#read(plain, options.signal));
  }

  /** Every element, flat and row-major, in new storage. */
  toArray(): Promise<Storage>;
  /** A box, converted to the type of `into`: in `into` if it is large enough, else in new storage of its type. */
  toArray<T extends Storage>(into: T, origin?: Index, shape?: readonly number[]): Promise<T>;
  toArray(into: undefined, origin?: Index, shape?: readonly number[]): Promise<Storage>;
  async toArray(into?: Storage, origin?: Index, shape?: readonly number[]): Promise<Storage> {
    const array = await this.read(origin || shape ? { origin, shape } : undefined);
    return into === undefined ? array.storage : array.toArray(into);
  }

  /** Writes all of `source` into the box that starts at `origin`. Its values must not change until that settles. */
  async copyin(origin: Index, source: MultiArray): Promise<void> {
    if (!(source instanceof MultiArray)) throw invalidArgument('source', 'a MultiArray', source);
    const start = checkIntegers('origin', origin);
    if (start.length !== source.rank)
      throw invalidArgument('the source', `an array of rank ${start.length}`, source.shape);
    const limit = Math.max(1, Math.floor(this.#channel.maxBytes / elementSize(source.dtype)));
    const boxes =
      source.size > limit
        ? [...rowMajorBoxes(source.shape, limit)]
        : [{ origin: start.map(() => 0), shape: source.shape }];
    await this.#inTurn(true, async () => {
      // The far corner goes first, so that a box that does not fit is refused before anything has changed.
      for (const box of [...boxes.slice(-1), ...boxes.slice(0, -1)]) {
        const at = box.origin.map((index, dim) => start[dim] + index);
        await this.#send({ method: 'write', args: [at, denseOf(await source.read(box))] });
      }
    });
  }

  /** Ends the connection; calls that are under way fail with `CLOSED`. The exported accessor stays open. */
  close(): void {
    this.#channel.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  async #element<T>(method: Call['method'], index: Index, ...value: Value[]): Promise<T> {
    const call = { method, args: [checkIntegers('index', index), ...value] };
    return this.#inTurn(isWrite(call), () => this.#send<T>(call));
  }

  async #read(wanted: SectionLike | undefined, signal?: AbortSignal): Promise<MultiArrayImpl> {
    const answer = await this.#send<DenseArray | Oversized>({ method: 'read', args: [wanted] }, signal);
    if (!('section' in answer)) return new MultiArrayImpl(answer);
    const { origin, shape, stride } = answer.section;
    let whole: MultiArrayImpl | undefined;
    await forEachConcurrently(rowMajorBoxes(shape, answer.limit), PARALLEL_PARTS, async (box) => {
      const start = box.origin.map((index, dim) => origin[dim] + index * stride[dim]);
      const call = { method: 'read', args: [{ origin: start, shape: box.shape, stride }] } as const;
      const part = new MultiArrayImpl(await this.#send<DenseArray>(call, signal));
      if (String(part.shape) !== String(box.shape)) throw new NetcdfError('CORRUPT', 'a part came in the wrong shape');
      whole ??= new MultiArrayImpl(shape, allocate(part.dtype, sizeOf(shape)), part.dtype);
      whole.copyin(box.origin, part);
    });
    return whole as MultiArrayImpl;
  }

  /** Reads run side by side, and a write alone. */
  #inTurn<T>(writes: boolean, work: () => Promise<T>): Promise<T> {
    return this.#locks.run('', writes ? 'write' : 'read', work);
  }

  async #send<T>(call: Call, signal?: AbortSignal): Promise<T> {
    const { location } = this.#channel;
    const outcome = await this.#channel
      .send(call, signal)
      .catch((error) => Promise.reject(inContext(error, { location })));
    if ('error' in outcome) {
      const { code, reason, variable } = outcome.error;
      throw new NetcdfError(code, reason, { location: location ?? outcome.error.location, variable });
    }
    this.#state = outcome.state;
    return outcome.value as T;
  }
}

/** A section as plain data, which later changes of the caller's lists do not reach. */
function plainSection(section: SectionLike | undefined): SectionLike | undefined {
  if (typeof section !== 'object' || section === null || Array.isArray(section)) return section;
  const lists = Object.entries(section).filter(([, list]) => list !== undefined);
  return Object.fromEntries(lists.map(([name, list]) => [name, checkIntegers(name, list)]));
}

async function httpChannel(target: string | URL, { variable, token, ...options }: ConnectOptions): Promise<Channel> {
  const url = httpUrl(target);
  if (!url) throw invalidArgument('target', 'a MessagePort or an http: or https: URL', withoutSecrets(target));
  if (variable !== undefined) url.searchParams.set('variable', variable);
  const headers = token === undefined ? options.headers : { ...options.headers, authorization: `Bearer ${token}` };
  return new (await import('./http-channel.js')).HttpChannel(url, { ...options, headers });
}
