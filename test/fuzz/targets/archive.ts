import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decompress } from '../../../lib/io/archive/decompress.js';
import { ZipStorage } from '../../../lib/io/archive/zip-storage.js';
import { MemorySource } from '../../../lib/io/memory-source.js';
import { runSync } from '../../../lib/steps.js';
import { CLASSIC_CDL } from '../../cdl/samples.js';
import { generated, NETCDF4_CDL } from '../fixtures.js';
import { mutateBytes } from '../mutate-bytes.js';

/** `.Z`, whose decoder is ours, and what we put around the decoders of gzip, bzip2 and zip. */
export function archive(folder) {
  const paths = [join(folder, 'small.nc'), join(folder, 'large.nc')];
  generated(CLASSIC_CDL, 'nc3', paths[0]);
  generated(NETCDF4_CDL, 'nc4', paths[1]);
  const commands = [
    ...paths.flatMap((path) => ['10', '12', '16'].map((bits) => ['compress', '-cf', '-b', bits, path])),
    ['gzip', '-cn', paths[0]],
    ['bzip2', '-c', paths[0]],
    ['zip', '-qjX', '-', paths[0], `${paths[0]}.cdl`],
  ];
  const seeds = commands.map(([command, ...args]) => execFileSync(command, args));
  return {
    mutate: (random) => mutateBytes(random.pick(seeds), random),
    async run(input) {
      for await (const _piece of decompress(new MemorySource('input', input), undefined, randomUUID()));
    },
  };
}

/** Our reader of a zip archive's records. The files are tiny, so that most changes fall on the records. */
export function zip(folder) {
  writeFileSync(join(folder, 'a.nc'), 'deflated '.repeat(20));
  writeFileSync(join(folder, 'é'), 'stored');
  const written = (name, flag) => {
    execFileSync('zip', ['-q', flag, name, 'a.nc', 'é'], {
      cwd: folder,
      input: flag === '-z' ? 'a comment' : undefined,
    });
    return readFileSync(join(folder, name));
  };
  // With zip64 records, with data descriptors, and with a comment.
  const seeds = ['-fz', '-fd', '-z'].map((flag, n) => written(`${n}.zip`, flag));
  return {
    mutate: (random) => mutateBytes(random.pick(seeds), random),
    async run(input) {
      const source = new MemorySource('input', input);
      const storage = new ZipStorage(source);
      for (const key of runSync(storage.list())) {
        const object = runSync(storage.open(key));
        if (object) runSync(storage.read(key, { range: { position: object.size >> 1, length: object.size >> 2 } }));
        runSync(storage.read(key));
      }
      for await (const _piece of decompress(source, undefined, randomUUID()));
    },
  };
}
