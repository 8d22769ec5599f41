import type { ByteSource } from '../../io/byte-source.js';
import type { FileBytes } from '../provider.js';
import type { DataLayout } from './data-layout.js';
import { padded, RECORD_COUNT_POSITION } from './dialect.js';
import { type Header, statedRecordCount } from './header.js';

/**
 * The bytes of a file that is complete and laid out as a new one would be: no room after the header, and the variables
 * in order with nothing between them. Such a file is its own copy.
 * @param records - how many the file had when it was opened
 */
export function bytesIfLikeNew(
  source: ByteSource,
  { length: headerLength, dialect }: Header,
  layout: DataLayout,
  records: number,
): FileBytes | undefined {
  let end = headerLength;
  let valueBytes = 0;
  for (const slab of layout.slabs.toSorted((a, b) => Number(a.isRecord) - Number(b.isRecord))) {
    if (slab.begin !== end) return undefined;
    end += padded(slab.bytes);
    valueBytes += slab.bytes * (slab.isRecord ? records : 1);
  }
  const length = (layout.slabs.find(({ isRecord }) => isRecord)?.begin ?? end) + records * layout.recordSize;
  if (length > source.size || statedRecordCount(source, dialect) !== records) return undefined;
  return { source, length, valueBytes, start: source.bytes(0, RECORD_COUNT_POSITION + dialect.countBytes) };
}
