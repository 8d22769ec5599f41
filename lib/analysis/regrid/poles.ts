import type { GridAxis } from '../cells/grid.js';

/** A row reaches the pole if it ends less than this part of its height from it. */
const NEAR_POLE = 0.4;

/** Latitudes whose last rows reach the poles, also where bounds stop just short, as those of ECHAM do at 89.5 degrees. */
export function reachingPoles(y: GridAxis): GridAxis {
  const extended = (edges: Float64Array, pole: number) => {
    const last = edges.reduce((best, edge, n) => (edge * pole > edges[best] * pole ? n : best), 0);
    const isNear = Math.abs(pole - edges[last]) < NEAR_POLE * (y.ends[last] - y.starts[last]);
    return isNear && !y.isGuessed ? edges.with(last, pole) : edges;
  };
  return { ...y, starts: extended(y.starts, -90), ends: extended(y.ends, 90) };
}
