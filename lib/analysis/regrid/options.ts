import { invalidArgument } from '../../errors.js';

/** The ways to find a value between the places of a grid. */
export const REGRID_METHODS = ['nearest', 'bilinear', 'conservative'] as const;

/**
 * `nearest` takes the value of the nearest cell, `bilinear` interpolates between the four around, and `conservative`
 * averages over the area of each new cell.
 */
export type RegridMethod = (typeof REGRID_METHODS)[number];

/** A global grid by the size of its cells in degrees. Their edges count from 180 degrees west and the south pole. */
export interface GridSteps {
  readonly lonStep: number;
  readonly latStep: number;
}

/** A grid by the centres of its cells in degrees. Each list rises or falls. */
export interface GridLists {
  readonly lat: readonly number[];
  readonly lon: readonly number[];
}

/** A regular grid as plain data, or as text: `'1x1'`, `'0.25'`, `'2.5x2'` (longitude first) or CDO's `'r360x180'`. */
export type RegularGridOption = string | GridSteps | GridLists;

/** No axis of a grid that is described by numbers has more cells. */
export const MAX_AXIS_LENGTH = 2 ** 22;

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const STEPS = new RegExp(String.raw`^(?:global_)?(${NUMBER})°?(?:\s*[x×*/]\s*(${NUMBER}))?\s*(?:°|deg)?$`, 'i');
const COUNTS = /^r(\d+)[x×](\d+)$/i;

/** What was meant as a size, such as `0,25`, is refused as one and not looked for as a file. */
const LIKE_A_SIZE = /^\d[\d.]*[,x ][\d.,x ]*$/i;

/** Whether a text describes a grid itself, and so is not the path of a file. */
export function isGridText(text: string): boolean {
  return [STEPS, COUNTS, LIKE_A_SIZE].some((pattern) => pattern.test(text.trim()));
}

/** Checks the name of a method. */
export function regridMethodOf(given: unknown): RegridMethod {
  const method = REGRID_METHODS.find((each) => each === given);
  if (method) return method;
  throw invalidArgument('the method', `one of ${REGRID_METHODS.join(', ')}`, given);
}

/** Parses the text of a regular grid, or checks its plain form. */
export function regularGridOf(given: RegularGridOption): GridSteps | GridLists {
  if (typeof given === 'string') return parsed(given);
  const keys = typeof given === 'object' && given !== null ? `${Object.keys(given).sort()}` : '';
  if (keys === 'latStep,lonStep') return checkedSteps(given as GridSteps);
  if (keys !== 'lat,lon')
    throw invalidArgument('the grid', "a size such as '1x1', { lonStep, latStep } or { lat, lon }", given);
  const { lat, lon } = given as GridLists;
  return { lat: checkedList('lat', lat, 90), lon: checkedList('lon', lon, 720) };
}

/** A grid in a few words, for a line of history. */
export function gridWords(given: RegularGridOption): string {
  if (typeof given === 'string') return given.trim();
  return 'lonStep' in given
    ? `${given.lonStep}x${given.latStep}`
    : `(${given.lon.length} by ${given.lat.length} cells)`;
}

function parsed(text: string): GridSteps | GridLists {
  const steps = STEPS.exec(text.trim());
  if (steps) return checkedSteps({ lonStep: Number(steps[1]), latStep: Number(steps[2] ?? steps[1]) });
  const [columns, rows] = COUNTS.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (!(Math.min(columns, rows) >= 1 && Math.max(columns, rows) <= MAX_AXIS_LENGTH))
    throw invalidArgument('the grid', "a size in degrees such as '1x1' or '0.25', or counts such as 'r360x180'", text);
  // As in CDO, an odd number of rows has one on each pole.
  const latAt = (n: number) => (rows % 2 === 1 && rows > 1 ? (180 * n) / (rows - 1) : (180 * (n + 0.5)) / rows) - 90;
  return {
    lat: Array.from({ length: rows }, (_, n) => latAt(n)),
    lon: Array.from({ length: columns }, (_, n) => (360 * n) / columns),
  };
}

function checkedSteps({ lonStep, latStep }: GridSteps): GridSteps {
  const check = (name: string, step: number, most: number) => {
    if (typeof step === 'number' && step >= 1e-4 && step <= most) return step;
    throw invalidArgument(`the step in ${name}`, `from 0.0001 to ${most} degrees`, step);
  };
  return { lonStep: check('longitude', lonStep, 360), latStep: check('latitude', latStep, 180) };
}

function checkedList(name: string, given: readonly number[], limit: number): number[] {
  const isList = (Array.isArray(given) || ArrayBuffer.isView(given)) && given.length <= MAX_AXIS_LENGTH;
  const list = isList ? Array.from(given) : [];
  const direction = Math.sign(list[1] - list[0]);
  const fits = (value: number, n: number) =>
    typeof value === 'number' && Math.abs(value) <= limit && (n === 0 || (value - list[n - 1]) * direction > 0);
  if (list.length > 0 && list.every(fits)) return list;
  throw invalidArgument(`the grid's ${name}`, `a list of degrees from -${limit} to ${limit} that rise or fall`, given);
}
