import { isNumeric, type Storage } from '../../array/dtype.js';
import type { Variable } from '../../model/variable.js';
import { coordinateBoundedBy } from '../axes.js';
import { wordOf } from '../axis-type.js';
import type { Adjustments, VariableChanges } from './convention.js';

/** Other units for a coordinate. */
export interface Conversion {
  readonly attributes: NonNullable<VariableChanges['attributes']>;
  /** Converts the values of the coordinate, or of its bounds. */
  convert(values: Float64Array, variable: Variable): Float64Array;
}

/**
 * Converts coordinates, and with each its bounds, which need no units of their own.
 * @param mayBeConverted - whether units, in lower case, are of the kind; it spares other variables a search for bounds
 */
export function convertCoordinates(
  mayBeConverted: (units: string) => boolean,
  conversionOf: (coordinate: Variable) => Conversion | undefined,
): Adjustments {
  return {
    adjust(variable) {
      const units = wordOf(variable, 'units');
      if (!isNumeric(variable.dtype) || (units !== '' && !mayBeConverted(units))) return undefined;
      const bounded = variable.rank > 0 ? coordinateBoundedBy(variable) : undefined;
      const conversion = (bounded && conversionOf(bounded)) ?? conversionOf(variable);
      if (!conversion) return undefined;
      const compute = ([values]: readonly Storage[]) => conversion.convert(values as Float64Array, variable);
      return {
        attributes: bounded && units === '' ? {} : conversion.attributes,
        values: { from: [variable], compute },
      };
    },
  };
}
