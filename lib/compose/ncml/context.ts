import { dirname, resolve } from 'node:path';
import { optionName } from '../../errors.js';
import type { NetcdfFile } from '../../file/netcdf-file.js';
import { isUrl, localPath } from '../../io/location.js';
import type { Steps } from '../../steps.js';
import type { Scope } from '../join/scope.js';
import type { Element } from './element.js';

/** What the elements of one document are built with. */
export interface Context {
  readonly scope: Scope;
  /** The document's URL, or its absolute path. */
  readonly location: string;
  /** Opens a file that the document names, as it is stored. */
  open(location: string, element: Element): Steps<NetcdfFile>;
}

/** An element's `location` as a URL or an absolute path. A document from a server can name no local file. */
export function locationOf(element: Element, { location: document, scope }: Context): string {
  const written = element.required('location').replace(/^dods:\/\//, 'http://');
  if (scope.options.allowExternalFiles === false) {
    throw element.error('UNSUPPORTED', `it names another file, and ${optionName('allowExternalFiles')} is false`);
  }
  if (isUrl(written)) return written;
  if (!isUrl(document)) return element.blame(() => resolve(dirname(document), localPath(written)));
  const url = URL.canParse(written, document) ? new URL(written, document).href : '';
  if (!isUrl(url)) throw element.invalid('location', 'a URL, in a document that is not local');
  return url;
}
