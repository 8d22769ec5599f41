import { inputOptionsOf } from '../compose/input-options.js';
import { inContext, NetcdfError } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { FileList } from '../file/open/file-list.js';
import { isFolderDataset } from '../file/open/recognise.js';
import { openRaw } from '../file/open-dataset.js';
import { hasWildcards } from '../io/glob/glob.js';
import { statsOf } from '../io/local/file-stats.js';
import { stampSync } from '../io/local/stamp.js';
import { fullLocation, isUrl, type Location } from '../io/location.js';
import { run } from '../steps.js';
import { deliverWarning } from '../warnings.js';
import type { Matched, Matcher } from './match.js';
import type { AppendFilesOptions } from './options.js';

/** So many inputs stay open from their check to their copy. Any others are opened for each use. */
const KEPT_OPEN = 32;

/** One of the files whose records are appended. */
export interface Input {
  /** As messages show it. */
  readonly location: string;
  /** How many records it has. */
  readonly length: number;
  /** Opens it if need be. What it shows is valid until the work ends. */
  use<T>(work: (matched: Matched) => Promise<T>): Promise<T>;
}

/** The files that the inputs stand for. A glob may match the archive, which is then left out. */
export async function findInputs(
  given: Location | readonly Location[],
  archive: string,
  options: AppendFilesOptions,
): Promise<Location[]> {
  const access = inputOptionsOf(options);
  const listing = FileList.expand(given, (folder) => isFolderDataset(folder, access), access);
  const { files } = await run(listing, options.signal);
  const identity = identityOf(archive);
  const named: readonly Location[] = Array.isArray(given) ? given : [given];
  const others = files.filter((file) => identityOf(file) !== identity);
  if (others.length === 0 || named.some((each) => !hasWildcards(each) && identityOf(each) === identity))
    throw new NetcdfError('INVALID_ARGUMENT', 'it cannot be appended to itself');
  return others;
}

function identityOf(location: Location): string {
  const full = fullLocation(location);
  const stats = isUrl(full) ? undefined : statsOf(full);
  return stats ? `${stats.dev}:${stats.ino}` : full.replace(/\/$/, '');
}

/** Opens one input, or several as one. */
export async function openInput(
  given: Location | readonly Location[],
  options: AppendFilesOptions,
): Promise<NetcdfFile> {
  const { signal, onWarning } = options;
  const file = await openRaw(given, { ...inputOptionsOf(options), signal, onWarning });
  if (!file.isIncomplete) return file;
  file.close();
  throw new NetcdfError('TRUNCATED', 'the file is incomplete', { location: file.location });
}

/** The inputs of one append. */
export class Inputs {
  readonly #open = new Set<NetcdfFile>();
  readonly #warnings = new Set<string>();
  readonly #matcher: Matcher;
  readonly #options: AppendFilesOptions;

  constructor(matcher: Matcher, options: AppendFilesOptions) {
    this.#matcher = matcher;
    this.#options = options;
  }

  /** Checks each against the archive. GRIB files make one input, since each may hold a few fields of a record. */
  async open(locations: readonly Location[]): Promise<Input[]> {
    const inputs: Input[] = [];
    for (const location of locations) {
      const file = await this.#openFile(location);
      if (file.fileTypeId === 'GRIB' && inputs.length === 0 && locations.length > 1) {
        this.#closeFile(file);
        return [await this.#take(await this.#openFile(locations), locations)];
      }
      inputs.push(await this.#take(file, location));
    }
    return inputs;
  }

  close(): void {
    for (const file of this.#open) this.#closeFile(file);
  }

  async #take(file: NetcdfFile, given: Location | readonly Location[]): Promise<Input> {
    const matched = await this.#match(file);
    const { location } = file;
    const { length } = matched;
    if (this.#open.size <= KEPT_OPEN) return { location, length, use: (work) => inFile(location, work(matched)) };
    const versions = file.seenObjects();
    const stamp = stampOf(given);
    this.#closeFile(file);
    const use: Input['use'] = async (work) => {
      const again = await this.#openFile(given);
      const isReplaced = again.seenObjects().some((seen) => versions.some((first) => seen.contradicts(first)));
      const rematched = await this.#match(again);
      if (isReplaced || stampOf(given) !== stamp || rematched.length !== length)
        throw new NetcdfError('IO', 'it has changed since it was checked', { location });
      return inFile(location, work(rematched)).finally(() => this.#closeFile(again));
    };
    return { location, length, use };
  }

  #match(file: NetcdfFile): Promise<Matched> {
    return inFile(file.location, run(this.#matcher.matching(file), this.#options.signal));
  }

  async #openFile(given: Location | readonly Location[]): Promise<NetcdfFile> {
    const file = await openInput(given, { ...this.#options, onWarning: this.#warnOnce });
    this.#open.add(file);
    return file;
  }

  #closeFile(file: NetcdfFile): void {
    this.#open.delete(file);
    file.close();
  }

  readonly #warnOnce = (message: string): void => {
    if (!this.#warnings.has(message)) deliverWarning(message, this.#options.onWarning);
    this.#warnings.add(message);
  };
}

function stampOf(given: Location | readonly Location[]): string | undefined {
  const location = Array.isArray(given) ? undefined : fullLocation(given as Location);
  return location === undefined || isUrl(location) ? undefined : stampSync(location);
}

function inFile<T>(location: string, work: Promise<T>): Promise<T> {
  return work.catch((error) => Promise.reject(inContext(error, { location })));
}
