import type { FileModel } from '../../model/file-model.js';
import type { Warn } from './products/product.js';

/** A file of many damaged messages would otherwise give a warning for each. */
const MAX_WARNINGS = 20;

/** Passes a file's first warnings on, and then says that there are more. */
export function limitedWarnings(file: FileModel): Warn {
  const given = new Set<string>();
  return (message) => {
    if (given.has(message) || given.size > MAX_WARNINGS) return;
    given.add(message);
    file.warn(
      given.size > MAX_WARNINGS ? `there are more than ${MAX_WARNINGS} warnings; the rest are not given` : message,
    );
  };
}
