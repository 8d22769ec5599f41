import { NetcdfError } from '../errors.js';
import { hasToken, identityOf } from '../io/input-identity.js';
import { isInBucket, isUrl } from '../io/location.js';

/** Why an input may not go on a queue, where others can read it, if it may not. */
export function refusalToQueue(input: string): NetcdfError | undefined {
  const hasSecret =
    isUrl(input) && !isInBucket(input) && (identityOf(input) !== input.replace(/\?$/, '') || hasToken(input));
  if (!hasSecret) return undefined;
  const reason = 'a URL with a password, a signature or a token is not put on a queue';
  return new NetcdfError('INVALID_ARGUMENT', `${reason}; give the workers a .netrc file or --header instead`);
}
