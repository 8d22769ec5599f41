import { closeSync, constants, fstatSync, ftruncateSync, openSync, writeFileSync } from 'node:fs';
import { addon } from '../../lib/addon.js';
import { scratchPath } from '../support/scratch.js';

/** A scratch file with the given content, open in the addon for reading and writing. */
export function nativeFile(content, io = 'auto', path = scratchPath()) {
  // Opened without truncation: ext4 flushes a file that was emptied when it is closed.
  const descriptor = openSync(path, constants.O_RDWR | constants.O_CREAT);
  writeFileSync(descriptor, content);
  ftruncateSync(descriptor, content.byteLength ?? 0);
  const file = new (addon().File)(descriptor, fstatSync(descriptor).size, io);
  const close = () => {
    file.close();
    closeSync(descriptor);
  };
  return { file, path, descriptor, close };
}
