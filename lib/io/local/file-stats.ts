import { type Stats, statSync } from 'node:fs';

/** What the system tells of a file, or nothing if it is absent or cannot be looked at. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
