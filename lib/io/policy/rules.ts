// The checks of locations that this package itself gives to `AccessPolicy`.
import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { inContext, NetcdfError } from '../../errors.js';
import { statsOf } from '../local/file-stats.js';
import { isInBucket, isUrl, localPath, withoutSecrets } from '../location.js';
import { checkDistinct, followLinks } from '../output/pending-file.js';
import { AccessPolicy, type LocationCheck } from './access-policy.js';

type Check = LocationCheck['checkLocation'];

const MAX_MISSING_PARTS = 256;

/** Folders that paths from someone else must stay inside, whatever `..` or links they hold. */
export class AllowedFolders {
  /** With no link left in them. */
  readonly folders: readonly string[];

  constructor(folders: readonly string[]) {
    this.folders = folders.map((folder) => {
      try {
        return realpathSync.native(folder);
      } catch (error) {
        throw inContext(error, { location: folder });
      }
    });
  }

  /** The real path of a location, which need not exist yet; `undefined` if that is outside. */
  find(location: string): string | undefined {
    if (isUrl(location)) return undefined;
    const path = realPath(resolve(localPath(location)));
    return this.folders.some((folder) => `${path}${sep}`.startsWith(join(folder, sep))) ? path : undefined;
  }

  /** The same, but throws for a location that is outside. It can serve as `checkLocation`. */
  readonly check = (location: string): string => {
    const path = this.find(location);
    if (path !== undefined) return path;
    throw new NetcdfError('INVALID_ARGUMENT', 'this is outside the folders that may be used', {
      location: withoutSecrets(location),
    });
  };
}

/** A link that leads nowhere yet counts by where it leads, since writing through it would create that file. */
function realPath(path: string, depth = 0): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if ((code !== 'ENOENT' && code !== 'ENOTDIR') || depth > MAX_MISSING_PARTS)
      throw inContext(error, { location: path });
    const target = code === 'ENOENT' ? followLinks(path) : path;
    return join(realPath(dirname(target), depth + 1), basename(target));
  }
}

/** A check that refuses what `check` refuses, and also the file that an output is about to replace. */
export function exceptOutput(output: string, check?: Check): Check {
  const replaced = isInBucket(output) ? undefined : statsOf(output);
  if (!replaced && !isInBucket(output)) return check;
  const policy = new AccessPolicy({ checkLocation: check });
  // A member of a join is checked again for each read.
  const distinct = new Set<string>();
  return (location) => {
    policy.check(location);
    if (!distinct.has(location) && (!replaced || replaced.isDirectory() || statsOf(location)?.ino === replaced.ino))
      checkDistinct(location, output);
    distinct.add(location);
  };
}
