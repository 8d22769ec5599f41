import { type Stats, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { mayBlock } from '../../concurrency.js';
import { isUrl, localPath } from '../location.js';

/** Text that changes when a local file is written, replaced or removed. It is empty for a URL. */
export function stampSync(location: string): string {
  if (isUrl(location)) return '';
  try {
    return stampOf(statSync(localPath(location)));
  } catch {
    return ABSENT;
  }
}

/** The same without blocking. */
export async function stamp(location: string): Promise<string> {
  if (mayBlock()) return stampSync(location);
  return isUrl(location) ? '' : stat(localPath(location)).then(stampOf, () => ABSENT);
}

/** The stamp of a path at which there is no file. */
export const ABSENT = 'absent';

/** The stamp of a file that is open. */
export function stampOf({ ino, size, mtimeMs }: Pick<Stats, 'ino' | 'size' | 'mtimeMs'>): string {
  return [size, ino, mtimeMs].join();
}

/** The size of the file that a stamp was taken of, or 0. */
export function sizeIn(stamp: string | undefined): number {
  return Number.parseInt(stamp ?? '', 10) || 0;
}
