import { fstatSync } from 'node:fs';

const STANDARD_ERROR = 2;

/** A bar on standard error. */
export interface ProgressBar {
  update(done: number, total: number): void;
  stop(): void;
}

/**
 * A progress bar with the time left, or nothing where standard error is no terminal.
 * @param unit - what is counted, to show the count and the rate too
 */
export async function progressBar(label: string, unit?: string): Promise<ProgressBar | undefined> {
  // The first test spares most runs the loading of Node's streams.
  if (!fstatSync(STANDARD_ERROR).isCharacterDevice() || !process.stderr.isTTY) return undefined;
  const { SingleBar } = (await import('cli-progress')).default;
  const amount = unit ? `{value}/{total} ${unit}, {rate}/s` : '{percentage}%';
  const format = `${label} [{bar}] ${amount}, {eta_formatted} left`;
  const bar = new SingleBar({ format, barsize: 24, etaBuffer: 100, clearOnComplete: true, linewrap: true });
  const started = performance.now();
  bar.start(1, 0, { rate: 0 });
  return {
    update(done, total) {
      bar.setTotal(total);
      bar.update(done, { rate: ((1000 * done) / (performance.now() - started)).toFixed(1) });
    },
    stop: () => bar.stop(),
  };
}
