import { describeValue, NetcdfError } from '../../../errors.js';
import type { Dimension } from '../../../model/dimension.js';
import type { FileModel } from '../../../model/file-model.js';
import { suggestNames } from '../../../model/names.js';

/**
 * The dimensions that can grow in an update, besides those that are stored as unlimited. Zarr fixes no length, so by
 * default they are all that could be a record dimension: those that come first in every array that has them.
 */
export function growingDimensions(file: FileModel, names: readonly string[] | undefined): Set<Dimension> {
  if (names) return new Set(names.map((name) => dimensionNamed(file, name)));
  const inner = new Set(file.variables.flatMap(({ dimensions }) => dimensions.slice(1)));
  return new Set(file.variables.flatMap(({ dimensions }) => dimensions.slice(0, 1)).filter((each) => !inner.has(each)));
}

function dimensionNamed({ dimensions }: FileModel, name: string): Dimension {
  const found = dimensions.find(({ fullName }) => fullName === name.replace(/^\//, ''));
  if (found) return found;
  const hint = suggestNames(
    name,
    dimensions.map(({ fullName }) => fullName),
  );
  throw new NetcdfError('NOT_FOUND', `no dimension ${describeValue(name)}; ${hint}`);
}
