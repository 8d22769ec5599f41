import type { BatchSummary, FileResult } from '../batch/batch.js';
import { progressBar } from './progress.js';
import { onWarning, print, printable, printError } from './terminal.js';

/** Shows how a batch goes. */
export interface BatchReporter {
  update(summary: BatchSummary, file?: FileResult): void;
  stop(): void;
  conclude(summary: BatchSummary): Promise<void>;
}

/** One line for a file that has ended. */
export function describeResult({ input, output, error }: Omit<FileResult, 'warnings'>): string {
  return printable(error ? `failed ${input}: ${error.message.replace(`${input}: `, '')}` : `wrote ${output}`);
}

/** JSON Lines if asked; else a bar on a terminal, or a plain line for each file. */
export async function batchReporter(json = false): Promise<BatchReporter> {
  if (json) {
    return {
      update: (_, file) => file && process.stdout.write(`${JSON.stringify({ type: 'file', ...file })}\n`),
      stop() {},
      conclude: (summary) => print(`${JSON.stringify({ type: 'summary', ...summary })}\n`),
    };
  }
  const bar = await progressBar('batch', 'files');
  const warnings: string[] = [];
  return {
    update({ total, skipped, written, failed }, file) {
      bar?.update(written + failed.length, total - skipped);
      if (file && !bar) process.stdout.write(`${describeResult(file)}\n`);
      warnings.push(...(file?.warnings ?? []));
    },
    stop: () => bar?.stop(),
    async conclude({ total, skipped, written, failed }) {
      for (const warning of warnings) onWarning(warning);
      for (const file of failed) printError(describeResult(file));
      await print(
        `${total} file${total === 1 ? '' : 's'}: ${written} written, ${skipped} up to date, ${failed.length} failed\n`,
      );
    },
  };
}
