import { describeValue, NetcdfError } from '../../errors.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import { splitTimeUnits } from '../../time/units-text.js';
import { KINDS, type Kind, YEAR } from '../../units/table.js';
import { kindOf, parseUnit, type Unit } from '../../units/unit.js';
import { temperatureRole } from '../expr/temperature-role.js';

/** `value * scale + offset` is in the units that were asked for. */
export interface Conversion {
  readonly scale: number;
  readonly offset: number;
  /** Those units as UDUNITS spells them. */
  readonly units: string;
  /** Set if a mass of water has become its depth, or the reverse. */
  readonly water?: 'to depth' | 'to mass';
  /** Set if temperatures were taken as differences. */
  readonly isDifference?: boolean;
}

/** Of liquid water, in kg m-3, as the field takes it. */
const WATER_DENSITY = 1000;
const AS_DEPTH: Partial<Record<Kind, Kind>> = { 'a mass per area': 'a length', 'a mass flux': 'a speed' };
const WATER_MASS = /water|precip|rain|snow|runoff|evap|transpir|sublim|melt|moisture|ice|graupel|hail/;
const WATER_DEPTH = /lwe_|precip|rain|runoff|evap/;

/** How a variable's values get other units. Throws if either is unknown, or if they do not fit. */
export function conversionOf(subset: LabelledArray, own: string, wanted: string): Conversion {
  const [from, to] = [known(own, 'its units'), known(wanted, 'the units')];
  const refuse = (reason: string) =>
    new NetcdfError('TYPE_MISMATCH', `${describeValue(own)} cannot become ${describeValue(wanted)}: ${reason}`);
  const plain = { scale: from.scale / to.scale, offset: 0, units: to.text };
  if (monthsIn(from) !== monthsIn(to))
    subset.warn('a year is taken as 365.2422 days and a month as a twelfth of that, whatever the calendar');

  if (`${from.powers}` !== `${to.powers}`) {
    const water = isDepthOf(from, to) ? 'to depth' : isDepthOf(to, from) ? 'to mass' : undefined;
    if (!water) throw refuse(misfit(from, to));
    const name = subset.findAttribute('standard_name')?.text?.trim() || 'unknown';
    if (name !== 'unknown' && !(water === 'to depth' ? WATER_MASS : WATER_DEPTH).test(name))
      throw refuse(`that takes the density of liquid water, and this is ${name}`);
    return { ...plain, scale: plain.scale * (water === 'to depth' ? 1 / WATER_DENSITY : WATER_DENSITY), water };
  }
  const ratios = [ratioOf(from), ratioOf(to)];
  if (ratios[0] && ratios[1] && ratios[0] !== ratios[1])
    throw refuse(`one is a ratio by ${ratios.join(' and one by ')}`);
  if (from.offset === to.offset) return plain;
  const role = temperatureRole(subset, (message) => subset.warn(message));
  if (role === 'sum') throw refuse('the values may be sums of temperatures, which have no one offset; convert first');
  return role === 'difference'
    ? { ...plain, isDifference: true }
    : { ...plain, offset: (from.offset - to.offset) / to.scale };
}

function known(text: string, what: string): Unit {
  const unit = parseUnit(text);
  if (unit) return unit;
  if (splitTimeUnits(text))
    throw new NetcdfError('UNSUPPORTED', `${what} ${describeValue(text)} are those of dates, which are not converted`);
  const examples = 'K, degC, hPa, km, m s-1, knots, kg m-2 s-1, mm/day and %';
  throw new NetcdfError('INVALID_ARGUMENT', `${what} ${describeValue(text)} are not known; some that are: ${examples}`);
}

function isDepthOf(mass: Unit, depth: Unit): boolean {
  const kind = kindOf(mass);
  return kind !== undefined && AS_DEPTH[kind] !== undefined && AS_DEPTH[kind] === kindOf(depth);
}

function misfit(from: Unit, to: Unit): string {
  const [a, b] = [kindOf(from), kindOf(to)];
  const kinds = a && b ? `one is ${a} and the other ${b}` : 'they measure different things';
  const [amount, rate] = [a, b].map((kind) => (kind && AS_DEPTH[kind]) ?? kind);
  const isTotal =
    (amount === 'a length' && rate === 'a speed') || (a === 'an energy per area' && b === 'an energy flux');
  return isTotal ? `${kinds}. Divide a total by its period in an expression` : kinds;
}

/** The power of the months and years in a unit, whose lengths vary. */
function monthsIn({ factors }: Unit): number {
  const varying = factors.filter(({ unit }) => unit.scale === YEAR || unit.scale === YEAR / 12);
  return varying.reduce((sum, { power }) => sum + power, 0);
}

/** UDUNITS would take kg kg-1 for mol mol-1, though they differ by the weights of the molecules. */
function ratioOf(unit: Unit): 'mass' | 'volume' | undefined {
  if (kindOf(unit) !== 'a plain number') return undefined;
  const has = (kind: Kind) => unit.factors.some(({ unit }) => unit.powers === KINDS[kind]);
  if (has('a mass')) return 'mass';
  return has('an amount of substance') || /^pp.v$|m\W*3/.test(unit.text) ? 'volume' : undefined;
}
