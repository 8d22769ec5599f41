import { inContext, NetcdfError } from '../../errors.js';
import { type Steps, step } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import type { SeenObjects } from '../local/seen-objects.js';
import { type Location, withoutSecrets } from '../location.js';
import { HttpClient } from './client.js';
import { HttpStorage } from './http-storage.js';
import { type HttpFileOptions, openFile } from './open-file.js';
import { isServerUnavailable } from './status.js';
import { httpUrl } from './url.js';

/** Files and folders on a web server: its entry in the table of schemes. */
export const HTTP_SCHEME = {
  showsFoldersAsText: true,

  openFile(location: Location, options: HttpFileOptions): Steps<ByteSource> {
    const url = httpUrl(location) as URL;
    const context = { location: withoutSecrets(location) };
    return step(
      () => {
        const reason = 'a URL cannot be opened synchronously; use "await open()", and then "await variable.read()"';
        throw new NetcdfError('ASYNC_ONLY', reason, context);
      },
      async (signal) => {
        try {
          return await openFile(url, new HttpClient(url, options), { ...options, signal });
        } catch (error) {
          throw inContext(error, { location: withoutSecrets(url) });
        }
      },
    );
  },

  /** Servers refuse the URL of a folder with all kinds of status, or with a page of their own. */
  mayBeFolder(error: unknown): boolean {
    const isAnswer = error instanceof NetcdfError && ['NOT_FOUND', 'IO', 'UNKNOWN_FORMAT'].includes(error.code);
    return isAnswer && !isServerUnavailable(error);
  },

  storageAt: (root: string, options: HttpFileOptions, seen: SeenObjects) =>
    new HttpStorage(root, options, undefined, seen),
};
