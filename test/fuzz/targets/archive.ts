import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { decompress } from '../../../lib/io/archive/decompress.js';
import { MemorySource } from '../../../lib/io/memory-source.js';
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
