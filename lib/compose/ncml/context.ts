import { IospMessage, type OpenedDataset } from '../../formats/provider.js';
import type { Input } from '../../io/input/input.js';
import type { Steps } from '../../steps.js';
import type { Scope } from '../join/scope.js';
import type { Element } from './element.js';

/** What the elements of one document are built with. */
export interface Context {
  readonly scope: Scope;
  /** The document. */
  readonly input: Input;
}

/** Naming other files is what a document is for, so it needs no leave to. */
const REACH = 'anywhere';

/** An element's `location` as a URL or an absolute path. Throws unless the document may reach it. */
export function locationOf(element: Element, { input }: Context): string {
  const written = element.required('location').replace(/^dods:\/\//, 'http://');
  return element.blame(() => input.resolve(written, REACH));
}

/** Opens a file that an element names, as it is stored. */
export function* openNamed(location: string, element: Element, { scope }: Context): Steps<OpenedDataset> {
  const addsRecords = element.flag('addRecords');
  const asked = element.count('bufferSize');
  const bufferSize = asked ? Math.min(2 ** 24, Math.max(512, asked)) : undefined;
  const file = yield* scope.open(location, { reach: REACH, bufferSize });
  if (addsRecords) file.sendIospMessage(IospMessage.addRecordStructure);
  return file;
}
