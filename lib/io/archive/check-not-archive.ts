import { NetcdfError } from '../../errors.js';
import { FileSource } from '../local/file-source.js';
import { statsOf } from '../local/file-stats.js';
import { archiveKind, hasPlainName } from './kind.js';

/** Throws if the file at a path is one that `open` unpacks: a write would land in the archive, and destroy it. */
export function checkNotArchive(path: string): void {
  if (statsOf(path)?.isDirectory()) return;
  const source = FileSource.openSync(path);
  try {
    if (archiveKind(source) !== undefined && hasPlainName(path))
      throw new NetcdfError('READ_ONLY', 'a compressed file cannot be changed; unpack it first', { location: path });
  } finally {
    source.close();
  }
}
