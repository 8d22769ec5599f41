export { PERIODS, type PeriodName } from '../periods/options.js';
