import { inSlices } from '../../array/indexing/number-lists.js';
import type { Steps } from '../../steps.js';
import { distanceIn, type Lattice, typicalOf, wrapsAlong } from '../cells/curvilinear.js';

/** Two lines of a grid are no neighbours if they are this many times further apart than those on either side. */
const HOLE = 2.9;
/** The edge of a grid folds onto itself, or rings a pole, if its halves are within this many steps of each other. */
const FOLD = 2.5;

/** The quadrilaterals between the centres of a curvilinear grid. */
export interface Quadrilaterals {
  readonly count: number;
  /** The cell at one of the four corners, which run round it. */
  cornerOf(quadrilateral: number, corner: number): number;
}

/** An outermost row or column. Its cells are `stride` apart, and their neighbours lie `inwards` of them. */
interface Edge extends Readonly<Record<'length' | 'first' | 'stride' | 'inwards', number>> {
  readonly wraps: boolean;
}

/** Those between neighbouring rows and columns, those across a seam, and those that close a fold or a polar cap. */
export function* quadrilateralsOf(lattice: Lattice): Steps<Quadrilaterals> {
  const { rows, columns } = lattice;
  const [ys, xs] = [yield* joinedLines(lattice, 0), yield* joinedLines(lattice, 1)];
  const inner = ys.length * xs.length;
  const [downWraps, acrossWraps] = [wrapsAlong(lattice, 0), wrapsAlong(lattice, 1)];
  const edges: Edge[] = [
    { length: columns, first: 0, stride: 1, inwards: columns, wraps: acrossWraps },
    { length: columns, first: (rows - 1) * columns, stride: 1, inwards: -columns, wraps: acrossWraps },
    { length: rows, first: 0, stride: columns, inwards: 1, wraps: downWraps },
    { length: rows, first: columns - 1, stride: columns, inwards: -1, wraps: downWraps },
  ];
  const closing = edges.flatMap((edge) => {
    const plain = closingOf(lattice, edge, 0);
    return plain.length > 0 || !edge.wraps ? plain : closingOf(lattice, edge, foldStartOf(lattice, edge));
  });
  return {
    count: inner + closing.length / 4,
    cornerOf(n, corner) {
      if (n >= inner) return closing[4 * (n - inner) + corner];
      const row = (ys[Math.floor(n / xs.length)] + (corner >> 1)) % rows;
      return row * columns + ((xs[n % xs.length] + (((corner + 1) >> 1) & 1)) % columns);
    },
  };
}

/** The rows (0) or columns (1) that lie next to the one after them. A selection may have left out some between. */
function* joinedLines(lattice: Lattice, dim: 0 | 1): Steps<number[]> {
  const { rows, columns } = lattice;
  const [length, stride, lines, lineStride] = dim === 0 ? [rows, columns, columns, 1] : [columns, 1, rows, columns];
  const gapAfter = (n: number) =>
    typicalOf(lines, (line) => {
      const start = line * lineStride;
      return distanceIn(lattice, start + n * stride, start + ((n + 1) % length) * stride);
    });
  const gaps: number[] = [];
  yield* inSlices(32 * (length - 1), (start, end) => {
    for (let n = start / 32; n < end / 32; n++) gaps.push(gapAfter(n));
  });
  const isHole = (n: number) => gaps.length > 1 && gaps[n] > HOLE * Math.max(gaps[n - 1] ?? 0, gaps[n + 1] ?? 0);
  const joined = [...gaps.keys()].filter((n) => !isHole(n));
  return wrapsAlong(lattice, dim) ? [...joined, length - 1] : joined;
}

/** Where a fold starts if the grid was rolled to begin at 0 degrees: halfway from the first cell to the one opposite. */
function foldStartOf(lattice: Lattice, { length, first, stride }: Edge): number {
  let [opposite, least] = [0, Number.POSITIVE_INFINITY];
  const distanceTo = (n: number) => distanceIn(lattice, first, first + n * stride);
  for (let n = 2; n < length - 1; n++) {
    // Cells beside the first may be nearer than the one opposite, but none is nearer than both of its neighbours.
    if (distanceTo(n) < Math.min(least, distanceTo(n - 1), distanceTo(n + 1))) [opposite, least] = [n, distanceTo(n)];
  }
  return (opposite + 1) >> 1;
}

/** Zips an edge of the grid together, if it is a narrow ring: the fold of a tripolar grid, or a row around a pole. */
function closingOf(lattice: Lattice, { length, first, stride, inwards }: Edge, start: number): number[] {
  const near = (n: number) => first + ((start + n) % length) * stride;
  const far = (n: number) => near(length - 1 - n);
  const stepAt = (n: number) =>
    Math.max(distanceIn(lattice, near(n), near(n) + inwards), distanceIn(lattice, near(n), near(n + 1)));
  const widthAt = (n: number) => distanceIn(lattice, near(n), far(n)) / stepAt(n);
  const half = (length >> 1) - 1;
  if (length < 8 || !(widthAt(0) < 2 * FOLD && typicalOf(half, widthAt) < FOLD)) return [];
  const pairs = Array.from({ length: (length - 1) >> 1 }, (_, n) => n).filter((n) => widthAt(n) < 2 * FOLD);
  return pairs.flatMap((n) => [near(n), near(n + 1), far(n + 1), far(n)]);
}
