import { doubtsAboutAngles } from '../../geo/crs/angles.js';
import { coordinateVariableOf, referencedBy } from '../axes.js';
import { axisTypeOf, wordOf } from '../axis-type.js';
import { parametersOf } from '../grid-mapping.js';
import type { Convention } from './convention.js';

const ROTATED = 'its pole is rotated, but the axes of its grid are labelled as true degrees, and are taken as such';

/**
 * Stored latitudes and longitudes may count from Paris or Ferro, or be grads or rotated degrees that are labelled as
 * true ones. They are left so, with a warning.
 */
export const primeMeridian: Convention = {
  name: 'prime meridian',
  match: (_, { warn }) => ({
    adjust(variable) {
      const [mapping] = variable.findAttribute('grid_mapping') ? referencedBy(variable, 'grid_mapping') : [];
      if (!mapping) return undefined;
      const coordinates = variable.dimensions.flatMap((dimension) => coordinateVariableOf(variable, dimension) ?? []);
      const axes = coordinates.map(axisTypeOf);
      // The places of an x and a y are worked out from the mapping, and so count from Greenwich.
      if (axes.includes('x')) return undefined;
      const isRotated =
        wordOf(mapping, 'grid_mapping_name') === 'rotated_latitude_longitude' && axes.includes('latitude');
      for (const doubt of isRotated ? [ROTATED] : doubtsAboutAngles(parametersOf(mapping)))
        warn(`grid mapping "${mapping.fullName}": ${doubt}`);
      return undefined;
    },
  }),
};
