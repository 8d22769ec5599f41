import type { FileResult } from '../batch/batch.js';
import type { Tally } from '../batch/run-batch.js';
import { HeldLines } from './held-lines.js';
import { progressBar } from './progress.js';
import { onWarning, print, printable, printError, printNews, printPieces } from './terminal.js';

/** Shows how a batch goes. */
export interface BatchReporter {
  update(tally: Tally, file?: FileResult): void;
  stop(): void;
  conclude(tally: Tally): Promise<void>;
}

/** One line for a file that has ended. */
export function describeResult({ input, output, error }: Omit<FileResult, 'warnings'>): string {
  return printable(error ? `failed ${input}: ${error.message.replace(`${input}: `, '')}` : `wrote ${output}`);
}

/** JSON Lines if asked; else a bar on a terminal, or a plain line for each file. */
export async function batchReporter(json = false): Promise<BatchReporter> {
  if (json) return jsonReporter();
  const bar = await progressBar('batch', 'files');
  const [warnings, failures] = [new HeldLines(), new HeldLines()];
  return {
    update({ total, skipped, written, failed }, file) {
      bar?.update(written + failed, total - skipped);
      if (!file) return;
      if (!bar) printNews(`${describeResult(file)}\n`);
      if (file.error) failures.push(describeResult(file));
      for (const warning of file.warnings) {
        if (bar) warnings.push(printable(warning));
        else onWarning(warning);
      }
    },
    // An interrupted batch prints its warnings too, since the next run skips those files.
    stop() {
      bar?.stop();
      for (const warning of warnings) onWarning(warning);
    },
    async conclude({ total, skipped, written, failed }) {
      for (const failure of failures) printError(failure);
      await print(
        `${total} file${total === 1 ? '' : 's'}: ${written} written, ${skipped} up to date, ${failed} failed\n`,
      );
    },
  };
}

function jsonReporter(): BatchReporter {
  const failures = new HeldLines();
  function* summary({ total, skipped, written }: Tally): Generator<Buffer> {
    yield Buffer.from(`{"type":"summary","total":${total},"skipped":${skipped},"written":${written},"failed":[`);
    let separator = '';
    for (const failure of failures) {
      yield Buffer.from(separator + failure);
      separator = ',';
    }
    yield Buffer.from(']}\n');
  }
  return {
    update(_, file) {
      if (file) printNews(`${JSON.stringify({ type: 'file', ...file })}\n`);
      if (file?.error) failures.push(JSON.stringify(file));
    },
    stop() {},
    conclude: (tally) => printPieces(summary(tally)),
  };
}
