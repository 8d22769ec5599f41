import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { inContext } from '../../../errors.js';
import { ABSENT, stamp } from '../../local/stamp.js';
import { decodeTextFile } from '../../text.js';
import { type Netrc, parseNetrc } from './netrc.js';

const MAX_BYTES = 2 ** 20;
const EMPTY: Netrc = { entries: [], hasDefault: false };

/** The user's `.netrc` file, which need not exist. */
export interface NetrcFile extends Netrc {
  readonly path: string;
}

let last: { readonly key: string; readonly file: Promise<NetrcFile> } | undefined;

/** The file that `NETRC` names, or `~/.netrc`. It is read again when it has changed. */
export async function userNetrc(): Promise<NetrcFile> {
  const path = process.env.NETRC || join(process.env.HOME || (await systemHome()), '.netrc');
  const now = await stamp(path);
  if (now === ABSENT) return { ...EMPTY, path };
  const key = `${now},${path}`;
  if (last?.key !== key) last = { key, file: read(path) };
  return last.file;
}

async function systemHome(): Promise<string> {
  try {
    return (await import('node:os')).homedir();
  } catch {
    return '/';
  }
}

async function read(path: string): Promise<NetrcFile> {
  try {
    const bytes = Buffer.concat(await createReadStream(path, { end: MAX_BYTES }).toArray());
    if (bytes.length > MAX_BYTES) return { ...EMPTY, path, problem: 'it is larger than 1 MiB' };
    return { ...parseNetrc(decodeTextFile(bytes)), path };
  } catch (error) {
    return { ...EMPTY, path, problem: `it cannot be read: ${inContext(error, {}).reason}` };
  }
}
