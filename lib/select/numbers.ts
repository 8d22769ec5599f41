import { positionsWhere } from '../array/indexing/number-lists.js';
import { numbersOf } from '../array/read-steps.js';
import { advice } from '../errors.js';
import { type Cells, cellsAt, cellsOf, hasCells, holderAmong } from '../labelled/cells.js';
import type { Coordinate } from '../labelled/labelled-array.js';
import type { Steps } from '../steps.js';
import { type Reach, Ruler } from './ruler.js';
import type { Search } from './search.js';
import { type CoordinateValue, holeOrExtent, numberFor, type WantedRange } from './selector.js';

/** Searches a coordinate by its numbers. */
export class NumberSearch implements Search {
  constructor(
    private readonly coordinate: Coordinate,
    private readonly ruler: Ruler,
    private readonly cells?: Cells,
    /** Without this, a value that is in doubt is not taken. */
    private readonly warn?: (message: string) => void,
  ) {}

  /** Reads a coordinate. Places go by their centres, as they do on every other kind of grid. */
  static *of(coordinate: Coordinate, needsCells: boolean, warn: (message: string) => void): Steps<NumberSearch> {
    const { name, values, bounds, axis } = coordinate;
    const numbers = yield* numbersOf(values);
    const isHorizontal = axis !== undefined && axis !== 'time' && axis !== 'vertical';
    const edges = needsCells && bounds && hasCells(coordinate) && !isHorizontal && (yield* numbersOf(bounds));
    const cells = edges ? yield* cellsOf(name, numbers, edges, warn) : undefined;
    return new NumberSearch(coordinate, new Ruler(numbers, axis === 'longitude'), cells, warn);
  }

  *between(range: WantedRange): Steps<ArrayLike<number>> {
    const { ruler } = this;
    const [low, high] = [range.low, range.high].map((end) => (end === undefined ? undefined : this.#numberOf(end)));
    const isInside = ruler.rangeTest(low, high);
    const positions = yield* positionsWhere(ruler.values.length, (n) => isInside(ruler.values[n]));
    const isGridLongitude = ruler.isLongitude && positions.length > 0 && ruler.isOrdered;
    return isGridLongitude && low !== undefined && high !== undefined
      ? ruler.acrossSeam(positions, low, high)
      : positions;
  }

  // biome-ignore lint/correctness/useYield: a number takes in no others, so there is nothing to search
  *inside(): Steps<ArrayLike<number>> {
    return [];
  }

  *nearest(value: CoordinateValue, tolerance: number | undefined): Steps<ArrayLike<number>> {
    const { ruler, cells } = this;
    const target = this.#numberOf(value);
    yield* ruler.sort();
    const holder =
      cells && tolerance === undefined
        ? holderAmong(ruler.neighboursOf(target), ruler.values, cells, target)
        : undefined;
    const position =
      holder ??
      ruler.nearest(target, reachAlong(this.coordinate, target, tolerance)) ??
      (tolerance === undefined ? this.#distantLevel(target) : undefined);
    return position === undefined ? [] : ruler.equalsOf(position);
  }

  among(positions: Float64Array): NumberSearch {
    const { values, isLongitude } = this.ruler;
    const ruler = new Ruler(
      positions.map((n) => values[n]),
      isLongitude,
    );
    return new NumberSearch(this.coordinate, ruler, cellsAt(this.cells, positions));
  }

  *describe(value: CoordinateValue | undefined): Steps<string> {
    const { ruler } = this;
    yield* ruler.sort();
    const neighbours = value === undefined ? [] : ruler.neighboursOf(this.#numberOf(value));
    return holeOrExtent(
      neighbours.map((n) => ruler.textOf(ruler.values[n])),
      ruler.extent,
    );
  }

  /**
   * Levels and bands are spaced as their producer likes, so a wide step among uneven ones need be no hole, and the top
   * level may lie several steps below the surface. The nearest is taken then, with a warning.
   */
  #distantLevel(target: number): number | undefined {
    const { ruler, coordinate, warn } = this;
    const { axis, name } = coordinate;
    if (!warn || (axis !== undefined && axis !== 'vertical')) return undefined;
    const { below, above, isEven } = ruler.spacingAt(target);
    const isPastEnd = below === undefined || above === undefined;
    if (isPastEnd ? axis !== 'vertical' || target !== 0 : isEven) return undefined;
    const position = ruler.nearest(target, { tolerance: ruler.widestStep, share: 0, lone: 0 });
    if (position === undefined) return undefined;
    const found = ruler.textOf(ruler.values[position]);
    warn(`no ${name} is near ${target}, so ${found} is taken${advice('say how far to look with {tolerance}')}`);
    return position;
  }

  #numberOf(value: CoordinateValue): number {
    const { name, time } = this.coordinate;
    const number = numberFor(name, value);
    return time?.fromWritten(number) ?? number;
  }
}

/**
 * How far a number reaches along a coordinate: most of a step, and a whole one to a pole or the surface, which grids
 * often leave out. A lone value has no step to judge by: a degree, or 5%, serves.
 */
export function reachAlong({ axis }: Coordinate, target: number, tolerance?: number): Reach {
  if (axis === 'time') return { tolerance, share: 0.5, lone: 0 };
  const isLimit = axis === 'latitude' ? Math.abs(target) === 90 : axis === 'vertical' && target === 0;
  const lone = axis === 'latitude' || axis === 'longitude' ? 1 : Math.abs(target) * 0.05;
  return { tolerance, share: 0.9, endShare: isLimit ? 1 : undefined, lone };
}
