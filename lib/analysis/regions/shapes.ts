import { NetcdfError } from '../../errors.js';
import { pause, type Steps } from '../../steps.js';
import { holds, type Ring, reversed, signedArea } from './rings.js';
import { closedAt, meanLatitudeOf, type Unwrapped, unwrapped } from './unwrap.js';

/** A region as its file has it. */
export interface Feature {
  readonly properties: Readonly<Record<string, unknown>>;
  /** Each has its outline first, and then its holes. */
  readonly polygons?: readonly (readonly Ring[])[];
  /** In place of polygons: rings of which only the way that they run tells outlines from holes. */
  readonly rings?: readonly Ring[];
}

/** What a file of regions holds. */
export interface Features {
  readonly features: readonly Feature[];
  /** The WKT or the name of the coordinate system, if it has one. */
  readonly system?: string;
}

/** Gives a ring in longitude and latitude, with no edge of over 180 degrees. */
export type ToDegrees = (ring: Ring) => Steps<Ring>;

/** Rings that all run one way are searched for holes unless their number times their corners is above this. */
const MAX_NESTING_WORK = 1e8;

/** The rings of a feature in degrees, with outlines running anticlockwise and holes clockwise. */
export function* areaOfFeature(
  { polygons = [], rings }: Feature,
  toDegrees: ToDegrees | undefined,
  warn: (message: string) => void,
): Steps<Ring[]> {
  function* laidOut(given: Ring, turn: number) {
    yield* pause();
    const ring = toDegrees ? unwrapped(yield* toDegrees(given), 0) : unwrapped(checked(given), turn);
    if (ring.doubt) warn(`${ring.doubt}; give it more corners if it should not`);
    return ring;
  }
  const area: Ring[] = [];
  for (const [first, ...others] of polygons) {
    if (!first) continue;
    const outline = yield* laidOut(first, 1);
    const holes: Unwrapped[] = [];
    for (const hole of others) holes.push(yield* laidOut(hole, -1));
    // A belt round the earth may have its outline on either side of the equator.
    const inner = outline.travel !== 0 ? holes.find(({ travel }) => travel !== 0) : undefined;
    const pole = inner && 90 * Math.sign(meanLatitudeOf(inner) - meanLatitudeOf(outline));
    area.push(running(closedAt(outline, pole), 1));
    for (const hole of holes) area.push(running(closedAt(hole, pole), -1));
  }
  if (!rings) return area;
  const all: Unwrapped[] = [];
  for (const ring of rings) all.push(yield* laidOut(ring, -1));
  // Writers differ in which way round they put a ring that jumps at the seam, so it says nothing of the others.
  const jumps = all.map(({ points }, n) => !toDegrees && points !== rings[n]);
  const turns = jumps.includes(true)
    ? rings.map((ring, n) => (jumps[n] || signedArea(ring) < 0 ? 1 : -1))
    : yield* turnsOf(rings);
  for (const [n, ring] of all.entries()) area.push(running(closedAt(ring), turns[n]));
  return area;
}

function running(ring: Ring, turn: number): Ring {
  return turn * signedArea(ring) < 0 ? reversed(ring) : ring;
}

/** 1 for each outline and -1 for each hole. The largest ring is an outline, whichever way it runs. */
function* turnsOf(rings: readonly Ring[]): Steps<number[]> {
  const areas = rings.map(signedArea);
  const largest = areas.reduce((best, area) => (Math.abs(area) > Math.abs(best) ? area : best), 0);
  const turns = areas.map((area) => (area * largest < 0 ? -1 : 1));
  const work = rings.length * rings.reduce((sum, { length }) => sum + length / 2, 0);
  if (turns.includes(-1) || work > MAX_NESTING_WORK) return turns;
  for (const [n, ring] of rings.entries()) {
    const middle = 2 * (ring.length >> 2);
    const isAround = (other: Ring, m: number) =>
      Math.abs(areas[m]) > Math.abs(areas[n]) &&
      holds([other], ring[0], ring[1]) &&
      holds([other], ring[middle], ring[middle + 1]);
    if (rings.filter(isAround).length % 2 === 1) turns[n] = -1;
    yield* pause();
  }
  return turns;
}

function checked(ring: Ring): Ring {
  for (let n = 0; n < ring.length; n += 2) {
    if (Math.abs(ring[n]) <= 720 && Math.abs(ring[n + 1]) <= 90.001) continue;
    const reason = `(${ring[n]}, ${ring[n + 1]}) is no longitude and latitude, and no coordinate system is named`;
    throw new NetcdfError('INVALID_RANGE', reason);
  }
  return ring;
}
