import { inSlices } from '../../array/indexing/number-lists.js';
import { eastward, RADIANS } from '../../geo/longitude.js';
import { degreesBetween } from '../../geo/place-index.js';
import type { Steps } from '../../steps.js';
import { emptyCorners } from './geometry.js';
import type { CellNumbers, Corners, Places } from './grid.js';
import { putVector } from './sphere-areas.js';

/** Places in rows and columns. There may be several planes of them, one after the other. */
export interface Lattice extends Places {
  readonly rows: number;
  readonly columns: number;
}

/** How many lines across a grid are looked at to tell how it is joined. */
const SAMPLES = 33;
/** A neighbour that is this many times further off than the one opposite lies beyond a gap. */
const JUMP = 4;
/** Cells repeat others only this near to the edge of the arrays: a halo, and the rows that it folds onto. */
const RIM = 6;

/** The middle one of some numbers that a few lines of a grid give, but for NaN. */
export function typicalOf(lines: number, numberAt: (line: number) => number): number {
  const count = Math.min(lines, SAMPLES);
  const numbers = Array.from({ length: count }, (_, n) => numberAt(Math.floor(((n + 0.5) * lines) / count)));
  const known = numbers.filter(Number.isFinite).sort((a, b) => a - b);
  return known[known.length >> 1] ?? Number.NaN;
}

/** The angle in degrees between two of the places. */
export function distanceIn({ lats, lons }: Places, one: number, other: number): number {
  return degreesBetween(lats[one], lons[one], lats[other], lons[other]);
}

/** Whether the last row (0) or column (1) is one step from the first, as on a grid that goes round the earth. */
export function wrapsAlong(lattice: Lattice, dim: 0 | 1): boolean {
  const { rows, columns } = lattice;
  const [length, stride, lines, lineStride] = dim === 0 ? [rows, columns, columns, 1] : [columns, 1, rows, columns];
  const ratio = typicalOf(lines, (line) => {
    const [first, last] = [line * lineStride, line * lineStride + (length - 1) * stride];
    const step = (distanceIn(lattice, first, first + stride) + distanceIn(lattice, last, last - stride)) / 2;
    // In a halo the last is a step from the first too, but on the wrong side of it.
    const goesOn = distanceIn(lattice, last, first + stride) > distanceIn(lattice, last, first);
    return goesOn && distanceIn(lattice, last, first + stride) > 1.2 * step
      ? distanceIn(lattice, last, first) / step
      : 0;
  });
  return length > 3 && ratio > 0.5 && ratio < 1.5;
}

/** Whether the last row lies along itself backwards, one step away, as it does across the Arctic of a tripolar grid. */
function foldsAtLastRow(lattice: Lattice): boolean {
  const { rows, columns } = lattice;
  const first = (rows - 1) * columns;
  const stepAt = (column: number) => distanceIn(lattice, first + column, first + column - columns);
  const ratio = typicalOf(columns >> 1, (n) => distanceIn(lattice, first + n, first + columns - 1 - n) / stepAt(n));
  // A row around a pole is as narrow, but no longer than it is wide.
  const isLong = distanceIn(lattice, first, first + (columns >> 1)) > JUMP * stepAt(columns >> 2);
  return isLong && Math.abs(ratio - 1) < 0.25;
}

/** Makes NaN of what is no place: a latitude past the poles, and the 0 or -1 that NEMO leaves where it has only land. */
export function* blankPlaceholders({ lats, lons }: Places): Steps {
  let before = Number.NaN;
  yield* inSlices(lats.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const mark = lats[n] === lons[n] && (lats[n] === 0 || lats[n] === -1) ? lats[n] : Number.NaN;
      const isRun = mark === before || (mark === lats[n + 1] && mark === lons[n + 1]);
      before = mark;
      if (isRun || !(Math.abs(lats[n]) <= 90.001 && Math.abs(lons[n]) <= 720)) lats[n] = lons[n] = Number.NaN;
    }
  });
}

/** For each cell at the rim that has the place of another, that other: the one that lies furthest in. */
export function* originalsIn({ lats, lons, rows, columns }: Lattice): Steps<Map<number, number>> {
  const originals = new Map<number, number>();
  const byPlace = new Map<number, number>();
  const visit = (cell: number) => {
    const key = Math.round(lats[cell] * 1e5) * 36e6 + (Math.round(eastward(lons[cell]) * 1e5) % 36e6);
    const first = byPlace.get(key);
    if (first !== undefined && first !== cell) originals.set(cell, first);
    else if (!Number.isNaN(key)) byPlace.set(key, cell);
  };
  for (let depth = Math.min(RIM, (Math.min(rows, columns) - 1) >> 1); depth >= 0; depth--) {
    const [top, right] = [rows - 1 - depth, columns - 1 - depth];
    for (const row of [depth, top])
      yield* inSlices(right - depth + 1, (start, end) => {
        for (let n = start; n < end; n++) visit(row * columns + depth + n);
      });
    yield* inSlices(top - depth - 1, (start, end) => {
      for (let n = start; n < end; n++) for (const column of [depth, right]) visit((depth + 1 + n) * columns + column);
    });
  }
  return originals;
}

/** The steps from a cell to its corners, in rows and in columns, in order around it. */
const [DOWN, ACROSS] = [
  [-1, -1, 1, 1],
  [-1, 1, 1, -1],
];

/** Corners in the middle of each four centres. Where a neighbour is lacking, the one opposite is mirrored. */
export function* cornersBetween(lattice: Lattice, cells: CellNumbers): Steps<Corners> {
  const corners = emptyCorners(cells.length, 4);
  const around = new Neighbourhood(lattice);
  yield* inSlices(cells.length, (start, end) => {
    for (let n = start; n < end; n++) {
      around.moveTo(cells[n]);
      for (let k = 0; k < 4; k++) {
        const x = around.sum(DOWN[k], ACROSS[k], 0);
        const y = around.sum(DOWN[k], ACROSS[k], 1);
        corners.lats[4 * n + k] = Math.atan2(around.sum(DOWN[k], ACROSS[k], 2), Math.sqrt(x * x + y * y)) / RADIANS;
        corners.lons[4 * n + k] = Math.atan2(y, x) / RADIANS;
      }
    }
  });
  return corners;
}

/**
 * The side of a cell on which a swath has a gap, or 0, by the squares of the distances to its neighbours. Scans that
 * overlap leave a step that is far shorter than the one sideways, and next to that no step is a gap.
 */
function jumpAmong(before: number, after: number, sideways: number): number {
  if (Math.min(before, after) * JUMP ** 2 < sideways) return 0;
  return before > JUMP ** 2 * after ? -1 : Number(after > JUMP ** 2 * before);
}

/** The unit vectors of a cell and of the eight around it, column after column; NaN where there is none. */
class Neighbourhood {
  readonly #lattice: Lattice;
  readonly #wraps: readonly boolean[];
  readonly #folds: boolean;
  readonly #vectors = new Float64Array(27);
  #cell = Number.NaN;
  /** The side on which the neighbours lie beyond a gap, or 0. */
  #jumpDown = 0;
  #jumpAcross = 0;

  constructor(lattice: Lattice) {
    this.#lattice = lattice;
    this.#wraps = [wrapsAlong(lattice, 0), wrapsAlong(lattice, 1)];
    this.#folds = foldsAtLastRow(lattice);
  }

  moveTo(cell: number): void {
    const { lats, lons, rows, columns } = this.#lattice;
    const column = cell % columns;
    const row = Math.floor(cell / columns) % rows;
    const isNext = cell === this.#cell + 1 && column > 0;
    if (isNext) this.#vectors.copyWithin(0, 9);
    for (let across = isNext ? 1 : -1; across <= 1; across++) {
      for (let down = -1; down <= 1; down++) {
        const sideways = this.#move(1, column, across, columns);
        const other =
          this.#folds && row + down === rows
            ? cell + columns - 1 - 2 * column - sideways
            : cell + this.#move(0, row, down, rows) * columns + sideways;
        const isThere = !Number.isNaN(other);
        putVector(
          this.#vectors,
          12 + 9 * across + 3 * down,
          isThere ? lats[other] : other,
          isThere ? lons[other] : other,
        );
      }
    }
    this.#cell = cell;
    const [up, down, left, right] = [
      this.#squaredChord(-3),
      this.#squaredChord(3),
      this.#squaredChord(-9),
      this.#squaredChord(9),
    ];
    this.#jumpDown = jumpAmong(up, down, Math.min(left, right));
    this.#jumpAcross = jumpAmong(left, right, Math.min(up, down));
  }

  /** One component of the sum of the four vectors around a corner. */
  sum(down: number, across: number, component: number): number {
    const v = this.#vectors;
    const [at, row, column] = [12 + component, 3 * down, 9 * across];
    const lacksRow = down === this.#jumpDown || Number.isNaN(v[at + row]);
    const lacksColumn = across === this.#jumpAcross || Number.isNaN(v[at + column]);
    const vertical = lacksRow ? 2 * v[at] - v[at - row] : v[at + row];
    const sideways = lacksColumn ? 2 * v[at] - v[at - column] : v[at + column];
    // At an edge, the cell beside this one then finds the same corner.
    let diagonal = v[at + row + column];
    if (lacksRow) diagonal = lacksColumn ? Number.NaN : 2 * sideways - v[at - row + column];
    else if (lacksColumn) diagonal = 2 * vertical - v[at + row - column];
    return Number.isNaN(diagonal) ? 2 * (vertical + sideways) : v[at] + vertical + sideways + diagonal;
  }

  #squaredChord(offset: number): number {
    const v = this.#vectors;
    return (v[12 + offset] - v[12]) ** 2 + (v[13 + offset] - v[13]) ** 2 + (v[14 + offset] - v[14]) ** 2;
  }

  #move(dim: number, index: number, step: number, length: number): number {
    if (index + step >= 0 && index + step < length) return step;
    return this.#wraps[dim] ? step * (1 - length) : Number.NaN;
  }
}
