import type { Subset } from '../../analysis/subset.js';
import { reductionsOf, stagesOf } from '../../labelled/computed.js';
import type { Attribute } from '../../model/attribute.js';
import { isTemperature } from '../../units/unit.js';
import { setFill } from './arrays.js';
import { RANGES } from './coverage.js';
import type { OutputArray } from './output-array.js';

/** Attributes that describe stored values, and none that are worked out from them. */
const OF_STORED_VALUES =
  /^(cf_role|axis|quantization.*|_Quantize.*|(least|number_of)_significant_.*|(un)?packed_valid_range|_Unsigned)$/;
const OF_FLAGS = /^flag_(values|masks|meanings)$/;
/** Attributes that say where the values are, which holds for their count too. */
const OF_PLACE = ['coordinates', 'grid_mapping', 'cell_measures', 'mesh', 'location', 'location_index_set', 'geometry'];

/** A statistic of up to this many values is kept, so finding its range does not read the input again. */
const MAX_RANGED_VALUES = 2 ** 22;

/** Makes the attributes of computed values true of them. */
export function describeComputed(array: OutputArray, subset: Subset): void {
  const { statistic } = subset.parts;
  const reductions = reductionsOf(subset);
  const isOnlyReduced = reductions.length === stagesOf(subset).length;
  array.steps = isOnlyReduced ? 'reductions' : 'others';
  setFill(array);
  array.remove(OF_STORED_VALUES);
  // A statistic of raw values is still packed, and nothing else that is computed from them is.
  if (!isOnlyReduced) array.remove(['scale_factor', 'add_offset']);
  if (reductions.length > 0) array.remove(OF_FLAGS);
  if (statistic === 'count') restore(array, reductions[reductions.length - 1].source.attributes, OF_PLACE);
  else if (statistic && subset.size <= MAX_RANGED_VALUES) restore(array, array.source?.attributes, ['actual_range']);
  else array.remove(RANGES);
  for (const { result } of reductions) describeSpread(array, result.parts.statistic);
}

function restore(array: OutputArray, stated: readonly Attribute[] = [], names: readonly string[]): void {
  array.attributes = [...array.attributes, ...stated.filter(({ name }) => names.includes(name) && !array.find(name))];
}

/** A spread or a sum does not lie on the scale of the dates or the temperatures that it was taken of. */
function describeSpread(array: OutputArray, statistic: string | undefined): void {
  const isSpread = statistic === 'std' || statistic === 'var';
  if (!isSpread && statistic !== 'sum') return;
  const units = array.find('units')?.text?.trim() ?? '';
  const [interval, epoch] = units.split(/\s+since\s+/i);
  if (epoch) {
    array.set('units', interval);
    array.remove(['calendar', 'standard_name', 'units_metadata']);
  }
  const metadata = array.find('units_metadata')?.text ?? '';
  const base = statistic === 'var' ? units.replace(/^\(?(.*?)\)?(\^|\*\*)?2$/, '$1') : units;
  if (isSpread && (isTemperature(base) || metadata.includes('temperature')))
    array.set('units_metadata', 'temperature: difference');
  else if (metadata.includes('on_scale')) array.set('units_metadata', 'temperature: unknown');
}
