import { describeValue, NetcdfError } from '../../errors.js';
import { Projection, type ProjectionParameters } from '../projection.js';
import type { Crs, Earth } from './crs.js';
import { earthNamed, flattened, meridianNamed } from './earth.js';

const MAJOR = ['semi_major_axis', 'semimajor_axis', 'semi_major', 'equatorial_radius', 'earth_equatorial_radius'];
const MINOR = ['semi_minor_axis', 'semiminor_axis', 'semi_minor', 'polar_radius', 'earth_polar_radius'];
const RADIUS = ['earth_radius', 'spherical_earth_radius_meters', 'spherical_earth_radius', 'radius_of_earth', 'radius'];
const FLATTENING = ['inverse_flattening', 'flattening'];
const EARTH_NAMES = [
  'reference_ellipsoid_name',
  'ellipsoid_name',
  'ellipsoid',
  'spheroid',
  'horizontal_datum_name',
  'datum',
  'geographic_crs_name',
];

/** By how many metres two statements of the earth's size may differ, as they do when one is rounded to float32. */
const SAME_EARTH = 2;

/** A grid mapping's attributes, under the several names that writers have given them, with what had to be assumed. */
export class MappingAttributes {
  readonly doubts: string[] = [];
  #earth?: Earth;

  /** @param definition - the WKT or PROJ string among them, which fills in the earth and the prime meridian */
  constructor(
    private readonly parameters: ProjectionParameters,
    private readonly definition?: Crs,
  ) {}

  get name(): string {
    return this.word(Projection.ATTR_NAME);
  }

  word(name: string): string {
    return `${this.parameters[name] ?? ''}`.trim().toLowerCase();
  }

  numbers(name: string): number[] {
    const value = this.parameters[name] ?? [];
    const numbers = typeof value === 'string' ? (value.match(/[^\s,]+/g) ?? []).map(Number) : [value].flat();
    if (numbers.every(Number.isFinite)) return numbers;
    throw new NetcdfError('CORRUPT', `the grid mapping's ${name} is ${describeValue(value)}, not a number`);
  }

  optional(...names: string[]): number | undefined {
    return names.flatMap((name) => this.numbers(name))[0];
  }

  required(...names: string[]): number {
    const value = this.optional(...names);
    if (value === undefined) throw new NetcdfError('CORRUPT', `the grid mapping lacks ${names[0]}`);
    return value;
  }

  /** A parameter that CF demands, and that has a likely value if it is left out. */
  assumed(likely: number, ...names: string[]): number {
    const value = this.optional(...names);
    if (value === undefined) this.doubt(`it lacks ${names[0]}; ${likely} is assumed`);
    return value ?? likely;
  }

  doubt(reason: string): void {
    this.doubts.push(reason);
  }

  get earth(): Earth {
    this.#earth ??= this.#statedEarth() ?? this.#namedEarth() ?? this.#assumedEarth();
    return this.#earth;
  }

  get primeMeridian(): number {
    const name = this.word('prime_meridian_name');
    const [stated, named] = [this.optional('longitude_of_prime_meridian'), meridianNamed(name)];
    if (stated !== undefined && named !== undefined && Math.abs(stated - named) > 0.01)
      this.doubt(`its prime meridian is at ${stated}, but that of ${describeValue(name)} is at ${named}`);
    const longitude = stated ?? named ?? this.definition?.primeMeridian;
    if (longitude === undefined && !/^(|unknown|undefined)$/.test(name))
      throw new NetcdfError('UNSUPPORTED', `the prime meridian ${describeValue(name)} is not known`);
    return longitude ?? 0;
  }

  #statedEarth(): Earth | undefined {
    // Some writers give kilometres.
    const [major, minor, radius] = [MAJOR, MINOR, RADIUS]
      .map((names) => this.optional(...names))
      .map((length) => length && (length < 10_000 ? length * 1000 : length));
    const a = major || radius;
    if (!a) return undefined;
    const flattening = this.optional(...FLATTENING);
    const byFlattening =
      flattening === undefined
        ? undefined
        : flattened(a, flattening > 0 && flattening < 1 ? 1 / flattening : flattening);
    if (minor && flattening && byFlattening && Math.abs(byFlattening.b - minor) > 10 * SAME_EARTH)
      this.doubt('its semi-minor axis and its flattening disagree; the axis is used');
    if (minor) return { a, b: minor };
    if (byFlattening) return byFlattening;
    const named = radius ? undefined : this.#namedEarth();
    return named && Math.abs(named.a - a) < SAME_EARTH ? named : { a, b: a };
  }

  #namedEarth(): Earth | undefined {
    return this.definition?.earth ?? this.#earthNames().map(earthNamed).find(Boolean);
  }

  #earthNames(): string[] {
    return EARTH_NAMES.map((name) => this.parameters[name]).filter((value) => typeof value === 'string');
  }

  #assumedEarth(): Earth {
    const [name] = this.#earthNames();
    const reason = name ? `its ellipsoid ${describeValue(name)} is not known` : 'it gives no shape for the earth';
    if (!this.name.endsWith('latitude_longitude'))
      this.doubt(`${reason}; a sphere of ${Projection.EARTH_RADIUS} km is assumed`);
    return flattened(Projection.EARTH_RADIUS * 1000, 0);
  }
}
