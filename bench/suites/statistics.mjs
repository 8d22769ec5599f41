// Weighted means and percentiles as whole commands, against CDO's.
import { analysisRow } from '../harness/analysis.mjs';

const areaMean = (name, target, input) =>
  analysisRow({
    name: `area mean, ${name}`,
    target,
    input,
    ours: ['-v', 't', '--reduce', 'mean:lat,lon', '--weights', 'area'],
    cdo: (file) => ['-fldmean', '-selname,t', file],
    xarray: `
half = float(ds.lat[1] - ds.lat[0]) / 2
sine = lambda lat: np.sin(np.radians(lat.clip(-90, 90)))
result = ds.t.weighted(sine(ds.lat + half) - sine(ds.lat - half)).mean(['lat', 'lon'])`,
    variable: 't',
    // CDO joins the corners of a cell by great circles, which matters on the coarse grid of a quick run.
    cdoTolerance: 0.02,
  });

// CDO needs the least and the greatest values first. It then counts into 101 bins, so its answer is only near.
const percentile = (name, target, input) =>
  analysisRow({
    name: `90th percentile over time, ${name}`,
    target,
    input,
    ours: ['-v', 't', '--reduce', 'p90:time'],
    cdo: (file) => ['-timpctl,90', ...[[], ['-timmin'], ['-timmax']].flatMap((each) => [...each, '-selname,t', file])],
    xarray: "result = ds.t.quantile(0.9, 'time', skipna=False)",
    variable: 't',
    cdoTolerance: 1,
  });

export function tables({ data }) {
  const files = { classic: () => data.classic().file, 'netCDF-4, deflated': () => data.deflated().file };
  const rowsOf = (row, target) => Object.entries(files).map(([name, input]) => row(name, target, input));
  return [
    {
      title: 'Area means and percentiles, whole command with start-up, and peak memory',
      rows: [...rowsOf(areaMean, 2.5), ...rowsOf(percentile, 3)],
    },
  ];
}
