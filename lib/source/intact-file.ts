import { fstatSync, statSync } from 'node:fs';
import { NetcdfError } from '../errors.js';
import type { FileHandle } from './file-handle.js';
import { isSameFile } from './file-source.js';

/** The error for something that another program did to a file under its writer. */
export function changedUnderWriter(what: string): NetcdfError {
  return new NetcdfError('IO', `it was ${what} by another program while it was open for writing`);
}

/** Throws unless the path still leads to the open file. What is written to any other is lost. */
export function checkStillNamed(path: string, handle: FileHandle): void {
  const named = statSync(path, { throwIfNoEntry: false });
  if (!named) throw changedUnderWriter('deleted or moved');
  if (!isSameFile(named, handle.stats)) throw changedUnderWriter('replaced');
}

/** Throws if the file has become shorter than `length`. A write past its end would put zeros where values were. */
export function checkNotCut(handle: FileHandle, length: number): void {
  const { size } = fstatSync(handle.descriptor);
  if (size < length) throw changedUnderWriter(`cut from ${length} to ${size} bytes`);
}
