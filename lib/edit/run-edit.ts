import { inContext, throwIfAborted } from '../errors.js';
import { withoutSecrets } from '../io/location.js';
import { uploadOptionsOf } from '../io/s3/options.js';
import { run } from '../steps.js';
import { deliverWarning } from '../warnings.js';
import { Editor } from './editor.js';
import type { EditOptions } from './options.js';
import { parseEdits } from './parse.js';
import { openForUpdate } from './update.js';

/**
 * The work of `edit`, loaded on first use.
 * @param mayBeDone - for a batch, whose earlier run may have been killed just after it had changed this file
 */
export async function runEdit(path: string, options: EditOptions, mayBeDone = false): Promise<void> {
  const { ifPresent = false, signal, onWarning } = options;
  const edits = parseEdits(options);
  const writer = await openForUpdate(path, { ...uploadOptionsOf(options), signal });
  const warnings: string[] = [];
  try {
    await run(
      new Editor(writer, { ifPresent, mayBeDone, warn: (text) => warnings.push(text) }).applying(edits),
      signal,
    );
    throwIfAborted(signal);
    await writer.closeDurably();
  } catch (error) {
    await writer.abortAwaited();
    throw inContext(error, { location: path });
  }
  for (const warning of warnings) deliverWarning(`${withoutSecrets(path)}: ${warning}`, onWarning);
}
