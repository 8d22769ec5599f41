import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import { degreesNamed } from '../axis-type.js';
import { groupIndex } from '../variable-index.js';
import type { Convention, ConventionContext } from './convention.js';
import { isPhony } from './named-dimensions.js';

/**
 * HDF5 datasets without dimensions. The C library gives the axes of one length a single dimension within a group; this
 * does the same across groups, so that arrays of one shape lie side by side in a table.
 */
export const hdf5Shapes: Convention = {
  name: 'HDF5 shapes',
  match(file, context) {
    let shared: Map<Dimension, Dimension> | undefined;
    return {
      adjust(variable) {
        if (!variable.dimensions.some(isPhony)) return undefined;
        shared ??= sharedDimensions(file);
        warnOfSquareGrid(variable, context);
        const dimensions = variable.dimensions.map((own) => shared?.get(own) ?? own);
        return dimensions.every((each, dim) => each === variable.dimensions[dim]) ? undefined : { dimensions };
      },
    };
  },
};

/** Each group's first phony dimension of a length becomes one dimension of the root, its second another, and so on. */
function sharedDimensions(file: FileModel): Map<Dimension, Dimension> {
  const alike = new Map<string, Dimension[]>();
  for (const group of file.rootGroup.walk()) {
    const counts = new Map<string, number>();
    for (const dimension of group.dimensions.filter(isPhony)) {
      const kind = `${dimension.length} ${dimension.isUnlimited}`;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const key = `${kind} ${counts.get(kind)}`;
      if (!alike.get(key)?.push(dimension)) alike.set(key, [dimension]);
    }
  }
  const shared = new Map<Dimension, Dimension>();
  for (const dimensions of alike.values()) {
    if (dimensions.length === 1) continue;
    const [{ name, length, isUnlimited, group }] = dimensions;
    const one =
      group === file.rootGroup ? dimensions[0] : new Dimension(name, length, { isUnlimited, group: file.rootGroup });
    for (const dimension of dimensions) shared.set(dimension, one);
  }
  return shared;
}

const degreeLists = groupIndex((variable) => (variable.rank === 1 && degreesNamed(variable.name) ? ['degrees'] : []));

/** With as many latitudes as longitudes, both seem to run along the first axis, like the places of stations. */
function warnOfSquareGrid({ fullName, shape, group }: Variable, { warn }: ConventionContext): void {
  const length = shape.find((each, dim) => each > 1 && shape.indexOf(each) < dim);
  if (length === undefined || !group || !degreeLists(group, 'degrees').some(({ size }) => size === length)) return;
  const doubt = `two of its unnamed axes are ${length} long, and latitude and longitude are both taken to run along the first`;
  warn(`variable "${fullName}": ${doubt}`);
}
