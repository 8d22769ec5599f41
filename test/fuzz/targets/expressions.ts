import { strict as assert } from 'node:assert';
import { join } from 'node:path';
import { NetcdfDataset } from '../../../lib/index.js';
import { parseUnit } from '../../../lib/units/unit.js';
import { QUIET } from '../exercise.js';
import { generated } from '../fixtures.js';
import { textMutator } from '../mutate-text.js';
import { attempt } from '../outcome.js';

const CDL = `netcdf seed {
dimensions: time = 2; lat = 3;
variables:
  double time(time); time:units = "days since 2000-01-01";
  float lat(lat); lat:units = "degrees_north";
  float t(time, lat); t:units = "K";
  short p(lat); p:units = "hPa"; p:_FillValue = -1s;
  int64 id(time);
  string s(lat);
data: time = 0, 40; lat = -10, 0, 10; t = 1, 2, _, 4, 5, 6; p = 1, _, 3; id = 9007199254740993, -1; s = "a", "b", "c";
}`;

/** Definitions, a condition and units, on a line each. */
const SAMPLES = [
  'x[K]=hypot(t,p)*cos(rad(lat))\np==1 && t>0\ndegC',
  'a=-t**2; "b c"[m/s]=a^0.5//2%3\nnot 0<t<=5 | (id&4)==0\nkm h**-1',
  "x[kg m-2 s-1]=t>2?min(p,1e3,nan):id-9007199254740992\ntime>='2000-02' or isnan(p)\nmm/(3 h)",
  'x[10-3 m]=round(ifmissing(p,month(time)),2)>>1\n~(`t`!=1)\n1e2 kilometres per s.s',
];

/** The text of `--expr`, of `--where` and of `--units`. */
export function expressions(folder) {
  const dataset = NetcdfDataset.openInMemory('seed.nc', generated(CDL, 'nc4', join(folder, 'seed.nc')), QUIET);
  const t = dataset.select('t', {});
  return {
    mutate: textMutator(SAMPLES, ['s', '()', '[]', '?.', 'this', 'constructor', '²', '1e999']),
    async run(input) {
      const [definitions, condition = '', units = ''] = input.toString().split('\n');
      const defined = await attempt(() => t.expr(definitions));
      const masked = await attempt(() => (defined ?? t).where(condition));
      const converted = await attempt(() => (masked ?? t).units(units));
      for (const each of [defined, masked, converted].filter(Boolean)) assert.equal(each.toArray().length, each.size);
      const unit = parseUnit(units);
      if (unit) assert.equal(parseUnit(unit.text)?.scale, unit.scale);
      // The other lines have had their turn, so the refusal can now count as one.
      if (!defined) t.expr(definitions);
    },
  };
}
