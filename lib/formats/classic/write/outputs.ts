import { NETCDF_EXTENSIONS, type OutputFormat } from '../../output-format.js';
import { DIALECTS } from '../dialect.js';
import { ClassicWriter } from './classic-writer.js';

/** CDF-1, CDF-2 and CDF-5. The bundle loads the writer's code when its class is first named. */
export const CLASSIC_OUTPUTS = DIALECTS.map(
  ({ format, types }): OutputFormat => ({
    name: format,
    extensions: NETCDF_EXTENSIONS,
    unlimited: 'first',
    types,
    withChunks: format === 'cdf5' ? 'netcdf4' : 'netcdf4-classic',
    get writer() {
      return ClassicWriter;
    },
  }),
);
