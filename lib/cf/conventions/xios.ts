import { hasTimeUnits } from '../../time/index.js';
import type { Convention } from './convention.js';

/** NEMO and other users of the XIOS server, whose `time_counter` may be only a counter beside the true time. */
export const xios: Convention = {
  name: 'XIOS',
  match: () => ({
    adjust(variable) {
      if (variable.name !== 'time_counter' || variable.findAttribute('units')) return undefined;
      const times = ['time_centered', 'time_instant'].flatMap((name) => variable.group?.findVariable(name) ?? []);
      return times.some(hasTimeUnits) ? { attributes: { axis: undefined, standard_name: undefined } } : undefined;
    },
  }),
};
