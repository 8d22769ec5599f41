/** One of the two angles of a place. */
export interface Angle {
  readonly name: 'lat' | 'lon';
  /** The letters of its positive and its negative hemisphere. */
  readonly sides: 'NS' | 'EW';
  readonly limit: number;
}

/** Latitude and longitude. */
export const ANGLES: readonly Angle[] = [
  { name: 'lat', sides: 'NS', limit: 90 },
  { name: 'lon', sides: 'EW', limit: 360 },
];

/** The texts that make up one angle of a row. */
export interface AngleCells {
  readonly degrees: string;
  readonly minutes?: string;
  readonly seconds?: string;
  readonly hemisphere?: string;
}

const NUMBER = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)`;
const SIDE = '([NSEW]|north|south|east|west)';
const SECONDS = String.raw`(?:\s*['′’´]\s*|[\s:-]+)(${NUMBER})\s*(?:["″”]|'')?`;
const MINUTES = String.raw`(?:\s*[°º˚d]\s*|[\s:-]+)(${NUMBER})(?:${SECONDS}|\s*['′’´])?`;
const DEGREES = new RegExp(
  String.raw`^${SIDE}?\s*([-+])?\s*(${NUMBER}(?:e[-+]?\d+)?)(?:${MINUTES}|\s*[°º˚])?\s*${SIDE}?$`,
  'i',
);
const PART = new RegExp(String.raw`^(-)?(${NUMBER}(?:e[-+]?\d+)?)?\s*['′’"″”]*$`, 'i');
const HEMISPHERE = new RegExp(String.raw`^${SIDE}(?:ern)?\.?$`, 'i');

/** Undoes what spreadsheets and word processors do to a number. No angle is as long as what is cut off. */
function plain(cell: string): string {
  return cell.length < 100 ? cell.replace(/^'|^="(.*)"$/, '$1').replace(/[−–]/, '-') : '?';
}

/** Degrees never reach a thousand, so a comma in them can only be a decimal one. */
function numberOf(text = '0'): number {
  return Number(text.replace(',', '.'));
}

/** Whether a cell is written as an angle. */
export function isAngle(cell: string): boolean {
  return DEGREES.test(plain(cell));
}

/** 1 or -1 for a word or letter that names one of an angle's hemispheres, and otherwise NaN. */
export function signOf(word: string, { sides }: Angle): number {
  return [1, -1][sides.indexOf(HEMISPHERE.exec(word)?.[1][0].toUpperCase() ?? '?')] ?? Number.NaN;
}

/** The degrees that the cells spell; NaN if they spell none, or contradict each other. */
export function degreesOf(cells: AngleCells, angle: Angle): number {
  const [, before, sign, whole, ownMinutes, ownSeconds, after] = DEGREES.exec(plain(cells.degrees)) ?? [];
  const [minutes, seconds] = [cells.minutes, cells.seconds].map((cell) => PART.exec(plain(cell ?? '')));
  const ownSide = before ?? after;
  if (!whole || !minutes || !seconds || (before && after) || (ownSide && sign === '-')) return Number.NaN;
  if (ownMinutes && (minutes[2] || seconds[2])) return Number.NaN;
  const [d, m, s] = [whole, ownMinutes ?? minutes[2], ownSeconds ?? seconds[2]].map((part) => numberOf(part));
  if (cells.minutes === '' && !ownMinutes && d % 1 === 0) return Number.NaN;
  // Only the last part may have a fraction.
  if (m >= 60 || s >= 60 || (d % 1 !== 0 && m + s > 0) || (m % 1 !== 0 && s > 0)) return Number.NaN;
  const size = d + m / 60 + s / 3600;
  // Between 0 and -1 degrees, a spreadsheet can only keep the sign on the minutes or the seconds.
  const hasNegativePart = Boolean((minutes[1] && m > 0) || (seconds[1] && s > 0));
  if (hasNegativePart && sign !== '-' && (d > 0 || (m > 0 && !minutes[1]))) return Number.NaN;
  const signs = [ownSide, cells.hemisphere].flatMap((word) => (word ? signOf(word, angle) : []));
  if (sign === '-' || hasNegativePart) signs.push(-1);
  if (size === 0 && !signs.some(Number.isNaN)) return 0;
  // Where the others have a hemisphere, a row without one may lie in either.
  const [first = cells.hemisphere === '' ? Number.NaN : 1] = signs;
  return signs.every((each) => each === first) ? size * first : Number.NaN;
}
