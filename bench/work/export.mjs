import { extract } from 'netcdf-native';

/** Writes whole variables to a file, in the format of its extension. */
export const toFile = ({ file, variables, output }) => ({
  run: () => extract(file, { variables }, output, { overwrite: true }),
});
