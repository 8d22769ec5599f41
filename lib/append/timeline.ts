import type { TypedStorage } from '../array/dtype.js';
import { sectionOf } from '../array/read-steps.js';
import { axisTypeOf } from '../cf/axes.js';
import { featureTypeOf } from '../cf/feature-type.js';
import { type Form, type MemberView, needsRebasing } from '../compose/join/form.js';
import { inContextOf } from '../model/in-context.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import type { TimeUnits } from '../time/index.js';
import { encodingOf, holdsIntegers, type NumberEncoding, type Numbers, unpacked } from './encoding.js';
import { recodingNumbers } from './recode.js';
import { roundingOf, unitMicros } from './recode-times.js';

/** The times of a file's records, or whatever else tells them apart. An input's are what the archive would store. */
export interface Timeline {
  readonly variable: Variable;
  /** The archive's. */
  readonly encoding: NumberEncoding;
  /** The file's own. */
  readonly own: NumberEncoding;
  /** Whether the records are observations, which come in any order and may share a time. */
  readonly isUnordered: boolean;
  read(first: number, count: number): Steps<Numbers>;
  /** How far from this time another may lie, and be the same but for rounding. */
  slackAt(value: number | bigint): number;
}

/**
 * The timeline of a file, if it has one.
 * @param derived - the time that a convention gives it
 * @param archive - for an input, that of the archive
 */
export function timelineOf(view: MemberView, derived: Variable | undefined, archive?: Timeline): Timeline | undefined {
  const variable = derived ?? view.axis.coordinate;
  const form = variable && (view.formOf(variable) as Form);
  if (!variable || !form?.rules) return undefined;
  const own = encodingOf(derived ?? view.interpret(variable), form) as NumberEncoding;
  const encoding = archive?.encoding ?? own;
  return {
    variable,
    encoding,
    own,
    isUnordered: archive?.isUnordered ?? (!derived && holdsObservations(variable)),
    read: (first, count) => inContextOf(variable, reading(variable, [own, encoding], first, count)),
    slackAt: (value) => slackAt(Number(value), own, encoding),
  };
}

function* reading(variable: Variable, [own, wanted]: NumberEncoding[], first: number, count: number): Steps<Numbers> {
  const section = variable.rank === 0 ? undefined : { origin: [first], shape: [count] };
  const stored = (yield* sectionOf(variable, section)).storage as TypedStorage;
  return unpacked(own === wanted ? stored : yield* recodingNumbers(stored, own, wanted), wanted);
}

function holdsObservations(time: Variable): boolean {
  const isBeside = ({ dimensions }: Variable) => dimensions.length === 1 && dimensions[0] === time.dimensions[0];
  const tellsWhere = (each: Variable) => axisTypeOf(each) === 'latitude' || each.findAttribute('instance_dimension');
  if (time.isCoordinateVariable) return false;
  return featureTypeOf(time) !== undefined || (time.group?.variables ?? []).filter(isBeside).some(tellsWhere);
}

/** Times are decoded to the microsecond, and an input's may have been rounded before they were counted anew. */
function slackAt(value: number, own: NumberEncoding, wanted: NumberEncoding): number {
  if (holdsIntegers(wanted) || !wanted.time || !own.time) return 0;
  const instant = needsRebasing(wanted, own) ? wanted.time.instantOf(value) : undefined;
  const written = instant ? (own.time as TimeUnits).valueAt(instant) : value;
  const micros = 1 + Math.abs(written) * roundingOf(own) * unitMicros(own.time);
  return micros / unitMicros(wanted.time);
}

/** A time as messages show it. */
export function timeText({ encoding }: Timeline, value: number | bigint): string {
  return encoding.time?.format(value) ?? `${value}`;
}
