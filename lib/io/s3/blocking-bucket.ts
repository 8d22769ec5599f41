import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads';
import { PACKAGE_ROOT } from '../../addon.js';
import { type CallerFlags, callerFlags, type ErrorCode, NetcdfError } from '../../errors.js';
import type { BucketAddress } from './address.js';
import { Bucket, type BucketOptions, type Call, type Reply } from './bucket.js';

const START_MS = 30_000;

/** A call for the thread that makes them. */
export interface Errand {
  readonly address: BucketAddress;
  readonly options: BucketOptions;
  readonly call: Call;
  readonly flags: CallerFlags | undefined;
}

/** How it ended. */
export type ErrandResult =
  | { readonly reply: Reply }
  | { readonly code: ErrorCode; readonly reason: string; readonly location?: string; readonly cause: unknown };

/** The two threads' ends of their line. The helper sets `done` to 1 when it has started, and after each errand. */
export interface Line {
  readonly port: MessagePort;
  readonly done: Int32Array;
}

let line: Line | undefined;

/** A bucket for the blocking methods of a writer. Node has no blocking sockets, so another thread makes those calls. */
export class BlockingBucket extends Bucket {
  /** Whether any call has blocked so far. */
  hasBlocked = false;

  /** Throws if no call can block. */
  checkMayBlock(key: string): void {
    if (!this.options.credentials) return;
    const reason = 'a credentials function cannot be called while the thread is blocked';
    throw new NetcdfError('ASYNC_ONLY', `${reason}; await write(), append() and closeAwaited() instead`, {
      location: this.locationOf(key),
    });
  }

  override sendSync(call: Call): Reply {
    this.checkMayBlock(call.subject ?? call.key);
    this.hasBlocked = true;
    line ??= startHelper();
    const { timeout, retries, isForOutput } = this.options;
    const errand: Errand = {
      address: this.address,
      options: { timeout, retries, isForOutput },
      call,
      flags: callerFlags(),
    };
    Atomics.store(line.done, 0, 0);
    line.port.postMessage(errand);
    // The wake-up for the errand before may come after this one has begun.
    while (Atomics.load(line.done, 0) === 0) Atomics.wait(line.done, 0, 0);
    const result = receiveMessageOnPort(line.port)?.message as ErrandResult;
    if ('reply' in result) return result.reply;
    throw new NetcdfError(result.code, result.reason, result);
  }
}

function startHelper(): Line {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Line = { port: port2, done };
  const file = join(PACKAGE_ROOT, 'dist/bucket-thread.js');
  const worker = new Worker(file, { workerData, transferList: [port2], env: SHARE_ENV, execArgv: [] });
  worker.on('error', () => {}).unref();
  if (Atomics.wait(done, 0, 0, START_MS) !== 'timed-out') return { port: port1, done };
  void worker.terminate();
  throw new NetcdfError('IO', 'the thread that talks to S3 for blocking calls did not start');
}
