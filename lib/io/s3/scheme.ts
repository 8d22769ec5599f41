import { inContext, NetcdfError } from '../../errors.js';
import { type Steps, step } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import { HttpClient } from '../http/client.js';
import { type HttpFileOptions, openFile } from '../http/open-file.js';
import { statusOf, withStatus } from '../http/status.js';
import type { SeenObjects } from '../local/seen-objects.js';
import type { Location } from '../location.js';
import { asPrefix, locationOf, parseAddress, requestUrl } from './address.js';
import type { S3Options } from './options.js';
import { S3Storage } from './s3-storage.js';
import { S3Service } from './service.js';

type Options = HttpFileOptions & S3Options;

/** Objects and folders in a bucket of S3 or of Google Cloud Storage: their entry in the table of schemes. */
export const BUCKET_SCHEME = {
  showsFoldersAsText: false,
  marksFoldersWithEmptyFiles: true,

  *openFile(given: Location, options: Options): Steps<ByteSource> {
    const address = parseAddress(given);
    const location = locationOf(address);
    if (address.key === asPrefix(address.key)) {
      const reason =
        'this names a folder, and no dataset was found there; for the files in it, add a pattern such as *.nc';
      throw new NetcdfError('NOT_FOUND', reason, { location, cause: withStatus(404) });
    }
    const url = requestUrl(address);
    const client = new HttpClient(url, options, { service: new S3Service(address, options) });
    try {
      return yield* step(
        () => {
          const remedy = 'use "await open()", and then "await variable.read()"';
          throw new NetcdfError('ASYNC_ONLY', `an object in a bucket cannot be opened synchronously; ${remedy}`);
        },
        (signal) => openFile(url, client, { ...options, signal }),
      );
    } catch (error) {
      throw inContext(error, { location });
    }
  },

  /** To one who may not list the bucket, an absent key is forbidden. */
  mayBeFolder: (error: unknown) => statusOf(error) === 404 || statusOf(error) === 403,

  storageAt: (root: string, options: Options, seen: SeenObjects) => new S3Storage(root, options, seen),
};
