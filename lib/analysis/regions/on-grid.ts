import { sizeOf } from '../../array/indexing/shape.js';
import { featureTypeOf } from '../../cf/feature-type.js';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import { coordinateOn } from '../../select/true-degrees.js';
import type { Steps } from '../../steps.js';
import { cellRange } from '../cells/geometry.js';
import type { HorizontalGrid } from '../cells/grid.js';
import { GridCache } from '../cells/grid-cache.js';
import { horizontalGridOf } from '../cells/horizontal-grid.js';
import { type Coverage, CoverageBuilder } from './coverage.js';
import { ListedCells } from './listed-patches.js';
import type { LabelledRegions } from './options.js';
import { cover } from './patches.js';
import { type RegionSet, readRegions } from './read.js';
import { regularPatchOf } from './regular-patches.js';

/** The corners of so many cells are in memory at a time. */
const CELLS_AT_ONCE = 2 ** 18;
const NAMES_IN_WARNING = 5;

const kept = new GridCache<Coverage>(64 * 2 ** 20);

/** Regions on the grid of a subset. */
export interface RegionsOnGrid {
  readonly labels: readonly string[];
  /** The dimension of the coverage's rows, if it has more than one, and that of its columns. */
  readonly dimensions: readonly string[];
  readonly coverage: Coverage;
}

/** What a reduction must run over to do away with a subset's places, and with nothing else. */
export function* placeNamesOf(subset: LabelledArray): Steps<readonly string[]> {
  // Observations keep their times, though those may lie along the same dimension.
  const latitude = featureTypeOf(subset.parts.variable) ? coordinateOn(subset, 'latitude') : undefined;
  return latitude ? [latitude.name] : (yield* horizontalGridOf(subset)).dimensions;
}

/** Reads regions, and finds how much of each cell of a subset they cover. */
export function* regionsOn(subset: LabelledArray, options: LabelledRegions): Steps<RegionsOnGrid> {
  const regions = yield* readRegions(options);
  const grid = yield* horizontalGridOf(subset);
  const { dimensions } = grid;
  if (dimensions.length === 0 || dimensions.length > 2) {
    const found = dimensions.length === 0 ? 'it lies at one place' : `its grid spans ${dimensions.join(', ')}`;
    throw new NetcdfError('UNSUPPORTED', `regions need places along one or two dimensions, but ${found}`);
  }
  const coverage = yield* kept.get(
    [regions.digest, `${grid.shape}`, ...(yield* grid.signature())],
    () => coverageOf(grid, regions),
    ({ runs }) => runs.byteLength,
  );
  const { labels, warnings } = regions;
  for (const warning of warnings.slice(0, NAMES_IN_WARNING)) subset.warn(warning);
  const empty = labels.filter((_, n) => coverage.firstRuns[n] === coverage.firstRuns[n + 1]);
  const more = empty.length > NAMES_IN_WARNING ? ` and ${empty.length - NAMES_IN_WARNING} more` : '';
  if (empty.length > 0)
    subset.warn(`some regions hold none of its places: ${empty.slice(0, NAMES_IN_WARNING).join(', ')}${more}`);
  return { labels, dimensions, coverage };
}

function* coverageOf(grid: HorizontalGrid, { areas }: RegionSet): Steps<Coverage> {
  const coverage = new CoverageBuilder(areas.length);
  if (grid.kind === 'regular') {
    const root = yield* regularPatchOf(grid, coverage);
    for (const [region, area] of areas.entries()) yield* cover(root, region, area);
    return yield* coverage.finish();
  }
  const [size, width] = [sizeOf(grid.shape), grid.shape[grid.shape.length - 1]];
  // Stations at one place are each a value of their own.
  const repeats = grid.kind === 'points' ? undefined : yield* grid.repeats();
  for (let first = 0; first < size; first += CELLS_AT_ONCE) {
    const numbers = yield* cellRange(first, Math.min(size, first + CELLS_AT_ONCE));
    const cells = yield* ListedCells.of(grid, numbers, (cell) => repeats?.[cell] === 1);
    const root = cells.patch();
    for (const [region, area] of areas.entries()) {
      yield* cover(root, region, area);
      cells.drain((n, fraction) =>
        coverage.add(region, Math.floor(numbers[n] / width), numbers[n] % width, 1, fraction),
      );
    }
  }
  return yield* coverage.finish();
}
