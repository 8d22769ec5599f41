import { RADIANS } from '../../geo/longitude.js';
import type { Variable } from '../../model/variable.js';
import { axisTypeOf, degreesNamed, wordOf } from '../axis-type.js';
import type { Convention } from './convention.js';
import { type Conversion, convertCoordinates } from './conversion.js';

const isRadians = (units: string) => /^rad(ians?|s)?([_ ]?(n|north|e|east))?$/.test(units);

/** Latitudes and longitudes in radians, as ICON and SCRIP's grids have them. */
export const radians: Convention = {
  name: 'ICON radians',
  match: () => convertCoordinates(isRadians, conversionOf),
};

/** Turns an angle in radians into degrees. */
export function toDegrees(units: string): Conversion {
  return { attributes: { units }, convert: (values) => values.map((value) => value / RADIANS) };
}

function conversionOf(variable: Variable): Conversion | undefined {
  if (!isRadians(wordOf(variable, 'units'))) return undefined;
  // A satellite's scanning angles are an x and a y too, and stay as they are.
  if (/^grid_l(at|ong)itude$/.test(wordOf(variable, 'standard_name'))) return toDegrees('degrees');
  const axis = axisTypeOf(variable) ?? degreesNamed(variable.name.replace(/^(grid_(center|corner)_|[cev](?=l))/i, ''));
  if (axis === 'latitude') return toDegrees('degrees_north');
  return axis === 'longitude' ? toDegrees('degrees_east') : undefined;
}
