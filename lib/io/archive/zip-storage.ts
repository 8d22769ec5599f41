import { Limiter } from '../../concurrency.js';
import { inContext, NetcdfError } from '../../errors.js';
import { pause, run, runSync, type Steps, step, within } from '../../steps.js';
import { checkWithin, closed } from '../bounds.js';
import type { ByteRange, ByteSource } from '../byte-source.js';
import { KeyIndex } from '../key-index.js';
import { MemorySource } from '../memory-source.js';
import { checkReadSize, type ObjectReadOptions, type OwnedStorage, rangeOf } from '../object-storage.js';
import { OpenSources } from '../open-sources.js';
import { PartSource } from '../part-source.js';
import { readRange } from '../read-range.js';
import { METHOD, readZipDirectory, type ZipEntry } from './zip-directory.js';
import { checkReadable, dataPosition, readEntry } from './zip-entry.js';

const READS_AT_ONCE = 32;

/** Work whose result is kept, and which awaited callers share while it is under way. */
class Once<T> {
  readonly #work: () => Steps<T>;
  #done: { readonly value: T } | undefined;
  #underWay: Promise<T> | undefined;

  constructor(work: () => Steps<T>) {
    this.#work = work;
  }

  /** It takes no signal, since one caller must not abort it for the others. Closing the archive stops it. */
  *get(): Steps<T> {
    const start = () => {
      this.#underWay ??= run(this.#work()).finally(() => {
        this.#underWay = undefined;
      });
      return this.#underWay;
    };
    this.#done ??= { value: yield* step(() => runSync(this.#work()), start) };
    return this.#done.value;
  }
}

/** The files of a zip archive, read where they lie. Nothing is read until a key is. The archive is not its to close. */
export class ZipStorage implements OwnedStorage {
  readonly location: string;
  readonly isRemote: boolean;
  readonly #archive: ByteSource;
  readonly #entries = new Once(() => this.#readEntries());
  readonly #index = new KeyIndex();
  readonly #positions = new Map<ZipEntry, number>();
  readonly #limiter = new Limiter(READS_AT_ONCE);
  readonly #opened = new OpenSources();
  /** A range of a deflated entry takes all of it, and the next range is likely to be of the same one. */
  #inflated: { readonly entry: ZipEntry; readonly bytes: Once<Uint8Array> } | undefined;
  #isClosed = false;

  constructor(archive: ByteSource) {
    this.location = archive.location;
    this.isRemote = archive.isRemote;
    this.#archive = archive;
  }

  locationOf(key: string): string {
    return `${this.location} (${key})`;
  }

  read(key: string, options: ObjectReadOptions = {}): Steps<Uint8Array | undefined> {
    return this.#withEntry(key, (entry) => {
      const range = rangeOf(options, entry.size);
      checkWithin({ location: this.locationOf(key), size: entry.size }, range.position, range.length);
      checkReadSize(range.length, options, this.locationOf(key));
      return range.length < entry.size ? this.#readPart(entry, range) : readEntry(this.#archive, entry);
    });
  }

  open(key: string): Steps<ByteSource | undefined> {
    return this.#withEntry(key, (entry) => this.#open(entry));
  }

  *list(prefix = ''): Steps<string[]> {
    const entries = yield* this.#allEntries();
    this.#checkNoLink(prefix, entries);
    return yield* this.#index.namesUnder(prefix, entries.keys());
  }

  release(): void {
    this.#inflated = undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.#inflated = undefined;
    this.#opened.close();
  }

  /** Of several files with one name the last counts, since writers replace a file by appending another. */
  *#readEntries(): Steps<Map<string, ZipEntry>> {
    const entries = new Map<string, ZipEntry>();
    for (const entry of yield* readZipDirectory(this.#archive)) {
      // Some writers keep the "./" or the doubled slash of the path that they were given.
      const key = entry.name.replace(/(?<=^|\/)\.?\//g, '');
      if (entries.set(key, entry).size % 1024 === 0) yield* pause();
    }
    return entries;
  }

  *#allEntries(): Steps<Map<string, ZipEntry>> {
    if (this.#isClosed) throw closed(this.location);
    try {
      return yield* this.#entries.get();
    } catch (error) {
      throw inContext(error, { location: this.location });
    }
  }

  *#withEntry<T>(key: string, use: (entry: ZipEntry) => Steps<T>): Steps<T | undefined> {
    const entries = yield* this.#allEntries();
    this.#checkNoLink(key, entries);
    const entry = entries.get(key);
    if (!entry) return undefined;
    try {
      checkReadable(entry);
      return yield* within(this.#limiter, use(entry));
    } catch (error) {
      throw inContext(error, { location: this.location });
    }
  }

  /** A link's path would be taken for data, and the objects behind a link to a folder for absent ones. */
  #checkNoLink(key: string, entries: ReadonlyMap<string, ZipEntry>): void {
    for (let end = key.length; end > 0; end = key.lastIndexOf('/', end - 1)) {
      const path = key.slice(0, end);
      if (!entries.get(path)?.isLink) continue;
      const reason = `"${path}" is a symbolic link; make the archive with the files that links lead to`;
      throw new NetcdfError('UNSUPPORTED', reason, { location: this.location });
    }
  }

  *#open(entry: ZipEntry): Steps<ByteSource> {
    const location = this.locationOf(entry.name);
    if (entry.method !== METHOD.stored)
      return this.#opened.add(new MemorySource(location, yield* this.#inflate(entry)));
    const range = { position: yield* this.#positionOf(entry), length: entry.size };
    return this.#opened.add(new PartSource(location, this.#archive, range));
  }

  *#readPart(entry: ZipEntry, { position, length }: ByteRange): Steps<Uint8Array> {
    if (entry.method !== METHOD.stored) return (yield* this.#inflate(entry)).slice(position, position + length);
    return yield* readRange(this.#archive, { position: (yield* this.#positionOf(entry)) + position, length });
  }

  *#positionOf(entry: ZipEntry): Steps<number> {
    const position = this.#positions.get(entry) ?? (yield* dataPosition(this.#archive, entry));
    this.#positions.set(entry, position);
    return position;
  }

  #inflate(entry: ZipEntry): Steps<Uint8Array> {
    checkReadSize(entry.size, {}, this.locationOf(entry.name));
    if (this.#inflated?.entry !== entry)
      this.#inflated = { entry, bytes: new Once(() => readEntry(this.#archive, entry)) };
    return this.#inflated.bytes.get();
  }
}
