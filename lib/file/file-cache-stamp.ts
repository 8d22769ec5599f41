import { type Stats, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { isUrl, localPath } from '../source/location.js';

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
  return isUrl(location) ? '' : stat(localPath(location)).then(stampOf, () => ABSENT);
}

const ABSENT = 'absent';

function stampOf({ ino, size, mtimeMs }: Stats): string {
  return [ino, size, mtimeMs].join();
}
