import { elementSize, isNumeric } from '../../array/dtype.js';
import { FilterId } from '../../codecs/filter-ids.js';
import type { Format } from '../../formats/provider.js';
import type { Variable } from '../../model/variable.js';
import type { FilterInfo } from '../../stores/store.js';

/** An attribute that is not stored: its name, and its value as CDL. */
export type SpecialAttribute = readonly [name: string, text: string];

const TRUE = '"true"';
const SZIP_METHODS = 0x24;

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

/** Three filters have attributes of their own, in a fixed order whatever the pipeline's. */
function filterAttributes(filters: readonly FilterInfo[]): SpecialAttribute[] {
  const named = [FilterId.fletcher32, FilterId.shuffle, FilterId.deflate].map((id) =>
    filters.find((filter) => filter.id === id),
  );
  const [fletcher32, shuffle, deflate] = named;
  const others = filters.filter((filter) => !named.includes(filter));
  const attributes: SpecialAttribute[] = [];
  if (fletcher32) attributes.push(['_Fletcher32', TRUE]);
  if (shuffle) attributes.push(['_Shuffle', TRUE]);
  if (deflate) attributes.push(['_DeflateLevel', `${deflate.parameters[0]}`]);
  if (others.length > 0) attributes.push(['_Filter', `"${others.map(filterText).join('|')}"`]);
  return attributes;
}

/** Of szip's parameters, only what a user chooses is shown: the coding method and the block size. */
function filterText({ id, parameters }: FilterInfo): string {
  return [id, ...(id === FilterId.szip ? [parameters[0] & SZIP_METHODS, parameters[1]] : parameters)].join(',');
}
