import type { ByteSource } from '../../io/byte-source.js';

/** Patterns over a file's first bytes, read as Latin-1, and what each means. */
const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer; run "git lfs pull" to get the data'],
  [/^\/annex\/objects\//, 'it is a git-annex pointer; run "git annex get" to get the data'],
  [
    /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)?<(!doctype html|html|head|body|title|h1)\b/is,
    'it is an HTML page, probably the error or login page of a failed download',
  ],
  [/^(\xef\xbb\xbf)?\s*(<[?!].*?>\s*)?<(\w+:)?netcdf[\s>]/s, 'it is an NcML document, which NetcdfDataset opens'],
  [/^(\xef\xbb\xbf)?\s*<[?a-z!]/i, 'it is an XML document, perhaps the error of a failed download'],
  [/^(\xef\xbb\xbf)?\s*(\/\/.*\s*)*netcdf\s[^{]*\{/, 'it is CDL text; "netcdf gen" turns that into a file'],
  [
    /^\s*\{.*"(zarr_format|zarr_consolidated_format|chunk_grid)"/s,
    'it is the metadata of a Zarr store; open its folder',
  ],
  [/^\s*[{[]\s*["{]/, 'it is JSON, perhaps the error of a failed download'],
  [/^\cN\cC\cS\cA/, 'it is an HDF4 file; h4tonccf or "nccopy" built with HDF4 converts those'],
  [/^\x89HDF\r\n\cZ\n/, 'it is an HDF5 file'],
  [/^\x89HDF/, 'it is an HDF5 file that was cut short, or damaged by a transfer in text mode'],
  // A bulletin's heading may stand before the first message.
  [/^.{0,200}BUFR...[\cB-\cD]/s, 'it is a BUFR file'],
  [/^\xcd\xf3\0\cA|^\xcd\xf2\x60\cB|^\0\0\xff\xff/, 'it is a NASA CDF file, which is another format than netCDF'],
  [/^CDF./s, 'it starts with "CDF", but its version is not 1, 2 or 5'],
  [/^[\0- ]\x8b\cH/, 'it is compressed with gzip'],
  [/^BZh[1-9]/, 'it is compressed with bzip2'],
  [/^\xfd7zXZ/, 'it is compressed with xz; unpack it first'],
  [/^\x28\xb5\x2f\xfd/, 'it is compressed with zstd; unpack it first'],
  [/^PK\cC\cD/, 'it is a zip archive'],
  [/^.{257}ustar/s, 'it is a tar archive; unpack it first'],
  [/^(II[*+]\0|MM\0[*+])/, 'it is a TIFF image'],
  [/^\x89PNG/, 'it is a PNG image'],
  [/^%PDF/, 'it is a PDF document'],
  [/^\0+$/, 'it starts with zeros, as a file does whose download or writing never finished'],
];

/** Says what a file is that no provider recognises. */
export function describeForeignFile(source: ByteSource): string {
  if (source.size === 0) return 'it is empty';
  const head = Buffer.from(source.bytes(0, Math.min(source.size, 512)));
  const text = head.toString('latin1');
  const known = KINDS.find(([pattern]) => pattern.test(text));
  if (known) return known[1];
  if (/^[\t\n\r -~]+$/.test(text)) return `it is text, starting with ${JSON.stringify(text.slice(0, 40))}`;
  return `it starts with the bytes ${head
    .subarray(0, 8)
    .toString('hex')
    .replace(/..(?!$)/g, '$& ')}`;
}
