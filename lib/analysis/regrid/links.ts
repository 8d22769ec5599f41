import { inSlices } from '../../array/indexing/number-lists.js';
import { NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';

/** The most cells of a grid that is not regular, and the most pairs of cells that weights tie together. */
export const MAX_LINKS = 2 ** 27;

/** Target n takes the entries of `sources` and `weights` from `starts[n]` to before `starts[n + 1]`. */
export interface Links {
  readonly starts: Int32Array;
  readonly sources: Int32Array;
  readonly weights: Float64Array;
}

/** Weights that are the product of one for the row and one for the column. */
export interface AxisLinks {
  readonly rows: Links;
  readonly columns: Links;
}

/**
 * What each cell of one grid takes from those of another. Between regular grids that is a sum of products, which needs
 * no memory for each cell. Weights need not add up to 1.
 */
export type Weights =
  { readonly products: readonly AxisLinks[] } | { readonly cells: Links; readonly sourceWidth: number };

/** Takes one link of the target in hand. */
export type AddLink = (source: number, weight: number) => void;

/** Throws if weights would take more than their share of memory. */
export function checkLinkCount(count: number): void {
  if (count <= MAX_LINKS) return;
  const reason = `the weights between these grids would tie more than ${MAX_LINKS} pairs of cells; select a part`;
  throw new NetcdfError('TOO_LARGE', reason);
}

/** The links that `visit` gives for each target in turn, but for those of no weight. It is asked twice. */
export function* linksFrom(count: number, visit: (target: number, add: AddLink) => void): Steps<Links> {
  const starts = new Int32Array(count + 1);
  let next = 0;
  const tally: AddLink = (_, weight) => {
    if (weight > 0) next++;
  };
  yield* inSlices(count, (start, end) => {
    for (let n = start; n < end; starts[++n] = next) visit(n, tally);
    checkLinkCount(next);
  });
  const [sources, weights] = [new Int32Array(next), new Float64Array(next)];
  next = 0;
  const add: AddLink = (source, weight) => {
    if (!(weight > 0)) return;
    sources[next] = source;
    weights[next++] = weight;
  };
  yield* inSlices(count, (start, end) => {
    for (let n = start; n < end; n++) visit(n, add);
  });
  return { starts, sources, weights };
}

/** The links of a run of targets. */
export function linksOfTargets(links: Links, first: number, count: number): Links {
  return { ...links, starts: links.starts.subarray(first, first + count + 1) };
}

/** The sources that links lead to, with repeats. */
export function sourcesOf({ starts, sources }: Links): Int32Array {
  return sources.subarray(starts[0], starts[starts.length - 1]);
}

/** Whether any target takes from any source. */
export function hasLinks(weights: Weights): boolean {
  if ('cells' in weights) return weights.cells.sources.length > 0;
  return weights.products.some(({ rows, columns }) => rows.sources.length > 0 && columns.sources.length > 0);
}

/** The memory that weights take. */
export function bytesOf(weights: Weights): number {
  const all = 'cells' in weights ? [weights.cells] : weights.products.flatMap(({ rows, columns }) => [rows, columns]);
  return all.reduce((sum, { starts, sources }) => sum + 4 * starts.length + 12 * sources.length, 0);
}
