import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '../io/local/folder-entries.js';
import { removeIfAbandoned, targetOfPending } from '../io/output/pending-names.js';
import { pause, type Steps } from '../steps.js';
import { DigestMap } from './digest-map.js';
import type { Plan } from './plan.js';

/** Removes the temporary files that killed attempts at this batch's outputs left, and no others. */
export function* removeLeftovers(plan: Plan): Steps {
  const seen = new DigestMap();
  for (const folder of plan.outputFolders()) {
    yield* pause();
    if (seen.get(folder) !== undefined) continue;
    seen.set(folder, 0);
    if (!existsSync(folder)) continue;
    yield* listFolder(folder, (entries) => {
      for (const { name } of entries) {
        const target = targetOfPending(name);
        if (target && plan.writes(join(folder, target))) removeIfAbandoned(join(folder, name));
      }
    });
  }
}
