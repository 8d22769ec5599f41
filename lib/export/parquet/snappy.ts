import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import { addon } from '../../addon.js';

/** One Snappy block. JavaScript makes it, more slowly, where the addon was built without the library. */
export function snappyBlock(bytes: Uint8Array): Uint8Array {
  // Snappy's own bound for bytes that do not shrink.
  const room = Buffer.allocUnsafeSlow(32 + bytes.length + Math.floor(bytes.length / 6));
  const length = addon().compressSnappy(bytes, room);
  return length > 0 ? room.subarray(0, length) : snappyCompress(bytes);
}
