import { describeValue, NetcdfError } from '../../errors.js';
import { plainName, rotatedPole, type Terms } from './crs.js';

/** The parameters of a WKT projection under PROJ's names, in degrees and metres. */
export type Parameters = Readonly<Record<string, number | undefined>>;

/** What a parameter measures. */
export type Measure = 'angle' | 'length' | 'scale';

/** The names that EPSG, GDAL and ESRI give to each parameter. */
const PARAMETERS: readonly [RegExp, string, Measure][] = [
  [/^(latitudeof((natural|false|topocentric)?origin|(projection)?cent(er|re))|centralparallel)$/, 'lat_0', 'angle'],
  [
    /^(longitudeof((natural|false|topocentric)?origin|(projection)?cent(er|re))|centralmeridian|lon0)$/,
    'lon_0',
    'angle',
  ],
  [/^(standardparallel1|latitudeof(1st)?standardparallel)$/, 'lat_1', 'angle'],
  [/^(standardparallel2|latitudeof2ndstandardparallel)$/, 'lat_2', 'angle'],
  [/^(azimuth(ofinitialline|atprojectioncentre)?|colatitudeofconeaxis)$/, 'alpha', 'angle'],
  [/^(rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation)$/, 'gamma', 'angle'],
  [/^(latitudeof)?pseudostandardparallel1?$/, 'lat_ts', 'angle'],
  [/^(olatp|gridnorthpolelatitude.*|latitudeofthesouthernpole.*)$/, 'poleLat', 'angle'],
  [/^(gridnorthpolelongitude|longitudeofthesouthernpole)/, 'poleLon', 'angle'],
  [/^(olonp|northpolegridlongitude.*|axisrotation.*)$/, 'turn', 'angle'],
  [/^(scalefactor.*|ellipsoidscalingfactor)$/, 'k_0', 'scale'],
  [/^xscale$/, 'xScale', 'scale'],
  [/^(falseeasting|eastingat(falseorigin|projectioncentre))$/, 'x_0', 'length'],
  [/^(falsenorthing|northingat(falseorigin|projectioncentre))$/, 'y_0', 'length'],
  [/^((satellite|viewpoint|projectionplaneorigin)?height)$/, 'h', 'length'],
];

/** Parameters that change nothing at these values, and that are not supported at others. */
const NEUTRAL = new Map(Object.entries({ auxiliaryspheretype: 0, ellipsoidalheightoftopocentricorigin: 0, yscale: 1 }));

/** PROJ's name for a parameter, and what it measures; nothing for one that has no effect. */
export function parameterNamed(name: string, value: number): [string, Measure] | undefined {
  const plain = plainName(name);
  if (NEUTRAL.get(plain) === value) return undefined;
  const found = PARAMETERS.find(([pattern]) => pattern.test(plain));
  if (found) return [found[1], found[2]];
  throw new NetcdfError('UNSUPPORTED', `the projection's parameter ${describeValue(name)} is not supported`);
}

const centred =
  (proj: string) =>
  ({ lat_0 = 0, lon_0 = 0, k_0 = 1 }: Parameters): Terms => ({ proj, lat_0, lon_0, k_0 });

const conic =
  (proj: string) =>
  ({ lat_0, lon_0 = 0, lat_1 = lat_0 ?? 0, lat_2 = lat_1, k_0 = 1 }: Parameters): Terms => ({
    proj,
    lat_0: lat_0 ?? 0,
    lon_0,
    lat_1,
    lat_2,
    k_0,
  });

const cylindrical =
  (proj: string) =>
  ({ lon_0 = 0, lat_1 = 0 }: Parameters): Terms => ({ proj, lon_0, lat_ts: lat_1 });

function mercator({ lat_0 = 0, lon_0 = 0, lat_1 = lat_0, k_0 = 1 }: Parameters): Terms {
  return { proj: 'merc', lon_0, ...(lat_1 === 0 ? { k_0 } : { lat_ts: lat_1 }) };
}

/** The first version of WKT calls the parallel of true scale the latitude of origin. */
function polar({ lat_0 = 90, lon_0 = 0, lat_1 = lat_0, k_0 = 1 }: Parameters): Terms {
  return {
    proj: 'stere',
    lat_0: lat_1 < 0 ? -90 : 90,
    lon_0,
    ...(Math.abs(lat_1) === 90 ? { k_0 } : { lat_ts: lat_1 }),
  };
}

function oblique({ lat_0 = 0, lon_0 = 0, alpha = 0, gamma = alpha, k_0 = 1 }: Parameters): Terms {
  return { proj: 'omerc', lat_0, lonc: lon_0, alpha, gamma, k_0 };
}

function geostationary({ lon_0 = 0, h = Number.NaN }: Parameters, name: string): Terms {
  return { proj: 'geos', lon_0, h, sweep: name.endsWith('sweepx') ? 'x' : 'y' };
}

/** The names that EPSG, GDAL and ESRI give to each method. */
const METHODS: readonly [RegExp, (parameters: Parameters, name: string) => Terms][] = [
  [/^(transversemercator(3d|southorientated)?|gausskruger)$/, centred('tmerc')],
  [/^lambert(conformalconic|conicconformal)([12]sp(michigan)?|westorientated)?$/, conic('lcc')],
  [/^albers((conic)?equalarea)?$/, conic('aea')],
  [/^equidistantconic$/, conic('eqdc')],
  [/^lambertazimuthalequalarea(spherical)?$/, centred('laea')],
  [/^((lambert)?cylindricalequalarea(spherical)?|behrmann)$/, cylindrical('cea')],
  [/^(mercator([12]sp|variant[ab]|auxiliarysphere)?|popularvisualisationpseudomercator)$/, mercator],
  [/^(polarstereographic(variant[ab])?|stereographic(north|south)pole)$/, polar],
  [/^stereographic$/, centred('stere')],
  [/^(oblique|double)stereographic(alternative)?$/, centred('sterea')],
  [/^(hotineobliquemercator(variantb|azimuthcenter)|rectifiedskeworthomorphiccenter|obliquemercator)$/, oblique],
  [
    /^(hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin)$/,
    (given) => ({ ...oblique(given), no_uoff: true }),
  ],
  [/^labordeobliquemercator$/, (given) => ({ ...centred('labrd')(given), azi: given.alpha ?? 0 })],
  [/^(modified)?azimuthalequidistant$/, centred('aeqd')],
  [
    /^(equirectangular|platecarree|equidistantcylindrical(spherical)?)$/,
    (given) => ({ ...cylindrical('eqc')(given), lat_0: given.lat_0 ?? 0 }),
  ],
  [/^geostationarysatellite(view|sweep[xy])?$/, geostationary],
  [
    /^vertical(nearside)?perspective$/,
    (given) => ({ ...centred('tpers')(given), h: given.h ?? Number.NaN, tilt: 0, azi: 0 }),
  ],
  [/^(colombiaurban|igacplanocartesiano)$/, (given) => ({ ...centred('col_urban')(given), h_0: given.h ?? 0 })],
  [/^krovak(northorientated)?$/, centred('krovak')],
  [/^krovakmodified(northorientated)?$/, centred('mod_krovak')],
  [/^cassini(soldner)?$/, centred('cass')],
  [/^hyperboliccassinisoldner$/, (given) => ({ ...centred('cass')(given), hyperbolic: true })],
  [/^(american)?polyconic$/, centred('poly')],
  [/^bonne$/, ({ lat_0 = 0, lat_1 = lat_0, lon_0 = 0 }) => ({ proj: 'bonne', lat_1, lon_0 })],
  [/^newzealandmapgrid$/, centred('nzmg')],
  [/^orthographic$/, centred('ortho')],
  [/^gnomonic$/, centred('gnom')],
  [/^sinusoidal$/, centred('sinu')],
  [/^mollweide$/, centred('moll')],
  [/^robinson$/, centred('robin')],
  [/^equalearth$/, centred('eqearth')],
  [/^eckertvi$/, centred('eck6')],
  [/^millercylindrical$/, centred('mill')],
  [/^vandergrinteni?$/, centred('vandg')],
  [/^quadrilateralizedsphericalcube$/, centred('qsc')],
  [
    /^polerotationnetcdfcfconvention$/,
    ({ poleLat = 90, poleLon = 0, turn = 0 }) => rotatedPole(poleLat, poleLon, turn),
  ],
  [
    /^polerotationgribconvention$/,
    ({ poleLat = -90, poleLon = 0, turn = 0 }) => rotatedPole(-poleLat, poleLon - 180, -turn),
  ],
  [
    /^projobtranoprojl(onglat|onlat|atlon|atlong)$/,
    ({ poleLat = 90, lon_0 = 0, turn = 0 }) => rotatedPole(poleLat, lon_0 - 180, turn),
  ],
];

/** What makes PROJ's terms of a method's parameters. */
export function methodNamed(name: string): (parameters: Parameters) => Terms {
  const plain = plainName(name);
  const termsOf = METHODS.find(([pattern]) => pattern.test(plain))?.[1];
  if (termsOf) return (parameters) => termsOf(parameters, plain);
  throw new NetcdfError('UNSUPPORTED', `the projection ${describeValue(name)} is not supported`);
}
