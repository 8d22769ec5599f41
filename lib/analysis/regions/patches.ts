import { pause, type Steps } from '../../steps.js';
import { type Bounds, boundsOfRing, isUniformIn, type Ring, shareOfBox, within } from './rings.js';

const PATCHES_PER_TURN = 64;

/** Some cells that lie near each other. Each is noted as covered by a region at most once. */
export interface Patch {
  /** It holds all of the cells, and is not flat. */
  readonly bounds: Bounds;
  /** Smaller patches, unless it has too few cells. */
  split(): readonly Patch[] | undefined;
  coverWhole(region: number): void;
  /** For a patch that cannot be split. The rings lie within its bounds. */
  coverInPart(region: number, rings: readonly Ring[]): void;
}

/**
 * Notes the cells that a region covers. The region is cut down to ever smaller patches, until one has no edge in it,
 * so the work follows the length of the outline and not the area.
 */
export function* cover(root: Patch, region: number, area: readonly Ring[]): Steps {
  const patches = [root];
  const areas = [copiesOver(area, root.bounds)];
  for (let count = 0; patches.length > 0; count++) {
    const patch = patches.pop() as Patch;
    const { bounds } = patch;
    const rings = within(areas.pop() as Ring[], bounds);
    if (count % PATCHES_PER_TURN === 0 || rings[0]?.length > 4096) yield* pause();
    if (isUniformIn(rings, bounds)) {
      if (shareOfBox(rings, bounds) > 0.5) patch.coverWhole(region);
      continue;
    }
    const parts = patch.split();
    if (!parts) patch.coverInPart(region, rings);
    for (let n = (parts?.length ?? 0) - 1; parts && n >= 0; n--) {
      patches.push(parts[n]);
      areas.push(rings);
    }
  }
}

/** The rings of an area, at each turn of the earth at which they meet some bounds. */
function copiesOver(area: readonly Ring[], bounds: Bounds): Ring[] {
  const copies: Ring[] = [];
  for (const ring of area) {
    const { west, east, south, north } = boundsOfRing(ring);
    if (!(south < bounds.north && north > bounds.south)) continue;
    for (let turns = Math.floor((bounds.west - east) / 360) + 1; west + 360 * turns < bounds.east; turns++)
      copies.push(turns === 0 ? ring : new Float64Array(ring).map((value, n) => (n & 1 ? value : value + 360 * turns)));
  }
  return copies;
}
