import { existsSync, statSync } from 'node:fs';
import { NetcdfError } from '../../errors.js';
import { checkDistinct } from '../output/pending-file.js';

/** Lets a caller decide which files are opened on its behalf. */
export interface LocationCheck {
  /**
   * Is given the absolute path or the URL of each file before it is opened, be it the one asked for or one that a list,
   * a glob, an NcML document or an external link names, and of each folder that a `scan` enters. It refuses one by
   * throwing, or by returning `false` or any other falsy value but `undefined`.
   */
  readonly checkLocation?: (location: string) => unknown;
}

/** Throws unless the caller allows the location. The message leaves it out, since a stranger may get to read that. */
export function vet(location: string, { checkLocation }: LocationCheck): void {
  const verdict = checkLocation?.(location);
  if (verdict instanceof Promise) {
    verdict.catch(() => {});
    throw new NetcdfError('INVALID_ARGUMENT', 'checkLocation must be synchronous');
  }
  if (verdict !== undefined && !verdict) throw new NetcdfError('NOT_FOUND', 'it names a location that is not allowed');
}

/** A check that also refuses the file which an output is about to replace. */
export function sparing(output: string, check?: LocationCheck['checkLocation']): LocationCheck['checkLocation'] {
  if (!existsSync(output)) return check;
  // A member of a join is checked again for each read.
  const distinct = new Set<string>();
  const replaced = statSync(output);
  return (location) => {
    vet(location, { checkLocation: check });
    if (!distinct.has(location) && inodeOf(location) === replaced.ino) checkDistinct(location, output);
    distinct.add(location);
  };
}

/** Whoever opens a location that is no file reports that. */
function inodeOf(location: string): number | undefined {
  try {
    return statSync(location, { throwIfNoEntry: false })?.ino;
  } catch {
    return undefined;
  }
}
