import { closeSync, fstatSync, openSync, writeFileSync } from 'node:fs';
import { addon } from '../../lib/addon.js';
import { scratchPath } from '../support/scratch.js';

/** A scratch file with the given content, open in the addon for reading and writing. */
export function nativeFile(content, io = 'auto', path = scratchPath()) {
  writeFileSync(path, content);
  const descriptor = openSync(path, 'r+');
  const file = new (addon().File)(descriptor, fstatSync(descriptor).size, io);
  const close = () => {
    file.close();
    closeSync(descriptor);
  };
  return { file, path, descriptor, close };
}
