import type { ByteSource } from '../../io/byte-source.js';
import { type ClassicProvider, readHeader } from './classic-provider.js';
import { padded, RECORD_COUNT_POSITION } from './dialect.js';
import { statedRecordCount } from './header.js';

/** The bytes that a classic file consists of. */
export interface ClassicBytes {
  readonly length: number;
  /** Its first bytes, which hold the count of records. An appender may since have changed those in the file. */
  readonly start: Uint8Array;
  /** How many of all its bytes are values. */
  readonly valueBytes: number;
}

/**
 * The bytes of a file that is complete and laid out as a new one would be: no room after the header, and the variables
 * in order with nothing between them. Such a file is its own copy.
 * @param records - how many the file had when it was opened
 */
export function bytesIfLikeNew(
  { layout }: ClassicProvider,
  source: ByteSource,
  records: number,
): ClassicBytes | undefined {
  const { length: headerLength, dialect } = readHeader(source);
  let end = headerLength;
  let valueBytes = 0;
  for (const slab of layout.slabs.toSorted((a, b) => Number(a.isRecord) - Number(b.isRecord))) {
    if (slab.begin !== end) return undefined;
    end += padded(slab.bytes);
    valueBytes += slab.bytes * (slab.isRecord ? records : 1);
  }
  const length = (layout.slabs.find(({ isRecord }) => isRecord)?.begin ?? end) + records * layout.recordSize;
  if (length > source.size || statedRecordCount(source, dialect) !== records) return undefined;
  return { length, valueBytes, start: source.bytes(0, RECORD_COUNT_POSITION + dialect.countBytes) };
}
