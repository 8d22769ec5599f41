import { isInBucket, isUrl } from './location.js';

/**
 * The parameters of each kind of signed URL. They count as such only beside the signature itself, since a server may
 * well mean something else by `st` or `Expires`.
 */
const SIGNATURES: readonly { readonly signs: readonly RegExp[]; readonly parameters: RegExp }[] = [
  {
    signs: [/^X-(Amz|Goog)-Signature$/i],
    parameters: /^X-(Amz|Goog)-(Algorithm|Credential|Date|Expires|SignedHeaders|Security-Token|Region-Set|Signature)$/i,
  },
  // The older scheme of S3 and Google, and CloudFront.
  {
    signs: [/^Signature$/, /^(AWSAccessKeyId|GoogleAccessId|Key-Pair-Id)$/],
    parameters: /^(Signature|AWSAccessKeyId|GoogleAccessId|Key-Pair-Id|Expires|Policy|x-amz-security-token)$/,
  },
  // Azure's shared access signatures.
  { signs: [/^sig$/, /^sv$/], parameters: /^(sig|s[vrptesi]|srt|sip|spr|sdd|ses|sk[oti]id|sk[tesv]|s[au]oid|scid)$/ },
];

/** The usual names of a parameter that lets its holder in. */
const SECRET_PARAMETER =
  /[?&#]([\w.-]*[_.-])?((access|api|auth)?(token|key)|auth|jwt|secret|passw(or)?d|sig(nature)?)=/i;

/** Whether a URL seems to have a token. Unlike a signature, that cannot be told for certain from what chooses the data. */
export function hasToken(input: string): boolean {
  return isUrl(input) && !isInBucket(input) && SECRET_PARAMETER.test(input);
}

/** What tells one input from another: its path, or its URL without the password and the signature, which expire. */
export function identityOf(input: string): string {
  if (!isUrl(input) || isInBucket(input)) return input;
  const [, address, query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(input) ?? [];
  const rest = withoutSignature(query);
  return `${address.replace(/\/\/[^/]*@/, '//')}${rest && `?${rest}`}${fragment}`;
}

/** The query is not decoded, since that of OPeNDAP is no list of names and values. */
function withoutSignature(query: string): string {
  const items = query.split('&');
  const names = items.map((item) => item.split('=')[0]);
  const kinds = SIGNATURES.filter(({ signs }) => signs.every((sign) => names.some((name) => sign.test(name))));
  return items.filter((_, n) => !kinds.some(({ parameters }) => parameters.test(names[n]))).join('&');
}
