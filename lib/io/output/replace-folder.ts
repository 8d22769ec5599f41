import { accessSync, constants, existsSync, readdirSync, renameSync, type Stats, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addon } from '../../addon.js';
import { advice, NetcdfError } from '../../errors.js';
import { REPLACED_FOLDER } from './pending-names.js';
import type { NewFolder } from './writable-storage.js';

/** Throws unless a new folder may take a path. Gives the folder that it would replace, unless that is empty. */
export function checkReplaceable(path: string, { overwrite, kind, markers }: NewFolder): Stats | undefined {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return undefined;
  const isMarked = (folder: string) => markers.some((marker) => existsSync(join(folder, marker)));
  const isOfKind = existing.isDirectory() && isMarked(path);
  if (!isOfKind && existing.isDirectory() && readdirSync(path).length === 0) return undefined;
  if (!isOfKind) {
    const reason = `this is ${existing.isDirectory() ? 'a folder' : 'a file'} and not ${kind}, so it is never replaced`;
    throw new NetcdfError('ALREADY_EXISTS', `${reason}; remove it, or choose another name`);
  }
  // The metadata around it would go on describing the old one, and readers would take its chunks for absent.
  if (isMarked(dirname(path)))
    throw new NetcdfError('ALREADY_EXISTS', `this is a part of ${kind}, so it is never replaced; choose another name`);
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
