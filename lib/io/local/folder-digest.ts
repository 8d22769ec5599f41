import { createHash, type Hash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { join } from 'node:path';
import { pause, type Steps } from '../../steps.js';
import { statsOf } from './file-stats.js';
import { listFolder } from './folder-entries.js';

/**
 * Text that changes with the name, size or date of any file in or under a folder, hidden and linked ones included.
 * @param except - the path of a file that does not count
 */
export function* folderDigest(folder: string, except: string): Steps<string> {
  const hash = createHash('sha256');
  yield* addTo(hash, folder, except, new Set());
  return hash.digest('hex');
}

/** @param entered - the identities of the folders so far, lest a link lead in a circle */
function* addTo(hash: Hash, path: string, except: string, entered: Set<string>): Steps {
  if (path === except) return;
  const stats = statsOf(path);
  hash.update(JSON.stringify(stats?.isDirectory() ? [path] : [path, stats?.size, stats?.mtimeMs]));
  yield* pause();
  if (!stats?.isDirectory() || entered.has(identityOf(stats))) return;
  entered.add(identityOf(stats));
  const names: string[] = [];
  yield* listFolder(path, (page) => names.push(...page.map(({ name }) => name)));
  for (const name of names.sort()) yield* addTo(hash, join(path, name), except, entered);
}

function identityOf({ dev, ino }: Stats): string {
  return `${dev}:${ino}`;
}
