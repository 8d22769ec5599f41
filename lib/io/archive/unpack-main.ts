// The process that `openSync` waits for. It unpacks files of one archive into the cache, and prints nothing but a failure.
import { json } from 'node:stream/consumers';
import { inContext, setCallerFlags } from '../../errors.js';
import { FileSource } from '../local/file-source.js';
import { unpacked } from './unpack.js';
import type { UnpackFailure, UnpackRequest } from './unpacked-source.js';

async function main(): Promise<void> {
  const { path, options, entries, flags } = (await json(process.stdin)) as UnpackRequest;
  setCallerFlags(flags);
  for (const entry of entries) {
    (await unpacked(await FileSource.open(path), { ...options, zipEntry: entry ?? undefined })).close();
  }
}

main().catch((error) => {
  const { code, reason } = inContext(error, {});
  process.stdout.write(JSON.stringify({ code, reason } satisfies UnpackFailure));
});
