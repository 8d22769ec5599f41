import { describeValue, NetcdfError } from '../../errors.js';
import { RADIANS } from '../longitude.js';
import type { ProjectionParameters } from '../projection.js';
import { doubtsAboutUnit } from './angles.js';
import { isAngular } from './crs.js';
import { definitionIn } from './definition.js';
import { isCfMapping } from './from-cf.js';
import { MappingAttributes } from './mapping-attributes.js';

const KILOMETRES: readonly [RegExp, number][] = [
  [/^(m|met(er|re)s?)$/, 1e-3],
  [/^(km|kilomet(er|re)s?)$/, 1],
  [/^(ft|(international[ _])?f(oo|ee)t)$/, 0.3048e-3],
  [/^(us[ _]survey[ _]f(oo|ee)t|us[-_ ]?ft|ftus|foot_us)$/, 1.2 / 3937],
];

const DEGREES: readonly [RegExp, number][] = [
  [/^(deg|°)/, 1],
  [/^(grad|gon)s?$/, 0.9],
  [/^rad(ian)?s?$/, 1 / RADIANS],
  [/^(micro|u)rad(ian)?s?$/, 1e-6 / RADIANS],
];

/**
 * Km in the unit of a grid's x and y; degrees in it for a grid of true or rotated degrees.
 * @param units - what the coordinates say; if nothing, they have the unit of the mapping's definition
 */
export function planeUnit(units: string, parameters: ProjectionParameters, warn: (message: string) => void): number {
  const attributes = new MappingAttributes(parameters);
  const defined = definitionIn(parameters)?.crs;
  const isInDegrees =
    isCfMapping(attributes.name) || !defined
      ? attributes.name.endsWith('latitude_longitude')
      : isAngular(defined.terms);
  const implied = defined && isAngular(defined.terms) === isInDegrees ? defined.unit : undefined;
  const [, factor = '1', name] = /^(?:(\d[\d.e+-]*)\s*)?(.*)$/s.exec(units.toLowerCase()) ?? [];
  const inTable = (table: typeof DEGREES) => Number(factor) * (table.find(([pattern]) => pattern.test(name))?.[1] ?? 0);
  if (isInDegrees) {
    const stated = inTable(DEGREES);
    for (const doubt of doubtsAboutUnit(parameters, stated || undefined)) warn(doubt);
    return stated || (implied ?? 1);
  }
  if (units === '' || units === '1') {
    if (implied === undefined) warn('its x and y have no units; metres are assumed');
    return implied ?? 1e-3;
  }
  // A satellite's scanning angles become lengths on a plane that is as far away as the earth.
  const height = attributes.optional('perspective_point_height') ?? Number(defined?.terms.h ?? 0);
  const unit = inTable(KILOMETRES) || (inTable(DEGREES) * RADIANS * height) / 1000;
  if (!(unit > 0))
    throw new NetcdfError('UNSUPPORTED', `the grid's x is in ${describeValue(units)}, which is not a known length`);
  if (implied === undefined) return unit;
  // The several feet differ by a few parts in a million, which is metres on a national grid.
  if (Math.abs(unit / implied - 1) < 1e-4) return /^(ft|f(oo|ee)t)$/.test(name) ? implied : unit;
  if (implied !== 1e-3 && implied !== 1)
    warn(
      `its x and y are in ${describeValue(units)}, but its definition has another unit; ${describeValue(units)} is used`,
    );
  return unit;
}
