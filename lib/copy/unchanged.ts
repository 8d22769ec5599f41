import { inContext, throwIfAborted } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { ClassicProvider } from '../formats/classic/classic-provider.js';
import { bytesIfLikeNew } from '../formats/classic/own-copy.js';
import { IospMessage } from '../formats/provider.js';
import type { ByteSource } from '../io/byte-source.js';
import { freeInBackground } from '../io/output/file-steps.js';
import { PendingFile } from '../io/output/pending-file.js';
import { run } from '../steps.js';
import type { CopyOptions } from './copy.js';
import { bytesAt, movingBytes } from './moves.js';
import { asksForStorage } from './storage.js';

/**
 * Copies a classic file byte for byte if nothing is to change, and tells whether it did. No variable or attribute is
 * built, which is most of the work where there are thousands.
 * @param file - as its provider opened it
 */
export async function copyUnchanged(file: NetcdfFile, path: string, options: CopyOptions): Promise<boolean> {
  const { variables, dataOf, groups, dataOfGroups, fixUnlimited, signal, onProgress } = options;
  if (variables || dataOf || groups || dataOfGroups || fixUnlimited || asksForStorage(options)) return false;
  const provider = file.iosp;
  if (file.format?.startsWith('netcdf4') || !(provider instanceof ClassicProvider)) return false;
  const source = provider.sendIospMessage(IospMessage.randomAccessFile) as ByteSource;
  const records = file.rootGroup.dimensions.find(({ isUnlimited }) => isUnlimited)?.length ?? 0;
  if (!source.native || ArrayBuffer.isView(source.native)) return false;
  const bytes = bytesIfLikeNew(provider, source, records);
  if (!bytes) return false;

  const output = new PendingFile(path, options.overwrite ?? false);
  try {
    const span = { start: 0, end: bytes.length };
    const move = { from: bytesAt(source.native, span), to: bytesAt(output.handle.native, span) };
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
