// The words in which wgrib2's inventories give levels, times and ensembles.
import type { Draft } from '../products/draft.js';
import { derivedOf, MEMBER } from '../products/ensembles.js';
import { NO_SURFACE, type Surface } from '../products/levels.js';
import { statisticOf } from '../products/statistics.js';
import { setPercentile } from '../products/template-parts.js';

/** The levels that have no value, with their codes. Those from 200 on are NCEP's. */
const NAMED_LEVELS = new Map([
  ['surface', 1],
  ['cloud base', 2],
  ['cloud top', 3],
  ['0C isotherm', 4],
  ['level of adiabatic condensation from sfc', 5],
  ['max wind', 6],
  ['tropopause', 7],
  ['top of atmosphere', 8],
  ['sea bottom', 9],
  ['entire atmosphere', 10],
  ['level of free convection', 14],
  ['mean sea level', 101],
  ['entire atmosphere (considered as a single layer)', 200],
  ['entire ocean (considered as a single layer)', 201],
  ['highest tropospheric freezing level', 204],
  ['grid scale cloud bottom level', 206],
  ['grid scale cloud top level', 207],
  ['boundary layer cloud layer', 211],
  ['low cloud bottom level', 212],
  ['low cloud top level', 213],
  ['low cloud layer', 214],
  ['cloud ceiling', 215],
  ['planetary boundary layer', 220],
  ['middle cloud bottom level', 222],
  ['middle cloud top level', 223],
  ['middle cloud layer', 224],
  ['high cloud bottom level', 232],
  ['high cloud top level', 233],
  ['high cloud layer', 234],
  ['convective cloud bottom level', 242],
  ['convective cloud top level', 243],
  ['convective cloud layer', 244],
  ['lowest level of the wet bulb zero', 245],
  ['equilibrium level', 247],
]);

/** The words after a value or a range, with the code of the level and the power of ten that gives SI units. */
const MEASURED_LEVELS = new Map<string, readonly [number, number]>([
  ['K level', [20, 0]],
  ['mb', [100, 2]],
  ['m above mean sea level', [102, 0]],
  ['m above ground', [103, 0]],
  ['sigma level', [104, 0]],
  ['sigma layer', [104, 0]],
  ['hybrid level', [105, 0]],
  ['hybrid layer', [105, 0]],
  ['m underground', [106, 0]],
  ['m below ground', [106, 0]],
  ['K isentropic level', [107, 0]],
  ['mb above ground', [108, 2]],
  ['(Km^2/kg/s) surface', [109, 0]],
  ['m below sea level', [160, 0]],
  ['in sequence', [241, 0]],
]);

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[-+]\d+)?`;
const MEASURED = new RegExp(`^(?:PV=)?(${NUMBER})(?:-(${NUMBER}))? (.+)$`);
const PROBABILITY = new RegExp(`^prob (?:<(${NUMBER})|>(${NUMBER})|>=(${NUMBER}) <(${NUMBER}))$`);

const SECONDS: Readonly<Record<string, number>> = { sec: 1, min: 60, hour: 3600, day: 86400 };
const STATISTICS: Readonly<Record<string, number>> = { ave: 0, acc: 1, max: 2, min: 3 };
const DERIVED = new Map([
  ['ens mean', 0],
  ['wt ens mean', 1],
  ['ens std dev', 2],
  ['ens spread', 4],
]);

/** The two surfaces of a level such as `500 mb` or `0-0.1 m below ground`. */
export function surfacesOf(text: string): [Surface, Surface] | undefined {
  const named = NAMED_LEVELS.get(text);
  if (named) return [{ type: named, value: 0 }, NO_SURFACE];
  const [, first, second, words] = MEASURED.exec(text) ?? [];
  const [type, power = 0] = MEASURED_LEVELS.get(words) ?? [];
  if (!type) return undefined;
  const surface = (value: string) => ({ type, value: Number((Number(value) * 10 ** power).toPrecision(12)) });
  return [surface(first), second === undefined ? NO_SURFACE : surface(second)];
}

/** Takes in a time such as `anl`, `6 hour fcst` or `0-6 hour acc fcst`, and tells whether it was understood. */
export function readTime(text: string, draft: Draft): boolean {
  if (text === 'anl') return true;
  const after = (count: string, unit: string) => draft.timing.referenceTime + Number(count) * SECONDS[unit];
  const instant = /^(\d{1,7}) (sec|min|hour|day) fcst$/.exec(text);
  if (instant) draft.setInstant(after(instant[1], instant[2]));
  const period = /^(\d{1,7})-(\d{1,7}) (sec|min|hour|day) (ave|acc|max|min) fcst$/.exec(text);
  if (!period) return instant !== null;
  const [, start, end, unit, statistic] = period;
  draft.setPeriod(statisticOf(STATISTICS[statistic]), after(start, unit), after(end, unit));
  draft.keys.typeOfStatisticalProcessing = STATISTICS[statistic];
  return true;
}

/** Takes in what follows the time, such as `ENS=+3` or `prob >0.254`, and tells whether it was understood. */
export function readDetail(text: string, draft: Draft): boolean {
  const member = /^(?:MM-)?ENS=(?:[-+]?(\d+)|(?:low|hi)-res ctl)$/.exec(text);
  const percentile = /^(\d+)% level$/.exec(text);
  const [isEvent, below, above, lower, upper] = PROBABILITY.exec(text) ?? [];
  if (member) draft.positions.push({ axis: MEMBER, value: Number(member[1] ?? 0) });
  else if (percentile) setPercentile(draft, Number(percentile[1]));
  else if (DERIVED.has(text)) draft.qualifiers.push(derivedOf(DERIVED.get(text) as number));
  else if (isEvent)
    draft.event = { type: below ? 0 : above ? 1 : 2, lower: Number(below ?? lower), upper: Number(above ?? upper) };
  else return /^(|prob fcst \d+\/\d+|probability forecast)$/.test(text);
  return true;
}
