// A point's series from an archive, opened by its index or by a glob.
import { NetcdfDataset } from 'netcdf-native';
import { Digest } from '../harness/digest.mjs';

/** Opens `location`, and selects the series of one point. It reads the series too if `reads` is set, and else its times. */
export function pointSeries({ location, reads }) {
  let values;
  const run = () => {
    const dataset = NetcdfDataset.openSync(location);
    const series = dataset.select('t', { lat: 10, lon: 20 });
    values = (reads ? series : dataset.variable('time')).toArray();
    dataset.close();
  };
  return { run, result: () => String(new Digest().add(values)) };
}
