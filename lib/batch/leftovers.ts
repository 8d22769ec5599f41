import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { targetOfPending } from '../source/pending-file.js';
import type { Job } from './task.js';

/** Removes the temporary files that killed attempts at these jobs left, and no others. */
export function removeLeftovers(jobs: readonly Job[]): void {
  const outputs = new Set(jobs.map(({ output }) => output));
  for (const folder of new Set(jobs.map(({ output }) => dirname(output)))) {
    for (const name of existsSync(`${folder}/`) ? readdirSync(folder) : []) {
      const target = targetOfPending(name);
      if (target && outputs.has(join(folder, target))) rmSync(join(folder, name), { recursive: true, force: true });
    }
  }
}
