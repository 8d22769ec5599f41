import type { LabelledArray } from '../../labelled/labelled-array.js';

/** What a temperature is: a point on its scale, a difference of two, or a sum of some number of points. */
export type TemperatureRole = 'on scale' | 'difference' | 'sum';

const SPREAD = /:\s*(standard_deviation|range|mean_absolute_value_of_difference)\b/;
const DIFFERENCE_NAME = /_anomaly|difference|_depression|^change_|^tendency_| standard_error$/;
const DIFFERENCE_WORD =
  /\b(anomal(y|ies)|difference|departure|depression|deviation|std|stdev|uncertainty|error|bias|increment|perturbation|spread)\b/i;

/**
 * What the values of a variable are if they are temperatures. CF says so in `units_metadata`; older files only hint.
 * @param warn - is told if nothing but `long_name` says that they are differences
 */
export function temperatureRole(subset: LabelledArray, warn?: (message: string) => void): TemperatureRole {
  const textOf = (name: string) => subset.findAttribute(name)?.text?.trim() ?? '';
  const stated = /temperature:\s*(\w+)/.exec(textOf('units_metadata'))?.[1];
  const methods = textOf('cell_methods');
  if (stated === 'difference') return 'difference';
  if (SPREAD.test(methods)) return 'difference';
  if (/:\s*sum\b/.test(methods)) return 'sum';
  if (stated === 'on_scale') return 'on scale';
  if (DIFFERENCE_NAME.test(textOf('standard_name'))) return 'difference';
  if (stated === 'unknown') return 'sum';
  const word = DIFFERENCE_WORD.exec(textOf('long_name').replaceAll('_', ' '))?.[0];
  if (!word || /\b(bias|error)[- ]?(corr|adj)/i.test(textOf('long_name'))) return 'on scale';
  warn?.(`its long_name says "${word}", so it is converted as a difference of temperatures, with no offset`);
  return 'difference';
}
