import { describeValue, NetcdfError } from '../../errors.js';
import { type Crs, type Earth, isAngular, loadProj4, type Terms, utmZone } from './crs.js';
import { earthNamed, earthOfProj, flattened, meridianNamed } from './earth.js';
import { doubtsWithoutAxes } from './omissions.js';

const NUMBERS = /^(lat_(0|1|2|ts)|lon_[012]|lonc|alpha|gamma|k_0|h|h_0|tilt|azi|o_(lat|lon)_[p12c]|o_alpha)$/;
const WORDS = /^(proj|o_proj|sweep|no_uoff|no_off|no_rot|approx|hyperbolic)$/;
/** Terms that are read apart from the projection's, or that do not move a grid. */
const OTHERS =
  /^([abRf]|rf|ellps|datum|towgs84|nadgrids|pm|[xy]_0|units|to_meter|axis|zone|south|no_defs|wktext|type|over|lon_wrap|vunits|vto_meter|geoidgrids|geoid_crs)$/;

const OTHER_SPELLINGS = new Map([
  ['k', 'k_0'],
  ['lonlat', 'longlat'],
  ['latlon', 'longlat'],
  ['latlong', 'longlat'],
]);

/** Reads a PROJ string, or one of the few EPSG codes that proj4 holds: UTM, UPS and the web's Mercator among them. */
export function crsOfProj(text: string): Crs {
  const given = termsIn(expandCode(text));
  if (typeof given.proj !== 'string') throw unsupported(text, 'is neither WKT nor a PROJ string');
  const unknown = Object.keys(given).find((key) => ![NUMBERS, WORDS, OTHERS].some((pattern) => pattern.test(key)));
  if (unknown) throw unsupported(text, `has the term ${describeValue(unknown)}, which is not supported`);
  const axes = /^([ew][ns]|[ns][ew])[ud]$/.exec(`${given.axis ?? 'enu'}`)?.[1];
  if (!axes) throw unsupported(text, 'has no valid axis');
  const terms = projectionTerms(given);
  const earth = earthOf(given, text);
  const primeMeridian = meridianNamed(`${given.pm}`) ?? numberIn(given, 'pm');
  return {
    terms,
    falseOrigin: { x: numberIn(given, 'x_0') / 1000, y: numberIn(given, 'y_0') / 1000 },
    ...(given.proj === 'utm' && utmZone(numberIn(given, 'zone') * (given.south ? -1 : 1))),
    earth: earth ?? flattened(6378137, 298.257223563),
    primeMeridian,
    axes: axes === 'ne' ? 'en' : axes,
    unit: isAngular(terms) ? 1 : metresIn(given, text) / 1000,
    exceedsCf: given.nadgrids === '@null',
    doubts: given.axis ? [] : doubtsWithoutAxes({ terms, primeMeridian }),
  };
}

function unsupported(text: string, reason: string): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `the projection ${describeValue(text)} ${reason}`);
}

function expandCode(text: string): string {
  const code = /^\s*(?:\+init=|urn:ogc:def:crs:)?(?:epsg:+)?(\d+)(?=\s|$)/i.exec(text);
  if (!code && !/^(WGS84|GOOGLE)$/.test(text)) return text;
  const known = loadProj4().defs(code ? `EPSG:${code[1]}` : text) as { projStr?: string } | undefined;
  if (!known?.projStr) throw unsupported(text, 'is only a code; its WKT is needed');
  return known.projStr.replace(/\+title=[^+]*/, '') + (code ? text.slice(code[0].length) : '');
}

function termsIn(text: string): Terms {
  const words =
    text
      .replace(/\+title=[^+]*/, '')
      .replace(/\s*=\s*/g, '=')
      .match(/\S+/g) ?? [];
  return Object.fromEntries(
    words.map((word) => {
      const [key, value] = word
        .replace(/^\+/, '')
        .split('=')
        .map((part) => OTHER_SPELLINGS.get(part) ?? part);
      return [key, value ?? true];
    }),
  );
}

function numberIn(given: Terms, key: string): number {
  const value = given[key] === true || given[key] === '' ? Number.NaN : Number(given[key] ?? 0);
  if (Number.isFinite(value)) return value;
  throw new NetcdfError('UNSUPPORTED', `the projection's ${key} is ${describeValue(given[key])}, not a plain number`);
}

function projectionTerms(given: Terms): Terms {
  const terms: Terms = {};
  for (const key of Object.keys(given)) {
    if (NUMBERS.test(key)) terms[key] = numberIn(given, key);
    else if (WORDS.test(key)) terms[key] = given[key];
  }
  if (terms.proj === 'nsper') return { ...terms, proj: 'tpers', tilt: 0, azi: 0 };
  if (terms.proj === 'etmerc') return { ...terms, proj: 'tmerc' };
  // These are PROJ's defaults, which are not proj4's.
  if (terms.proj === 'lcc') return { lat_0: terms.lat_2 === undefined ? terms.lat_1 : 0, lat_2: terms.lat_1, ...terms };
  if (terms.proj === 'cea' && (terms.k_0 ?? 1) === 1) return { lat_ts: 0, ...terms };
  return terms.proj === 'aea' || terms.proj === 'eqdc' ? { lat_1: 0, lat_2: 0, ...terms } : terms;
}

function earthOf(given: Terms, text: string): Earth | undefined {
  const [radius, a, b, rf, f] = ['R', 'a', 'b', 'rf', 'f'].map((key) => numberIn(given, key));
  if (radius) return flattened(radius, 0);
  if (a && (b || rf || f || given.ellps === undefined)) return b ? { a, b } : flattened(a, rf || (f && 1 / f));
  const name = given.ellps ?? given.datum;
  if (name === undefined) return undefined;
  const named = earthNamed(`${name}`) ?? earthOfProj('datum', `${name}`);
  if (!named) throw unsupported(text, `names an ellipsoid or datum that is not known`);
  return a ? { a, b: (a * named.b) / named.a } : named;
}

function metresIn(given: Terms, text: string): number {
  const { units = 'm' } = given;
  if (given.to_meter !== undefined) return numberIn(given, 'to_meter');
  if (/^(m|met(er|re)s?)$/.test(`${units}`)) return 1;
  const { to_meter } = new (loadProj4().Proj)(`+proj=merc +units=${units}`) as { to_meter?: number };
  if (to_meter) return to_meter;
  throw unsupported(text, 'has a unit that is not known');
}
