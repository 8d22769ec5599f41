import { boundedMemo } from './bounded-memo.js';
import { CENTRES, CONSTITUENTS, DWD_STATISTICS, LEVELS } from './generated/codes.js';
import { rowsOf } from './rows.js';

/** The numbers of the centres whose own conventions are known. */
export const NCEP = 7;
export const JMA = 34;
export const DWD = 78;
export const ECMWF = 98;

/** NCEP, and the other offices of NOAA that use its local kinds of level. */
export function usesNcepLevels(centre: number): boolean {
  return [NCEP, 8, 9, 59, 60].includes(centre);
}

/** A centre's abbreviation, which may be just its number, and its name. */
export function centreOf(code: number): { abbreviation: string; description?: string } {
  const [[abbreviation, description] = [`${code}`]] = rowsOf(CENTRES, code);
  return { abbreviation, description };
}

/** The name of a chemical constituent or a kind of aerosol. */
export const constituentOf = boundedMemo((code: number): string | undefined => rowsOf(CONSTITUENTS, code)[0]?.[0]);

/** ecCodes' name for a kind of level, or of layer, in edition 2. The second surface is 255 if there is none. */
export function levelNameOf(first: number, second: number, centre: number): string | undefined {
  const rows = rowsOf(LEVELS, first).filter(([, origin]) => origin === 'wmo' || usesNcepLevels(centre));
  return (rows.find(([wanted]) => wanted === `${second}`) ?? rows.find(([wanted]) => wanted === ''))?.[2];
}

/** The statistic that DWD means by a parameter of edition 1 with a time range indicator, if that is more than it says. */
export function statisticOfDwd(numbers: string, range: number): string | undefined {
  const [[statistic, ...ranges] = []] = rowsOf(DWD_STATISTICS, numbers);
  return ranges.includes(`${range}`) ? statistic : undefined;
}
