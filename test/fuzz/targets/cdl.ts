import { join } from 'node:path';
import { generate } from '../../../lib/cdl/generate/generate.js';
import { groupsFrom } from '../../../lib/cdl/parse/document.js';
import { parseCdl } from '../../../lib/cdl/parse/parser.js';
import { NetcdfFile } from '../../../lib/index.js';
import { CLASSIC_CDL } from '../../cdl/samples.js';
import { QUIET } from '../exercise.js';
import { NETCDF4_CDL, SAMPLE_CDL } from '../fixtures.js';
import { textMutator } from '../mutate-text.js';

const VOCABULARY = ['_Format', '_Codecs', '_Quantize', 'long', 'real', 'uint', 'ushort', '/*', '*/', '//', "'", '\\x'];
const MOST_BYTES = 2 ** 20;

const product = (lengths) => lengths.reduce((total, length) => total * Math.max(1, length), 1);

function bytesOf(type) {
  if (type.kind === 'opaque') return type.size;
  if (type.kind !== 'compound') return 16;
  return type.members.reduce((sum, member) => sum + product(member.shape) * bytesOf(member.type), 0);
}

/** A text that asks for a large file gets one, so only the small ones are written. */
const isSmall = ({ root }) =>
  [...groupsFrom(root)]
    .flatMap((group) => [...group.variables.values()])
    .flatMap(({ type, dimensions, storage }) =>
      [dimensions.map(({ length }) => length), storage.chunks ?? []].map((shape) => product(shape) * bytesOf(type)),
    )
    .every((bytes) => bytes <= MOST_BYTES);

/** What the writer accepted must read back: here even a refusal is a finding. */
function readBack(path) {
  try {
    const file = NetcdfFile.openSync(path, QUIET);
    file.readArraysSync(file.variables);
    file.toString();
    file.close();
  } catch (cause) {
    throw new Error('the generated file does not read back', { cause });
  }
}

/** CDL, and the writers behind it. */
export function cdl(folder) {
  return {
    mutate: textMutator([SAMPLE_CDL, CLASSIC_CDL, NETCDF4_CDL, NETCDF4_CDL], VOCABULARY),
    async run(input, random) {
      const document = parseCdl(input, { format: random.oneIn(4) ? random.pick(['cdf5', 'netcdf4']) : undefined });
      if (!isSmall(document)) return;
      const path = join(folder, 'generated.nc');
      await generate(document, path, { fill: !random.oneIn(4) });
      readBack(path);
    },
  };
}
