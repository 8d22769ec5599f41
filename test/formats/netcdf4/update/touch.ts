import { NetcdfError, NetcdfWriter } from '../../../../lib/index.js';

/** Changes every object of a file without changing what it means, but for things called "added". */
export function touchEverything(path: string): void {
  const out = NetcdfWriter.open(path);
  try {
    for (const group of out.file.rootGroup.walk()) out.addAttribute('added', 1, { owner: group });
    for (const variable of out.file.variables) {
      out.addAttribute('added', 'text', { owner: variable });
      const last = variable.shape.map((length) => length - 1);
      const index = variable.isUnlimited ? last.map(() => 0) : last;
      try {
        if (variable.size > 0 && variable.size < 2e6) variable.set(index, variable.get(index));
      } catch (error) {
        if (!(error instanceof NetcdfError && ['UNSUPPORTED', 'VALUE_OUT_OF_RANGE'].includes(error.code))) throw error;
      }
    }
    if (!out.file.findVariable('added')) out.addVariable('added', 'int16').set([], 7);
    out.close();
  } finally {
    out.abort();
  }
}
