import type { ByteSource } from '../../io/byte-source.js';

/** How far into a file its first message may start. HIRLAM's files begin with an index of 12,000 bytes. */
const SEARCH_BYTES = 2 ** 16;
/** Formats that can hold a message as it is: zip, gzip, zstd, xz, LZ4, 7-Zip, tar, HDF, netCDF, BUFR, GEMPAK and others. */
const CONTAINERS =
  /^(PK\cC\cD|[\0- ]\x8b|\x28\xb5\x2f\xfd|\xfd7zXZ|\cD\x22M\cX|7z\xbc\xaf|.{257}ustar|\cN\cC\cS\cA|\x89HDF|CDF[\cA-\cE]|.{0,200}BUFR...[\cB-\cD]|GEMPAK|II[*+]\0|MM\0[*+]|\x89PNG|%PDF|PAR1|SQLite)/s;
/** The indicator section, and after other bytes also the start of a first section that could be one. */
const AT_START = /^GRIB...[\cA\cB]/s;
const FURTHER_ON = /GRIB...(\cA\0[\0-\cP].{4}|\cB\0\0\0.{5}\0\0\0.\cA)/s;

/** Whether a file starts with a message, or with one after a bulletin's heading or some padding. */
export function startsAsGrib(source: ByteSource): boolean {
  const text = (length: number) => Buffer.from(source.bytes(0, Math.min(length, source.size))).toString('latin1');
  if (AT_START.test(text(8))) return true;
  const head = text(SEARCH_BYTES);
  const at = head.search(FURTHER_ON);
  return at >= 0 && !CONTAINERS.test(head.slice(0, at));
}
