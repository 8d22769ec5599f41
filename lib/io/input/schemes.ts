import { NetcdfError } from '../../errors.js';
import { type Steps, step } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import { HTTP_SCHEME } from '../http/scheme.js';
import { systemCodeOf } from '../local/file-handle.js';
import { FileSource } from '../local/file-source.js';
import { FolderStorage } from '../local/folder-storage.js';
import type { SeenObjects } from '../local/seen-objects.js';
import { isInBucket, isUrl, type Location, localPath, parseUrl, withoutSecrets } from '../location.js';
import type { OwnedStorage } from '../object-storage.js';
import { parseAddress, requestUrl } from '../s3/address.js';
import { BUCKET_SCHEME } from '../s3/scheme.js';
import type { SourceOptions } from './source-options.js';

/** How the locations of one kind are reached. */
export interface Scheme {
  /** Whether a folder may answer as a page of text, as one on a web server does with its listing. */
  readonly showsFoldersAsText: boolean;
  /** Whether a folder may have an empty file of its own name, as some tools leave in a bucket. */
  readonly marksFoldersWithEmptyFiles?: boolean;
  /** Opens the file at a location. */
  openFile(location: Location, options: SourceOptions): Steps<ByteSource>;
  /** Whether a location at which `openFile` has failed in this way may be a folder. */
  mayBeFolder(error: unknown): boolean;
  /** The objects under an absolute path or a URL. Nothing is read until a key is. Local ones are noted in `seen`. */
  storageAt(root: string, options: SourceOptions, seen: SeenObjects): OwnedStorage;
}

const FILE_SCHEME: Scheme = {
  showsFoldersAsText: false,
  openFile: (location, options) =>
    step(
      () => FileSource.openSync(localPath(location), options),
      () => FileSource.open(localPath(location), options),
    ),
  mayBeFolder: (error) => systemCodeOf(error) === 'EISDIR',
  storageAt: (root, options, seen) => new FolderStorage(root, options, seen),
};

/** The schemes of URLs that can be read. Each loads its code when it is first used. */
const REMOTE_SCHEMES = new Map<string, () => Scheme>([
  ['http', () => HTTP_SCHEME],
  ['https', () => HTTP_SCHEME],
  // This is netCDF-Java's name for HTTP that asks for OPeNDAP.
  ['dods', () => HTTP_SCHEME],
  ['s3', () => BUCKET_SCHEME],
  ['gs', () => BUCKET_SCHEME],
]);

/** The scheme of a location. A path, and a `file:` URL, have that of local files. */
export function schemeOf(location: Location): Scheme {
  const text = String(location);
  if (!isUrl(text)) return FILE_SCHEME;
  const scheme = REMOTE_SCHEMES.get(text.slice(0, text.indexOf(':')).toLowerCase());
  if (scheme) return scheme();
  const known = ['file', ...REMOTE_SCHEMES.keys()].join(', ');
  throw new NetcdfError('UNSUPPORTED', `only paths and URLs of these schemes can be read: ${known}`, {
    location: withoutSecrets(text),
  });
}

/** The location as a URL, or `undefined` if it is local. Throws for a URL that cannot be read. */
export function remoteUrl(location: Location): URL | undefined {
  if (isInBucket(location)) return requestUrl(parseAddress(location));
  return schemeOf(location) === FILE_SCHEME ? undefined : parseUrl(String(location));
}
