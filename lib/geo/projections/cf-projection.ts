import { describeValue, NetcdfError } from '../../errors.js';
import { type Crs, isAngular } from '../crs/crs.js';
import { type Definition, datumShiftOf, definitionIn } from '../crs/definition.js';
import { authalicSphere, flattened } from '../crs/earth.js';
import { crsOfCf, isCfMapping } from '../crs/from-cf.js';
import { MappingAttributes } from '../crs/mapping-attributes.js';
import { namesWebMercator } from '../crs/omissions.js';
import type { Projection, ProjectionParameters } from '../projection.js';
import { Proj4Projection } from './proj4-projection.js';
import { TransverseMercator } from './transverse-mercator.js';

/** By how many km two descriptions of one grid may differ, as they do when numbers are rounded. */
const SAME_PLACE = 0.05;

/**
 * The projection that a CF grid mapping describes.
 * @param unit - km in the unit of the grid's x and y, which `false_easting` and `false_northing` share
 * @param warn - is told what had to be assumed
 */
export function cfProjection(
  parameters: ProjectionParameters,
  unit: number,
  warn: (message: string) => void = () => {},
): Projection {
  const crs = onItsSphere(crsOf(parameters, unit));
  const { terms, earth, falseOrigin, primeMeridian } = crs;
  for (const doubt of crs.doubts) warn(doubt);
  if (terms.proj === 'eqc' && earth.a !== earth.b)
    warn('an equidistant cylinder on an ellipsoid has two formulas; that for a sphere is used');
  if (terms.proj !== 'tmerc' || earth.a !== earth.b || crs.axes !== 'en' || crs.toWgs84)
    return new Proj4Projection(crs, parameters);
  return new TransverseMercator({
    originLat: Number(terms.lat_0 ?? 0),
    tangentLon: Number(terms.lon_0 ?? 0) + primeMeridian,
    scale: Number(terms.k_0 ?? 1),
    falseEasting: falseOrigin.x,
    falseNorthing: falseOrigin.y,
    earthRadius: earth.a / 1000,
  });
}

/** Two world maps have formulas only for a sphere, and programs differ in which one they take for an ellipsoid. */
function onItsSphere(crs: Crs): Crs {
  if (!/^(mill|vandg)$/.test(`${crs.terms.proj}`) || !(crs.earth.b < crs.earth.a)) return crs;
  const doubt = 'its method is for a sphere, but its earth is none; the sphere of the same area is used, as by GDAL';
  return withDoubt({ ...crs, earth: authalicSphere(crs.earth) }, doubt);
}

/** Chooses between the attributes of a named mapping and a definition beside them. */
function crsOf(parameters: ProjectionParameters, unit: number): Crs {
  const definition = definitionIn(parameters);
  const attributes = () => new MappingAttributes(parameters, definition?.crs);
  const { name } = attributes();
  if (!isCfMapping(name)) {
    if (definition?.crs) return { ...definition.crs, toWgs84: datumShiftOf(definition) };
    const reason = `the grid mapping ${describeValue(name)} is not one of CF's, and has no crs_wkt`;
    throw definition?.error ?? new NetcdfError('UNSUPPORTED', reason);
  }
  const named = (falseOriginUnit: number) => crsOfCf(attributes(), falseOriginUnit);
  const { crs: defined, error, attribute } = definition ?? {};
  if (error && !/^epsg/i.test(`${attribute}`))
    return withDoubt(withoutDefinition(named(unit), parameters), `its ${attribute} is not used: ${error.message}`);
  // A definition of the datum alone has given the earth, which is all that it knows.
  if (!definition || !defined || (defined.terms.proj === 'longlat' && name !== 'latitude_longitude'))
    return withoutDefinition(named(unit), parameters);
  return reconciled(named, unit, definition, defined);
}

/** Without its WKT, only a name or a code tells the web's Mercator from that on the ellipsoid. */
function withoutDefinition(crs: Crs, parameters: ProjectionParameters): Crs {
  const isWeb = crs.terms.proj === 'merc' && Object.values(parameters).some(namesWebMercator);
  return isWeb ? { ...crs, earth: flattened(crs.earth.a, 0) } : crs;
}

/** The definition, unless the attributes say something else that it could have said too. */
function reconciled(named: (unit: number) => Crs, unit: number, { attribute }: Definition, defined: Crs): Crs {
  let stated: Crs;
  let gap: number;
  try {
    stated = named(unit);
    // Writers copy the false origin from the definition, whatever the unit of x and y.
    gap = Math.min(...[stated, named(defined.unit), named(1e-3)].map((crs) => gapBetween(crs, defined)));
  } catch (error) {
    if (error instanceof NetcdfError) return defined;
    throw error;
  }
  if (gap <= SAME_PLACE || (exceedsCf(defined) && isSameMethod(stated, defined))) return defined;
  const distance = Number.isFinite(gap) ? ` by about ${Number(gap.toPrecision(2))} km` : '';
  // Attributes that leave something out are likelier to be wrong than a definition.
  const isComplete = stated.doubts.length === 0;
  const used = isComplete ? 'the attributes are' : `${attribute} is`;
  return withDoubt(
    isComplete ? stated : defined,
    `its attributes and its ${attribute} disagree${distance}; ${used} used`,
  );
}

function withDoubt(crs: Crs, doubt: string): Crs {
  return { ...crs, doubts: [...crs.doubts, doubt] };
}

function exceedsCf(crs: Crs): boolean {
  const { proj, k_0 = 1, alpha, gamma = alpha, no_uoff } = crs.terms;
  return Boolean(
    crs.exceedsCf ||
      crs.axes !== 'en' ||
      (proj === 'lcc' && k_0 !== 1) ||
      gamma !== alpha ||
      no_uoff ||
      proj === 'sterea',
  );
}

/** CF has one name for the two oblique stereographic projections. */
function isSameMethod(first: Crs, second: Crs): boolean {
  return `${first.terms.proj}`.slice(0, 5) === `${second.terms.proj}`.slice(0, 5);
}

/** How many km apart two systems put the same places, within a few degrees of the second one's origin. */
function gapBetween(first: Crs, second: Crs): number {
  if (isAngular(first.terms) !== isAngular(second.terms)) return Number.POSITIVE_INFINITY;
  const [one, other] = [first, second].map((crs) => new Proj4Projection(crs, {}));
  const { lat_0 = 0, lat_1 = lat_0, lon_0 = 0, lonc = lon_0 } = second.terms;
  const gaps = [-1, 1].map((side) => {
    const place = { lat: Number(lat_1) * 0.9 + 3 * side, lon: Number(lonc) + second.primeMeridian + 2 * side };
    const [p, q] = [one.latLonToProj(place), other.latLonToProj(place)];
    return Math.hypot(p.x - q.x, p.y - q.y) * (isAngular(first.terms) ? 111 : 1);
  });
  return gaps.some(Number.isNaN) ? Number.POSITIVE_INFINITY : Math.max(...gaps);
}
