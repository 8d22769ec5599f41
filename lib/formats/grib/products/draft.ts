import { findParameter, type Keys } from '../tables/parameters.js';
import { type ProbableEvent, probabilityOf } from './ensembles.js';
import { type Level, levelOf, type Surface } from './levels.js';
import type { Position, Product, Qualifier, Timing } from './product.js';

/** What has been read of a product so far. */
export class Draft {
  readonly keys: Keys = {};
  readonly positions: Position[] = [];
  readonly qualifiers: Qualifier[] = [];
  readonly traits: Record<string, string> = {};
  timing: Timing;
  level: Level | undefined;
  event: ProbableEvent | undefined;
  verticalCoefficients: Product['verticalCoefficients'];

  constructor(
    readonly edition: 1 | 2,
    readonly centre: number,
    referenceTime: number,
  ) {
    this.timing = { referenceTime, startTime: referenceTime, validTime: referenceTime };
  }

  /** Gives a field of edition 2 its level or its layer. */
  setSurfaces(first: Surface, second: Surface): void {
    const { keys } = this;
    keys.typeOfFirstFixedSurface = first.type;
    keys.valueOfFirstFixedSurface = first.value || 0;
    keys.typeOfSecondFixedSurface = second.type;
    keys.valueOfSecondFixedSurface = second.value || 0;
    this.level = levelOf(first, second, this.centre);
  }

  /** Makes the field hold at one moment. */
  setInstant(time: number): void {
    this.timing = { referenceTime: this.timing.referenceTime, startTime: time, validTime: time };
  }

  /** Makes the field a statistic over a period. */
  setPeriod(statistic: string, startTime: number, validTime: number): void {
    this.timing = { referenceTime: this.timing.referenceTime, startTime, validTime, statistic };
  }

  /**
   * Looks the parameter up, which may depend on all else.
   * @param tablesOf - the centre whose local tables hold it
   */
  finish(numbers: string, tablesOf = this.centre): Product {
    const { edition, centre, level, event, traits, verticalCoefficients } = this;
    const parameter = findParameter(numbers, tablesOf, this.keys);
    const [probability, threshold] = event ? probabilityOf(event, parameter.units) : [];
    const { referenceTime, startTime, validTime, statistic, lacksPeriod } = this.timing;
    return {
      edition,
      centre,
      parameter,
      levelType: level?.type,
      referenceTime,
      startTime,
      validTime,
      statistic,
      lacksPeriod,
      positions: [...this.positions, threshold, level?.position].filter((each) => each !== undefined),
      qualifiers: probability ? [...this.qualifiers, probability] : this.qualifiers,
      traits,
      verticalCoefficients,
    };
  }
}
