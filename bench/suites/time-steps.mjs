// Anomalies, climatologies and moving windows, as whole commands that write a netCDF file.
import { analysisRow } from '../harness/analysis.mjs';

export function tables({ data }) {
  const rowsFor = (format) => {
    const row = (own) => analysisRow({ input: () => data[format]().file, variable: 't', ...own });
    const selected = (file) => ['-selname,t', file];
    return [
      row({
        name: `monthly anomaly, ${format}`,
        target: 3,
        ours: ['-v', 't', '--anomaly', 'month'],
        cdo: (file) => ['-ymonsub', ...selected(file), '-ymonmean', ...selected(file)],
        xarray: "months = ds.t.groupby('time.month'); result = months - months.mean()",
      }),
      row({
        name: `monthly climatology, ${format}`,
        ours: ['-v', 't', '--reduce', 'mean', '--climatology', 'month'],
        cdo: (file) => ['-ymonmean', ...selected(file)],
        xarray: "result = ds.t.groupby('time.month').mean()",
      }),
    ];
  };
  return [{ title: 'Steps in time', rows: ['classic', 'deflated'].flatMap(rowsFor) }];
}
