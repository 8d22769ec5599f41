import { type Command, InvalidArgumentError } from 'commander';
import { type AnalysisQuery, checkSteps } from '../dataset/query.js';
import { inContext } from '../errors.js';
import { checkDistinct } from '../io/output/pending-file.js';
import { isDatePart, type ValueSelector } from '../select/selector.js';
import { readStations } from '../select/station-list.js';
import { Tolerances } from '../select/tolerance.js';
import { parseNameList } from './name-list.js';
import { addStepFlags, type StepFlags, stepsOf } from './step-flags.js';

/** What `addQueryFlags` leaves among a command's options. */
export interface QueryFlags extends Pick<AnalysisQuery, 'isel' | 'sel' | 'raw' | 'tolerance'>, StepFlags {
  readonly variables?: string[];
  readonly points?: string;
}

/** Adds the flags that choose variables, select from them and analyse them. */
export function addQueryFlags(command: Command): Command {
  command
    .option('-v, --variables <names>', 'the variables, separated by commas; by default those of --expr', addNames)
    .option('--isel <dim=a:b:step>', 'select by index, ends included; may be repeated', selectorsBy(indexSelector))
    .option(
      '--sel <dim=lo..hi>',
      'select by value, ends included, or the nearest to dim=value, or by year, season, month or hour; may be repeated',
      selectorsBy(valueSelector),
    )
    .option('--points <stations.csv>', 'read at each station: columns name, lat, lon')
    .option(
      '--tolerance <[name=]x>',
      'how far the nearest value or point may be, as in 0, 3h or 25km, or for one name: lat=0.5; may be repeated',
      parseTolerance,
    );
  return addStepFlags(command)
    .option('--raw', 'values as stored: not unpacked, and none missing')
    .hook('preAction', () => {
      const flags = command.opts<QueryFlags>();
      if (!flags.variables && !flags.expr) command.error("required option '-v, --variables <names>' not specified");
      try {
        checkSteps({ ...stepsOf(flags), raw: flags.raw, points: flags.points === undefined ? undefined : [] });
      } catch (error) {
        command.error(inContext(error, {}).message);
      }
    });
}

/** The query that the flags spell. This reads the file of stations. */
export function queryOf(flags: QueryFlags & { output?: string }): AnalysisQuery {
  const { variables = [], isel, sel, points, tolerance, raw, output } = flags;
  if (points !== undefined && output !== undefined) checkDistinct(points, output);
  // The state of a batch depends on the order of these.
  const stations = points === undefined ? undefined : readStations(points);
  return { variables, isel, sel, points: stations, tolerance, ...stepsOf(flags), raw };
}

function addNames(list: string, earlier: string[] = []): string[] {
  return [...new Set(parseNameList(list, earlier))];
}

/** Gathers `name=selector` from repeated flags, and from one flag that lists several with commas between. */
function selectorsBy<Selector>(parse: (text: string, name: string) => Selector) {
  return (text: string, earlier: Record<string, Selector> = {}): Record<string, Selector> => {
    const selectors = new Map(Object.entries(earlier));
    for (const item of text.split(/,(?=[^,=]+=)/)) {
      const [, name, selector] = /^([^=]*)=(.*)$/s.exec(item)?.map((part) => part.trim()) ?? [];
      if (!name || !selector) throw new InvalidArgumentError('Give a name, "=" and what to select.');
      if (selectors.has(name)) throw new InvalidArgumentError(`"${name}" is selected twice.`);
      selectors.set(name, parse(selector, name));
    }
    return Object.fromEntries(selectors);
  };
}

function indexSelector(text: string): string | number[] {
  if (/^\d+(\s*,\s*\d+)+$/.test(text)) return text.split(',').map(Number);
  if (/^(\d+|\d*:\d*(:0*[1-9]\d*)?)$/.test(text)) return text;
  throw new InvalidArgumentError('Give an index from 0, a list as in 1,5,7, or a range as in 0:10 or 0:10:2.');
}

function valueSelector(text: string, name: string): ValueSelector {
  // Only the parts of a date take several ranges, and the selection reads those itself.
  if (isDatePart(name) && text.includes(',') && text.includes('..')) return text;
  const ends = text.split('..').map((end) => end.trim() || undefined);
  if (ends.length > 2 || text.includes('...')) throw new InvalidArgumentError('Give a range as in 50..60, or 0..0.5.');
  if (ends.length === 2) return [ends[0], ends[1]];
  return text.includes(',') ? { each: text.split(',').map((value) => value.trim()) } : text;
}

function parseTolerance(text: string, earlier: AnalysisQuery['tolerance']): AnalysisQuery['tolerance'] {
  const isNamed = text.includes('=');
  if (earlier !== undefined && (!isNamed || typeof earlier !== 'object'))
    throw new InvalidArgumentError('To give several, name each, as in time=3h,lat=0.5.');
  const tolerance = isNamed
    ? selectorsBy<number | string>(String)(text, earlier as Record<string, string> | undefined)
    : text;
  try {
    new Tolerances(tolerance);
  } catch {
    throw new InvalidArgumentError('Give a number of 0 or more, with or without a unit, as in 0.5, 3h or 25km.');
  }
  return tolerance;
}
