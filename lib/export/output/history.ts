import type { Computation, LabelledArray } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';

/**
 * A file's attributes, with a line at the head of `history` that says how the subsets were computed, if any was. The
 * line has no date, so that the same query always gives the same file.
 */
export function withHistory(attributes: readonly Attribute[], subsets: readonly LabelledArray[]): readonly Attribute[] {
  const namesBySteps = new Map<string, string[]>();
  const known = new Map<Computation, string[]>();
  for (const subset of subsets.filter(({ parts }) => parts.computed)) {
    const steps = stepsOf(subset, known).join(' ');
    namesBySteps.set(steps, [...(namesBySteps.get(steps) ?? []), subset.name]);
  }
  if (namesBySteps.size === 0) return attributes;
  const chains = [...namesBySteps].map(([steps, names]) => `-v ${names.join(',')} ${steps}`);
  const line = `netcdf-native: ${chains.join('; ')}`.replace(/\s*\n\s*/g, ' ');
  const place = attributes.findIndex(({ name }) => name === 'history');
  const earlier = attributes[place];
  const text = earlier?.type === 'string' ? earlier.values.join('\n') : earlier?.text;
  const history = new Attribute('history', text?.trim() ? `${line}\n${text}` : line);
  return earlier ? attributes.with(place, history) : [...attributes, history];
}

/** The steps in their order. One that several sources have been through comes once. */
function stepsOf({ parts: { computed } }: LabelledArray, known: Map<Computation, string[]>): string[] {
  if (!computed) return [];
  let steps = known.get(computed);
  if (!steps) {
    const [first, ...others] = computed.from.map((source) => stepsOf(source, known));
    steps = [...first, ...new Set(others.flat().filter((step) => !first.includes(step))), computed.history];
    known.set(computed, steps);
  }
  return steps;
}
