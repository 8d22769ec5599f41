import type { LabelledArray, SubsetDimension, SubsetParts } from '../../labelled/labelled-array.js';
import type { Groups } from './groups.js';

/** What a reduction does to the dimensions of a subset. */
export interface Plan {
  readonly source: LabelledArray;
  /** The dimensions that go. */
  readonly reduced: readonly string[];
  /** One whose elements fall into groups, and what takes its place. */
  readonly grouped?: Pick<SubsetParts, 'coordinates' | 'ragged'> & {
    readonly name: string;
    readonly groups: Groups;
    readonly dimension: SubsetDimension;
    /** What `cell_methods` names for it. */
    readonly over: readonly string[];
  };
}
