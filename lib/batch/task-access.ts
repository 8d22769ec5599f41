import { type HttpOptions, httpOptionsOf } from '../io/http/options.js';
import { checkS3Options, type S3Options } from '../io/s3/options.js';
import type { DataTask } from './task.js';

/** Headers, credentials, the time-out and the retries. They say how a file is reached, and not what is made of it. */
export interface Access extends HttpOptions, S3Options {}

/** Those that are set among other options, checked. */
export function accessOf(options: Access): Access {
  checkS3Options(options);
  const { credentials, anonymous } = options;
  return { ...httpOptionsOf(options), ...(credentials && { credentials }), ...(anonymous && { anonymous }) };
}

/** Those that a task has among its own options. */
export function accessIn(task: DataTask): Access {
  return accessOf(('copy' in task ? task.copy : 'edit' in task ? task.edit : task.options) ?? {});
}

/** The task with these in place of its own. */
export function withAccess(task: DataTask, access: Access): DataTask {
  const replaced = <T extends Access>({ headers, timeout, retries, credentials, anonymous, ...others }: T) => ({
    ...others,
    ...access,
  });
  if ('copy' in task) return { ...task, copy: replaced(task.copy) };
  if ('edit' in task) return { ...task, edit: replaced(task.edit) };
  return task.options || Object.keys(access).length > 0 ? { ...task, options: replaced(task.options ?? {}) } : task;
}
