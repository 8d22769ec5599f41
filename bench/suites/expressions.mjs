// Expressions, conditions and units: whole commands that write a netCDF file.
import { analysisRow } from '../harness/analysis.mjs';

export function tables({ data }) {
  const ofTwo = (name, target, input) =>
    analysisRow({
      name: `an expression of two variables, ${name}`,
      target,
      input,
      ours: ['-v', 'x', '--expr', 'x=sqrt(t*t+p*p)'],
      cdo: (file) => ['-expr,x=sqrt(t*t+p*p)', file],
      xarray: 'result = np.sqrt(ds.t * ds.t + ds.p * ds.p)',
      variable: 'x',
    });
  const classic = () => data.classic().file;
  const rows = [
    ofTwo('classic', 5, classic),
    ofTwo('netCDF-4, deflated', undefined, () => data.deflated().file),
    analysisRow({
      name: 'potential temperature, which takes a power',
      input: classic,
      ours: ['-v', 'x', '--expr', 'x=t*(1000/p)^0.286'],
      cdo: (file) => ['-expr,x=t*(1000/p)^0.286', file],
      xarray: 'result = ds.t * (1000 / ds.p) ** 0.286',
      variable: 'x',
    }),
    analysisRow({
      name: 'masked by a condition, in other units',
      input: classic,
      ours: ['-v', 'x', '--expr', 'x=t', '--where', 'p>1000.005', '--units', 'x=degC'],
      // CDO would write no fill for t, which has none.
      cdo: (file) => ['-expr,x=p>1000.005?t-273.15:missval(p)', file],
      xarray: 'result = ds.t.where(ds.p > 1000.005) - 273.15',
      variable: 'x',
    }),
  ];
  return [{ title: 'Expressions, whole command with start-up, and peak memory', rows }];
}
