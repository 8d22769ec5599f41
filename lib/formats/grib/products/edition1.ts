import { ByteCursor } from '../../../io/byte-cursor.js';
import { DWD, ECMWF, NCEP, statisticOfDwd } from '../tables/codes.js';
import { Draft } from './draft.js';
import { levelOfEdition1 } from './edition1-levels.js';
import { readEcmwfSection, readNcepSection } from './local-sections.js';
import { bytesLabel, ibmFloat } from './numbers.js';
import type { Product, Warn } from './product.js';
import { later, MINUTE, referenceTimeOf, SECOND } from './times.js';

const LOCAL_SECTION_START = 40;
const HYBRID_LEVELS = new Set([109, 110]);

/** By code table 5: the statistics over the period from P1 to P2. */
const OVER_PERIOD: Readonly<Record<number, string>> = { 2: 'range', 3: 'avg', 4: 'accum', 5: 'diff' };
/** The statistics over a series of forecasts or analyses, which are dated by the first of those. */
const OVER_SERIES: Readonly<Record<number, string>> = {
  51: 'avgclim',
  113: 'avgfc',
  114: 'accumfc',
  115: 'avgsteps',
  116: 'accumsteps',
  117: 'avgvalid',
  118: 'cov',
  119: 'sd',
  123: 'avgua',
  124: 'accumua',
};
/** ECMWF's own. Its averages from 128 on are over products that each cover the time from P1 to P2. */
const OF_ECMWF: Readonly<Record<number, string>> = {
  118: 'max',
  119: 'min',
  120: 'rms',
  121: 'sd',
  122: 'cov',
  128: 'avgas',
  130: 'avgad',
  133: 'avgid',
};
/** Forecasts, and analyses of several kinds, of which those past 10 are DWD's. */
const INSTANTS = new Set([0, 1, 11, 13, 14]);
const DWD_ANALYSIS = 13;

/** What a field of edition 1 is, from its product section and its grid section. */
export function productOfEdition1(section: Uint8Array, grid: Uint8Array | undefined, warn: Warn): Product {
  const cursor = new ByteCursor(section);
  const [, , , table, centre, model, , , ownNumber, levelType, high, low] = cursor.take(12);
  const [year, month, day, hour, minute, unit, p1, p2, range, , , , century, subCentre] = cursor.take(14);
  // A climatology has no year.
  const fullYear = year === 255 ? 1 : (century - 1) * 100 + year;
  const draft = new Draft(1, centre, referenceTimeOf([fullYear, month, day, hour, minute, 0], warn));
  const isOfEcmwf = centre === ECMWF || subCentre === ECMWF;
  setTimes(draft, { unit, p1, p2, range }, isOfEcmwf, warn);
  if (centre === DWD) setStatisticOfDwd(draft, `${table}.${ownNumber}`, { unit, p1, p2, range });
  draft.level = levelOfEdition1(levelType, high, low, isOfEcmwf ? ECMWF : centre);
  const level = high * 256 + low;
  Object.assign(draft.keys, { indicatorOfTypeOfLevel: levelType, timeRangeIndicator: range });
  Object.assign(draft.keys, { level, topLevel: high, bottomLevel: low });
  if (grid && HYBRID_LEVELS.has(levelType)) draft.verticalCoefficients = coefficientsIn(grid);

  const local = new ByteCursor(section.subarray(LOCAL_SECTION_START));
  const number = centre === NCEP ? readNcepSection(local, draft, ownNumber) : ownNumber;
  if (isOfEcmwf) readEcmwfSection(local, draft);
  else if (centre !== NCEP && local.remaining > 0) draft.traits.details = bytesLabel(local.take(local.remaining));
  Object.assign(draft.traits, { subCentre: `subcentre${subCentre}`, model: `model${model}` });
  if (!draft.level.position) draft.traits.level = `level${level}`;
  return withExtreme(draft.finish(`${table}.${number}`, isOfEcmwf && table >= 128 ? ECMWF : centre));
}

interface TimeFields {
  readonly unit: number;
  readonly p1: number;
  readonly p2: number;
  /** A code of table 5. */
  readonly range: number;
}

function setTimes(draft: Draft, { unit, p1, p2, range }: TimeFields, isOfEcmwf: boolean, warn: Warn): void {
  const after = (count: number) => laterInEdition1(draft.timing.referenceTime, count, unit);
  const ofEcmwf = isOfEcmwf ? OF_ECMWF[range] : undefined;
  if (INSTANTS.has(range)) draft.setInstant(after(p1));
  else if (range === 10) draft.setInstant(after(p1 * 256 + p2));
  else if (range in OVER_PERIOD) draft.setPeriod(OVER_PERIOD[range], after(Math.min(p1, p2)), after(Math.max(p1, p2)));
  else if (range === 6) draft.setPeriod('avg', after(-Math.max(p1, p2)), after(-Math.min(p1, p2)));
  else if (range === 7) draft.setPeriod('avg', after(-p1), after(p2));
  else if (ofEcmwf && range < 120) draft.setPeriod(ofEcmwf, after(p1), after(Math.max(p1, p2)));
  else {
    const statistic = ofEcmwf ?? OVER_SERIES[range];
    if (!statistic)
      warn(`the time range indicator ${range} is not known; its fields are dated by their first period, P1`);
    const time = after(ofEcmwf ? Math.max(p1, p2) : p1);
    draft.setInstant(time);
    draft.timing = { ...draft.timing, statistic: statistic ?? `range${range}`, lacksPeriod: true };
    draft.traits.series = `p${p1}_${p2}`;
  }
}

/**
 * DWD marks its sums, means and extremes as instants in analyses, and at the start of a forecast. There their period has
 * no length, so that they share a variable with the later steps.
 */
function setStatisticOfDwd(draft: Draft, numbers: string, { p1, p2, range }: TimeFields): void {
  const statistic = statisticOfDwd(numbers, range);
  if (!statistic) return;
  const hasPeriod = range in OVER_PERIOD || (range !== DWD_ANALYSIS && p1 === 0 && p2 === 0);
  draft.timing = { ...draft.timing, statistic, lacksPeriod: hasPeriod ? undefined : true };
}

/** Three codes of units differ from those of edition 2. */
function laterInEdition1(time: number, count: number, unit: number): number {
  if (unit === 13 || unit === 14) return later(time, count * (unit === 13 ? 15 : 30), MINUTE);
  return later(time, count, unit === 254 ? SECOND : unit);
}

/** Edition 1 has no code for a maximum or a minimum over a period, and leaves that to the parameter. */
function withExtreme(product: Product): Product {
  if (product.statistic !== 'range') return product;
  const { description = '' } = product.parameter;
  const statistic = /\bmin(imum)?\b/i.test(description) ? 'min' : /\bmax(imum)?\b|gust/i.test(description) ? 'max' : '';
  return statistic ? { ...product, statistic } : product;
}

function coefficientsIn(grid: Uint8Array): (() => Float64Array) | undefined {
  const [count, start] = [grid[3], grid[4] - 1];
  if (count === 0 || start < 0 || start + 4 * count > grid.length) return undefined;
  return () => {
    const cursor = new ByteCursor(grid.subarray(start));
    return Float64Array.from({ length: count }, () => ibmFloat(cursor));
  };
}
