import type { Variable } from '../../model/variable.js';
import { isTimeUnit } from '../../time/units-text.js';
import { wordOf } from '../axis-type.js';
import type { Convention } from './convention.js';

/** Times whose units are only a length of time, with the epoch in another attribute: those of Ferret, CAMS and Ichthyop. */
export const timeOrigin: Convention = {
  name: 'time origin',
  match: () => ({
    adjust(variable) {
      if (!variable.isCoordinateVariable) return undefined;
      const unit = wordOf(variable, 'units') || wordOf(variable, 'unit');
      const origin = isTimeUnit(unit) && originOf(variable);
      return origin ? { attributes: { units: `${unit} since ${origin}` } } : undefined;
    },
  }),
};

function originOf(variable: Variable): string | undefined {
  const [ferret, ichthyop = '', cams = ''] = ['time_origin', 'origin', 'long_name'].map((name) =>
    variable.findAttribute(name)?.text?.trim(),
  );
  const spelt = /^year (\d+) month (\d+) day (\d+) at (\d+:\d+)/.exec(ichthyop);
  if (spelt) return `${spelt[1]}-${spelt[2]}-${spelt[3]} ${spelt[4]}`;
  return ferret || /^(?:ANALYSIS|FORECAST) time from (\d{4})(\d\d)(\d\d)$/.exec(cams)?.slice(1).join('-');
}
