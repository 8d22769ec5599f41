import type { LabelledArray, Statistic } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';

const CELL_METHODS = { sum: 'sum', mean: 'mean', min: 'minimum', max: 'maximum', std: 'standard_deviation' };

/** Attributes that described the stored values, and do not hold once those have been combined. */
const STALE = /^(_FillValue|missing_value|(valid|actual)_(range|min|max)|bounds|climatology|_ChunkSizes)$/;
/** Attributes that give each stored value a meaning, which holds for the least of them but not for their mean. */
const OF_FLAGS = /^flag_(values|masks|meanings)$/;

/** The attributes that still hold once values have been combined. */
export function lastingAttributes(attributes: readonly Attribute[]): Attribute[] {
  return attributes.filter(({ name }) => !STALE.test(name));
}

/** The attributes of a statistic over the named dimensions or coordinates. */
export function attributesOf(subset: LabelledArray, statistic: Statistic, names: readonly string[]): Attribute[] {
  if (statistic === 'count')
    return [new Attribute('long_name', `number of values of ${subset.name}`), new Attribute('units', '1')];
  const method = names.length > 0 && `${names.map((name) => `${name}: `).join('')}${CELL_METHODS[statistic]}`;
  const methods = [subset.findAttribute('cell_methods')?.text, method].filter(Boolean).join(' ');
  const picksValue = statistic === 'min' || statistic === 'max';
  const others = lastingAttributes(subset.attributes).filter(
    ({ name }) => name !== 'cell_methods' && (picksValue || !OF_FLAGS.test(name)),
  );
  const kept = subset.time && (statistic === 'std' || statistic === 'sum') ? asDuration(others) : others;
  return methods ? [...kept, new Attribute('cell_methods', methods)] : kept;
}

/** Takes coordinates that a reduction has done away with off the list in `coordinates`. */
export function withoutCoordinates(attributes: readonly Attribute[], gone: readonly string[]): Attribute[] {
  return attributes.flatMap((attribute) => {
    const listed = attribute.name === 'coordinates' ? (attribute.text?.match(/[^\s,]+/g) ?? []) : [];
    const kept = listed.filter((name) => !gone.includes(name));
    if (kept.length === listed.length) return attribute;
    return kept.length > 0 ? new Attribute('coordinates', kept.join(' ')) : [];
  });
}

/** The spread of dates is a length of time, which a reader must not take for a date. */
function asDuration(attributes: readonly Attribute[]): Attribute[] {
  return attributes
    .filter(({ name }) => !['calendar', 'axis', 'standard_name'].includes(name))
    .map((each) => (each.name === 'units' ? new Attribute('units', each.text?.trim().split(/\s/)[0] ?? '') : each));
}
