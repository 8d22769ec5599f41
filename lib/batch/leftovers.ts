import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '../io/local/folder-entries.js';
import { isInBucket } from '../io/location.js';
import { removeIfAbandoned, targetOfPending } from '../io/output/pending-names.js';
import type { UploadOptions } from '../io/s3/options.js';
import { removeUnfinishedUploads } from '../io/s3/write/objects.js';
import { targetAt } from '../io/s3/write/target.js';
import { pause, type Steps } from '../steps.js';
import { DigestMap } from './digest-map.js';
import type { Plan } from './plan.js';

/** Removes the temporary files and the unfinished uploads that killed attempts at this batch's outputs left, and no others. */
export function* removeLeftovers(plan: Plan, options: UploadOptions): Steps {
  if (isInBucket(plan.folder)) {
    const { bucket, key } = targetAt(`${plan.folder}/_`, options);
    const isOurs = (each: string) => plan.writes(bucket.locationOf(each));
    if (plan.length > 0) yield* removeUnfinishedUploads(bucket, key.slice(0, -1), isOurs);
    return;
  }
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
