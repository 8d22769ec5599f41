import type { ProjectionParameters } from '../projection.js';
import { definitionIn } from './definition.js';
import { isCfMapping } from './from-cf.js';
import { MappingAttributes } from './mapping-attributes.js';
import { countsFrom } from './omissions.js';

/** What a definition holds if its angles are unusual. Others need not be read, which may load proj4. */
const UNUSUAL = /pm=|"(grad|gon)|PRIME(M|MERIDIAN)\["(?!Greenwich)/i;

/** How a mapping of true latitudes and longitudes counts them. Only WKT says its unit, as degrees in it. */
function anglesOf(parameters: ProjectionParameters): { meridian: number; unit?: number } | undefined {
  const isUnusual = Object.values(parameters).some((value) => UNUSUAL.test(`${value}`));
  const { crs, text = '' } = (isUnusual && definitionIn(parameters)) || {};
  const attributes = new MappingAttributes(parameters);
  const { name } = attributes;
  if (isCfMapping(name) ? name !== 'latitude_longitude' : crs?.terms.proj !== 'longlat') return undefined;
  const unit = crs?.terms.proj === 'longlat' && text.includes('UNIT') ? crs.unit : undefined;
  return { meridian: crs?.primeMeridian ?? attributes.primeMeridian, unit };
}

/**
 * Why the angles of a grid may be in another unit than they are read in. GDAL labels grads as degrees.
 * @param stated - degrees in the unit that the coordinates name, if they name one
 */
export function doubtsAboutUnit(parameters: ProjectionParameters, stated: number | undefined): string[] {
  const angles = anglesOf(parameters);
  if (!angles || (stated ?? 1) !== 1) return [];
  const taken = 'its latitudes and longitudes are taken as degrees, but';
  if (angles.unit === undefined)
    return countsFrom('paris', angles.meridian) ? [`${taken} grids from Paris mostly count in grads`] : [];
  return stated && angles.unit !== 1 ? [`${taken} its WKT counts in grads or the like`] : [];
}

/** Why the stored latitudes and longitudes of a grid with this mapping may not be degrees from Greenwich. */
export function doubtsAboutAngles(parameters: ProjectionParameters): string[] {
  const meridian = anglesOf(parameters)?.meridian;
  return [
    ...(meridian ? [`its longitudes are given and selected from ${meridian} degrees east of Greenwich`] : []),
    ...doubtsAboutUnit(parameters, 1),
  ];
}
