import { inContext, NetcdfError } from '../../errors.js';
import { type Steps, step } from '../../steps.js';
import { archiveKind, hasPlainName } from '../archive/kind.js';
import { severalNetcdfEntries, unpackedSync } from '../archive/unpacked-source.js';
import { ZipStorage } from '../archive/zip-storage.js';
import type { ByteSource } from '../byte-source.js';
import { fullLocation, isUrl, type Location, withoutSecrets } from '../location.js';
import { parseStep } from '../parse-step.js';
import { AccessPolicy } from '../policy/access-policy.js';
import { Input, type InputAccess } from './input.js';
import { schemeOf } from './schemes.js';
import { checkSourceOptions } from './source-options.js';

/** Tells what it takes an input for, or `undefined` if it is nothing that it knows. */
export type Recogniser<T> = (input: Input) => Steps<T | undefined>;

/** What a caller of `findInput` can open. */
export interface InputTaker<T> {
  readonly recognise: Recogniser<T>;
  /** Whether it opens a zip archive of several netCDF files, which is otherwise an error. */
  readonly takesSeveralEntries?: boolean;
}

/** An open input, which the caller closes, and what it was taken for. */
export interface FoundInput<T> {
  readonly input: Input;
  readonly match: T | undefined;
  /** The names of the netCDF files, if the input is a zip archive of several. It then has no match. */
  readonly netcdfEntries?: readonly string[];
}

/** As many bytes as tell a web page from a binary file. */
const HEAD_BYTES = 16;

/**
 * Opens what lies at a location, and offers each thing that it may be until one is recognised. A zip archive is
 * offered as a folder and then unpacked. A URL is offered as a folder if it gives no file, or only text.
 */
export function* findInput<T>(location: Location, options: InputAccess, taker: InputTaker<T>): Steps<FoundInput<T>> {
  const { recognise } = taker;
  const address = allowedAddress(location, options);
  const scheme = schemeOf(address);
  const offerFolder = () => offer(new Input({ location: withoutSecrets(location), address }, options), recognise);
  let source: ByteSource;
  try {
    source = yield* scheme.openFile(location, options);
  } catch (error) {
    if (!scheme.mayBeFolder(error)) throw error;
    return yield* folderOrFailure(offerFolder(), error, isUrl(address));
  }
  try {
    const isPage = scheme.showsFoldersAsText && (yield* parseStep(source, () => isText(source)));
    const isMark = scheme.marksFoldersWithEmptyFiles && source.size === 0;
    const folder = isPage || isMark ? yield* guess(offerFolder()) : undefined;
    if (folder) {
      source.close();
      return folder;
    }
    const found = yield* findInFile(source, address, options, taker);
    if (source.seenUrl) found.input.noteUrl(source.seenUrl);
    return found;
  } catch (error) {
    source.close();
    throw inContext(error, { location: source.location });
  }
}

/** A location as a folder, whatever lies there. Nothing is read until a key is. */
export function folderInput(location: Location, options: InputAccess): Input {
  return new Input({ location: withoutSecrets(location), address: allowedAddress(location, options) }, options);
}

function allowedAddress(location: Location, options: InputAccess): string {
  const address = fullLocation(location);
  checkSourceOptions(options);
  try {
    new AccessPolicy(options).check(address);
  } catch (error) {
    throw inContext(error, { location: withoutSecrets(location) });
  }
  return address;
}

/** A file with an extension of its own may be in a registered format that is built on zip or gzip. */
function* findInFile<T>(
  source: ByteSource,
  address: string,
  options: InputAccess,
  { recognise, takesSeveralEntries }: InputTaker<T>,
): Steps<FoundInput<T>> {
  const { location } = source;
  const inputOf = (bytes: ByteSource) => new Input({ location, address, source: bytes }, options);
  const kind = yield* parseStep(source, () => archiveKind(source));
  const mayBeFolder = kind === 'zip' && options.zipEntry === undefined;
  const offerKeys = () => offerZip(source, address, options, recognise);
  if (kind !== undefined && hasPlainName(location)) {
    const folder = mayBeFolder ? yield* offerKeys() : undefined;
    if (folder) return folder;
    const netcdfEntries = mayBeFolder && takesSeveralEntries && (yield* severalNetcdfEntries(source, options));
    if (netcdfEntries) return { input: inputOf(source), match: undefined, netcdfEntries };
    return yield* offerFile(inputOf(yield* unpack(source, options)), recognise);
  }
  const file = yield* offerFile(inputOf(source), recognise);
  return (file.match === undefined && mayBeFolder && (yield* offerKeys())) || file;
}

/** The archive is closed with the folder if that is recognised, and stays open if it is not. */
function* offerZip<T>(
  archive: ByteSource,
  address: string,
  options: InputAccess,
  recognise: Recogniser<T>,
): Steps<FoundInput<T> | undefined> {
  const contents = () => new ZipStorage(archive);
  const input = new Input({ location: archive.location, address, kind: 'zip', contents }, options);
  const found = yield* offer(input, recognise);
  found?.input.adopt(archive);
  return found;
}

/** Offers a folder, which is closed unless it is recognised. */
function* offer<T>(input: Input, recognise: Recogniser<T>): Steps<FoundInput<T> | undefined> {
  const found = yield* offerFile(input, recognise);
  if (found.match !== undefined) return found;
  input.close();
  return undefined;
}

function* offerFile<T>(input: Input, recognise: Recogniser<T>): Steps<FoundInput<T>> {
  try {
    return { input, match: yield* recognise(input) };
  } catch (error) {
    input.close();
    throw inContext(error, { location: input.location });
  }
}

/** Why there is no file is the better reason where both fail, unless it is only that there is none. */
function* folderOrFailure<T>(offered: Steps<T | undefined>, fileFailure: unknown, isGuess: boolean): Steps<T> {
  const isAbsent = fileFailure instanceof NetcdfError && fileFailure.code === 'NOT_FOUND';
  const found = yield* isGuess && !isAbsent ? guess(offered) : offered;
  if (found) return found;
  throw fileFailure;
}

/** A server may refuse, in any way, keys under a URL that is no folder. */
function* guess<T>(offered: Steps<T | undefined>): Steps<T | undefined> {
  try {
    return yield* offered;
  } catch (error) {
    if (error instanceof NetcdfError && error.code === 'ABORTED') throw error;
    return undefined;
  }
}

function isText(source: ByteSource): boolean {
  const head = source.bytes(0, Math.min(source.size, HEAD_BYTES));
  return /^(\xef\xbb\xbf)?[\t\n\r -~]*$/.test(String.fromCharCode(...head));
}

function unpack(archive: ByteSource, options: InputAccess): Steps<ByteSource> {
  return step<ByteSource>(
    () => unpackedSync(archive, options),
    async (signal) => (await import('../archive/unpack.js')).unpacked(archive, { ...options, signal }),
  );
}
