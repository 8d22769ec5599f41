import { copy } from '../dataset/copy.js';
import { runEdit } from '../edit/run-edit.js';
import { NetcdfError } from '../errors.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { building } from '../formats/building.js';
import { outputLocation, withoutSecrets } from '../io/location.js';
import type { LocationCheck } from '../io/policy/access-policy.js';
import { uploadOptionsOf } from '../io/s3/options.js';
import { run } from '../steps.js';
import { throughTemporary } from './function-output.js';
import type { EditTask, Job } from './task.js';
import type { Access } from './task-access.js';

/** How a job reaches its input, and where its warnings go. */
interface Reading extends Access, LocationCheck {
  readonly onWarning: (message: string) => void;
  readonly signal?: AbortSignal;
}

/**
 * Edits a file in place if it is its own output, and else a copy of it, which appears whole.
 * @param checkWritable - a worker's check of all that it changes
 */
export async function performEdit(
  { input, output }: Job,
  { edit }: EditTask,
  reading: Reading,
  checkWritable: LocationCheck['checkLocation'],
): Promise<void> {
  const { onWarning, signal } = reading;
  const access = uploadOptionsOf(reading);
  if (withoutSecrets(input) !== withoutSecrets(output)) {
    return throughTemporary(output, access, async (path) => {
      await copy(input, path, reading);
      const named = (text: string) => text.replace(path, withoutSecrets(input));
      await runEdit(path, { ...edit, signal, onWarning: (text) => onWarning(named(text)) }).catch((error) => {
        throw error instanceof NetcdfError
          ? new NetcdfError(error.code, error.reason, { variable: error.variable })
          : error;
      });
    });
  }
  const path = outputLocation(output);
  // The arrays of a store may be links that lead elsewhere.
  if (checkWritable) {
    const file = await NetcdfFile.open(path, { ...access, signal, checkLocation: checkWritable, onWarning() {} });
    await run(building(file), signal).finally(() => file.close());
  }
  await runEdit(path, { ...edit, ...access, signal, onWarning }, true);
}
