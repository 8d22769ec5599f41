// Members of an ensemble, and what is derived from all of them.
import type { Axis, Position, Qualifier } from './product.js';

/** An axis whose values count things. */
export function countingAxis(name: string, long_name: string, standard_name?: string): Axis {
  return { name, isInteger: true, attributes: { long_name, standard_name, units: '1' } };
}

export const MEMBER = countingAxis('number', 'ensemble member', 'realization');
export const CLUSTER = countingAxis('cluster', 'cluster of ensemble members');
export const DIRECTION = countingAxis('directionNumber', 'number of the wave direction');
export const FREQUENCY = countingAxis('frequencyNumber', 'number of the wave frequency');
export const PERCENTILE: Axis = { name: 'percentile', attributes: { long_name: 'percentile', units: '%' } };

/** By code table 4.7. */
const DERIVED: Readonly<Record<number, Qualifier>> = {
  0: { label: 'mean', description: 'ensemble mean', cellMethod: 'realization: mean' },
  1: { label: 'weighted_mean', description: 'weighted ensemble mean', cellMethod: 'realization: mean' },
  2: { label: 'stdev', description: 'ensemble standard deviation', cellMethod: 'realization: standard_deviation' },
  3: { label: 'normalized_stdev', description: 'normalized ensemble standard deviation', units: '1' },
  4: { label: 'spread', description: 'ensemble spread' },
  5: { label: 'anomaly_index', description: 'large anomaly index', units: '1' },
  6: { label: 'cluster_mean', description: 'cluster mean', cellMethod: 'realization: mean' },
  7: { label: 'iqr', description: 'ensemble interquartile range' },
  8: { label: 'ensemble_min', description: 'ensemble minimum', cellMethod: 'realization: minimum' },
  9: { label: 'ensemble_max', description: 'ensemble maximum', cellMethod: 'realization: maximum' },
};

/** A forecast that is derived from the members. */
export function derivedOf(code: number): Qualifier {
  return DERIVED[code] ?? { label: `derived${code}`, description: `derived forecast of type ${code}` };
}

/** The event of which a field gives the probability. */
export interface ProbableEvent {
  /** A code of table 4.9. */
  readonly type: number;
  readonly lower: number;
  readonly upper: number;
}

/** By code table 4.9: a label, the event in words, and the limits that count. */
const EVENTS: Readonly<Record<number, readonly [string, string, 'lower' | 'upper' | 'both' | 'none']>> = {
  0: ['below', 'below the threshold', 'lower'],
  1: ['above', 'above the threshold', 'upper'],
  2: ['between', 'between the bounds of the threshold', 'both'],
  3: ['above', 'above the threshold', 'lower'],
  4: ['below', 'below the threshold', 'upper'],
  5: ['equal', 'equal to the threshold', 'lower'],
  6: ['above_normal', 'above normal', 'none'],
  7: ['near_normal', 'near normal', 'none'],
  8: ['below_normal', 'below normal', 'none'],
};

/**
 * What makes a field a probability, and its threshold.
 * @param units - those of the parameter, which the limits are given in
 */
export function probabilityOf(event: ProbableEvent, units: string | undefined): [Qualifier, Position | undefined] {
  const { type, lower, upper } = event;
  const [word, words, limits] = EVENTS[type] ?? [`type${type}`, `in an event of type ${type}`, 'both'];
  const qualifier = { label: `prob_${word}`, description: `probability of a value ${words}`, units: '%' };
  // A parameter in percent may be the probability itself, and then says nothing of its limits.
  const known = type in EVENTS && units !== '%' ? units : undefined;
  const axis = { name: 'threshold', attributes: { long_name: 'threshold', units: known } };
  const value = limits === 'upper' ? upper : lower;
  if (limits === 'both') return [qualifier, { axis, value, otherEdge: upper }];
  return [qualifier, limits === 'none' || Number.isNaN(value) ? undefined : { axis, value }];
}
