// The mean over time as a library call, from opening the input to closing the output.
import { extract, NetcdfDataset } from 'netcdf-native';

export function mean({ input, output }) {
  const run = async () => {
    const dataset = await NetcdfDataset.open(input);
    await extract(dataset, { variables: ['t'], reduce: { statistic: 'mean', over: ['time'] } }, output, {
      overwrite: true,
    });
    dataset.close();
  };
  return { run };
}
