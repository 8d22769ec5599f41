import { fstatSync } from 'node:fs';
import { NetcdfError } from '../../../errors.js';
import { checkStillNamed } from '../../../io/output/intact-file.js';
import type { Group } from '../../../model/group.js';
import { pause, type Steps } from '../../../steps.js';
import type { OutputFile } from '../../hdf5/write/output-file.js';
import { CommittedFile } from './committed-file.js';
import { type Commit, WrittenFile } from './written-file.js';

/** A larger file is never rewritten for the sake of a share of its space. */
const MAX_COMPACTED_BYTES = 2 ** 30;
/** A file that has had fewer updates is left in place. */
const MIN_UPDATES = 32;
/** How many unused bytes are never worth a new file: while a writer goes on, and after few updates. */
const WASTE_WHILE_OPEN = 2 ** 18;
const WASTE_OF_FEW_UPDATES = 2 ** 20;

/**
 * Whether so much of a file is unused that copying the rest to a new one pays. Over many updates the copies then cost a
 * fixed multiple of what the updates leave unused.
 * @param isOwn - whether this writer created the file
 */
export function isWorthCompacting({ ledger, end }: OutputFile, closes: boolean, isOwn: boolean): boolean {
  const { unusedBytes: unused, updates } = ledger;
  const used = end - unused;
  if (unused > Math.max(2 * used, WASTE_OF_FEW_UPDATES)) return true;
  if (used > MAX_COMPACTED_BYTES || (updates < MIN_UPDATES && !isOwn)) return false;
  return unused > (closes ? used / 6 : Math.max(used / 2, WASTE_WHILE_OPEN));
}

/**
 * Replaces a file that has just been committed by one without unused space, and gives that. Readers that have the old
 * one open keep it. Throws, leaving the old one, if the new file would differ in anything else.
 */
export function* compacting(old: WrittenFile, root: Group, commit: Commit, bufferBytes?: number): Steps<WrittenFile> {
  const { path, handle, ledger } = old.file;
  checkStillNamed(path, handle);
  if (fstatSync(handle.descriptor).nlink > 1) throw new NetcdfError('UNSUPPORTED', 'it has a second name');
  const committed = new CommittedFile(path);
  let next: WrittenFile | undefined;
  try {
    yield* committed.checkingRewritable();
    next = WrittenFile.create(path, true, bufferBytes);
    next.file.ledger.updates = ledger.updates;
    for (const variable of [...root.walk()].flatMap((group) => group.variables)) {
      next.copyFrom(variable, committed.valuesOf(variable));
      yield* pause();
    }
    yield* next.committing(root, { ...commit, durable: true }, () => {
      checkStillNamed(path, handle);
      old.file.checkIntact();
    });
    next.takeOver(old);
    return next;
  } catch (error) {
    next?.close();
    throw error;
  } finally {
    committed.close();
  }
}
