import { describeValue, NetcdfError } from '../../errors.js';
import { fieldsOf } from '../../time/instant.js';
import type { TimeUnits } from '../../time/time-units.js';
import { input } from './formula.js';
import { mappedArray } from './mapped-array.js';
import { namesOf } from './operand.js';
import { numberQuantity, type Quantity } from './quantity.js';

/** The functions that take a part of a date. */
export const DATE_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'dayofyear'] as const;

type DatePart = (typeof DATE_PARTS)[number];

/** Decoding a date takes far longer than arithmetic, so the event loop needs its turn sooner. */
const DATES_PER_TURN = 2 ** 14;

/** A part of each date of a variable or coordinate, in its own calendar. */
export function datePart(part: DatePart, { array }: Quantity): Quantity {
  const time = array?.time;
  if (!time) throw new NetcdfError('TYPE_MISMATCH', `${part}() takes the name of times that can be decoded`);
  const values = mappedArray(array.parts.values, 'float64', DATES_PER_TURN, (block) => {
    for (let n = 0; n < block.length; n++) block[n] = partOf(part, block[n], time);
  });
  return { term: input({ dimensions: namesOf(array), values }) };
}

function partOf(part: DatePart, value: number, time: TimeUnits): number {
  const instant = time.instantOf(value);
  if (!instant) return Number.NaN;
  const date = fieldsOf(instant, time.rules);
  return part === 'dayofyear' ? instant.day - time.rules.dayNumber(date.year, 1, 1) + 1 : date[part];
}

/** A date as a value of the times that it is compared with. A partial one stands for its start. */
export function dateQuantity(date: string, other: Quantity | undefined): Quantity {
  const time = other?.array?.time;
  if (time) return numberQuantity(time.encode(date));
  throw new NetcdfError('TYPE_MISMATCH', `the date ${describeValue(date)} can only be compared with a name of times`);
}
