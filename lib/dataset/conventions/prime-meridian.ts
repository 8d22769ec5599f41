import { referencedBy } from '../axes.js';
import { wordOf } from '../axis-type.js';
import type { Convention } from './convention.js';

/** A grid of degrees may count its longitudes from Paris or Ferro. They are left so, since its mapping says how. */
export const primeMeridian: Convention = {
  name: 'prime meridian',
  match: (_, { warn }) => ({
    adjust(variable) {
      const [mapping] = variable.findAttribute('grid_mapping') ? referencedBy(variable, 'grid_mapping') : [];
      const meridian = mapping?.findAttribute('longitude_of_prime_meridian')?.number;
      if (meridian && wordOf(mapping, 'grid_mapping_name') === 'latitude_longitude') {
        warn(
          `the longitudes of "${mapping.fullName}" are given and selected from ${meridian} degrees east of Greenwich`,
        );
      }
      return undefined;
    },
  }),
};
