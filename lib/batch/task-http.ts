// The headers, the time-out and the retries of a task. They say how an input is reached, and not what is made of it.
import { type HttpOptions, httpOptionsOf } from '../io/http/options.js';
import type { DataTask } from './task.js';

/** Those that a task has among its own options. */
export function httpOptionsIn(task: DataTask): HttpOptions {
  return httpOptionsOf(('copy' in task ? task.copy : task.options) ?? {});
}

/** The task with these in place of its own. */
export function withHttpOptions(task: DataTask, http: HttpOptions): DataTask {
  const replaced = <T extends HttpOptions>({ headers, timeout, retries, ...others }: T) => ({ ...others, ...http });
  if ('copy' in task) return { ...task, copy: replaced(task.copy) };
  return task.options || Object.keys(http).length > 0 ? { ...task, options: replaced(task.options ?? {}) } : task;
}
