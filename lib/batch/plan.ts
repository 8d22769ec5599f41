import { createHash } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { NetcdfError } from '../errors.js';
import { isFolderDataset } from '../file/open/recognise.js';
import { forEachMatch } from '../io/glob/glob.js';
import { remoteUrl } from '../io/input/schemes.js';
import { identityOf } from '../io/input-identity.js';
import { statsOf } from '../io/local/file-stats.js';
import { folderDigest } from '../io/local/folder-digest.js';
import { isInBucket, isUrl, type Location, localPath, textOf, withoutSecrets } from '../io/location.js';
import type { ObjectFacts } from '../io/s3/listing.js';
import { forEachTogether, pause, type Steps } from '../steps.js';
import { DigestMap } from './digest-map.js';
import type { History } from './journal.js';
import type { Outputs } from './pattern.js';
import { inputVersion, outputStamp, stampOf, versionOf } from './stamps.js';
import type { JobList, PlannedJob, Stamp } from './task.js';
import type { Access } from './task-access.js';
import { TextList } from './text-list.js';

const KEY_BYTES = 16;
/** Objects in buckets are asked about in groups, several at a time. */
const FILES_PER_GROUP = 1024;

/** What a batch is asked to do. */
export interface PlanSettings {
  readonly pattern: Outputs;
  /** Text that changes when the task does. */
  readonly taskKey: string;
  readonly force?: boolean;
  readonly access: Access;
}

/** The jobs of a batch. For each file it keeps the input's name and a few numbers, and makes a job when asked. */
export class Plan implements JobList {
  /** How many outputs there are, those that are up to date included. */
  total = 0;
  /** How many of them are still to be made. */
  length = 0;
  readonly #inputs = new TextList();
  /** Of each input for which a listing of its bucket has given one; empty for the others. */
  readonly #versions = new TextList();
  /** The number of each output's input. */
  readonly #writers = new DigestMap();
  #hasUnlistedObjects = false;
  #keys = Buffer.alloc(0);
  /** The number of each job's input. */
  #pending = new Uint32Array();

  private constructor(private readonly settings: PlanSettings) {}

  /** Finds the inputs, and refuses a batch in which one job would destroy another's input or output. */
  static *make(locations: Iterable<Location>, history: History, settings: PlanSettings): Steps<Plan> {
    const plan = new Plan(settings);
    const isEarlierOutput = yield* plan.#findInputs(locations, history);
    const readers = yield* plan.#lookAtInputs(isEarlierOutput);
    yield* plan.#lookAtOutputs(isEarlierOutput, readers, history);
    return plan;
  }

  at(index: number): PlannedJob {
    const n = this.#pending[index];
    const input = this.#inputs.at(n);
    return { input, output: this.settings.pattern.outputOf(input), key: this.#keyAt(n) };
  }

  inputAt(index: number): string {
    return this.#inputs.at(this.#pending[index]);
  }

  /** The deepest folder that holds every output. */
  get folder(): string {
    return this.settings.pattern.folder;
  }

  /** Whether a path is an output of this batch. */
  writes(path: string): boolean {
    const n = this.#writers.get(path);
    return n !== undefined && this.#outputAt(n) === path;
  }

  /** The folders of the outputs, those that are up to date included. A folder may come more than once. */
  *outputFolders(): Generator<string> {
    if (this.settings.pattern.isFlat) yield this.settings.pattern.folder;
    else for (let n = 0; n < this.#inputs.length; n++) yield dirname(this.#outputAt(n));
  }

  /** Takes each input once. A pattern such as *.nc may by now match what an earlier run wrote beside its inputs. */
  *#findInputs(locations: Iterable<Location>, history: History): Steps<Uint8Array> {
    const inputs = this.#inputs;
    const numbers = new DigestMap();
    let hasOldOutputs = false;
    const numberOf = (identity: string) => {
      const n = numbers.get(identity);
      return n !== undefined && identityOf(inputs.at(n)) === identity ? n : undefined;
    };
    const add = (input: string, facts?: ObjectFacts) => {
      const identity = identityOf(input);
      if (numberOf(identity) !== undefined) return;
      numbers.set(identity, inputs.length);
      inputs.push(input);
      this.#versions.push(facts?.version ? versionOf(facts) : '');
      this.#hasUnlistedObjects ||= !facts?.version && isInBucket(input);
      hasOldOutputs ||= history.knows(input);
    };
    const { access } = this.settings;
    const isDataset = (folder: string) => isFolderDataset(folder, access);
    for (const location of locations) {
      if (isInBucket(location) && typeof location === 'string')
        yield* forEachMatch(textOf(location), add, isDataset, access);
      else if (remoteUrl(location)) add(textOf(location));
      else yield* forEachMatch(localPath(location), (path) => add(resolve(path)), isDataset);
      yield* pause();
    }
    const isEarlierOutput = new Uint8Array(inputs.length);
    for (let n = 0; hasOldOutputs && n < inputs.length; n++) {
      const output = this.#outputAt(n);
      const reader = numberOf(output);
      if (reader !== undefined && reader !== n && history.knows(output)) isEarlierOutput[reader] = 1;
      yield* pause();
    }
    return isEarlierOutput;
  }

  /** Makes the keys, and gives the number of the input that each file is. */
  *#lookAtInputs(isEarlierOutput: Uint8Array): Steps<DigestMap> {
    const readers = new DigestMap();
    this.#keys = Buffer.alloc(KEY_BYTES * this.#inputs.length);
    // A file that is changed in place is told by its stamp as an output.
    const { isInPlace } = this.settings.pattern;
    let versions = new Map<number, string>();
    const versionAt = (n: number) => {
      const input = this.#inputs.at(n);
      return isInBucket(input) && !this.#versions.at(n) ? inputVersion(input, this.settings.access) : undefined;
    };
    for (let n = 0; n < this.#inputs.length; n++) {
      if (this.#hasUnlistedObjects && !isInPlace && n % FILES_PER_GROUP === 0)
        versions = yield* this.#askAboutGroup(n, versionAt);
      if (isEarlierOutput[n]) continue;
      const input = this.#inputs.at(n);
      const output = this.settings.pattern.outputOf(input);
      const stats = isUrl(input) ? undefined : statsOf(input);
      readers.set(stats ? `${stats.dev}:${stats.ino}` : input, n);
      const state = isInPlace
        ? []
        : stats?.isDirectory()
          ? [yield* folderDigest(input, output)]
          : [stats?.size, stats?.mtimeMs];
      const version = isInBucket(input) && !isInPlace ? [versions.get(n) ?? this.#versions.at(n)] : [];
      const facts = JSON.stringify([this.settings.taskKey, identityOf(input), output, ...state, ...version]);
      this.#keys.write(createHash('sha256').update(facts).digest('hex'), KEY_BYTES * n, KEY_BYTES, 'hex');
      yield* pause();
    }
    return readers;
  }

  *#lookAtOutputs(isEarlierOutput: Uint8Array, readers: DigestMap, history: History): Steps {
    this.#pending = new Uint32Array(this.#inputs.length);
    const { force, access, pattern } = this.settings;
    const hasBuckets = pattern.isInPlace || isInBucket(this.folder);
    let stamps = new Map<number, Stamp | undefined>();
    const stampAt = (n: number) =>
      isInBucket(this.#outputAt(n)) && history.knows(this.#outputAt(n))
        ? outputStamp(this.#outputAt(n), access)
        : undefined;
    for (let n = 0; n < this.#inputs.length; n++) {
      if (hasBuckets && !force && n % FILES_PER_GROUP === 0) stamps = yield* this.#askAboutGroup(n, stampAt);
      if (isEarlierOutput[n]) continue;
      const output = this.#outputAt(n);
      const stats = isUrl(output) ? undefined : statsOf(output);
      const reader = readers.get(stats ? `${stats.dev}:${stats.ino}` : output);
      // A file that has two names is changed once.
      if (pattern.isInPlace && (reader ?? n) !== n) continue;
      if (reader !== undefined && !pattern.isInPlace)
        throw replacesInput(output, this.#inputs.at(n), this.#inputs.at(reader));
      if (this.writes(output))
        throw sharedOutput(output, this.#inputs.at(this.#writers.get(output) as number), this.#inputs.at(n));
      this.#writers.set(output, n);
      this.total++;
      const isDone = (stamp: Stamp | undefined) => !force && history.isDone(output, this.#keyAt(n), stamp);
      // Earlier releases stamped a folder as they do a file.
      const isUpToDate =
        isDone(stamps.get(n) ?? stampOf(stats)) || (stats?.isDirectory() && isDone(yield* outputStamp(output, access)));
      if (!isUpToDate) this.#pending[this.length++] = n;
      yield* pause();
    }
  }

  /** Does the work that there is for the group of inputs from `first` on, and gives its results by their numbers. */
  *#askAboutGroup<T>(first: number, workFor: (n: number) => Steps<T> | undefined): Steps<Map<number, T>> {
    const results = new Map<number, T>();
    const wanted: [number, Steps<T>][] = [];
    for (let n = first; n < Math.min(first + FILES_PER_GROUP, this.#inputs.length); n++) {
      const work = workFor(n);
      if (work) wanted.push([n, work]);
      yield* pause();
    }
    yield* forEachTogether(
      wanted,
      ([, work]) => work,
      (result, [n]) => results.set(n, result),
    );
    return results;
  }

  #outputAt(n: number): string {
    return this.settings.pattern.outputOf(this.#inputs.at(n));
  }

  #keyAt(n: number): string {
    return this.#keys.toString('hex', KEY_BYTES * n, KEY_BYTES * (n + 1));
  }
}

function replacesInput(output: string, writer: string, reader: string): NetcdfError {
  const reason = `this output of ${withoutSecrets(writer)} would replace the input ${reader}`;
  return new NetcdfError('INVALID_ARGUMENT', reason, { location: output });
}

function sharedOutput(output: string, ...inputs: [string, string]): NetcdfError {
  const [first, second] = inputs.map(withoutSecrets);
  const reason =
    first === second
      ? `two queries of ${first} would be written here; run a batch for each, with an output of its own`
      : `both ${first} and ${second} would be written here; use {dir} or {parent}`;
  return new NetcdfError('INVALID_ARGUMENT', reason, { location: output });
}
