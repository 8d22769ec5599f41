// The process that `openSync` waits for. It unpacks one file into the cache, and prints nothing but a failure.
import { json } from 'node:stream/consumers';
import { inContext } from '../../errors.js';
import { FileSource } from '../file-source.js';
import { unpacked } from './unpack.js';
import type { UnpackOptions } from './unpacked-source.js';

try {
  const { path, options } = (await json(process.stdin)) as { path: string; options: UnpackOptions };
  (await unpacked(await FileSource.open(path), options)).close();
} catch (error) {
  const { code, reason } = inContext(error, {});
  process.stdout.write(JSON.stringify({ code, reason }));
}
