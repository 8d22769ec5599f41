import { Command, InvalidArgumentError } from 'commander';
import { queueAddress } from '../batch/redis.js';
import type { HttpOptions } from '../io/http/options.js';
import { withoutSecrets } from '../io/location.js';
import { describeResult } from './batch-report.js';
import { checkUsage } from './extract.js';
import { interruptible } from './interrupt.js';
import { addHttpFlags } from './open-flags.js';
import { onWarning, printError, printNews } from './terminal.js';

/** The flags that `batch` and `worker` share. */
export interface QueueFlags {
  readonly jobs?: number;
  readonly queue?: string;
  readonly queueName?: string;
}

interface WorkerFlags extends QueueFlags, HttpOptions {
  readonly read: string[];
  readonly write: string[];
  readonly lease: number;
}

/** Adds the flags that say where jobs run. */
export function addQueueFlags(command: Command): Command {
  return command
    .option('-j, --jobs <count>', 'files at once on this machine (default: one for each core)', parseCount)
    .option('--queue <url>', 'a BullMQ queue, as in redis://host:6379')
    .option('--queue-name <name>', 'for several queues on one server (default: netcdf)');
}

/** `netcdf worker`: does the jobs that `netcdf batch --queue` submits. */
export function workerCommand(): Command {
  const gather = (folder: string, earlier: string[] = []) => [...earlier, folder];
  const command = addHttpFlags(addQueueFlags(new Command('worker')))
    .description('do the jobs of a queue, until stopped')
    .requiredOption('--read <folder>', 'inputs must lie under this path or URL; may be repeated', gather)
    .requiredOption('--write <folder>', 'outputs must lie under this path or s3:// location; may be repeated', gather)
    .option('--lease <seconds>', "how soon a dead worker's jobs go to another", parseCount, 30);
  return command.action(async ({ queue, lease, ...flags }: WorkerFlags) => {
    if (queue === undefined) return command.error("required option '--queue <url>' not specified");
    checkUsage(command, () => queueAddress(queue, flags.queueName));
    const { work } = await import('../batch/worker.js');
    const say = (line: string) => printNews(`${line}\n`);
    await interruptible((signal) =>
      work(
        {
          ...flags,
          queue,
          leaseSeconds: lease,
          onReady: () => say('waiting for jobs'),
          onOutcome(job, { error, warnings = [] }) {
            say(describeResult({ ...job, input: withoutSecrets(job.input), error }));
            for (const warning of warnings) onWarning(warning);
          },
          onError: printError,
        },
        signal,
      ),
    );
  });
}

function parseCount(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 999.');
}
