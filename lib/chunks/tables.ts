// A request needs a dozen small tables. Giving each a buffer of its own would cost more than the read of a cached row,
// so they are cut from a shared slab, which is never used twice.

const SLAB_BYTES = 32 * 2 ** 10;
const MAX_SHARED_BYTES = SLAB_BYTES / 16;

let slab = new ArrayBuffer(0);
let used = 0;

interface TableClass<T> {
  new (length: number): T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** A typed array of zeros. Its buffer may hold other tables. */
export function newTable<T>(Table: TableClass<T>, length: number): T {
  const size = Math.ceil((length * Table.BYTES_PER_ELEMENT) / 8) * 8;
  // A length that is NaN or negative must not reach `used`, or all later tables would overlap.
  if (!(size >= 0 && size <= MAX_SHARED_BYTES)) return new Table(length);
  if (used + size > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  used += size;
  return new Table(slab, used - size, length);
}
