import type { Variable } from '../../model/variable.js';
import { axisTypeOf, degreesTowards, wordOf } from '../axis-type.js';
import type { Convention, ConventionContext } from './convention.js';
import { type Conversion, convertCoordinates } from './conversion.js';

const DIRECTIONS = [
  { word: 'west', pattern: degreesTowards('w|west'), axis: 'longitude', units: 'degrees_east' },
  { word: 'south', pattern: degreesTowards('s|south'), axis: 'latitude', units: 'degrees_north' },
] as const;

/** Longitudes that count west and latitudes that count south, as in PMEL's EPIC files. */
export const westAndSouth: Convention = {
  name: 'degrees west or south',
  match: (_, context) =>
    convertCoordinates(
      (units) => /deg|\u00b0/.test(units),
      (variable) => conversionOf(variable, context),
    ),
};

function conversionOf(variable: Variable, { warn }: ConventionContext): Conversion | undefined {
  const [units, positive] = [wordOf(variable, 'units'), wordOf(variable, 'positive')];
  // "degrees" ends in the letter that stands for south.
  const isPlain = /^(decimal|arc|angular)?[_ ]?deg(ree)?s$/.test(units);
  const direction = DIRECTIONS.find(
    ({ word, pattern, axis }) =>
      (pattern.test(units) && !isPlain) || (positive === word && axisTypeOf(variable) === axis),
  );
  if (!direction) return undefined;
  return {
    attributes: { units: direction.units, positive: undefined },
    convert(values, { fullName }) {
      if (values.some((value) => value < 0) && !values.some((value) => value > 0)) {
        const doubt = `its values are negative and are taken to count ${direction.word}, as it says`;
        warn(`variable "${fullName}": ${doubt}, though its writer may have meant ${direction.units}`);
      }
      return values.map((value) => 0 - value);
    },
  };
}
