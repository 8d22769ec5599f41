import { type Stats, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { inContext } from '../../errors.js';
import type { PacedCalls } from '../../io/local/paced-calls.js';
import type { ObjectReadOptions } from '../../io/object-storage.js';
import type { Steps } from '../../steps.js';

/** What tells a file from a later version of it. A server may leave any of it out. */
export interface FileVersion {
  readonly size?: number;
  /** When it was last written, in milliseconds since 1970. */
  readonly time?: number;
  readonly etag?: string;
}

/** The version of a local file; `undefined` if there is none at the path. */
export function* localVersion(path: string, calls: PacedCalls): Steps<FileVersion | undefined> {
  let stats: Stats;
  try {
    stats = yield* calls.step(
      0,
      () => statSync(path),
      () => stat(path),
    );
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw inContext(error, { location: path });
  }
  return stats.isFile() ? { size: stats.size, time: stats.mtimeMs } : undefined;
}

/** The option with which a read from a server tells of the version that answers it. */
export function onRemoteVersion(take: (version: FileVersion) => void): Pick<ObjectReadOptions, 'checkVersion'> {
  return {
    checkVersion: ({ size, etag, modified = '' }) => take({ size, etag, time: Date.parse(modified) || undefined }),
  };
}

/** What differs between two versions, if anything does. Mirrors of a file differ in date, so a tag is trusted first. */
export function differenceOf(then: FileVersion, now: FileVersion): string | undefined {
  if (then.size !== undefined && now.size !== undefined && then.size !== now.size) {
    return `it had ${then.size} bytes, and has ${now.size}`;
  }
  if (then.etag && now.etag) return then.etag === now.etag ? undefined : 'it has another ETag';
  if (then.time === undefined || now.time === undefined || isSameTime(then.time, now.time)) return undefined;
  return 'it has another time of modification';
}

/** Programs that copy a file with its time keep only the milliseconds, or only the seconds. */
function isSameTime(then: number, now: number): boolean {
  if (then === now) return true;
  const isRounded = Math.abs(now - Math.round(now)) < 0.002;
  return (isRounded && Math.abs(now - then) < 1.002) || now === Math.floor(then / 1000) * 1000;
}
