import { readFileSync } from 'node:fs';
import { createSecureContext, type SecureContext } from 'node:tls';
import { inContext, NetcdfError } from '../../errors.js';

/** A bundle has a hundred certificates or more, so it is parsed once and not for each connection. */
const contexts = new Map<string, SecureContext>();

/** What trusts the authorities in a PEM file, and no others. */
export function authoritiesIn(path: string): SecureContext {
  const context = contexts.get(path) ?? createSecureContext({ ca: certificatesIn(path) });
  contexts.set(path, context);
  return context;
}

function certificatesIn(path: string): string {
  const what = `${path}, which AWS_CA_BUNDLE or the profile's ca_bundle names,`;
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (cause) {
    throw new NetcdfError('IO', `${what} cannot be read: ${inContext(cause, {}).reason}`, { cause });
  }
  if (text.includes('CERTIFICATE-----')) return text;
  throw new NetcdfError('INVALID_ARGUMENT', `${what} has no certificate in PEM form`);
}
