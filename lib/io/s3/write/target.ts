import { NetcdfError } from '../../../errors.js';
import { httpOptionsOf } from '../../http/options.js';
import { locationOf, parseAddress } from '../address.js';
import { BlockingBucket } from '../blocking-bucket.js';
import { checkS3Options, type UploadOptions, uploadOptionsOf } from '../options.js';

/** A key that is to be written, and its bucket. */
export interface Target {
  readonly bucket: BlockingBucket;
  readonly key: string;
}

/** The target of an output. Throws if nothing can be written there. No request is made. */
export function targetAt(location: string, options: UploadOptions): Target {
  const address = parseAddress(location);
  const context = { location: locationOf(address) };
  if (address.scheme !== 's3') throw new NetcdfError('UNSUPPORTED', 'gs:// can be read, but not written', context);
  if (/(^|\/)$/.test(address.key))
    throw new NetcdfError('INVALID_ARGUMENT', 'an output needs a name of its own, as in s3://bucket/out.nc', context);
  checkS3Options(options);
  httpOptionsOf(options);
  return { bucket: new BlockingBucket(address, { ...uploadOptionsOf(options), isForOutput: true }), key: address.key };
}
