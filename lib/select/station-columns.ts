import { describeValue, NetcdfError } from '../errors.js';
import { ANGLES, type Angle, signOf } from './station-degrees.js';

/** Which cells of a row hold the parts of an angle. */
export interface AngleColumns {
  readonly degrees: number;
  readonly minutes?: number;
  readonly seconds?: number;
  readonly hemisphere?: number;
  /** Whether the heading says that the degrees count south or west. */
  readonly isReversed: boolean;
}

/** Which cell of a row holds what. */
export interface Columns {
  /** Latitude, then longitude. */
  readonly angles: readonly AngleColumns[];
  readonly name: number;
}

const STEMS = { lat: 'lat(?:itude)?', lon: '(?:longitude|long?|lng)' };
const PREFIX = '(?:(?:station|site|stn|decimal|dec|gps) ?)?';
const UNITS = 'd|deg(?:rees?)?|dd|dms|dec(?:imal)?|wgs ?84';
const SIDES = { lat: ['n|north', 's|south'], lon: ['e|east', 'w|west'] };
const MINUTES = 'm|mm|mn|(?:dec(?:imal)? ?|arc ?)?min(?:ute)?s?';
const SECONDS = 's|ss|(?:dec(?:imal)? ?|arc ?)?sec(?:ond)?s?';
const HEMISPHERE = 'h|hemi?s?|hemisphere|dir|direction|ref|card(?:inal)?|ind(?:icator)?|sign';
const BOTH_SIDES = { lat: 'n ?(?:or )?s|s ?n|north ?(?:or )?south', lon: 'e ?(?:or )?w|w ?e|east ?(?:or )?west' };
const NAMES = [
  /^(?:(?:station|site|stn) ?)?name$/,
  /^(?:station|site|stn|city|place|location|label)$/,
  /^(?:(?:station|site|stn) ?)?(?:id|code)$/,
];

/** A heading in small letters and plain words. */
function wordsOf(heading: string): string {
  return heading
    .slice(0, 100)
    .toLowerCase()
    .replace(/^([^'"]*)(?:["″”]|'')\)?$/, '$1 sec')
    .replace(/^([^']*)['′’]\)?$/, '$1 min')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

function placesOf(words: readonly string[], pattern: string): number[] {
  const whole = new RegExp(`^(?:${pattern})$`);
  return [...words.keys()].filter((n) => whole.test(words[n]));
}

/** The columns of a header; none if it does not name both a latitude and a longitude. */
export function columnsOf(header: readonly string[], line: number): Columns | undefined {
  const words = header.map(wordsOf);
  const found = ANGLES.map((angle) => namedColumns(words, angle));
  if (found.some(({ degrees }) => degrees.length === 0)) return undefined;
  const doubled = found.flatMap(Object.values<number[]>).find((places) => places.length > 1);
  if (doubled) {
    const headings = describeValue(doubled.map((n) => header[n]));
    throw new NetcdfError('SYNTAX', `line ${line}: the columns ${headings} mean the same; keep one`);
  }
  let angles: AngleColumns[] = found.map(({ degrees, minutes, seconds, hemisphere, reversed }) => ({
    degrees: degrees[0],
    minutes: minutes[0],
    seconds: seconds[0],
    hemisphere: hemisphere[0],
    isReversed: reversed.length > 0,
  }));
  angles = withFollowing(angles, 'minutes', placesOf(words, MINUTES));
  angles = withFollowing(angles, 'seconds', placesOf(words, SECONDS));
  angles = withFollowing(angles, 'hemisphere', placesOf(words, HEMISPHERE));
  const named = NAMES.map((pattern) => words.findIndex((word) => pattern.test(word))).find((n) => n >= 0);
  // Under any other heading, what stands before the coordinates is taken for the name.
  const first = words.findIndex((word, n) => word !== '' && n < Math.min(...angles.flatMap(placesIn)));
  return { angles, name: named ?? first };
}

/** The columns whose headings say which angle they belong to. */
function namedColumns(words: readonly string[], { name }: Angle) {
  const stem = `${PREFIX}${STEMS[name]}`;
  const part = (pattern: string) => placesOf(words, `${stem} ?(?:${pattern})|(?:${pattern}) (?:of )?${stem}`);
  const inDegrees = (sides: string) =>
    placesOf(words, `(?:deg(?:rees?)? )?${stem}(?: ?(?:${UNITS}))*${sides}(?: (?:${UNITS}))*`);
  // Beside a maximum, "min" is a minimum.
  const minutes = part('max').length > 0 ? [] : part(MINUTES);
  // A lone "s" is south, unless there are minutes.
  const seconds = part(SECONDS).filter((n) => minutes.length > 0 || /sec/.test(words[n]));
  const [positive, negative] = SIDES[name];
  const reversed = inDegrees(` ?(?:${negative})`).filter((n) => !seconds.includes(n));
  const degrees = [...inDegrees(`(?: ?(?:${positive}))?`), ...reversed];
  const both = `(?:${BOTH_SIDES[name]})(?: (?:${HEMISPHERE}))?`;
  return {
    degrees,
    minutes,
    seconds,
    hemisphere: [...part(`${HEMISPHERE}|${both}`), ...placesOf(words, both)],
    reversed,
  };
}

/** A heading such as "min" belongs to the angle before it, if both angles are followed by one. */
function withFollowing(
  angles: readonly AngleColumns[],
  part: 'minutes' | 'seconds' | 'hemisphere',
  candidates: readonly number[],
): AngleColumns[] {
  const next = angles.map((columns) => columns[part] ?? candidates.find((n) => n === lastOf(columns) + 1));
  return angles.map((columns, n) => (next.includes(undefined) ? columns : { ...columns, [part]: next[n] }));
}

function lastOf({ degrees, minutes, seconds }: AngleColumns): number {
  return seconds ?? minutes ?? degrees;
}

/** The columns that an angle is read from, from left to right. */
export function placesIn({ degrees, minutes, seconds, hemisphere }: AngleColumns): number[] {
  return [degrees, minutes, seconds, hemisphere].filter((n) => n !== undefined).sort((a, b) => a - b);
}

/** Adds the hemispheres that only the cells show, and refuses other columns that may be parts of an angle. */
export function withUnnamed(
  columns: Columns,
  header: readonly string[],
  rows: readonly (readonly string[])[],
): Columns {
  const used = [columns.name, ...columns.angles.flatMap(placesIn)];
  const others = [...header.keys()].filter((n) => !used.includes(n) && rows.some((cells) => cells[n]));
  const refuse = (n: number, reason: string) =>
    new NetcdfError('SYNTAX', `column ${n + 1}, ${describeValue(header[n])}, may hold ${reason}, or remove it`);
  const angles = columns.angles.map((own, at) => {
    const angle = ANGLES[at];
    const signsIn = (n: number) => rows.flatMap((cells) => (cells[n] ? signOf(cells[n], angle) : []));
    const lettered = own.hemisphere === undefined ? others.filter((n) => !signsIn(n).some(Number.isNaN)) : [];
    const hemisphere = lettered.find(
      (n) => (header[n] === '' && n === lastOf(own) + 1) || /^hemi?s?(phere)?\b/.test(wordsOf(header[n])),
    );
    const isFlipped = (n: number) =>
      rows.some((cells) => signOf(cells[n] ?? '', angle) < 0 && !/^[-−–]|[a-z]$/i.test(cells[own.degrees]));
    const doubtful = hemisphere === undefined && !own.isReversed ? lettered.find(isFlipped) : undefined;
    if (doubtful !== undefined)
      throw refuse(doubtful, `the hemispheres of ${angle.name}; head it "${angle.sides}" if so`);
    const next = others.find((n) => n === lastOf(own) + 1 && n !== hemisphere);
    const mayBePart = next !== undefined && /^($|lat|lon|min)/.test(wordsOf(header[next])) && !/max/i.test(`${header}`);
    if (mayBePart && rows.every((cells) => /^-?\d+°?$/.test(cells[own.degrees])))
      throw refuse(next, `minutes or seconds; head it "${angle.name} min" or "${angle.name} sec" if so`);
    return { ...own, hemisphere: own.hemisphere ?? hemisphere };
  });
  return { ...columns, angles };
}
