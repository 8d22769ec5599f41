import { NetcdfWriter, type UpdateOptions } from '../file/writer/netcdf-writer.js';

/** If a classic file has to be written again for a longer header, it gets this much room, to spare it the next time. */
const HEADER_ROOM = 1024;

/** Opens a file once no other writer has it, and keeps them out until it is closed. */
export function openForUpdate(
  path: string,
  options: UpdateOptions & { readonly signal?: AbortSignal },
): Promise<NetcdfWriter> {
  return NetcdfWriter.openAlone(path, { ...options, headerPadding: HEADER_ROOM });
}
