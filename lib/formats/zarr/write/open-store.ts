import { WriteBuffer } from '../../../chunks/index.js';
import { advice, NetcdfError } from '../../../errors.js';
import { Spool } from '../../../io/output/spool.js';
import type { WritableStorage } from '../../../io/output/writable-storage.js';
import { anotherWriter, waitingForWriters } from '../../../io/output/writer-locks.js';
import type { Dimension } from '../../../model/dimension.js';
import { run, type Steps } from '../../../steps.js';
import type { Json } from '../json.js';
import { lastName, type ZarrVersion } from '../metadata.js';
import { type DimensionUses, JOURNAL_KEY, recovering, writingJournal } from './append-journal.js';
import type { Resources } from './array-values.js';
import { Documents, type NodeContent } from './documents.js';
import { forEachKey, removingObjects } from './objects.js';
import { StoredModel } from './stored-model.js';

/** These file systems mostly take `T` and `t` for one name. */
const IGNORES_CASE = process.platform === 'darwin';

/**
 * A store that is being written, and its writer's dealings with others. Any number may change values at once. One
 * that changes lengths or definitions has the turn, which is the storage's lock, from then until its next commit.
 */
export class OpenStore implements Resources {
  readonly storage: WritableStorage;
  readonly version: ZarrVersion;
  readonly documents: Documents;
  readonly buffer: WriteBuffer;
  readonly spool: Spool;
  readonly model: StoredModel;
  /** Whether it has its name, so that others can see it. */
  isPublished = false;
  /** Whether netCDF's default fill counts as missing in it, and the writer wants that where nothing is written. */
  fillsByDefault = false;
  /** Why its lengths and definitions must not change. */
  frozenBecause: string | undefined;
  #hasBegun = false;
  #hasTurn = false;
  /** In this turn: the dimensions whose stored length is known, those that grow, and the paths of new nodes. */
  readonly #current = new Set<Dimension>();
  readonly #growing = new Map<Dimension, DimensionUses>();
  readonly #claimed = new Set<string>();

  constructor(storage: WritableStorage, version: ZarrVersion, bufferBytes: number | undefined) {
    this.storage = storage;
    this.version = version;
    this.model = new StoredModel(version);
    this.documents = new Documents(storage, version);
    this.buffer = new WriteBuffer(bufferBytes);
    this.spool = new Spool(this.buffer.maxBytes / 2, () => storage.scratchFolder?.());
  }

  /** Does a caller's work after that of the calls before it. */
  run(work: Steps, signal?: AbortSignal): Promise<void> {
    return this.buffer.queue.run(work, signal);
  }

  runSync(work: Steps): void {
    // A request that is under way cannot be taken over.
    if (this.storage.isRemote && !this.buffer.queue.isIdle)
      throw new NetcdfError('INVALID_ARGUMENT', 'a read or a write is still under way; await it first');
    this.buffer.queue.runSync(work);
  }

  *beginning(): Steps {
    if (!this.#hasBegun) yield* this.storage.begin();
    this.#hasBegun = true;
  }

  /** Mends what a killed appender has left, unless it still lives, and tells whether there was any. */
  *repairing(): Steps<boolean> {
    if (!(yield* this.storage.read(JOURNAL_KEY)) || !(yield* this.#tryingLock())) return false;
    try {
      return yield* recovering(this, this.documents);
    } finally {
      yield* this.storage.unlock();
    }
  }

  /** Waits until no other writer changes lengths or definitions. */
  *takingTurn(): Steps {
    if (!this.isPublished || this.#hasTurn) return;
    if (this.frozenBecause)
      throw new NetcdfError('UNSUPPORTED', `only its values can change, since ${this.frozenBecause}`);
    const { storage } = this;
    yield* waitingForWriters(function* () {
      if (!(yield* storage.tryLock())) throw anotherWriter('another writer is changing it, and has not finished');
    });
    // Chunks that were read before may have changed since.
    yield* this.buffer.storeAll();
    yield* recovering(this, this.documents);
    this.#hasTurn = true;
  }

  /** Takes the turn, and takes in what others have appended along a dimension. */
  *catchingUp(dimension: Dimension): Steps {
    yield* this.takingTurn();
    if (!this.isPublished || this.#current.has(dimension)) return;
    const lengths = new Set<number | undefined>();
    const { documents } = this;
    yield* forEachKey(this.storage, this.model.usesOf(dimension), function* ({ path, axis }) {
      const array = yield* documents.node(path);
      lengths.add(array?.kind === 'array' ? array.shape[axis] : undefined);
    });
    const [length = -1] = lengths.size > 0 ? lengths : [dimension.length];
    if (lengths.size > 1 || length < this.model.storedLength(dimension))
      throw new NetcdfError('IO', `another program has removed or resized an array along "${dimension.fullName}"`);
    if (length > dimension.length) this.model.noteLength(dimension, length);
    this.#current.add(dimension);
  }

  /** @param first - the lowest index that is about to be written, which must not be another writer's record */
  *preparingGrowth(dimension: Dimension, first = Infinity): Steps {
    if (!this.isPublished || this.#growing.has(dimension)) return;
    const known = dimension.length;
    yield* this.catchingUp(dimension);
    if (dimension.length > known && first < dimension.length) {
      const remedies = advice({ library: 'use append' }, { library: 'extendDimension before they start' });
      throw new NetcdfError('IO', `another writer has appended along "${dimension.fullName}" meanwhile${remedies}`);
    }
    const uses = this.model.usesOf(dimension);
    yield* this.#checkingKnown(dimension, uses);
    this.#growing.set(dimension, uses);
    yield* writingJournal(this, [...this.#growing.values()]);
  }

  /** Makes sure that a new array or group can have a path. */
  *claiming(path: string): Steps {
    yield* this.takingTurn();
    const claim = IGNORES_CASE && !this.storage.isRemote ? path.toLowerCase() : path;
    if (this.#claimed.has(claim) || (this.isPublished && (yield* this.documents.node(path)))) {
      const remedy = advice({ library: 'after a removal or a renaming, call sync() before the name is used again' });
      throw new NetcdfError('ALREADY_EXISTS', `the store has something else at "${path}"${remedy}`);
    }
    // A writer that gave up may have left chunks here.
    if (this.isPublished) yield* removingObjects(this.storage, path);
    this.#claimed.add(claim);
  }

  /** Ends the turn, once the metadata has been written. */
  *committing(durable: boolean): Steps {
    if (this.#growing.size > 0) yield* this.storage.remove([JOURNAL_KEY]);
    yield* this.storage.commit(durable);
    if (this.#hasTurn) yield* this.storage.unlock();
    for (const list of [this.#current, this.#growing, this.#claimed]) list.clear();
    this.#hasTurn = false;
    this.isPublished = true;
  }

  *closing(): Steps {
    const { buffer, storage } = this;
    if (storage.isRemote && !buffer.queue.isIdle) {
      // What is under way cannot be taken over, and would write again after the removal.
      const close = () => run(this.closing());
      void this.run((function* () {})()).then(close, close);
      return;
    }
    buffer.discard();
    this.spool.close();
    yield* storage.close();
  }

  *#tryingLock(): Steps<boolean> {
    try {
      return yield* this.storage.tryLock();
    } catch (error) {
      // A writer of this thread has it.
      if (error instanceof NetcdfError && typeof error.cause === 'string') return false;
      throw error;
    }
  }

  /** Throws if growing would lengthen an array that does not name the dimension, or leave out one that does. */
  *#checkingKnown(dimension: Dimension, uses: ReturnType<StoredModel['usesOf']>): Steps {
    const arrays = yield* this.documents.consolidatedArrays();
    for (const { path, axis, name } of uses.length > 1 ? uses : []) {
      const array = arrays?.get(path) ?? (yield* this.documents.node(path));
      if (array && namesOf(array)[axis] === name) continue;
      const reason = `"${dimension.fullName}" cannot grow: the array "${path}" has its length, but not its name`;
      throw new NetcdfError('UNSUPPORTED', reason);
    }
    const known = new Set([...this.model.nodes.values()].map(({ path }) => path));
    for (const [path, array] of arrays ?? []) {
      if (!known.has(path) && namesOf(array).includes(dimension.name))
        throw new NetcdfError(
          'IO',
          `another writer has added "${path}" along "${dimension.name}"; open the store again`,
        );
    }
  }
}

function namesOf({ document, attributes }: NodeContent): Json[] {
  const names = document.dimension_names ?? attributes._ARRAY_DIMENSIONS;
  return Array.isArray(names) ? names.map((name) => (typeof name === 'string' ? lastName(name) : name)) : [];
}
