import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NetcdfWriter } from '../../../lib/index.js';
import { mutateBytes } from '../mutate-bytes.js';
import { textMutator } from '../mutate-text.js';

const JOURNAL = '[[{"path":"a","axis":0},{"path":"text","axis":0}]]';
const KEYS = ['.netcdf-append', 'a/c/0', 'text/c/0'];

/** An input is the number of a key, and what a store whose append was cut off has there. It is then appended to. */
export function zarrUpdate(folder) {
  const [model, store] = [join(folder, 'model.zarr'), join(folder, 'store.zarr')];
  const writer = NetcdfWriter.create(model);
  writer.addDimension('time', 'unlimited');
  writer.addVariable('a', 'int16', ['time'], { chunks: [2], shards: [8] });
  writer.addVariable('text', 'string', ['time'], { chunks: [4], deflate: 0 });
  writer.appendSync({ a: [1, 2, 3], text: ['a', 'b', 'c'] });
  writer.close();
  writeFileSync(join(model, KEYS[0]), JOURNAL);
  return {
    mutate(random) {
      const key = random.pick([0, 1, 2]);
      const vocabulary = ['path', 'axis', 'null', '..', 'a/c'];
      const bytes =
        key === 0
          ? textMutator([JOURNAL], vocabulary)(random)
          : mutateBytes(readFileSync(join(model, KEYS[key])), random);
      return Buffer.concat([Buffer.of(key), bytes]);
    },
    async run(input) {
      rmSync(store, { recursive: true, force: true });
      cpSync(model, store, { recursive: true });
      writeFileSync(join(store, KEYS[input[0]]), input.subarray(1));
      await NetcdfWriter.append(store, { a: [4], text: ['d'] });
    },
  };
}
