import { bySections } from '../array/computed/fill.js';
import type { CompoundValue, DType, Storage } from '../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../array/index.js';
import type { Section } from '../array/indexing/section.js';
import { sizeOf } from '../array/indexing/shape.js';
import { sectionOf } from '../array/read-steps.js';
import { allocate } from '../array/storage.js';
import { ComputedStore } from './computed-store.js';
import type { VariableStore } from './store.js';

/** A field of a compound type; `shape` is empty unless the field is an array. */
interface Member {
  readonly name: string;
  readonly dtype: DType;
  readonly shape: readonly number[];
}

/** Serves one member of a compound array by reading whole elements and taking the member from each. */
export function memberStore(parent: MultiArray, member: Member): VariableStore {
  const outer = ({ origin, shape, stride }: Section) => {
    const { rank } = parent;
    return { origin: origin.slice(0, rank), shape: shape.slice(0, rank), stride: stride.slice(0, rank) };
  };
  return new ComputedStore(
    bySections(function* (section) {
      return extract(yield* sectionOf(parent, outer(section)), member, section);
    }),
  );
}

/** One member of each element, with the member's own shape after theirs. */
export function memberOfElements(
  elements: MultiArrayImpl,
  name: string,
  dtype: DType,
  shape: readonly number[],
): MultiArrayImpl {
  const storage = allocate(dtype, elements.size * sizeOf(shape));
  let next = 0;
  for (const element of elements.storage as CompoundValue[]) {
    const value = element[name];
    if (shape.length === 0) storage[next++] = value;
    else for (const item of value as Storage) storage[next++] = item;
  }
  return new MultiArrayImpl([...elements.shape, ...shape], storage, dtype);
}

function extract(elements: MultiArrayImpl, member: Member, { origin, shape, stride }: Section): MultiArray {
  const whole = memberOfElements(elements, member.name, member.dtype, member.shape);
  if (member.shape.length === 0) return whole;
  const inner = (list: readonly number[], rest: number) => list.map((n, dim) => (dim < elements.rank ? rest : n));
  return whole.readSync({ origin: inner(origin, 0), shape, stride: inner(stride, 1) });
}
