import { NetcdfError } from '../errors.js';
import { remoteUrl } from '../io/input/schemes.js';
import { isInBucket, isUrl, textOf, withoutSecrets } from '../io/location.js';
import { isInFolderOf } from '../io/policy/access-policy.js';
import { AllowedFolders } from '../io/policy/rules.js';

/** The folders, on this machine or on servers, under which a worker may read, or write. */
export class WorkerFolders {
  /** Real paths, and URLs that end in a slash. */
  readonly folders: readonly string[];
  readonly #local: AllowedFolders;
  readonly #remote: readonly string[];

  constructor(folders: readonly string[]) {
    this.#local = new AllowedFolders(folders.filter((folder) => !isUrl(folder)));
    this.#remote = folders.filter(isUrl).map(remoteFolder);
    this.folders = [...this.#local.folders, ...this.#remote];
  }

  /** The real path or the URL of a location. Throws if it is outside. It can serve as `checkLocation`. */
  readonly check = (location: string): string =>
    this.#remote.some((folder) => isInFolderOf(folder, location)) ? location : this.#local.check(location);
}

function remoteFolder(url: string): string {
  remoteUrl(url);
  if (isInBucket(url)) return textOf(url).replace(/\/?$/, '/');
  if (withoutSecrets(url) === url) return url.replace(/\/?$/, '/');
  const reason = 'the URL of a folder can have no password and no query; use a .netrc file or --header';
  throw new NetcdfError('INVALID_ARGUMENT', reason, { location: withoutSecrets(url) });
}
