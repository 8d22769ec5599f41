/** Whole texts that producers and people write, and what UDUNITS calls the same. */
const TEXTS: readonly (readonly [RegExp, string])[] = [
  // To UDUNITS these two are the coulomb and the farad.
  [/^C$/i, 'degC'],
  [/^F$/i, 'degF'],
  [/^k$/, 'K'],
  [/^(\(0 ?- ?1\)|fraction|proportion|dimensionless|unitless|nondimensional)$/i, '1'],
  [/^m of water equivalent$/i, 'm'],
  [/^(m|met(er|re)s?) (a?[mg]sl|a[sg]l|above (mean )?sea level|above ground( level)?)$/i, 'm'],
];

/** The same for words within a text. */
const WORDS: readonly (readonly [string, string])[] = [
  [String.raw`(?:deg(?:rees?|s)?\.?[ -]+|[°º˚] +|[º˚])(?:C|celsius|centigrade)`, 'degC'],
  [String.raw`(?:deg(?:rees?|s)?\.?[ -]+|[°º˚] +|[º˚])(?:F|fahrenheit)`, 'degF'],
  [String.raw`(?:deg(?:rees?|s)?\.?[ -]+|[°º˚] +|[º˚])(?:K|kelvin)`, 'K'],
  ['(?:degrees?_)?centigrade', 'degC'],
  ['degrees? north', 'degrees_north'],
  ['degrees? east', 'degrees_east'],
  ['degrees? true', 'degrees_true'],
  ['degs?', 'degree'],
  ['hpa', 'hPa'],
  ['kpa', 'kPa'],
  ['pa', 'Pa'],
  // To UDUNITS this is the millibarn.
  ['mb', 'mbar'],
  ['international f(?:oo|ee)t', 'ft'],
  ['us survey f(?:oo|ee)t|us[-_ ]?ft|ftus|foot_us', 'US_survey_foot'],
  ['grads?|gons?', '(0.9 degree)'],
  ['microrad', 'urad'],
  ['km', 'km'],
  ['kg', 'kg'],
  ['gpm', 'm'],
  ['gpdam|gpdm', 'dam'],
  ['mph', '(mi/h)'],
  ['kph|kmh', '(km/h)'],
  ['kwh', '(kW h)'],
  ['wh', '(W h)'],
  ['kn', 'knot'],
  ['nmi', 'nautical_mile'],
  ['nautical miles?', 'nautical_mile'],
  ['ha', 'hectare'],
  ['hrs', 'h'],
  ['mins', 'min'],
  ['per ?cent|pct', 'percent'],
];

/** In these words the case tells one unit from another: `kN`, and `pA`. */
const CASED = /^(kN|pA|Mb|MB)$/;

/** Each word is a group. Unicode's class of letters would take milliseconds to compile. */
const ANY_WORD = new RegExp(`(?<![a-zµ_])(?:${WORDS.map(([pattern]) => `(${pattern})`).join('|')})(?![a-z_])`, 'gi');

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻';

/** Units as UDUNITS spells them. Text that it reads rightly stays as it is, but for superscripts and spaces. */
export function inUdunits(written: string): string {
  const text = written
    .replace(/[\s\0]+/g, ' ')
    .trim()
    .replace(/^\[(.*)\]$/, '$1')
    .replace(/[−–]/g, '-')
    .replace(/_per_/gi, '/')
    // UDUNITS would divide by the number and multiply by the time.
    .replace(/\/ ?(\d+) ?(h|hrs?|hours?|mins?|minutes?|d|days?)$/, '/($1 $2)')
    .replace(/[⁰¹²³⁴-⁹⁺⁻]/g, (sign) => '0123456789+-'[SUPERSCRIPTS.indexOf(sign)])
    .replace(/(?:\^|\*\*)[({]([-+]?\d+)[)}]/g, '^$1');
  const whole = TEXTS.find(([pattern]) => pattern.test(text))?.[1];
  if (whole) return whole;
  const respelt = text.replace(ANY_WORD, (found, ...groups) =>
    CASED.test(found) ? found : WORDS[groups.findIndex(Boolean)][1],
  );
  // Fortran programs write M/S and W/M**2, and no unit here has the symbol M or S.
  return respelt.replace(/(?<![A-Za-zµμ_])[MS](?![A-Za-z_])/g, (symbol) => symbol.toLowerCase());
}
