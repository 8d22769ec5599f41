import { elementSize, isNumeric } from '../../array/dtype.js';
import { FilterId } from '../../chunks/index.js';
import type { Format } from '../../formats/provider.js';
import type { FilterInfo } from '../../model/store.js';
import type { Variable } from '../../model/variable.js';

/** An attribute that is not stored: its name, and its value as CDL. */
export type SpecialAttribute = readonly [name: string, text: string];

const TRUE = '"true"';

/** What `ncdump -s` says about how a variable is stored. */
export function storageAttributes(variable: Variable, format: Format | undefined): SpecialAttribute[] {
  if (format === 'classic' || format === '64bit-offset') return [];
  if (format === 'cdf5') return [['_Storage', '"contiguous"']];
  const { type, storageInfo } = variable;
  if (!storageInfo) return [];
  const { layout, chunks, filters = [], byteOrder, noFill } = storageInfo;
  const attributes: SpecialAttribute[] = [['_Storage', `"${layout}"`]];
  if (layout === 'chunked' && chunks) attributes.push(['_ChunkSizes', chunks.join(', ')]);
  attributes.push(...filterAttributes(filters));
  if (typeof type === 'string' && isNumeric(type) && elementSize(type) > 1) {
    attributes.push(['_Endianness', `"${byteOrder ?? 'little'}"`]);
  }
  if (noFill) attributes.push(['_NoFill', TRUE]);
  return attributes;
}

function filterAttributes(filters: readonly FilterInfo[]): SpecialAttribute[] {
  const attributes: SpecialAttribute[] = [];
  const others: string[] = [];
  for (const { id, parameters } of filters) {
    if (id === FilterId.fletcher32) attributes.push(['_Fletcher32', TRUE]);
    else if (id === FilterId.shuffle) attributes.push(['_Shuffle', TRUE]);
    else if (id === FilterId.deflate) attributes.push(['_DeflateLevel', `${parameters[0]}`]);
    else others.push([id, ...parameters].join(','));
  }
  if (others.length > 0) attributes.push(['_Filter', `"${others.join('|')}"`]);
  return attributes;
}
