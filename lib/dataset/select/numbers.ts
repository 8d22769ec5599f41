import type { Steps } from '../../steps.js';
import { positionsWhere } from '../passes.js';
import { numbersOf } from '../reading.js';
import type { Coordinate } from '../subset.js';
import { type Cells, cellsAt, cellsOf, hasCells, holderAmong } from './cells.js';
import { type Reach, Ruler } from './ruler.js';
import type { Search } from './search.js';
import { type CoordinateValue, holeOrExtent, numberFor, type WantedRange } from './selector.js';

/** Searches a coordinate by its numbers. */
export class NumberSearch implements Search {
  constructor(
    private readonly coordinate: Coordinate,
    private readonly ruler: Ruler,
    private readonly cells?: Cells,
  ) {}

  /** Reads a coordinate. Places go by their centres, as they do on every other kind of grid. */
  static *of(coordinate: Coordinate, needsCells: boolean, warn: (message: string) => void): Steps<NumberSearch> {
    const { name, values, bounds, axis } = coordinate;
    const numbers = yield* numbersOf(values);
    const isHorizontal = axis !== undefined && axis !== 'time' && axis !== 'vertical';
    const edges = needsCells && bounds && hasCells(coordinate) && !isHorizontal && (yield* numbersOf(bounds));
    const cells = edges ? yield* cellsOf(name, numbers, edges, warn) : undefined;
    return new NumberSearch(coordinate, new Ruler(numbers, axis === 'longitude'), cells);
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
    const position = holder ?? ruler.nearest(target, reachAlong(this.coordinate, target, tolerance));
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

  #numberOf(value: CoordinateValue): number {
    const { name, time } = this.coordinate;
    const number = numberFor(name, value);
    return time?.fromWritten(number) ?? number;
  }
}

/**
 * How far a number reaches along a coordinate. It is most of a step, since a pole may lie that far from a grid's last
 * latitude. A lone value has no step to judge by: a degree, or 5%, serves.
 */
export function reachAlong({ axis }: Coordinate, target: number, tolerance?: number): Reach {
  if (axis === 'time') return { tolerance, share: 0.5, lone: 0 };
  return { tolerance, share: 0.9, lone: axis === 'latitude' || axis === 'longitude' ? 1 : Math.abs(target) * 0.05 };
}
