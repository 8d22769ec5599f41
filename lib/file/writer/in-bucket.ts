// What a writer does differently at an s3:// location.
import { NetcdfError } from '../../errors.js';
import { MAY_BLOCK, type UploadOptions, uploadOptionsOf } from '../../io/s3/options.js';
import { targetAt } from '../../io/s3/write/target.js';
import { type Steps, step } from '../../steps.js';
import { NetcdfFile } from '../netcdf-file.js';
import { isFolderOutput } from '../output-formats.js';

/** Opens the dataset that is to be updated. Only a folder of objects can be, since no object can change in part. */
export function openInBucket(location: string, given: UploadOptions): Steps<NetcdfFile> {
  const root = location.replace(/\/$/, '');
  const { bucket, key } = targetAt(root, given);
  if (root === location && !isFolderOutput(location, undefined)) {
    const reason = 'an object in a bucket cannot be changed in place; update a local copy, or write a .zarr store';
    throw new NetcdfError('UNSUPPORTED', reason, { location });
  }
  const options = { ...uploadOptionsOf(given), onWarning() {} };
  const openSync = () => {
    bucket.checkMayBlock(key);
    return NetcdfFile.openSync(`${root}/`, { ...options, ...{ [MAY_BLOCK]: true } });
  };
  return step(openSync, (signal) => NetcdfFile.open(`${root}/`, { ...options, signal }));
}
