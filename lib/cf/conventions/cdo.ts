import { NetcdfError } from '../../errors.js';
import type { Variable } from '../../model/variable.js';
import { absoluteTimeOf } from '../../time/absolute-time.js';
import type { Calendar } from '../../time/calendar.js';
import { calendarOf } from '../../time/time-units.js';
import type { Convention, ConventionContext } from './convention.js';
import { type Conversion, convertCoordinates } from './conversion.js';
import { SECONDS_PER_DAY, SECONDS_SINCE_1970 } from './times.js';

const isAbsolute = (units: string) => units.includes(' as %');

/** The absolute time of the Climate Data Operators, ECHAM and ICON, in which 19710201.75 is 18:00 on 1 February 1971. */
export const cdo: Convention = {
  name: 'CDO absolute time',
  match: (_, context) =>
    convertCoordinates(isAbsolute, (variable) => {
      const units = variable.findAttribute('units')?.text?.trim() ?? '';
      return isAbsolute(units) ? fromAbsoluteTime(variable, units, context) : undefined;
    }),
};

/** Counts the dates that a variable's numbers spell from an epoch. */
export function fromAbsoluteTime(
  variable: Variable,
  units: string,
  { warn }: ConventionContext,
): Conversion | undefined {
  const calendar = knownCalendarOf(variable);
  const instantOf = calendar && absoluteTimeOf(units, calendar);
  if (!instantOf) {
    const unknown = calendar ? 'their units are' : 'their calendar is';
    warn(`variable "${variable.fullName}": its times stay numbers: they are absolute, but ${unknown} not known`);
    return undefined;
  }
  const epoch = calendar.dayNumber(1970, 1, 1);
  return {
    attributes: { units: SECONDS_SINCE_1970, original_units: units },
    convert: (values, { fullName }) =>
      values.map((value) => {
        const instant = instantOf(value);
        if (instant) return (instant.day - epoch) * SECONDS_PER_DAY + instant.micros / 1e6;
        if (!Number.isNaN(value)) warn(`variable "${fullName}": it has values that spell no date, which are missing`);
        return Number.NaN;
      }),
  };
}

function knownCalendarOf(variable: Variable): Calendar | undefined {
  try {
    return calendarOf(variable);
  } catch (error) {
    if (error instanceof NetcdfError) return undefined;
    throw error;
  }
}
