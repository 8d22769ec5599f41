import { bytesAt } from '../array/byte-span.js';
import { inContext, throwIfAborted } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { freeInBackground } from '../io/output/file-steps.js';
import { PendingFile } from '../io/output/pending-file.js';
import { run } from '../steps.js';
import type { CopyOptions } from './copy.js';
import { movingBytes } from './moves.js';
import { asksForStorage } from './storage-choices.js';

/**
 * Copies a file byte for byte if nothing is to change and its provider offers that, and tells whether it did. No
 * variable or attribute is built, which is most of the work where there are thousands.
 * @param file - as its provider opened it
 */
export async function copyUnchanged(file: NetcdfFile, path: string, options: CopyOptions): Promise<boolean> {
  const { variables, dataOf, groups, dataOfGroups, fixUnlimited, signal, onProgress } = options;
  if (variables || dataOf || groups || dataOfGroups || fixUnlimited || asksForStorage(options)) return false;
  if (options.consolidated !== undefined || options.unlimited) return false;
  const bytes = file.iosp?.bytesOfCopy?.();
  const input = bytes?.source.native;
  if (!input || ArrayBuffer.isView(input)) return false;

  const output = new PendingFile(path, options.overwrite ?? false);
  try {
    const span = { start: 0, end: bytes.length };
    const move = { from: bytesAt(input, span), to: bytesAt(output.handle.native, span) };
    const report = (share: number) => onProgress?.(Math.floor(share * bytes.valueBytes), bytes.valueBytes);
    await run(movingBytes(move, file.location, report), signal);
    output.handle.writeSync(bytes.start, 0);
    throwIfAborted(signal);
    const freeReplaced = freeInBackground(path);
    await run(output.committing(false)).finally(freeReplaced);
    return true;
  } catch (error) {
    throw inContext(error, { location: path });
  } finally {
    output.discard();
  }
}
