import { lastingAttributes } from '../../labelled/computed.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import type { Attribute } from '../../model/attribute.js';

/** Attributes that say where values are, and not what. */
const OF_PLACE = ['grid_mapping', 'cell_measures', 'mesh', 'location', 'location_index_set', 'geometry'];

/** Attributes that give the numbers a meaning, or are in their units. */
const OF_NUMBERS =
  /^(flag_(values|masks|meanings)|_Unsigned|quantization.*|_Quantize.*|(least|number_of)_significant_.*|(un)?packed_valid_range|(data_|v)(min|max)|colorBar(Min|Max)imum|precision|GRIB_units|ancillary_variables)$/;

/** Whether the values are raw ones, to which the variable's units do not apply. */
export function isStillPacked(array: LabelledArray): boolean {
  return ['scale_factor', 'add_offset'].some((name) => array.findAttribute(name));
}

/** The attributes that hold for the same quantity when it is counted in other numbers. */
export function attributesOfNewValues({ attributes }: LabelledArray): Attribute[] {
  return lastingAttributes(attributes).filter(({ name }) => !OF_NUMBERS.test(name));
}

/** The attributes that hold for any quantity at the places of some arrays. They name variables near the first. */
export function attributesOfPlace(arrays: readonly LabelledArray[]): Attribute[] {
  const near = arrays.filter(({ parts }) => parts.variable?.group === arrays[0].parts.variable?.group);
  return OF_PLACE.flatMap((name) => near.map((array) => array.findAttribute(name)).find(Boolean) ?? []);
}

/** Text as one word of a shell, for a line of history. */
export function quoted(text: string): string {
  return /^[\w=/.%+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
