import type { ListProvider } from '../../compose/join/list-provider.js';
import { inContext, throwIfAborted } from '../../errors.js';
import {
  type IOServiceProvider,
  type MemberOpenOptions,
  type OpenedDataset,
  type ProviderContext,
  SET_INPUT,
} from '../../formats/provider.js';
import { closed } from '../../io/bounds.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { Input } from '../../io/input/input.js';
import type { SeenObjects } from '../../io/local/seen-objects.js';
import { optionsFor } from '../../io/policy/access-policy.js';
import { type Steps, step } from '../../steps.js';
import { Nesting } from './nesting.js';
import type { OpenOptions, OpenRequest } from './options.js';
import { checkedSteps } from './provider-steps.js';
import { isFolderDataset, type Match } from './recognise.js';
import type { Candidate } from './registry.js';

/** What the opener needs of the file that it fills. */
export interface Target extends OpenedDataset {
  openFrom(location: string, request: OpenRequest, outer: Outer): Steps<Target>;
  /** Does the work that fills the file, at the first opening and at each later one. */
  fillBy(work: Steps, options: OpenOptions): Steps;
  /** An empty file, for a dataset that this one names. */
  newMember(withConventions: boolean): Target;
  syncExtend(): boolean;
}

/** The dataset through which another is reached. */
export interface Outer {
  readonly nesting: Nesting | undefined;
  /** The datasets that are open through it. */
  readonly members: Set<Target>;
}

/** One provider at work on one input, with all that it has opened. A file that is read anew gets a new one. */
export class Reader {
  provider: IOServiceProvider | undefined;
  /** A list has none. */
  readonly input: Input | undefined;
  readonly #file: Target;
  readonly #request: OpenRequest;
  readonly #outer: Outer | undefined;
  /** This dataset as its members see it, once it has any. */
  #asOuter: Outer | undefined;
  #state: 'opening' | 'open' | 'closed' = 'opening';

  constructor(file: Target, input: Input | undefined, request: OpenRequest, outer: Outer | undefined) {
    this.#file = file;
    this.input = input;
    this.#request = request;
    this.#outer = outer;
  }

  /** Fills the file from the input. */
  open(match: Match): Steps {
    const input = this.input as Input;
    return this.#complete(input.location, this.#openInput(input, match));
  }

  /** Fills the file from the members of a list. */
  openList(provider: ListProvider): Steps {
    this.provider = provider;
    return this.#complete(provider.name, provider.openList(this.#file, this.#context()));
  }

  /** What the datasets that are open through this one have reached through their storages. */
  seenByMembers(): SeenObjects[] {
    return [...(this.#asOuter?.members ?? [])].flatMap((member) => member.seenObjects());
  }

  close(): void {
    if (this.#state === 'closed') return;
    this.#state = 'closed';
    this.#outer?.members.delete(this.#file);
    try {
      this.provider?.close?.();
    } finally {
      this.input?.close();
      for (const member of this.#asOuter?.members ?? []) member.close();
    }
  }

  *#complete(location: string, work: Steps): Steps {
    const { iospMessage, signal } = this.#request.options;
    try {
      throwIfAborted(signal);
      this.#file.setLocation(location);
      yield* work;
      this.provider?.buildFinish?.(this.#file);
      if (iospMessage !== undefined) this.provider?.sendIospMessage?.(iospMessage);
      this.#outer?.members.add(this.#file);
      this.#state = 'open';
    } catch (error) {
      try {
        this.close();
      } catch {
        // A provider that never finished opening may fail to close; the first error is the one to report.
      }
      throw inContext(error, { location });
    }
  }

  *#openInput(input: Input, match: Match): Steps {
    const { candidate } = match;
    if (!candidate.probe().openInput) return yield* this.#openSource(input.source as ByteSource, candidate);
    const provider = this.#start(match.provider ?? new (candidate.reader())());
    // A document counts towards the limits on nesting even if it turns out to name nothing.
    if (candidate.isComposed) this.#enter();
    yield* checkedSteps('openInput', provider.openInput?.(input, this.#file, this.#context()));
  }

  /** `open` is a parser that may be interrupted, and then starts again with a new instance and an emptied file. */
  #openSource(source: ByteSource, candidate: Candidate): Steps {
    const { options } = this.#request;
    const parse = (told: OpenOptions) => {
      if (this.provider) this.#file.empty();
      this.#start(new (candidate.reader())()).open(source, this.#file, told);
    };
    return step(
      () => parse(options),
      async (signal) => {
        await source.whenLoaded(() => parse({ ...options, signal }), signal);
        await this.provider?.load?.(signal);
      },
    );
  }

  #start(provider: IOServiceProvider): IOServiceProvider {
    const { iospMessage } = this.#request.options;
    this.provider = provider;
    provider[SET_INPUT]?.(this.input as Input);
    if (iospMessage !== undefined) provider.sendIospMessage?.(iospMessage);
    return provider;
  }

  #context(): ProviderContext {
    const options = { ...this.#request.options, signal: undefined };
    return {
      options,
      openDataset: (name, own = {}) => this.#openMember(name, options, own),
      isFolderDataset: (path) => isFolderDataset(path, this.#optionsFor(path, { ...options, provider: undefined })),
    };
  }

  #enter(): Outer {
    if (this.#asOuter) return this.#asOuter;
    const { input, provider } = this;
    const outer = this.#outer?.nesting;
    const isOpening = () => this.#state === 'opening';
    const nesting = input ? new Nesting(input.address, `${provider?.fileTypeId}`, outer, isOpening) : outer;
    this.#asOuter = { nesting, members: new Set() };
    return this.#asOuter;
  }

  *#openMember(name: string, inherited: OpenOptions, own: MemberOpenOptions): Steps<OpenedDataset> {
    const { input } = this;
    this.#checkOpen();
    // The members of a list were named by the caller, and not by a file.
    const location = input ? input.resolve(name, own.reach) : name;
    const { zipEntry = inherited.zipEntry, bufferSize = inherited.bufferSize, onWarning = inherited.onWarning } = own;
    const given = { ...inherited, provider: own.provider, zipEntry, bufferSize, onWarning };
    const options = this.#optionsFor(location, given);
    const member = this.#file.newMember(own.withConventions ?? false);
    yield* member.openFrom(location, { options, composes: this.#request.composes }, this.#enter());
    if (this.#state === 'closed') member.close();
    this.#checkOpen();
    return member;
  }

  #optionsFor(location: string, options: OpenOptions): OpenOptions {
    return this.input ? optionsFor(location, this.input.address, options) : options;
  }

  #checkOpen(): void {
    if (this.#state === 'closed') throw closed(this.#file.location);
  }
}
