import { isFloat, isNumeric } from '../../array/dtype.js';
import type { Variable } from '../../model/variable.js';
import { hasTimeUnits } from '../../time/index.js';
import { wordOf } from '../axis-type.js';
import type { Convention } from './convention.js';

const FACTOR = /^(scale|slope|scal(e|ing)[_ ]factor)$/i;
const FILL = /^(_?fill_?value|missing_?value)$/i;
const CHECKS = [strayFactor, strayFill, strayCalendar];

/** Attributes that look like CF's under other names. Producers differ in what they mean, so they only give a warning. */
export const strayAttributes: Convention = {
  name: 'stray attributes',
  match: (_, { warn }) => ({
    adjust(variable) {
      if (!isNumeric(variable.dtype)) return undefined;
      for (const doubt of CHECKS.map((check) => check(variable)))
        if (doubt) warn(`variable "${variable.fullName}": ${doubt}`);
      return undefined;
    },
  }),
};

function strayFactor(variable: Variable): string | undefined {
  if (isFloat(variable.dtype) || variable.findAttribute('scale_factor')) return undefined;
  const factor = variable.attributes.find((each) => FACTOR.test(each.name) && (each.number ?? 1) !== 1);
  return factor && `${factor.name} is not applied, since CF's name for a factor is scale_factor`;
}

function strayFill(variable: Variable): string | undefined {
  if (variable.findAttribute('_FillValue') ?? variable.findAttribute('missing_value')) return undefined;
  const fill = variable.attributes.find((each) => FILL.test(each.name) && Number.isFinite(each.number));
  return fill && `${fill.name} is not applied, since CF's names for it are _FillValue and missing_value`;
}

function strayCalendar(variable: Variable): string | undefined {
  if (!hasTimeUnits(variable) || variable.findAttribute('calendar')) return undefined;
  const root = variable.group?.file?.rootGroup;
  const stated = wordOf(variable, 'calendar_type') || (root && wordOf(root, 'calendar'));
  if (!stated || /standard|gregorian/.test(stated)) return undefined;
  return `it has no calendar attribute, so the standard calendar is used, though the file mentions "${stated}"`;
}
