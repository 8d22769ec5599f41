import { needsRebasing } from '../compose/join/form.js';
import { NetcdfError } from '../errors.js';
import type { Instant, TimeUnits } from '../time/index.js';
import { instantAt, MICROS_PER_DAY } from '../time/instant.js';
import { holdsIntegers, type NumberEncoding, type Numbers } from './encoding.js';

/** A time may move by a thousandth of its unit, and by no more than this. Decimal days and hours carry such noise. */
const NOISE_MICROS = 1000;

/** Counts times as another encoding does. */
export class TimeRecoder {
  readonly #source: NumberEncoding;
  readonly #target: NumberEncoding;
  readonly #from: TimeUnits;
  readonly #to: TimeUnits;
  readonly #isRebased: boolean;

  constructor(source: NumberEncoding, target: NumberEncoding) {
    this.#source = source;
    this.#target = target;
    this.#from = source.time as TimeUnits;
    this.#to = target.time as TimeUnits;
    this.#isRebased = needsRebasing(target, source);
  }

  /** The nearest values that the target has. */
  convert(values: Numbers): Numbers {
    const isWhole = holdsIntegers(this.#target);
    return Array.from(values as (number | bigint)[], (value) => {
      const counted = this.#isRebased ? this.#rebased(value, isWhole) : value;
      return isWhole && typeof counted === 'number' ? Math.round(counted) : counted;
    });
  }

  /** Throws if storing a time has moved it by more than the input's own rounding. */
  checkKept(given: Numbers, kept: Numbers): void {
    const noise = Math.min(NOISE_MICROS, unitMicros(this.#to) / 1000);
    const relative = roundingOf(this.#source) * unitMicros(this.#from);
    for (let i = 0; i < given.length; i++) {
      const [before, after] = [this.#from.instantOf(given[i]), this.#to.instantOf(kept[i])];
      if (!before) continue;
      const allowed = Math.max(noise, Math.abs(Number(given[i])) * relative);
      if (after && Math.abs(microsBetween(before, after)) <= allowed) continue;
      const change = `${this.#from.format(given[i])} would become ${this.#to.format(kept[i])}`;
      const reason = `the archive stores it as ${this.#target.rules.stored} ${this.#to.units}: ${change}`;
      throw new NetcdfError('VALUE_OUT_OF_RANGE', reason);
    }
  }

  #rebased(value: number | bigint, isWhole: boolean): number | bigint {
    const instant = this.#from.instantOf(value);
    if (!instant) return Number.NaN;
    const counted = this.#to.valueAt(instant);
    if (!isWhole || Math.abs(counted) <= Number.MAX_SAFE_INTEGER) return counted;
    // A double has too few digits for nanoseconds since 1970, so what it leaves is counted apart.
    const perMicro = BigInt(Math.round(1 / unitMicros(this.#to)));
    if (perMicro === 0n) return counted;
    const near = (BigInt(counted) / perMicro) * perMicro;
    return near + BigInt(microsBetween(this.#to.instantOf(near) ?? instant, instant)) * perMicro;
  }
}

/** The share of its value by which a stored number may be off from what was meant. */
export function roundingOf({ dtype }: NumberEncoding): number {
  return dtype === 'float32' ? 2 ** -24 : dtype === 'float64' ? 2 ** -53 : 0;
}

/** The length of a time's unit. */
export function unitMicros(time: TimeUnits): number {
  const { day, micros } = time.instantOf(0) as Instant;
  return 1e6 / time.valueAt(instantAt(day, micros + 1e6));
}

/** How much later `b` is than `a`. */
export function microsBetween(a: Instant, b: Instant): number {
  return (b.day - a.day) * MICROS_PER_DAY + (b.micros - a.micros);
}
