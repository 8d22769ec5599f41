import type { VariableStore } from '../../../stores/store.js';
import type { Datatype } from '../datatype.js';
import { DecodingStore } from './decoding-store.js';

/** The stored bytes of values such as compounds, and their type, unless the bytes point to other parts of the file. */
export function plainRecordsOf(store: VariableStore): Pick<DecodingStore, 'raw' | 'type'> | undefined {
  return store instanceof DecodingStore && !pointsElsewhere(store.type) ? store : undefined;
}

function pointsElsewhere(type: Datatype): boolean {
  if (type.class === 'compound') return type.members.some((member) => pointsElsewhere(member.type));
  if (type.class === 'array') return pointsElsewhere(type.base);
  return type.class === 'variable-string' || type.class === 'sequence' || type.class === 'reference';
}
