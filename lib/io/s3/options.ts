import { invalidArgument, NetcdfError } from '../../errors.js';
import type { HttpOptions } from '../http/options.js';

/** Keys for S3, as the providers of the AWS SDK give them. */
export interface S3Credentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
  /** When they stop working. New ones are asked for five minutes before. */
  readonly expiration?: Date;
}

/** Gives keys for S3. Any provider of `@aws-sdk/credential-providers` is one. */
export type CredentialsProvider = () => S3Credentials | Promise<S3Credentials>;

/** Whose keys sign the requests to S3. */
export interface CredentialsOption {
  /** Gives the keys for `s3://` locations, in place of the environment and the shared files. */
  readonly credentials?: CredentialsProvider;
}

/** How an output at an `s3://` location is reached. */
export interface UploadOptions extends CredentialsOption, Pick<HttpOptions, 'timeout' | 'retries'> {}

/** The keys of `UploadOptions`. */
export const UPLOAD_OPTIONS = ['credentials', 'timeout', 'retries'];

/** The `UploadOptions` that are set among others. */
export function uploadOptionsOf(options: UploadOptions): UploadOptions {
  return Object.fromEntries(
    Object.entries(options).filter(([key, value]) => UPLOAD_OPTIONS.includes(key) && value !== undefined),
  );
}

/** The key of an option by which a writer opens a store in a bucket with blocking calls. */
export const MAY_BLOCK = Symbol('may block');

/** How `s3://` locations are read. */
export interface S3Options extends CredentialsOption {
  /** Reads `s3://` locations without signing, whatever credentials there are. */
  readonly anonymous?: boolean;
  /** @internal The location was named by a file on another server, which may not use the caller's credentials. */
  readonly isNamedByStranger?: boolean;
  /** @internal The bucket is that of an output, to which `anonymous` does not apply. */
  readonly isForOutput?: boolean;
  /** @internal */
  readonly [MAY_BLOCK]?: boolean;
}

/** Throws if one of these options has a value that it cannot have. */
export function checkS3Options({ credentials, anonymous = false }: S3Options): void {
  if (typeof anonymous !== 'boolean') throw invalidArgument('anonymous', 'true or false', anonymous);
  // What was given may be a secret, and is not shown.
  if (credentials !== undefined && typeof credentials !== 'function')
    throw new NetcdfError('INVALID_ARGUMENT', 'credentials must be a function that returns the keys');
}
