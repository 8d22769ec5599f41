import { accessSync, constants, existsSync, readdirSync, renameSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { addon } from '../../addon.js';
import { advice, NetcdfError } from '../../errors.js';
import { REPLACED_FOLDER } from './pending-names.js';
import type { NewFolder } from './writable-storage.js';

/** Throws unless a new folder may take a path. Gives the folder that it would replace, unless that is empty. */
export function checkReplaceable(path: string, { overwrite, kind, markers }: NewFolder): Stats | undefined {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return undefined;
  const isOfKind = existing.isDirectory() && markers.some((marker) => existsSync(join(path, marker)));
  if (!isOfKind && existing.isDirectory() && readdirSync(path).length === 0) return undefined;
  if (!isOfKind) {
    const reason = `this is ${existing.isDirectory() ? 'a folder' : 'a file'} and not ${kind}, so it is never replaced`;
    throw new NetcdfError('ALREADY_EXISTS', `${reason}; remove it, or choose another name`);
  }
  if (!overwrite)
    throw new NetcdfError('ALREADY_EXISTS', `${kind} exists here${advice('replace it with {overwrite}')}`);
  // A rename would replace a write-protected folder without a word.
  accessSync(path, constants.W_OK);
  return existing;
}

/**
 * Gives a folder the name `target`.
 * @param workFolder - holds `path`, and afterwards the folder that was replaced
 */
export function replaceFolder(path: string, target: string, workFolder: string, folder: NewFolder): void {
  if (!checkReplaceable(target, folder)) {
    renameSync(path, target);
    return;
  }
  if (addon().exchangeNames(path, target)) return;
  // If we are killed between these two, the next writer of the target puts the old folder back.
  const old = join(workFolder, REPLACED_FOLDER);
  renameSync(target, old);
  try {
    renameSync(path, target);
  } catch (error) {
    renameSync(old, target);
    throw error;
  }
}
