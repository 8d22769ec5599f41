// From a location to the provider that takes it.
import { advice, inContext, NetcdfError } from '../../errors.js';
import type { IOServiceProvider, ProviderOptions } from '../../formats/provider.js';
import type { ByteSource } from '../../io/byte-source.js';
import { isServerUnavailable, statusOf } from '../../io/http/status.js';
import { type FoundInput, findInput, folderInput } from '../../io/input/find-input.js';
import type { Input } from '../../io/input/input.js';
import { remoteUrl } from '../../io/input/schemes.js';
import { isUrl, type Location, withoutSecrets } from '../../io/location.js';
import { parseStep } from '../../io/parse-step.js';
import type { Steps } from '../../steps.js';
import { describeForeignFile } from './foreign-files.js';
import type { OpenRequest } from './options.js';
import { checkedSteps } from './provider-steps.js';
import { type Candidate, candidatesFor } from './registry.js';

const LOGIN_REMEDIES = [
  "if the server needs a login, put its host's password in ~/.netrc",
  'send a token with {headers}',
];

/** A format that takes an input. */
export interface Match {
  readonly candidate: Candidate;
  /** The instance that has recognised the input, and may have kept what it read. */
  readonly provider?: IOServiceProvider;
}

/** An open input, and the format that takes it, if any does. */
export type Recognised = FoundInput<Match>;

/** Opens the input at a location, and finds its format. */
export function recogniseLocation(location: Location, request: OpenRequest): Steps<Recognised> {
  const { options } = request;
  const all = candidatesAt(location, request);
  // A file that is to be read into memory is recognised there.
  const offerTo = (candidates: readonly Candidate[]) =>
    findInput(location, options, {
      recognise: (input) => firstMatch(input, request.loads && input.source ? [] : candidates, options),
      takesSeveralEntries: request.composes && !request.loads,
    });
  const claim = claimOn(location, all, options);
  if (!claim) return offerTo(all);
  // The format that has claimed the URL in vain may still recognise the file there.
  const others = all.map((each) => (each === claim.candidate ? { ...each, matchesFolder: undefined } : each));
  return followClaim(location, claim, options, offerTo(others));
}

/** Finds the format of an input that is open already. */
export function* recogniseInput(input: Input, request: OpenRequest): Steps<Recognised> {
  try {
    const candidates = candidatesFor(request);
    const match = yield* firstMatch(input, candidates, request.options);
    return { input, match };
  } catch (error) {
    input.close();
    throw inContext(error, { location: input.location });
  }
}

/** Whether a provider recognises a location. One that cannot be read at all is an error; one that is absent is not. */
export function* isRecognised(location: Location, options: ProviderOptions): Steps<boolean> {
  try {
    const found = yield* recogniseLocation(location, { options });
    discard(found);
    return found.match !== undefined;
  } catch (error) {
    // A server that refuses with 200 has sent a web page.
    if ((error instanceof NetcdfError && error.code === 'NOT_FOUND') || statusOf(error) === 200) return false;
    throw error;
  }
}

/** Whether a provider recognises a local folder. Nothing is read unless some provider takes folders. */
export function* isFolderDataset(path: string, options: ProviderOptions): Steps<boolean> {
  const takesIt = ({ matchesFolder }: Candidate) => matchesFolder?.({ kind: 'folder', address: path });
  const candidates = candidatesFor({ options, composes: true }).filter(takesIt);
  if (candidates.length === 0) return false;
  const input = folderInput(path, options);
  let match: Match | undefined;
  try {
    // Without the option, even a provider that the caller names must recognise the folder.
    match = yield* firstMatch(input, candidates, { ...options, provider: undefined });
    return match !== undefined;
  } finally {
    discard({ input, match });
  }
}

/** Closes an input that will not be opened after all. */
export function discard({ input, match }: Recognised): void {
  try {
    match?.provider?.close?.();
  } finally {
    input.close();
  }
}

/** Throws the error for an input that no format takes, and closes it. */
export function* refuse(input: Input): Steps<never> {
  const { source, location } = input;
  try {
    if (!source) throw new NetcdfError('UNKNOWN_FORMAT', 'no provider recognises these keys');
    const description = yield* parseStep(source, () => describeForeignFile(source));
    const remedy = source.seenUrl && description.includes('login page') ? advice(...LOGIN_REMEDIES) : '';
    throw new NetcdfError('UNKNOWN_FORMAT', `not a netCDF file: ${description}${remedy}`);
  } catch (error) {
    input.close();
    throw inContext(error, { location });
  }
}

function candidatesAt(location: Location, request: OpenRequest): readonly Candidate[] {
  try {
    return candidatesFor(request);
  } catch (error) {
    throw inContext(error, { location: withoutSecrets(location) });
  }
}

function* firstMatch(
  input: Input,
  candidates: readonly Candidate[],
  options: ProviderOptions,
): Steps<Match | undefined> {
  const { source } = input;
  const isNamed = options.provider !== undefined;
  for (const candidate of candidates) {
    if (isNamed && !hasRecognise(candidate)) break;
    try {
      const match = yield* ask(candidate, input, options);
      if (match) return match;
    } catch (error) {
      // A file too short for a format's signature is not in that format.
      if (!(source && error instanceof NetcdfError && error.code === 'TRUNCATED')) throw error;
    }
  }
  const [named] = isNamed ? candidates : [];
  return named && mustTake(named, input) ? { candidate: named } : undefined;
}

/**
 * A provider that the caller names gets an input that it has not recognised, unless the location may yet turn out to be
 * a file, as a zip archive or a URL may.
 */
function mustTake({ probe }: Candidate, { kind, address }: Input): boolean {
  if (kind === 'file') return true;
  const isOnlyFolder = kind === 'memory' || (kind === 'folder' && !isUrl(address));
  return isOnlyFolder && probe().openInput !== undefined;
}

/** `recognise` counts only beside `openInput`, since a provider without that may have a helper of this name. */
function hasRecognise({ probe }: Candidate): boolean {
  return probe().openInput !== undefined && probe().recognise !== undefined;
}

/** Tests a file's signature, and asks the provider too unless that has `recognise`. */
function mayTake(candidate: Candidate, source: ByteSource): boolean {
  if (!candidate.matchesFile?.(source)) return false;
  return hasRecognise(candidate) || candidate.probe().isValidFile(source);
}

function* ask(candidate: Candidate, input: Input, options: ProviderOptions): Steps<Match | undefined> {
  const { source } = input;
  const passes = source ? yield* parseStep(source, () => mayTake(candidate, source)) : candidate.matchesFolder?.(input);
  if (!passes) return undefined;
  if (!hasRecognise(candidate)) return source && { candidate };
  const provider = new (candidate.reader())();
  const answer = provider.recognise?.(input, options);
  const isOwn = typeof answer === 'boolean' ? answer : yield* checkedSteps('recognise', answer);
  return isOwn ? { candidate, provider } : undefined;
}

interface Claim {
  readonly candidate: Candidate;
  readonly isCertain: boolean;
}

function claimOn(location: Location, candidates: readonly Candidate[], options: ProviderOptions): Claim | undefined {
  const url = remoteUrl(location);
  if (!url) return undefined;
  for (const candidate of candidates) {
    const claim = candidate.claimsUrls && candidate.probe().claimUrl?.(url, options);
    if (claim) return { candidate, isCertain: claim === 'certain' };
  }
  return undefined;
}

/** Offers a URL to the format that claims it, and then to the others. If both fail, the first has the better reason. */
function* followClaim(
  location: Location,
  { candidate, isCertain }: Claim,
  options: ProviderOptions,
  otherwise: Steps<Recognised>,
): Steps<Recognised> {
  const input = folderInput(location, options);
  let failure: NetcdfError | undefined;
  try {
    const match = yield* ask(candidate, input, options);
    if (match) return { input, match };
  } catch (error) {
    failure = inContext(error, { location: input.location });
    if (isCertain || isServerUnavailable(error) || failure.code === 'ABORTED') {
      input.close();
      throw failure;
    }
  }
  input.close();
  try {
    return yield* otherwise;
  } catch (error) {
    const isUnanswered = error instanceof NetcdfError && (error.code === 'NOT_FOUND' || error.code === 'IO');
    throw failure && isUnanswered ? failure : error;
  }
}
