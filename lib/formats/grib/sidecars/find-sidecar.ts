import { NetcdfError } from '../../../errors.js';
import type { Input } from '../../../io/input/input.js';
import { isInBucket } from '../../../io/location.js';
import type { Steps } from '../../../steps.js';
import { ECMWF } from '../tables/codes.js';
import { listingsOfEcmwf } from './ecmwf.js';
import type { Listing } from './listing.js';
import { listingsOfWgrib2 } from './wgrib2.js';

/** An index that lies beside a GRIB file. */
export interface Sidecar {
  /** Its name in the file's folder. */
  readonly name: string;
  /** `undefined` if it is in no known form, or does not list every message. */
  readonly listings: readonly Listing[] | undefined;
}

const MAX_BYTES = 2 ** 26;

/** Reads the index beside a file on a server, if there is one. The centre that made the file tells its likely name. */
export function* findSidecar(input: Input, centre: number): Steps<Sidecar | undefined> {
  const file = fileNameOf(input.address);
  const stem = file.replace(/\.gri?b[12]?$/i, '');
  const [ofNoaa, ofEcmwf] = [`${file}.idx`, `${stem}.index`];
  for (const name of new Set([
    ...(centre === ECMWF ? [ofEcmwf] : []),
    ofNoaa,
    ofEcmwf,
    `${file}.index`,
    `${stem}.idx`,
  ])) {
    const bytes = file === '' ? undefined : yield* readIfAllowed(input, name);
    const text = bytes ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1') : '';
    // A server may answer every name with a page, or with the file itself.
    if (!/^(\{\s*"|\d+[.:])/.test(text)) continue;
    const lines = text.trimEnd().split(/\r?\n/);
    return { name, listings: yield* text.startsWith('{') ? listingsOfEcmwf(lines) : listingsOfWgrib2(lines) };
  }
  return undefined;
}

function fileNameOf(address: string): string {
  if (isInBucket(address)) return address.slice(address.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(new URL(address).pathname.split('/').at(-1) ?? '');
  } catch {
    return '';
  }
}

/** An index is only a help. A bucket that may not be listed refuses a name that it lacks, and so may the policy. */
function* readIfAllowed(input: Input, name: string): Steps<Uint8Array | undefined> {
  try {
    return yield* input.storage.read(name, { maxBytes: MAX_BYTES });
  } catch (error) {
    if (error instanceof NetcdfError && error.code !== 'ABORTED') return undefined;
    throw error;
  }
}
