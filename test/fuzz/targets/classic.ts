import { join } from 'node:path';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { CLASSIC_CDL } from '../../cdl/samples.js';
import { exercise, QUIET } from '../exercise.js';
import { generated, SAMPLE_CDL } from '../fixtures.js';
import { mutateBlindly, mutateField } from '../mutate-bytes.js';

const ONE_RECORD_VARIABLE =
  'netcdf a { dimensions: t = UNLIMITED, x = 3 ; variables: byte v(t, x) ; data: v = 1, 2, 3, 4 ; }';

/** Every field of a header starts at a multiple of four bytes. */
const wordsOf = (bytes, widths) =>
  widths.flatMap((width) => Array.from({ length: (bytes.length - width) / 4 }, (_, word) => ({ at: 4 * word, width })));

/** The headers of CDF-1, CDF-2 and CDF-5. */
export function classic(folder) {
  const seeds = [SAMPLE_CDL, CLASSIC_CDL, ONE_RECORD_VARIABLE].flatMap((cdl) =>
    ['nc3', 'nc6', 'nc5'].map((kind) => {
      const bytes = generated(cdl, kind, join(folder, 'seed.nc'));
      return { bytes, fields: wordsOf(bytes, kind === 'nc3' ? [4] : [4, 8]) };
    }),
  );
  return {
    mutate(random) {
      const { bytes: original, fields } = random.pick(seeds);
      const bytes = Buffer.from(original);
      for (let left = random.few(); left > 0; left--) mutateField(bytes, random.pick(fields), fields, true, random);
      return random.oneIn(5) ? mutateBlindly(bytes, random) : bytes;
    },
    run(input, random) {
      const iospMessage = random.oneIn(4) ? NetcdfFile.IOSP_MESSAGE_ADD_RECORD_STRUCTURE : undefined;
      const file = random.pick([NetcdfFile, NetcdfDataset]).openInMemory('input.nc', input, { ...QUIET, iospMessage });
      return exercise(file, random);
    },
  };
}
