import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

function filesUnder(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function digest(inputs, extra) {
  const hash = createHash('sha256').update(extra);
  for (const path of inputs.flatMap(filesUnder)) hash.update(path).update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}

/** Runs a step unless the stamp in its output folder shows that it has run on the same inputs. */
export async function whenStale({ output, inputs, extra = '', force = false }, step) {
  const stamp = join(ROOT, output, '.stamp');
  const wanted = digest(inputs, extra);
  if (!force && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  await step();
  writeFileSync(stamp, wanted);
}
