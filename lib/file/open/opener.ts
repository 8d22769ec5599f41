import {
  CombinedFilesProvider,
  FileListProvider,
  type ListProvider,
  ZipEntriesProvider,
} from '../../compose/join/list-provider.js';
import { NetcdfError } from '../../errors.js';
import type { IOServiceProvider } from '../../formats/provider.js';
import type { ByteSource } from '../../io/byte-source.js';
import { hasWildcards } from '../../io/glob/glob.js';
import { Input } from '../../io/input/input.js';
import { loadInput } from '../../io/input/memory-input.js';
import type { SeenObjects } from '../../io/local/seen-objects.js';
import { fullLocation, type Location, withoutSecrets } from '../../io/location.js';
import { runSync, type Steps } from '../../steps.js';
import { FileList } from './file-list.js';
import type { OpenOptions, OpenRequest } from './options.js';
import { type Outer, Reader, type Target } from './reader.js';
import { discard, isFolderDataset, type Recognised, recogniseInput, recogniseLocation, refuse } from './recognise.js';

/** What can be opened: a location, which may be a glob; a list of those; or an input that is open already. */
export type Openable = Location | readonly Location[] | Input;

/** Takes one file from its location to a provider: for every form of `open`, and again when `sync` finds it changed. */
export class Opener {
  readonly #file: Target;
  readonly #outer: Outer | undefined;
  #request: OpenRequest;
  #reader: Reader | undefined;
  #list: FileList | undefined;
  /** Opens the same again, for what has no source that could give a successor. */
  #again: (() => Steps) | undefined;

  constructor(file: Target, request: OpenRequest, outer: Outer | undefined) {
    this.#file = file;
    this.#request = request;
    this.#outer = outer;
  }

  get provider(): IOServiceProvider | undefined {
    return this.#reader?.provider;
  }

  get options(): OpenOptions {
    return this.#request.options;
  }

  /** Fills the file. If that fails, all that was opened is closed. */
  *open(given: Openable): Steps {
    const { options, joins, combination } = this.#request;
    if (given instanceof Input) yield* this.#openInput(given);
    else if (joins && (Array.isArray(given) || hasWildcards(given) || combination?.join !== undefined))
      yield* this.#openList(yield* FileList.expand(given, (folder) => isFolderDataset(folder, this.options), options));
    else yield* this.#openLocation(given as Location);
    if (options.signal) this.#request = { ...this.#request, options: { ...options, signal: undefined } };
  }

  /** Follows any change of the file, by opening it anew if it has done more than grow. Tells whether there was one. */
  sync(): boolean {
    const list = this.#list?.changed();
    if (list) return this.#reopen(() => this.#openList(list));
    const input = this.#reader?.input;
    const source = input?.source;
    if (!source) return this.#again && this.#isStale(false) ? this.#reopen(this.#again) : this.#file.syncExtend();
    if (!source.successor) return this.#file.syncExtend();
    const hasChanged = source.refresh();
    if (!source.isReplaced?.() && !this.#isStale(hasChanged)) return this.#file.syncExtend() || hasChanged;
    return this.#reopen(() => this.#openInput(input.withSource(source.successor?.() as ByteSource)));
  }

  close(): void {
    this.#reader?.close();
  }

  /** What the file has reached through its storage, and so have the datasets that are open through it. */
  seenObjects(): SeenObjects[] {
    const own = this.#reader?.input?.seenObjects;
    return [...(own ? [own] : []), ...(this.#reader?.seenByMembers() ?? [])];
  }

  /** A provider that can tell decides for its own input, since it may follow growth without being opened anew. */
  #isStale(hasSourceChanged: boolean): boolean {
    const reader = this.#reader;
    const isOwnStale =
      this.provider?.needsReopen?.() ?? (hasSourceChanged || reader?.input?.seenObjects?.mayHaveChanged());
    return isOwnStale || (reader?.seenByMembers() ?? []).some((seen) => seen.mayHaveChanged());
  }

  /** If `prepare` fails, as it does for a file that has been removed, the old file stays open. */
  #reopen(prepare: () => Steps): true {
    this.#file.checkMutable();
    const work = prepare();
    this.close();
    runSync(this.#file.fillBy(work, this.options));
    return true;
  }

  /** One file alone is opened as it is, unless it is to gain a dimension. */
  #openList(list: FileList, files = list.files): Steps {
    this.#list = list;
    const { join, merge } = this.#request.combination ?? {};
    if (files.length === 1 && join === undefined) return this.#openLocation(files[0]);
    this.#again = () => this.#openList(list, list.locations);
    const { name, locations } = list;
    const isAlongTime = join === undefined && !merge;
    return this.#readList(
      isAlongTime ? new FileListProvider(name, locations) : new CombinedFilesProvider(name, locations, { join, merge }),
    );
  }

  *#openLocation(location: Location): Steps {
    const found = yield* recogniseLocation(location, this.#request);
    const { input, netcdfEntries } = found;
    if (!input.source) this.#remember(location);
    if (!netcdfEntries) return yield* this.#request.loads ? this.#load(found) : this.#read(found);
    input.close();
    yield* this.#readList(new ZipEntriesProvider(withoutSecrets(location), this.#remember(location), netcdfEntries));
  }

  /** Gives the location in a form that holds in any working directory. */
  #remember(location: Location): string {
    const full = fullLocation(location);
    this.#again = () => this.#openLocation(full);
    return full;
  }

  *#load(found: Recognised): Steps {
    const { input, match } = found;
    if (!input.source) {
      discard(found);
      const reason = `this ${match?.candidate.fileTypeId} dataset is no file; use open, or copy it to one`;
      throw new NetcdfError('UNSUPPORTED', reason, { location: input.location });
    }
    yield* this.#openInput(yield* loadInput(input));
  }

  *#openInput(input: Input): Steps {
    yield* this.#read(yield* recogniseInput(input, this.#request));
  }

  #read({ input, match }: Recognised): Steps {
    return match ? this.#newReader(input).open(match) : refuse(input);
  }

  *#readList(provider: ListProvider): Steps {
    yield* this.#newReader(undefined).openList(provider);
  }

  #newReader(input: Input | undefined): Reader {
    if (this.#reader) this.#file.empty();
    this.#reader = new Reader(this.#file, input, this.#request, this.#outer);
    return this.#reader;
  }
}
