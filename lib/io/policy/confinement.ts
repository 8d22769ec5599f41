import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { inContext, NetcdfError } from '../../errors.js';
import { isUrl, localPath, withoutSecrets } from '../location.js';
import { followLinks } from '../output/pending-file.js';

/** Folders that paths from someone else must stay inside, whatever `..` or links they hold. */
export class Confinement {
  readonly folders: readonly string[];

  constructor(folders: readonly string[]) {
    this.folders = folders.map((folder) => {
      try {
        return realpathSync(folder);
      } catch (error) {
        throw inContext(error, { location: folder });
      }
    });
  }

  /** The real path of a location, which need not exist yet; throws if that is outside. */
  check(location: string): string {
    const path = isUrl(location) ? undefined : realPath(resolve(localPath(location)));
    if (path !== undefined && this.folders.some((folder) => `${path}${sep}`.startsWith(join(folder, sep)))) return path;
    throw new NetcdfError('INVALID_ARGUMENT', 'this is outside the folders that may be used', {
      location: withoutSecrets(location),
    });
  }
}

/** A link that leads nowhere yet counts by where it leads, since writing through it would create that file. */
function realPath(path: string, depth = 0): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || depth > 256) throw inContext(error, { location: path });
    const target = followLinks(path);
    return join(realPath(dirname(target), depth + 1), basename(target));
  }
}
