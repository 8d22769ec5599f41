import { type Command, InvalidArgumentError, Option } from 'commander';
import { PERIODS } from '../analysis/reduce/periods.js';
import { STATISTICS } from '../analysis/reduce/reduce.js';
import type { Query } from '../dataset/query.js';
import { checkDistinct } from '../io/output/pending-file.js';
import type { ValueSelector } from '../select/selector.js';
import { readStations } from '../select/station-list.js';
import { Tolerances } from '../select/tolerance.js';
import { parseNameList } from './name-list.js';

/** What `addQueryFlags` leaves among a command's options. */
export interface QueryFlags extends Pick<Query, 'isel' | 'sel' | 'reduce' | 'by' | 'raw' | 'tolerance'> {
  readonly variables?: string[];
  readonly points?: string;
}

/** Adds the flags that choose variables, select from them and reduce them. `-v` is required unless told otherwise. */
export function addQueryFlags(command: Command, { needsVariables = true } = {}): Command {
  return command
    .addOption(
      new Option('-v, --variables <names>', 'the variables, separated by commas')
        .argParser(addNames)
        .makeOptionMandatory(needsVariables),
    )
    .option('--isel <dim=a:b:step>', 'select by index, ends included; may be repeated', selectorsBy(indexSelector))
    .option(
      '--sel <dim=lo..hi>',
      'select by value, ends included, or the nearest to dim=value; may be repeated',
      selectorsBy(valueSelector),
    )
    .option('--points <stations.csv>', 'read at the nearest cell to each station: columns name, lat, lon')
    .option(
      '--tolerance <[name=]x>',
      'how far the nearest value or point may be, as in 0, 3h or 25km, or for one name: lat=0.5; may be repeated',
      parseTolerance,
    )
    .option(
      '--reduce <statistic[:dims]>',
      `${STATISTICS.join(', ')}: over the dimensions, as in mean:time, or over all`,
      parseReduction,
    )
    .addOption(new Option('--by <period>', 'reduce time to a step for each period').choices(PERIODS))
    .option('--raw', 'values as stored: not unpacked, and none missing')
    .hook('preAction', () => {
      const { by, reduce } = command.opts<QueryFlags>();
      if (by && !reduce) command.error(`--by ${by} needs --reduce, as in --reduce mean`);
    });
}

/** The query that the flags spell. This reads the file of stations. */
export function queryOf({
  variables = [],
  isel,
  sel,
  points,
  tolerance,
  reduce,
  by,
  raw,
  output,
}: QueryFlags & { output?: string }): Query {
  if (points !== undefined && output !== undefined) checkDistinct(points, output);
  return {
    variables,
    isel,
    sel,
    points: points === undefined ? undefined : readStations(points),
    tolerance,
    reduce,
    by,
    raw,
  };
}

function addNames(list: string, earlier: string[] = []): string[] {
  return [...new Set(parseNameList(list, earlier))];
}

/** Gathers `name=selector` from repeated flags, and from one flag that lists several with commas between. */
function selectorsBy<Selector>(parse: (text: string) => Selector) {
  return (text: string, earlier: Record<string, Selector> = {}): Record<string, Selector> => {
    const selectors = new Map(Object.entries(earlier));
    for (const item of text.split(/,(?=[^,=]+=)/)) {
      const [, name, selector] = /^([^=]*)=(.*)$/s.exec(item)?.map((part) => part.trim()) ?? [];
      if (!name || !selector) throw new InvalidArgumentError('Give a name, "=" and what to select.');
      if (selectors.has(name)) throw new InvalidArgumentError(`"${name}" is selected twice.`);
      selectors.set(name, parse(selector));
    }
    return Object.fromEntries(selectors);
  };
}

function indexSelector(text: string): string | number[] {
  if (/^\d+(\s*,\s*\d+)+$/.test(text)) return text.split(',').map(Number);
  if (/^(\d+|\d*:\d*(:0*[1-9]\d*)?)$/.test(text)) return text;
  throw new InvalidArgumentError('Give an index from 0, a list as in 1,5,7, or a range as in 0:10 or 0:10:2.');
}

function valueSelector(text: string): ValueSelector {
  const ends = text.split('..').map((end) => end.trim() || undefined);
  if (ends.length > 2 || text.includes('...')) throw new InvalidArgumentError('Give a range as in 50..60, or 0..0.5.');
  if (ends.length === 2) return [ends[0], ends[1]];
  return text.includes(',') ? { each: text.split(',').map((value) => value.trim()) } : text;
}

function parseTolerance(text: string, earlier: Query['tolerance']): Query['tolerance'] {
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

function parseReduction(text: string, earlier: Query['reduce']): Query['reduce'] {
  if (earlier) throw new InvalidArgumentError('Give --reduce once.');
  const [, name, over] = /^([^:=]*)(?:[:=](.*))?$/s.exec(text) ?? [];
  const statistic = STATISTICS.find((each) => each === name.trim().toLowerCase());
  if (!statistic)
    throw new InvalidArgumentError(`Give one of ${STATISTICS.join(', ')}, then any dimensions, as in mean:lat,lon.`);
  return { statistic, over: over === undefined ? undefined : parseNameList(over) };
}
