import { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';

/** Whether it stands for an axis of an HDF5 dataset to which the file gives no dimension. */
export function isPhony({ name }: Dimension): boolean {
  return /^phony_dim_\d+$/.test(name);
}

/** The dimensions that a producer names in its own way, so that variables with one name for an axis share it. */
export class NamedDimensions {
  readonly #made = new Map<Group, Map<string, Dimension>>();

  /** The dimension of a name in a group. One of another length gets that length after its name. */
  get(group: Group, name: string, length: number): Dimension {
    const made = this.#made.get(group) ?? new Map<string, Dimension>();
    this.#made.set(group, made);
    const stored = group.findDimension(name);
    const found = made.get(name) ?? (stored?.length === length || stored?.group === group ? stored : undefined);
    if (found) return found.length === length ? found : this.get(group, `${name}_${length}`, length);
    const dimension = new Dimension(name, length, { group });
    made.set(name, dimension);
    return dimension;
  }

  /** A variable's dimensions with the phony ones named; none if it has no such, or the names are not one an axis. */
  of(variable: Variable, group: Group, names: readonly string[]): Dimension[] | undefined {
    const { dimensions } = variable;
    if (names.length !== dimensions.length || !dimensions.some(isPhony) || !names.every(Boolean)) return undefined;
    return dimensions.map((own, dim) =>
      isPhony(own) ? this.get(group, names[dim].replaceAll('/', '_'), own.length) : own,
    );
  }
}
