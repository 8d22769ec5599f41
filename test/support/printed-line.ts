import type { ChildProcessWithoutNullStreams } from 'node:child_process';

/** Waits until a process prints something, and fails with all that it printed if it ends first. */
export function printedLine(child: ChildProcessWithoutNullStreams, pattern: RegExp): Promise<void> {
  return new Promise((resolve, reject) => {
    let printed = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => {
        printed += data;
        if (pattern.test(printed)) resolve();
      });
    child.on('error', reject).on('close', () => reject(new Error(`it never printed ${pattern}:\n${printed}`)));
  });
}
