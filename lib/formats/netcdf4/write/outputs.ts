import { DIALECTS } from '../../classic/dialect.js';
import { HDF5_EXTENSIONS, NETCDF_EXTENSIONS, type OutputFormat } from '../../output-format.js';
import { Netcdf4Writer } from './netcdf4-writer.js';

const MODELS = [
  { name: 'netcdf4' },
  { name: 'netcdf4-classic', unlimited: 'first', types: DIALECTS[0].types },
] as const;

/** netCDF-4 and its classic model. The bundle loads the writer's code when its class is first named. */
export const NETCDF4_OUTPUTS = MODELS.map(
  (model): OutputFormat => ({
    ...model,
    extensions: NETCDF_EXTENSIONS,
    otherExtensions: HDF5_EXTENSIONS,
    hasChunks: true,
    get writer() {
      return Netcdf4Writer;
    },
  }),
);
