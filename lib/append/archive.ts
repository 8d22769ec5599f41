import { openForUpdate } from '../edit/update.js';
import { NetcdfError } from '../errors.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { formatOfFile } from '../file/output-formats.js';
import type { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import { building } from '../formats/building.js';
import { uploadOptionsOf } from '../io/s3/options.js';
import { run } from '../steps.js';
import type { AppendFilesOptions } from './options.js';
import { type Records, recordsAlong } from './record-axis.js';
import { recordDimensionOf } from './record-dimension.js';

/** The file that is appended to, as it was. No other writer has it, so what is read of it stays true. */
export interface Archive extends Records {
  readonly writer: NetcdfWriter;
}

/**
 * Waits for its turn at an archive, and gives nothing if there is no such file.
 * @param unlimited - for Zarr, a dimension that would not grow by default
 */
export async function openArchive(
  path: string,
  options: AppendFilesOptions,
  bufferBytes?: number,
  unlimited?: readonly string[],
): Promise<Archive | undefined> {
  const { signal, onWarning } = options;
  const access = uploadOptionsOf(options);
  const writer = await openForUpdate(path, { ...access, bufferBytes, unlimited, signal }).catch(unlessAbsent);
  if (!writer) return undefined;
  let file: NetcdfFile | undefined;
  try {
    file = await NetcdfFile.open(path, { ...access, signal, onWarning });
    await run(building(file), signal);
    const isFolder = formatOfFile(file)?.isFolder ?? false;
    const dimension = await run(recordDimensionOf(file, options.dimension, isFolder), signal);
    const canGrow =
      unlimited || writer.file.dimensions.some((each) => each.isUnlimited && each.fullName === dimension.fullName);
    if (canGrow) return { writer, ...(await run(recordsAlong(file, dimension), signal)) };
    await closeArchive({ writer, file });
    return await openArchive(path, options, bufferBytes, [dimension.fullName]);
  } catch (error) {
    await closeArchive({ writer, file });
    throw error;
  }
}

/** Gives up whatever has not been committed. */
export async function closeArchive({ writer, file }: { writer: NetcdfWriter; file?: NetcdfFile }): Promise<void> {
  await writer.abortAwaited();
  file?.close();
}

function unlessAbsent(error: unknown): undefined {
  if (error instanceof NetcdfError && error.code === 'NOT_FOUND') return undefined;
  throw error;
}
