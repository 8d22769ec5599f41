/** The powers of kilogram, metre, second, kelvin, mole and radian in a unit. */
export type Powers = readonly number[];

/** A unit that has a name: `value * scale + offset` is in the base units. */
export interface NamedUnit {
  readonly scale: number;
  readonly offset: number;
  readonly powers: Powers;
}

const powersOf = ({ kg = 0, m = 0, s = 0, K = 0, mol = 0, rad = 0 }): Powers => [kg, m, s, K, mol, rad];

/** The kinds of quantity that have a name, for messages and for tests of what a unit measures. */
export const KINDS = {
  'a plain number': powersOf({}),
  'a mass': powersOf({ kg: 1 }),
  'a length': powersOf({ m: 1 }),
  'a time span': powersOf({ s: 1 }),
  'a temperature': powersOf({ K: 1 }),
  'an amount of substance': powersOf({ mol: 1 }),
  'an angle': powersOf({ rad: 1 }),
  'an area': powersOf({ m: 2 }),
  'a volume': powersOf({ m: 3 }),
  'a frequency': powersOf({ s: -1 }),
  'a speed': powersOf({ m: 1, s: -1 }),
  'a force': powersOf({ kg: 1, m: 1, s: -2 }),
  'a pressure': powersOf({ kg: 1, m: -1, s: -2 }),
  'an energy': powersOf({ kg: 1, m: 2, s: -2 }),
  'a power': powersOf({ kg: 1, m: 2, s: -3 }),
  'a density': powersOf({ kg: 1, m: -3 }),
  'a mass per area': powersOf({ kg: 1, m: -2 }),
  'a mass flux': powersOf({ kg: 1, m: -2, s: -1 }),
  'an energy per area': powersOf({ kg: 1, s: -2 }),
  'an energy flux': powersOf({ kg: 1, s: -3 }),
} as const;

/** The name of a kind of quantity. */
export type Kind = keyof typeof KINDS;

const DAY = 86_400;
const DEGREE = Math.PI / 180;
/** UDUNITS takes the tropical year, and a twelfth of it for a month. */
export const YEAR = 31_556_925.9747;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const MERCURY = 13_595.1 * GRAVITY;
const DIRECTIONS = ['_north', '_N', 'N', '_east', '_E', 'E', '_true', '_T', 'T'];
const degrees = (...ends: string[]) => ends.flatMap((end) => [`degree${end}`, `degrees${end}`]).join(' ');

/**
 * Symbols, whose case counts; names, which may have any case and a plural; the size; and any offset.
 * A symbol that ends in `*` takes prefixes. Names always do.
 */
type Row = readonly [symbols: string, names: string, scale: number, offset?: number];

const ROWS: Partial<Record<Kind, readonly Row[]>> = {
  'a plain number': [
    ['', 'count', 1],
    ['%', 'percent', 0.01],
    ['ppm ppmv', '', 1e-6],
    ['ppb ppbv', '', 1e-9],
    ['pptv', '', 1e-12],
    ['sr', 'steradian', 1],
  ],
  'a mass': [
    ['g*', 'gram', 1e-3],
    ['t', 'tonne metric_ton', 1e3],
    ['Mt', '', 1e9],
    ['Gt', '', 1e12],
    ['lb', 'pound', POUND],
  ],
  'a length': [
    ['m*', 'meter metre', 1],
    ['', 'micron', 1e-6],
    ['', 'angstrom', 1e-10],
    ['in', 'inch inches', 0.0254],
    ['ft*', 'foot feet international_foot international_feet', 0.3048],
    ['', 'US_survey_foot US_survey_feet', 1200 / 3937],
    ['yd', 'yard', 0.9144],
    ['mi', 'mile', 1609.344],
    ['', 'nautical_mile nmile', 1852],
    ['', 'fathom', 7200 / 3937],
  ],
  'a time span': [
    ['s*', 'second sec', 1],
    ['min', 'minute', 60],
    ['h hr', 'hour', 3600],
    ['d', 'day', DAY],
    ['', 'week', 7 * DAY],
    ['', 'month', YEAR / 12],
    ['yr*', 'year', YEAR],
    ['', 'common_year', 365 * DAY],
    ['', 'Julian_year', 365.25 * DAY],
  ],
  'a temperature': [
    ['K* °K', `kelvin degK degsK deg_K degs_K ${degrees('K', '_K', '_kelvin')}`, 1],
    ['°C ℃', `celsius degC degsC deg_C degs_C ${degrees('C', '_C', '_Celsius')}`, 1, 273.15],
    ['°F ℉', `fahrenheit degF degsF deg_F degs_F ${degrees('F', '_F', '_fahrenheit')}`, 5 / 9, (459.67 * 5) / 9],
    ['°R', `degR deg_R ${degrees('R', '_R', '_rankine')}`, 5 / 9],
  ],
  'an amount of substance': [['mol*', 'mole', 1]],
  'an angle': [
    ['rad*', 'radian', 1],
    ['°', `degree arc_degree angular_degree arcdeg ${degrees(...DIRECTIONS)}`, DEGREE],
  ],
  'an area': [
    ['', 'hectare', 1e4],
    ['', 'acre', 43_560 * (1200 / 3937) ** 2],
  ],
  'a volume': [['L* l*', 'liter litre', 1e-3]],
  'a frequency': [['Hz*', 'hertz', 1]],
  'a speed': [['kt kts', 'knot international_knot knot_international', 1852 / 3600]],
  'a force': [
    ['N*', 'newton', 1],
    ['', 'dyne', 1e-5],
  ],
  'a pressure': [
    ['Pa*', 'pascal', 1],
    ['bar*', 'bar', 1e5],
    ['atm', 'atmosphere standard_atmosphere', 101_325],
    ['mmHg mm_Hg', 'torr', MERCURY * 1e-3],
    ['inHg in_Hg', 'inch_Hg', MERCURY * 0.0254],
    ['psi', '', (POUND * GRAVITY) / 0.0254 ** 2],
  ],
  'an energy': [
    ['J*', 'joule', 1],
    ['', 'erg', 1e-7],
    ['cal*', 'calorie', 4.1868],
  ],
  'a power': [['W*', 'watt', 1]],
  'an energy per area': [['', 'langley', 41_840]],
};

const PREFIXES: readonly (readonly [symbols: string, name: string, scale: number])[] = [
  ['E', 'exa', 1e18],
  ['P', 'peta', 1e15],
  ['T', 'tera', 1e12],
  ['G', 'giga', 1e9],
  ['M', 'mega', 1e6],
  ['k', 'kilo', 1e3],
  ['h', 'hecto', 100],
  ['da', 'deka', 10],
  ['d', 'deci', 0.1],
  ['c', 'centi', 0.01],
  ['m', 'milli', 1e-3],
  ['u \u00b5 \u03bc', 'micro', 1e-6],
  ['n', 'nano', 1e-9],
  ['p', 'pico', 1e-12],
  ['f', 'femto', 1e-15],
];

const words = (list: string) => list.split(' ').filter(Boolean);
const [symbols, prefixed, names] = [0, 1, 2].map(() => new Map<string, NamedUnit>());
for (const [kind, rows] of Object.entries(ROWS)) {
  for (const [ownSymbols, ownNames, scale, offset = 0] of rows) {
    const unit = { scale, offset, powers: KINDS[kind as Kind] };
    for (const symbol of words(ownSymbols)) {
      symbols.set(symbol.replace('*', ''), unit);
      if (symbol.endsWith('*')) prefixed.set(symbol.slice(0, -1), unit);
    }
    for (const name of words(ownNames.toLowerCase())) names.set(name, unit).set(`${name}s`, unit);
  }
}

/** The unit that a word stands for in UDUNITS, with any prefix. */
export function namedUnit(word: string): NamedUnit | undefined {
  const lower = word.toLowerCase();
  const plain = symbols.get(word) ?? names.get(lower);
  if (plain) return plain;
  for (const [ownSymbols, name, scale] of PREFIXES) {
    const prefix = lower.startsWith(name) ? name : words(ownSymbols).find((symbol) => word.startsWith(symbol));
    const unit = prefix && (prefixed.get(word.slice(prefix.length)) ?? names.get(lower.slice(prefix.length)));
    if (unit && unit.offset === 0) return { ...unit, scale: scale * unit.scale };
  }
  return undefined;
}
