import { sizeOf } from '../../array/indexing/shape.js';
import { advice, NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';
import type { HorizontalGrid } from '../cells/grid.js';
import { GridCache } from '../cells/grid-cache.js';
import { curvilinearLinks, reducedLinks } from './bilinear.js';
import { conservativeWeights } from './conservative.js';
import { weightsFromAxes } from './from-axes.js';
import { bytesOf, checkLinkCount, type Weights } from './links.js';
import { nearestLinks } from './nearest.js';
import type { RegridMethod } from './options.js';

const kept = new GridCache<Weights>(128 * 2 ** 20);

/**
 * The weights from one grid to another. They are kept for the next variables and files that have the same two.
 * @param isComponent - whether the values are a component of a vector
 */
export function* weightsBetween(
  source: HorizontalGrid,
  target: HorizontalGrid,
  method: RegridMethod,
  isComponent: boolean,
): Steps<Weights> {
  checkGrids(source, target, method);
  const passesPoles = method === 'bilinear' && source.kind !== 'curvilinear' && !isComponent;
  const signature = [`${method} ${passesPoles} ${source.kind} ${target.kind}`];
  const grids = [...(yield* source.signature()), 'to', ...(yield* target.signature())];
  return yield* kept.get([...signature, ...grids], () => workOut(source, target, method, isComponent), bytesOf);
}

function checkGrids(source: HorizontalGrid, target: HorizontalGrid, method: RegridMethod): void {
  const refuse = (reason: string, others: string) =>
    new NetcdfError('UNSUPPORTED', `${reason}${advice(`set {method} to ${others}`)}`);
  if (method === 'bilinear' && source.kind === 'mesh')
    throw refuse('bilinear needs rows and columns, and its cells are a mesh', 'nearest or conservative');
  if (method !== 'nearest' && source.kind === 'points')
    throw refuse(`its places have no rows, bounds or mesh, which ${method} needs`, 'nearest');
  if (method === 'conservative' && !hasExtents(source))
    throw refuse('it has a single row or column and no bounds, so the size of its cells is not known', 'nearest');
  if (method === 'conservative' && !hasExtents(target))
    throw refuse("the size of the new grid's cells is not known", 'bilinear or nearest');
  if (source.kind === 'regular' && target.kind === 'regular') return;
  checkLinkCount(sizeOf(target.shape));
  if (sizeOf(source.shape) >= 2 ** 31)
    throw new NetcdfError('TOO_LARGE', 'a grid of 2^31 cells or more goes only onto a regular one; select a part');
}

function hasExtents(grid: HorizontalGrid): boolean {
  return 'x' in grid ? !grid.y.isGuessed && !grid.x.isGuessed : grid.kind !== 'points';
}

function* workOut(
  source: HorizontalGrid,
  target: HorizontalGrid,
  method: RegridMethod,
  isComponent: boolean,
): Steps<Weights> {
  if (method === 'conservative') return yield* conservativeWeights(source, target);
  if ('x' in source) return yield* weightsFromAxes(source, target, { method, isComponent });
  const places = yield* target.centres();
  const links =
    method === 'nearest'
      ? nearestLinks(source, places)
      : source.kind === 'reduced'
        ? reducedLinks(source, places, isComponent)
        : curvilinearLinks(source, places);
  return { cells: yield* links, sourceWidth: source.shape.at(-1) ?? 1 };
}
