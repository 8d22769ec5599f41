import { describeValue, NetcdfError } from '../../errors.js';
import { sizeAs } from '../../units/unit.js';
import { RADIANS } from '../longitude.js';
import type { ProjectionParameters } from '../projection.js';
import { doubtsAboutUnit } from './angles.js';
import { isAngular } from './crs.js';
import { definitionIn } from './definition.js';
import { isCfMapping } from './from-cf.js';
import { MappingAttributes } from './mapping-attributes.js';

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
  // Whatever follows the word for degrees only says which ones they are.
  const degrees = Number(factor) * (/^(deg|°)/.test(name) ? 1 : (sizeAs('an angle', name) ?? 0) / RADIANS);
  if (isInDegrees) {
    for (const doubt of doubtsAboutUnit(parameters, degrees || undefined)) warn(doubt);
    return degrees || (implied ?? 1);
  }
  if (units === '' || units === '1') {
    if (implied === undefined) warn('its x and y have no units; metres are assumed');
    return implied ?? 1e-3;
  }
  // A satellite's scanning angles become lengths on a plane that is as far away as the earth.
  const height = attributes.optional('perspective_point_height') ?? Number(defined?.terms.h ?? 0);
  const unit = (Number(factor) * (sizeAs('a length', name) ?? 0) || degrees * RADIANS * height) / 1000;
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
