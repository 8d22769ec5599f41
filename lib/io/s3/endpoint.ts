import { isIP } from 'node:net';
import { describeValue, NetcdfError } from '../../errors.js';
import type { BucketAddress } from './address.js';
import { currentProfile, resolvePath } from './shared-files.js';

/** A name that can come first in that of a host, and that a certificate for `*.host` then covers. */
const HOST_LABEL = /^[a-z\d][a-z\d-]{1,61}[a-z\d]$/;

/** Where the buckets of a scheme are. */
export interface Endpoint {
  /** Absent for Amazon's own, which has a host for each region. */
  readonly url: URL | undefined;
  /** The region to try first. */
  readonly region: string;
  /** Whether a bucket is a part of the host's name, where it can be, rather than of the path. */
  readonly prefersHostNames: boolean;
  /** The file of the authorities that may vouch for its certificate, in place of Node's. */
  readonly caBundle?: string;
}

/** Whether text can be the name of a region. It becomes part of a host's name, and may come from a server. */
export function isRegion(text: string): boolean {
  return /^[\w-]{1,63}$/.test(text);
}

/** The endpoint that the environment and the shared files give. */
export function currentEndpoint(scheme: BucketAddress['scheme']): Endpoint {
  const { env } = process;
  if (scheme === 'gs') {
    const given = env.STORAGE_EMULATOR_HOST?.trim() || 'https://storage.googleapis.com';
    const url = endpointUrl(given.includes('://') ? given : `http://${given}`, 'STORAGE_EMULATOR_HOST');
    return { url, region: 'auto', prefersHostNames: false };
  }
  const { config, secrets } = currentProfile();
  const setting = (name: string) => secrets.get(name) || config.get(name);
  const region = (env.AWS_REGION || env.AWS_DEFAULT_REGION || setting('region') || 'us-east-1').trim();
  if (!isRegion(region)) throw new NetcdfError('INVALID_ARGUMENT', `${describeValue(region)} is not an AWS region`);
  const sources = [
    ['AWS_ENDPOINT_URL_S3', env.AWS_ENDPOINT_URL_S3],
    ['AWS_ENDPOINT_URL', env.AWS_ENDPOINT_URL],
    ["the profile's endpoint_url", setting('s3.endpoint_url') || setting('endpoint_url')],
  ] as const;
  const ignores = env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS || setting('ignore_configured_endpoint_urls');
  const [source, given] = (ignores?.toLowerCase() !== 'true' && sources.find(([, text]) => text)) || [];
  const url = source && given ? endpointUrl(given, source) : undefined;
  const style = setting('s3.addressing_style');
  const bundle = env.AWS_CA_BUNDLE || setting('ca_bundle');
  const caBundle = bundle && resolvePath(bundle);
  return { url, region, caBundle, prefersHostNames: url ? style === 'virtual' : style !== 'path' };
}

/** The HTTP or HTTPS URL of a bucket, without a slash at its end. */
export function bucketUrl({ url: given, prefersHostNames }: Endpoint, bucket: string, region: string): string {
  const url = given ?? new URL(`https://s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`);
  const path = url.pathname.replace(/\/$/, '');
  const isInHost = prefersHostNames && HOST_LABEL.test(bucket) && !isIP(url.hostname.replace(/^\[|\]$/g, ''));
  return isInHost ? `${url.protocol}//${bucket}.${url.host}${path}` : `${url.origin}${path}/${bucket}`;
}

function endpointUrl(text: string, source: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.search) return url;
  throw new NetcdfError('INVALID_ARGUMENT', `${source} must be an http:// or https:// URL with no password or query`);
}
