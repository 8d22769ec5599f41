import { INPUT_OPTIONS, type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { COPY_OPTIONS, copy as copyFile, type CopyOptions as FileCopyOptions } from '../copy/copy.js';
import { checkOutputName } from '../copy/format.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { openRaw } from '../file/open-dataset.js';
import { type Location, outputLocation } from '../io/location.js';
import { CHECK_OPTIONS, type LocationCheck } from '../io/policy/access-policy.js';
import { exceptOutput } from '../io/policy/rules.js';
import { checkOptions } from '../options.js';

/** What `copy` changes on the way, and which files it may read. */
export interface CopyOptions extends FileCopyOptions, InputOptions, LocationCheck {}

/**
 * Copies a file in bounded memory, as nccopy does. Values and attributes keep their bytes, and the output appears
 * whole or not at all.
 * @param input - a file, an NcML document, a list or a glob to join along time; or a file that is open or was built by hand
 * @param output - a name that promises another format, such as `out.tif`, is refused unless `format` is given
 */
export async function copy(
  input: Location | readonly Location[] | NetcdfFile,
  output: Location,
  options: CopyOptions = {},
): Promise<void> {
  checkOptions(
    options,
    input instanceof NetcdfFile ? COPY_OPTIONS : [...COPY_OPTIONS, ...INPUT_OPTIONS, ...CHECK_OPTIONS],
  );
  const choices = Object.fromEntries(Object.entries(options).filter(([key]) => COPY_OPTIONS.includes(key)));
  const path = outputLocation(output);
  checkOutputName(path, options.format);
  if (input instanceof NetcdfFile) return copyFile(input, output, choices);
  const source = await openRaw(input, {
    ...inputOptionsOf(options),
    signal: options.signal,
    onWarning: options.onWarning,
    checkLocation: exceptOutput(path, options.checkLocation),
    checkRedirects: options.checkRedirects,
  });
  await copyFile(source, output, choices, true).finally(() => source.close());
}
