import { checkOutputName } from '../copy/format.js';
import { NetcdfError } from '../errors.js';
import { findFormat, formatsOfExtension, isRegistered } from '../file/output-formats.js';
import { type DataTask, formatNamedBy } from './task.js';

/** Refuses a format that the threads would not write. They know none that was registered on this one. */
export function checkOutputFormat(output: string, task: DataTask): void {
  const named = formatNamedBy(task);
  if (!('extract' in task)) checkOutputName(output, named);
  const format = named ? findFormat(named) : formatsOfExtension(output)[0];
  if (!format || !isRegistered(format)) return;
  const reason = `the ${format.name} format is registered on this thread only; give batch a module that registers and writes it`;
  throw new NetcdfError('UNSUPPORTED', reason, { location: output });
}
