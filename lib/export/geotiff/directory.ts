/** TIFF's numbers for the types of a field's values. */
const TYPES = { ascii: 2, short: 3, long: 4, double: 12, long8: 16 } as const;
const WIDTHS = { ascii: 1, short: 2, long: 4, double: 8, long8: 8 } as const;

/** One entry of an image's directory. */
export type Field =
  | { readonly tag: number; readonly type: 'ascii'; readonly values: string }
  | { readonly tag: number; readonly type: 'short' | 'long' | 'long8' | 'double'; readonly values: ArrayLike<number> };

/** The tags that say where an image's tiles lie, and how long they are. */
export const TILE_TAGS = { offsets: 324, lengths: 325 } as const;

/**
 * GDAL's statement that a file is laid out for reading by ranges. It promises that each tile has its length before it,
 * and its last four bytes once more after it.
 */
const LAYOUT =
  'LAYOUT=IFDS_BEFORE_DATA\nBLOCK_ORDER=ROW_MAJOR\nBLOCK_LEADER=SIZE_AS_UINT4\n' +
  'BLOCK_TRAILER=LAST_4_BYTES_REPEATED\nKNOWN_INCOMPATIBLE_EDITION=NO\n ';
const PREAMBLE = `GDAL_STRUCTURAL_METADATA_SIZE=${`${LAYOUT.length}`.padStart(6, '0')} bytes\n${LAYOUT}`;

/** The bytes that stand on each side of a tile. */
export const TILE_MARGIN = 4;

/** A tile with its margins. */
export function framed(tile: Uint8Array): Uint8Array {
  const length = Buffer.alloc(TILE_MARGIN);
  length.writeUInt32LE(tile.length);
  return Buffer.concat([length, tile, tile.subarray(-TILE_MARGIN)]);
}

/**
 * All of a little-endian TIFF that comes before its tiles. The lists of tiles come last, so that a reader's first
 * request brings every directory.
 * @param isBig - whether it is a BigTIFF, whose offsets have 64 bits
 */
export function headerOf(images: readonly (readonly Field[])[], isBig: boolean): Buffer {
  const [word, countBytes] = isBig ? [8, 8] : [4, 2];
  let end = 2 * word + PREAMBLE.length;
  const take = (length: number) => {
    const start = end + (end % 2);
    end = start + length;
    return start;
  };
  const starts = images.map(({ length }) => take(countBytes + length * (4 + 2 * word) + word));
  const isList = ({ tag }: Field) => Number(tag === TILE_TAGS.offsets || tag === TILE_TAGS.lengths);
  const outside = images.flat().filter((field) => bytesIn(field) > word);
  const places = new Map(outside.sort((a, b) => isList(a) - isList(b)).map((field) => [field, take(bytesIn(field))]));

  const header = Buffer.alloc(end);
  header.write(isBig ? 'II\x2b\0\x08' : 'II\x2a', 'latin1');
  putInteger(header, word, word, starts[0]);
  header.write(PREAMBLE, 2 * word);
  images.forEach((fields, image) => {
    let at = putInteger(header, starts[image], countBytes, fields.length);
    for (const field of fields.toSorted((a, b) => a.tag - b.tag)) {
      at = putInteger(header, putInteger(header, at, 2, field.tag), 2, TYPES[field.type]);
      at = putInteger(header, at, word, bytesIn(field) / WIDTHS[field.type]);
      putValues(header, places.get(field) ?? at, field);
      if (places.has(field)) putInteger(header, at, word, places.get(field) as number);
      at += word;
    }
    putInteger(header, at, word, starts[image + 1] ?? 0);
  });
  return header;
}

function bytesIn({ type, values }: Field): number {
  return typeof values === 'string' ? Buffer.byteLength(values) + 1 : values.length * WIDTHS[type];
}

function putValues(header: Buffer, start: number, { type, values }: Field): void {
  if (typeof values === 'string') header.write(values, start);
  else if (type === 'double') for (let n = 0; n < values.length; n++) header.writeDoubleLE(values[n], start + 8 * n);
  else for (let n = 0; n < values.length; n++) putInteger(header, start + n * WIDTHS[type], WIDTHS[type], values[n]);
}

/** Gives the position after it. Six bytes hold any offset, and the others are zero already. */
function putInteger(header: Buffer, start: number, width: number, value: number): number {
  header.writeUIntLE(value, start, Math.min(width, 6));
  return start + width;
}
