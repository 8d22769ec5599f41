export { type CalendarDate, compareInstants, type Instant } from './instant.js';
export { type DateLike, hasTimeUnits, TimeUnits, timeUnitsOf } from './time-units.js';
