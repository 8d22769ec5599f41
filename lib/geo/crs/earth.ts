import { type Earth, loadProj4, plainName } from './crs.js';

/** The earth of a semi-major axis and an inverse flattening, which is 0 for a sphere. */
export function flattened(a: number, inverseFlattening: number): Earth {
  return { a, b: inverseFlattening ? a * (1 - 1 / inverseFlattening) : a };
}

/** The sphere that has the same area. */
export function authalicSphere({ a, b }: Earth): Earth {
  const e = Math.sqrt(1 - (b / a) ** 2);
  return flattened(Math.sqrt((a * a + (b * b * Math.atanh(e)) / e) / 2), 0);
}

/** The names that EPSG and ESRI give to ellipsoids and to the datums on them, with PROJ's name or the figure. */
const ELLIPSOIDS: readonly [RegExp, string | Earth][] = [
  [/^(wgs|worldgeodeticsystem)(19)?84(ensemble)?$/, 'WGS84'],
  [/^(wgs|worldgeodeticsystem)(19)?72$/, 'WGS72'],
  [/^((grs|geodeticreferencesystem)(19)?80|cgcs2000|(nad|northamerican(datum)?)(19)?83|gda(19|20)?(94|20))$/, 'GRS80'],
  [/^(etrs|europeanterrestrialreferencesystem)(19)?89(ensemble)?$/, 'GRS80'],
  [/^grs(19)?67$/, 'GRS67'],
  [/^(airy1830|(osgb|ordnancesurveyofgreatbritain)(19)?36)$/, 'airy'],
  [/^(airymodified(1849)?|modifiedairy)$/, 'mod_airy'],
  [/^australiannational(spheroid)?$/, 'aust_SA'],
  [/^(bessel1841|amersfoort|ch1903|dhdn|potsdam|tokyo)$/, 'bessel'],
  [/^(clarke1866|(nad|northamerican(datum)?)(19)?27)$/, 'clrk66'],
  [/^clarke1880ign$/, 'clrk80ign'],
  [/^clarke1880rgs$/, flattened(6378249.145, 293.465)],
  [/^clarke1880arc$/, 'clrk80'],
  [/^everest1830(1937adjustment)?$/, 'evrst30'],
  [/^helmert1906$/, 'helmert'],
  [/^(international(1924|1909)?|hayford(1909)?|(ed|european(datum)?)(19)?50)$/, 'intl'],
  [/^(krass?o[vw]sk[yi](1940|1942)?|pulkovo1942)$/, 'krass'],
  [/^hughes(1980)?$/, { a: 6378273, b: 6356889.449 }],
  [/^grs1980authalicsphere$/, flattened(6371007, 0)],
  [/^international1924authalicsphere$/, flattened(6371228, 0)],
  [/^clarke1866authalicsphere$/, flattened(6370997, 0)],
];

/** Degrees east of Greenwich. */
const MERIDIANS = new Map(
  Object.entries({
    greenwich: 0,
    athens: 23.7163375,
    bern: 7.439583333333,
    bogota: -74.080916666667,
    brussels: 4.367975,
    ferro: -17.666666666667,
    jakarta: 106.807719444444,
    lisbon: -9.131906111111,
    madrid: -3.687375,
    oslo: 10.722916666667,
    paris: 2.337229166667,
    rome: 12.452333333333,
    stockholm: 18.058277777778,
  }),
);

/** The ellipsoid that has a name, or on which the datum of that name lies. */
export function earthNamed(name: string): Earth | undefined {
  const plain = plainName(name.replace(/^(D|GCS)_/, ''));
  const known = ELLIPSOIDS.find(([pattern]) => pattern.test(plain))?.[1] ?? name.trim();
  return typeof known === 'string' ? earthOfProj('ellps', known) : known;
}

/** The ellipsoid that PROJ's `+ellps` or `+datum` stands for. */
export function earthOfProj(term: 'ellps' | 'datum', name: string): Earth | undefined {
  if (!/^[\w.]+$/.test(name)) return undefined;
  const { Proj, WGS84 } = loadProj4();
  const { a, b } = new Proj(`+proj=longlat +${term}=${name}`);
  // proj4 gives WGS 84 for a name that it does not know.
  return a === WGS84.a && b === WGS84.b && plainName(name) !== 'wgs84' ? undefined : { a, b };
}

/** The longitude of a named prime meridian. */
export function meridianNamed(name: string): number | undefined {
  return MERIDIANS.get(plainName(name));
}
