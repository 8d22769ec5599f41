import { dirname, posix, resolve, sep } from 'node:path';
import { advice, NetcdfError, optionName } from '../../errors.js';
import { bucketOf, isInBucket, isUrl, localPath, textOf, withoutSecrets } from '../location.js';

/** Lets a caller decide which files are opened on its behalf. */
export interface LocationCheck {
  /**
   * Is given the absolute path or the URL of each file before it is opened, be it the one asked for or one that a list,
   * a glob, an NcML document, an external link or a provider names, and of each folder that is listed. It refuses one
   * by throwing, or by returning `false` or any other falsy value but `undefined`.
   */
  readonly checkLocation?: (location: string) => unknown;
  /** Gives `checkLocation` each URL to which a server redirects too, before anything is sent there. */
  readonly checkRedirects?: boolean;
}

/** The keys of `LocationCheck`. */
export const CHECK_OPTIONS = ['checkLocation', 'checkRedirects'];

/** The options that decide what a file may reach. */
export interface AccessOptions extends LocationCheck {
  /** Whether the file may bring in other files that it names, as HDF5's external links do. */
  readonly allowExternalFiles?: boolean;
}

/**
 * How far the names in a file of some format may lead where the caller has not set `allowExternalFiles`: to no other
 * file, to those in its own folder and below, or to any.
 */
export type Reach = 'nothing' | 'folder' | 'anywhere';

/** Decides what a file may reach. Every location that is opened, and every key that is read, passes here first. */
export class AccessPolicy {
  readonly #allowsExternalFiles: boolean | undefined;
  readonly #checkLocation: LocationCheck['checkLocation'];

  constructor({ allowExternalFiles, checkLocation }: AccessOptions) {
    this.#allowsExternalFiles = allowExternalFiles;
    this.#checkLocation = checkLocation;
  }

  /** Whether a dataset is held to itself: a file to its own bytes, and a folder to what really lies inside it. */
  get forbidsExternalFiles(): boolean {
    return this.#allowsExternalFiles === false;
  }

  /** Whether the caller wants to see each location. If not, `check` refuses nothing. */
  get checksLocations(): boolean {
    return Boolean(this.#checkLocation);
  }

  /**
   * Throws unless the caller allows a location, which is an absolute path or a URL. The message leaves the location
   * out, since a stranger may get to read it.
   */
  check(location: string): void {
    const verdict = this.#checkLocation?.call(undefined, location);
    if (verdict instanceof Promise) {
      verdict.catch(() => {});
      throw new NetcdfError('INVALID_ARGUMENT', 'checkLocation must be synchronous');
    }
    if (verdict !== undefined && !verdict)
      throw new NetcdfError('NOT_FOUND', 'it names a location that is not allowed');
  }

  /**
   * The absolute path or the URL that a name in a file stands for. Throws unless the file may reach it.
   * @param from - the absolute path or the URL of the file that has the name; that of a folder ends in a slash
   */
  resolve(name: string, from: string, reach: Reach = 'folder'): string {
    if (this.forbidsExternalFiles) throw this.refusal(name);
    const allowed = this.#allowsExternalFiles === true ? 'anywhere' : reach;
    if (allowed === 'nothing') throw this.refusal(name);
    const location = isUrl(from) ? resolveRemote(name, from) : resolveLocal(name, from);
    if (allowed === 'folder' && !isInFolderOf(from, location)) throw this.refusal(name);
    this.check(location);
    return location;
  }

  /** The error for a name that only `allowExternalFiles: true` would let through. */
  refusal(name: string): NetcdfError {
    const why = this.forbidsExternalFiles
      ? `and ${optionName('allowExternalFiles')} is false`
      : `which is not opened${advice('allow that with {allowExternalFiles}')}`;
    return new NetcdfError('UNSUPPORTED', `it names another file, ${JSON.stringify(withoutSecrets(name))}, ${why}`);
  }
}

/**
 * The options with which to open a location that the file at `from` names. Headers that were given with a URL were
 * meant for its server, and not for any other that the file names. Nor may a file on a server have the caller's
 * credentials sign for a bucket that it is not in, unless the caller has allowed external files.
 */
export function optionsFor<T extends AccessOptions & { readonly headers?: unknown }>(
  location: string,
  from: string,
  options: T,
): T {
  if (!isUrl(from) || serverOf(location) === serverOf(from)) return options;
  return { ...options, headers: undefined, isNamedByStranger: options.allowExternalFiles !== true };
}

/** Whether a location is the folder of the file at `from`, or lies in it at any depth. Links are not looked at. */
export function isInFolderOf(from: string, location: string): boolean {
  if (!isUrl(from)) return `${location}${sep}`.startsWith(withSeparator(folderOf(from)));
  if (serverOf(location) !== serverOf(from)) return false;
  if (isInBucket(from)) return textOf(location).startsWith(bucketFolderOf(from)) && !/\/\.\.(\/|$)/.test(location);
  const { pathname } = new URL(location);
  const folder = new URL('.', from).pathname;
  // Some servers take an escaped slash for a real one, and would then follow the ".." beside it.
  return pathname.startsWith(folder) && !/%2f|%5c/i.test(pathname.slice(folder.length));
}

function withSeparator(folder: string): string {
  return folder.endsWith(sep) ? folder : `${folder}${sep}`;
}

function folderOf(path: string): string {
  return path.endsWith(sep) ? path : dirname(path);
}

function bucketFolderOf(location: string): string {
  return textOf(location).slice(0, location.lastIndexOf('/') + 1);
}

/** Not `URL.origin`, which is the same for all URLs of a scheme that browsers do not know. */
function serverOf(location: string): string | undefined {
  if (isInBucket(location)) return bucketOf(location);
  if (!isUrl(location) || !URL.canParse(location)) return undefined;
  const { protocol, host } = new URL(location);
  return `${protocol}//${host}`;
}

function resolveLocal(name: string, from: string): string {
  return isUrl(name) ? textOf(name) : resolve(folderOf(from), localPath(name));
}

/** No option lets a file from a server name a local one. */
function resolveRemote(name: string, from: string): string {
  if (isUrl(name)) return textOf(name);
  if (isInBucket(from) && !name.startsWith('file:')) return resolveInBucket(name, from);
  const url = URL.canParse(name, from) ? new URL(name, from).href : '';
  if (isUrl(url)) return url;
  throw new NetcdfError('SYNTAX', `a file that is not local can name only URLs, and not ${JSON.stringify(name)}`);
}

/** A name beside an object is a key too, in which nothing is escaped. One that starts with a slash starts at the bucket. */
function resolveInBucket(name: string, from: string): string {
  const root = bucketOf(from);
  const folder = name.startsWith('/') ? [] : bucketFolderOf(from).slice(root.length).split('/').slice(0, -1);
  const parts = posix.normalize(name).replace(/^\//, '').split('/');
  for (; parts[0] === '..' || parts[0] === '.'; parts.shift()) if (parts[0] === '..') folder.pop();
  return `${root}${[...folder, ...(parts.length > 0 ? parts : [''])].join('/')}`;
}
