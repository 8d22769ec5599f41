import { describeValue, NetcdfError } from '../../errors.js';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** The letters of Java's date patterns that are understood, and the most digits that each takes. */
const FIELDS: Readonly<Record<string, number>> = { y: 4, M: 2, d: 2, D: 3, H: 2, m: 2, s: 2, S: 3 };

/**
 * The reader of dates in file names for a `dateFormatMark`. In `ab#yyyyMMdd` the date starts after two characters; in
 * `#_t#yyyyMMdd` after the text between the marks, and in `yyyyMMdd#.nc#` it ends before that.
 * It gives milliseconds since 1970, and throws for a name without such a date.
 */
export function dateReader(mark: string): (name: string) => number {
  const parts = mark.split('#');
  if (parts.length < 2 || parts.length > 3) {
    throw new NetcdfError('SYNTAX', `dateFormatMark needs a "#" before its date, got ${describeValue(mark)}`);
  }
  const letters: string[] = [];
  const date = (format: string) => patternOf(format, letters);
  const pattern = new RegExp(
    parts.length === 2
      ? `^.{${parts[0].length}}${date(parts[1])}`
      : `${date(parts[0])}${literal(parts[1])}${date(parts[2])}`,
    's',
  );
  return (name) => {
    const match = pattern.exec(name);
    const time = match && timeOf(new Map(letters.map((letter, n) => [letter, match[n + 1]])));
    if (typeof time === 'number') return time;
    throw new NetcdfError('SYNTAX', `the name ${describeValue(name)} has no date of the form ${describeValue(mark)}`);
  };
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function patternOf(format: string, letters: string[]): string {
  return format.replace(/'([^']*)'|([a-z])\2*|./gis, (run, quoted?: string, letter?: string) => {
    if (letter === undefined) return literal(quoted === '' ? "'" : (quoted ?? run));
    if (!(letter in FIELDS) || letters.includes(letter)) {
      throw new NetcdfError('UNSUPPORTED', `dateFormatMark may use each of y M d D H m s S once, not this "${run}"`);
    }
    letters.push(letter);
    if (letter === 'M' && run.length > 2) return run.length === 3 ? '([A-Za-z]{3})' : '([A-Za-z]{3,9})';
    return run.length === 1 ? `(\\d{1,${FIELDS[letter]}})` : `(\\d{${run.length}})`;
  });
}

/** `undefined` for a date that does not exist. Two-digit years run from 1950 to 2049. */
function timeOf(fields: ReadonlyMap<string, string>): number | undefined {
  const number = (letter: string, fallback: number) => Number(fields.get(letter) ?? fallback);
  const short = fields.get('y')?.length === 2 ? number('y', 0) : undefined;
  const year = short === undefined ? number('y', 1970) : short + (short < 50 ? 2000 : 1900);
  const month = /^\D/.test(fields.get('M') ?? '')
    ? MONTHS.indexOf(`${fields.get('M')}`.slice(0, 3).toLowerCase())
    : number('M', 1) - 1;
  const [hour, minute, second] = ['H', 'm', 's'].map((letter) => number(letter, 0));
  const date = new Date(0);
  if (fields.has('D')) date.setUTCFullYear(year, 0, number('D', 1));
  else date.setUTCFullYear(year, month, number('d', 1));
  const exists = date.getUTCFullYear() === year && (fields.has('D') || date.getUTCMonth() === month);
  if (!exists || hour > 24 || minute > 59 || second > 60) return undefined;
  return date.setUTCHours(hour, minute, second, number('S', 0));
}
