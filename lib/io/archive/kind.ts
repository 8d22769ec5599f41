import type { ByteSource } from '../byte-source.js';

/** The ways of compressing a whole file that `open` undoes. */
export type ArchiveKind = 'gzip' | 'compress' | 'bzip2' | 'zip';

/** How a source is compressed, by its first four bytes. */
export function archiveKind(source: ByteSource): ArchiveKind | undefined {
  if (source.size < 4) return undefined;
  const head = source.bytes(0, 4);
  if (head[0] === 0x1f) return head[1] === 0x8b ? 'gzip' : head[1] === 0x9d ? 'compress' : undefined;
  const text = String.fromCharCode(head[0], head[1], head[2], head[3]);
  if (text === 'PK\x03\x04' || text === 'PK\x05\x06') return 'zip';
  return /^BZh[1-9]/.test(text) ? 'bzip2' : undefined;
}

/** Whether a name has an extension of netCDF or HDF5. */
export function hasNetcdfName(name: string): boolean {
  return /\.(nc[34]?|netcdf|cdf5?|h5|hdf5?|he5)$/i.test(name);
}

/** Whether a name ends as those of GRIB files do. */
export function hasGribName(name: string): boolean {
  return /\.gri?b[12]?$/i.test(name);
}

/** Whether a name has no extension but that of an archive or of netCDF. */
export function hasPlainName(name: string): boolean {
  return hasNetcdfName(name) || /(\.(gz|gzip|bz2|z|zip)|(^|[/\\])[^./\\]*)$/i.test(name);
}
