// Gives what a user's function has written its real name.
import { existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { NetcdfError } from '../errors.js';
import { STORE_FOLDER } from '../formats/zarr/write/store-folder.js';
import { isInBucket } from '../io/location.js';
import { pendingPathFor } from '../io/output/pending-names.js';
import { replaceFolder } from '../io/output/replace-folder.js';
import type { UploadOptions } from '../io/s3/options.js';
import { uploadFolder } from '../io/s3/write/bucket-folder.js';
import { StagedFile } from '../io/s3/write/staged-file.js';
import { run } from '../steps.js';

/** Only a store may be replaced by a folder. */
const NEW_FOLDER = { ...STORE_FOLDER, overwrite: true };

/** Has `write` make a file or a folder at a temporary path, which becomes the output if it returns. */
export function throughTemporary(
  output: string,
  options: UploadOptions,
  write: (path: string) => unknown,
): Promise<void> {
  return isInBucket(output) ? toBucket(output, options, write) : toDisk(output, write);
}

async function toDisk(output: string, write: (path: string) => unknown): Promise<void> {
  // A folder of its own lets the temporary file have the output's name, whose extension may choose a format.
  const folder = pendingPathFor(output);
  const temporary = join(folder, basename(output));
  mkdirSync(folder, { recursive: true });
  try {
    await write(temporary);
    if (isFolder(temporary)) replaceFolder(temporary, output, folder, NEW_FOLDER);
    else renameSync(temporary, output);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function toBucket(output: string, options: UploadOptions, write: (path: string) => unknown): Promise<void> {
  const staged = new StagedFile(output, { ...options, overwrite: true });
  try {
    await write(staged.path);
    await run(isFolder(staged.path) ? uploadFolder(staged.path, output, NEW_FOLDER, options) : staged.uploading(true));
  } finally {
    staged.discard();
  }
}

function isFolder(written: string): boolean {
  if (existsSync(written)) return statSync(written).isDirectory();
  throw new NetcdfError('NOT_FOUND', 'the function returned without writing its output');
}
