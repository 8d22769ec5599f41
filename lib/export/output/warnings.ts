import { Subset } from '../../analysis/subset.js';
import { NetcdfFile } from '../../file/netcdf-file.js';
import type { Variable } from '../../model/variable.js';
import { deliverWarning, type OnWarning } from '../../warnings.js';

/** The dataset that an array comes from. */
export function fileOf(array: Subset | Variable): NetcdfFile | undefined {
  const file = (array instanceof Subset ? array.parts.variable : array)?.group?.file;
  return file instanceof NetcdfFile ? file : undefined;
}

/** Tells a call's `onWarning` of all that the arrays' datasets warn of, until the function that is returned is called. */
export function watchWarnings(arrays: readonly (Subset | Variable)[], onWarning: OnWarning | undefined): () => void {
  const stops = [...new Set(arrays.map(fileOf))].map((file) => file?.watchWarnings(onWarning));
  return () => {
    for (const stop of stops) stop?.();
  };
}

/** Warns of an output. It goes by way of the subset's dataset, so that it is told as that one's own warnings are. */
export function warnOfOutput(subset: Subset, message: string, onWarning: OnWarning | undefined): void {
  const file = fileOf(subset);
  if (file) file.warn(message);
  else deliverWarning(message, onWarning);
}
