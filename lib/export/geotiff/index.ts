import { isDeepStrictEqual } from 'node:util';
import type { Subset } from '../../analysis/subset.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { Filter } from '../../codecs/codec.js';
import type { StorageChoices } from '../../copy/storage-choices.js';
import { advice, inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { run } from '../../steps.js';
import { warnOfOutput } from '../output/warnings.js';
import type { RowOptions } from '../tables/batches.js';
import type { ColumnOptions } from '../tables/table.js';
import { bandMetadata, stepDimensions } from './bands.js';
import { headerFor, type Raster } from './header.js';
import { pixelBlocks, pixelTypeOf } from './pixels.js';
import { type Placement, placementOf } from './placement.js';
import { levelsOf, Pyramid } from './pyramid.js';
import { TileSpool } from './tile-spool.js';

/** TIFF counts the samples of a pixel in 16 bits. */
const MAX_BANDS = 65535;
const DEFAULT_DEFLATE = 4;

interface GeoTiffOptions
  extends RowOptions,
    Pick<StorageChoices, 'deflate' | 'zstd'>,
    Pick<ColumnOptions, 'onWarning'> {}

/**
 * Subsets of one grid as a cloud-optimised GeoTIFF, with a band for each step of each. Each piece is valid until the
 * next is asked for.
 * @param output - the file that the pieces are for, beside which tiles may wait
 */
export async function* geoTiffPieces(
  subsets: readonly Subset[],
  output: string | undefined,
  options: GeoTiffOptions,
): AsyncGenerator<Uint8Array> {
  const filters = filtersOf(options);
  const placement = await sharedPlacement(subsets, options);
  const levels = levelsOf({ width: placement.columns.positions.length, height: placement.rows.positions.length });
  const raster = { ...pixelTypeOf(subsets), levels, bands: countBands(subsets, placement), filters };
  const metadata = await run(bandMetadata(subsets, placement), options.signal);
  const tiles = new TileSpool(levels.length, filters, output);
  try {
    await cutTiles(subsets, placement, raster, tiles, options);
    yield headerFor(raster, tiles.levels, placement, metadata);
    yield* tiles.pieces();
  } catch (error) {
    throw inContext(error, { location: output });
  } finally {
    tiles.close();
  }
}

function filtersOf({ zstd, deflate = zstd === undefined ? DEFAULT_DEFLATE : 0 }: GeoTiffOptions): Filter[] {
  const isUpTo = (level: number, most: number) => Number.isInteger(level) && level >= 0 && level <= most;
  if (!isUpTo(deflate, 9)) throw invalidArgument('deflate', 'a level from 0 to 9', deflate);
  if (!isUpTo(zstd ?? 0, 22)) throw invalidArgument('zstd', 'a level from 1 to 22', zstd);
  if (zstd && deflate) throw new NetcdfError('INVALID_ARGUMENT', 'give one compressor, not both deflate and zstd');
  if (zstd) return [{ name: 'zstd', parameters: [zstd] }];
  return deflate ? [{ name: 'deflate', parameters: [deflate] }] : [];
}

async function sharedPlacement(subsets: readonly Subset[], options: GeoTiffOptions): Promise<Placement> {
  let shared: Placement | undefined;
  for (const subset of subsets) {
    const warn = (message: string) => void (shared || warnOfOutput(subset, message, options.onWarning));
    try {
      const placement = await run(placementOf(subset, warn), options.signal);
      shared ??= placement;
      if (!isDeepStrictEqual(placement, shared))
        throw new NetcdfError(
          'INVALID_ARGUMENT',
          `a GeoTIFF has one grid, and this is not that of "${subsets[0].name}"`,
        );
    } catch (error) {
      throw inContext(error, subset.errorContext);
    }
  }
  return shared as Placement;
}

function countBands(subsets: readonly Subset[], placement: Placement): number {
  const counts = subsets.map((subset) => sizeOf(stepDimensions(subset, placement).map(({ length }) => length)));
  const bands = counts.reduce((sum, count) => sum + count);
  if (bands > 0 && bands <= MAX_BANDS) return bands;
  const reason = `a GeoTIFF has from 1 to ${MAX_BANDS} bands, and the selection has ${bands} steps`;
  throw new NetcdfError('INVALID_RANGE', reason + advice(bands ? 'select fewer' : ''), subsets[0].errorContext);
}

async function cutTiles(
  subsets: readonly Subset[],
  placement: Placement,
  raster: Raster,
  tiles: TileSpool,
  { signal, onProgress }: GeoTiffOptions,
): Promise<void> {
  const [{ width, height }] = raster.levels;
  const pyramid = new Pyramid(raster.levels, raster.dtype, (level, tile) => tiles.add(level, tile));
  let done = 0;
  for (const subset of subsets) {
    for await (const block of pixelBlocks(subset, placement, raster, signal)) {
      await run(
        pyramid.adding(block, () => tiles.encoding({ toTheLast: false })),
        signal,
      );
      done += block.length;
      onProgress?.(done, width * height * raster.bands);
    }
  }
  await run(tiles.encoding({ toTheLast: true }), signal);
}
