import { elementSize, isFloat } from '../../array/dtype.js';
import type { Filter } from '../../codecs/codec.js';
import type { Spooled } from '../../io/output/spool.js';
import { type Field, headerOf, TILE_MARGIN, TILE_TAGS } from './directory.js';
import { geoKeyFields } from './geo-keys.js';
import type { PixelType } from './pixels.js';
import type { Placement } from './placement.js';
import { type Level, tileSideFor } from './pyramid.js';

/** TIFF's numbers for compressors. */
const COMPRESSIONS: Readonly<Record<string, number>> = { deflate: 8, zstd: 50000 };

/** What every image of a file shares. */
export interface Raster extends PixelType {
  readonly levels: readonly Level[];
  readonly bands: number;
  readonly filters: readonly Filter[];
}

/** The size of a pixel, the place of the first one's corner, and the system that these are in. */
function placeFields({ columns, rows, crs }: Placement): Field[] {
  return [
    { tag: 33550, type: 'double', values: [columns.step, rows.step, 0] },
    { tag: 33922, type: 'double', values: [0, 0, 0, columns.edge, rows.edge, 0] },
    ...(crs ? geoKeyFields(crs) : []),
  ];
}

/**
 * All that comes before the tiles. It says where they lie, and so is laid out once to learn its own length.
 * @param tiles - those of each image, with their margins
 * @param metadata - GDAL's XML
 */
export function headerFor(
  raster: Raster,
  tiles: readonly (readonly Pick<Spooled, 'length'>[])[],
  placement: Placement,
  metadata: string,
): Uint8Array {
  const ofFirst: Field[] = [{ tag: 42112, type: 'ascii', values: metadata }, ...placeFields(placement)];
  const sizes = tiles.map((list) => list.reduce((sum, { length }) => sum + length, 0));
  const after = (level: number) => sizes.slice(level + 1).reduce((sum, size) => sum + size, 0);
  const layOut = (start: number, isBig: boolean) => {
    const images = tiles.map((list, level) => [
      ...imageFields(raster, level),
      ...tileFields(list, start + after(level), isBig),
      ...(level === 0 ? ofFirst : []),
    ]);
    return headerOf(images, isBig);
  };
  const bigLength = layOut(0, true).length;
  return bigLength + after(-1) >= 2 ** 32 ? layOut(bigLength, true) : layOut(layOut(0, false).length, false);
}

function tileFields(tiles: readonly Pick<Spooled, 'length'>[], start: number, isBig: boolean): Field[] {
  let end = start;
  const offsets = Float64Array.from(tiles, ({ length }) => {
    end += length;
    return end - length + TILE_MARGIN;
  });
  return [
    { tag: TILE_TAGS.offsets, type: isBig ? 'long8' : 'long', values: offsets },
    { tag: TILE_TAGS.lengths, type: 'long', values: tiles.map(({ length }) => length - 2 * TILE_MARGIN) },
  ];
}

function imageFields({ levels, bands, dtype, noData, filters }: Raster, level: number): Field[] {
  const side = tileSideFor(levels[0]);
  const field = (tag: number, value: number, count = 1, type: 'short' | 'long' = 'short'): Field[] =>
    count > 0 ? [{ tag, type, values: new Array(count).fill(value) }] : [];
  const fields: Readonly<Record<string, Field[]>> = {
    isOverview: field(254, 1, level > 0 ? 1 : 0, 'long'),
    width: field(256, levels[level].width, 1, 'long'),
    height: field(257, levels[level].height, 1, 'long'),
    bitsPerSample: field(258, 8 * elementSize(dtype), bands),
    compression: field(259, filters[0] ? COMPRESSIONS[filters[0].name] : 1),
    blackIsZero: field(262, 1),
    samplesPerPixel: field(277, bands),
    // Each band has tiles of its own, so that a reader of one step fetches no other.
    planarConfiguration: field(284, bands > 1 ? 2 : 1),
    tileWidth: field(322, side),
    tileLength: field(323, side),
    extraSamples: field(338, 0, bands - 1),
    sampleFormat: field(339, isFloat(dtype) ? 3 : dtype.startsWith('u') ? 1 : 2, bands),
    noData: noData === undefined ? [] : [{ tag: 42113, type: 'ascii', values: `${noData}`.toLowerCase() }],
  };
  return Object.values(fields).flat();
}
