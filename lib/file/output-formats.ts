import { invalidArgument } from '../errors.js';
import type { OutputFormat } from '../formats/output-format.js';
import { checkOptions } from '../options.js';
import type { NetcdfFile } from './netcdf-file.js';
import { BUILT_IN_FORMATS } from './open/built-in-formats.js';

function builtInFormats(): OutputFormat[] {
  return BUILT_IN_FORMATS.flatMap(({ outputs }) => outputs?.() ?? []);
}

/** The latest comes first. */
let registered: readonly OutputFormat[] = [];

/** Adds a format. It takes the place of any registered one that has its name. */
export function registerFormat(format: OutputFormat): void {
  checkFormat(format);
  registered = [format, ...registered.filter(({ name }) => name !== format.name)];
}

/** Takes a registered format away, and tells whether it was there. */
export function unregisterFormat(format: OutputFormat): boolean {
  const wasThere = isRegistered(format);
  registered = registered.filter((other) => other !== format);
  return wasThere;
}

/** Whether a format is a user's, which other threads and processes do not know. */
export function isRegistered(format: OutputFormat): boolean {
  return registered.includes(format);
}

/** Every format that can be written. */
export function outputFormats(): OutputFormat[] {
  return [...builtInFormats(), ...registered];
}

/** The format of a name, if there is one. */
export function findFormat(name: string | undefined): OutputFormat | undefined {
  return outputFormats().find((format) => format.name === name);
}

/** The format in which an open file would be written. */
export function formatOfFile({ format, fileTypeId, iosp }: Pick<NetcdfFile, 'format' | 'fileTypeId' | 'iosp'>) {
  const isItsOwn = (output: OutputFormat) => iosp !== undefined && output.isFormatOf?.(iosp);
  return findFormat(format ?? fileTypeId) ?? builtInFormats().find(isItsOwn);
}

/** The format of a name that a caller has given. */
export function formatNamed(name: string): OutputFormat {
  const format = findFormat(name);
  if (format) return format;
  const names = outputFormats().map((each) => each.name);
  throw invalidArgument('format', `one of ${names.join(', ')}`, name);
}

/** The format of a new file of which nothing is asked. */
export function simplestFormat(): OutputFormat {
  return formatNamed('classic');
}

/** The format that can hold whatever a model defines, in chunks of any shape. */
export function mostGeneralFormat(): OutputFormat {
  return formatNamed('netcdf4');
}

/** The formats that have the extension that a path ends in. Of `.zip` and `.zarr.zip`, only the longer counts. */
export function formatsOfExtension(path: string): OutputFormat[] {
  const matchOf = (format: OutputFormat) => extensionOf(pathFor(format, path), format.extensions)?.length ?? 0;
  const longest = Math.max(1, ...outputFormats().map(matchOf));
  return outputFormats().filter((format) => matchOf(format) === longest);
}

/** An output's path as a format takes it: that of a folder without the slashes that it may end in. */
export function pathFor(format: OutputFormat | undefined, path: string): string {
  return format?.isFolder ? path.replace(/(?<=[^/])\/+$/, '') : path;
}

/** Whether an output is a folder of objects, by the format that is named or else by its extension. */
export function isFolderOutput(location: string, named: string | undefined): boolean {
  return (named === undefined ? formatsOfExtension(location)[0] : findFormat(named))?.isFolder ?? false;
}

/** The longest of some extensions that a path ends in, as the path spells it. */
export function extensionOf(path: string, extensions: readonly string[] = []): string | undefined {
  const endings = extensions.filter((extension) => path.toLowerCase().endsWith(extension.toLowerCase()));
  return endings.length > 0 ? path.slice(-Math.max(...endings.map(({ length }) => length))) : undefined;
}

/**
 * The format of a new file: the one that the caller names, or else the one that its extension stands for.
 * @param usual - is taken if the extension stands for no format, or for this one among others
 */
export function chooseFormat(path: string, named: string | undefined, usual: OutputFormat): OutputFormat {
  if (named !== undefined) return formatNamed(named);
  const candidates = formatsOfExtension(path);
  return candidates.length === 0 || candidates.includes(usual) ? usual : candidates[0];
}

function checkFormat(format: OutputFormat): void {
  if (typeof format !== 'object' || format === null)
    throw invalidArgument('format', 'an object with a name and a writer', format);
  checkOptions(format, ['name', 'extensions', 'writer', 'hasChunks', 'unlimited']);
  const { name, extensions = [], writer, unlimited = 'any' } = format;
  if (typeof name !== 'string' || name === '' || builtInFormats().some((other) => other.name === name))
    throw invalidArgument('name', 'one that no built-in format has', name);
  const isExtension = (text: unknown) => typeof text === 'string' && /^(\.[^./]+)+$/.test(text);
  if (!Array.isArray(extensions) || !extensions.every(isExtension))
    throw invalidArgument('extensions', 'a list such as [".grid"]', extensions);
  if (typeof writer !== 'function' || !writer.prototype)
    throw invalidArgument('writer', 'a class that implements IOServiceProviderWriter', writer);
  if (!['none', 'first', 'any'].includes(unlimited))
    throw invalidArgument('unlimited', '"none", "first" or "any"', unlimited);
}
