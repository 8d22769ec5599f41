import { inUdunits } from './spellings.js';
import { KINDS, type Kind, type NamedUnit, namedUnit } from './table.js';

/** A word or a number within a unit, as it was written, and its power. */
export interface Factor {
  readonly word: string;
  readonly power: number;
  readonly unit: NamedUnit;
}

/** Units that were understood. Only a temperature by itself has an offset. */
export interface Unit extends NamedUnit {
  /** As UDUNITS spells it. */
  readonly text: string;
  readonly factors: readonly Factor[];
}

const MAX_LENGTH = 200;
const NUMBER = /^(10(\^|\*\*|(?=-))[-+]?\d+|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?)/i;
const WORD = /^(%|[a-zµ°℃℉][a-z_]*)/i;
const POWER = /^(?: ?(?:\^|\*\*) ?)?([-+]?\d+)(?!\.?\d)/;
const DIVIDES = /^( ?\/ ?| per )/i;
const MULTIPLIES = /^( ?[*·] ?|[ .-]|(?=[a-zµ%°(]))/i;

/** Reads a product of powers, as UDUNITS does: `kg/m2/s` divides twice, and `kg/m2 s` once. */
class ProductReader {
  #rest: string;

  constructor(text: string) {
    this.#rest = text;
  }

  readAll(): Factor[] | undefined {
    const factors = this.#product();
    return this.#rest === '' ? factors : undefined;
  }

  #product(): Factor[] | undefined {
    const factors: Factor[] = [];
    for (let sign = 1; sign !== 0; sign = this.#take(DIVIDES) ? -1 : this.#take(MULTIPLIES) ? 1 : 0) {
      const next = this.#power();
      if (!next) return undefined;
      factors.push(...raised(next, sign));
    }
    return factors;
  }

  #power(): Factor[] | undefined {
    const number = this.#take(NUMBER)?.[0].replace(/^10(\^|\*\*|(?=-))/, '1e');
    if (number) return [{ word: number, power: 1, unit: { ...PLAIN, scale: Number(number) } }];
    const base = this.#take(/^\(/) ? this.#group() : this.#word();
    return base && raised(base, Number(this.#take(POWER)?.[1] ?? 1));
  }

  #group(): Factor[] | undefined {
    const factors = this.#product();
    return this.#take(/^\)/) ? factors : undefined;
  }

  #word(): Factor[] | undefined {
    const word = this.#take(WORD)?.[0] ?? '';
    const unit = namedUnit(word);
    return unit && [{ word, power: 1, unit }];
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.#rest);
    if (found) this.#rest = this.#rest.slice(found[0].length);
    return found;
  }
}

const PLAIN: NamedUnit = { scale: 1, offset: 0, powers: KINDS['a plain number'] };

function raised(factors: readonly Factor[], exponent: number): Factor[] {
  return factors.map((factor) => ({ ...factor, power: factor.power * exponent }));
}

/** Reads units in the spellings of UDUNITS, and some others that are common. Times since a date are not units here. */
export function parseUnit(written: string | undefined): Unit | undefined {
  if (written === undefined || written.length > MAX_LENGTH) return undefined;
  const text = inUdunits(written);
  const factors = new ProductReader(text).readAll();
  if (!factors) return undefined;
  const scale = factors.reduce((product, { unit, power }) => product * unit.scale ** power, 1);
  const powers = PLAIN.powers.map((_, base) =>
    factors.reduce((sum, { unit, power }) => sum + unit.powers[base] * power, 0),
  );
  // Hundredths of a degree Celsius count from the same point as whole ones.
  const [named, ...others] = factors.filter(({ word }) => !NUMBER.test(word));
  const offset = named?.power === 1 && others.length === 0 ? named.unit.offset : 0;
  return scale > 0 && scale < Number.POSITIVE_INFINITY ? { text, factors, scale, offset, powers } : undefined;
}

/** What a unit measures, if that has a name. */
export function kindOf({ powers }: Pick<NamedUnit, 'powers'>): Kind | undefined {
  return (Object.keys(KINDS) as Kind[]).find((kind) => `${KINDS[kind]}` === `${powers}`);
}

/** The size of some units in the base units of a kind of quantity, if they measure that. */
export function sizeAs(kind: Kind, text: string | undefined): number | undefined {
  const unit = parseUnit(text);
  return unit && kindOf(unit) === kind ? unit.scale : undefined;
}

/** Whether units are those of a temperature, on any scale. */
export function isTemperature(text: string | undefined): boolean {
  return sizeAs('a temperature', text) !== undefined;
}

/** Whether two texts name the same units. */
export function areSameUnits(first: string, second: string): boolean {
  if (first === second) return true;
  const [a, b] = [parseUnit(first), parseUnit(second)];
  return !!a && !!b && `${a.powers}` === `${b.powers}` && a.offset === b.offset && isNearlyOne(a.scale / b.scale);
}

/** Whether a ratio is 1 but for rounding. */
export function isNearlyOne(ratio: number): boolean {
  return Math.abs(ratio - 1) < 1e-12;
}

/** The units of a product, such as `kg m-2`, if both are understood. */
export function productOfUnits(first: string | undefined, second: string | undefined): string | undefined {
  const [a, b] = [parseUnit(first), parseUnit(second)];
  return a && b && textOf([...a.factors, ...b.factors]);
}

/** The units of a power, such as `m2 s-2`, if they are understood and their own powers stay whole. */
export function unitsToPower(text: string | undefined, exponent: number): string | undefined {
  const unit = parseUnit(text);
  return unit && textOf(raised(unit.factors, exponent));
}

function textOf(factors: readonly Factor[]): string | undefined {
  let number = 1;
  const powers = new Map<string, number>();
  for (const { word, power, unit } of factors) {
    if (NUMBER.test(word)) number *= unit.scale ** power;
    else powers.set(word, (powers.get(word) ?? 0) + power);
  }
  if (![...powers.values()].every(Number.isInteger)) return undefined;
  const words = [...powers].flatMap(([word, power]) => (power === 0 ? [] : power === 1 ? word : `${word}${power}`));
  return [...(isNearlyOne(number) ? [] : [Number(number.toPrecision(15))]), ...words].join(' ') || '1';
}
