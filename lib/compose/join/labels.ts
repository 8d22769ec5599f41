import type { Storage, TypedStorage } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { runSync, type Steps } from '../../steps.js';
import { isMissingStored } from '../../stores/unpacking-store.js';
import { PROLEPTIC_GREGORIAN } from '../../time/calendar.js';
import type { TimeUnits } from '../../time/index.js';
import { gatherDecoded, rebase } from './decode.js';
import { type Form, mismatch, needsRebasing } from './form.js';
import type { Piece } from './survey.js';

/** Up to this many labels are quicker to decode in JavaScript than in the addon. */
export const FEW_LABELS = 32;

/** The stored values of a member's coordinate. */
export interface Labels {
  readonly values: Storage;
  /** It may be that of another member which stores them in the same way. */
  readonly form: Form;
}

/** The physical values of numeric labels, with times counted as `target` counts them, and NaN for the missing. */
export function* decodeLabels({ values, form }: Labels, target: Form): Steps<Float64Array> {
  const { rules } = form;
  const into = new Float64Array(values.length);
  if (
    !rules ||
    rules.isScaled ||
    rules.unsigned ||
    into.length > FEW_LABELS ||
    (!form.time && rules.stored.endsWith('int64'))
  ) {
    const shape = [values.length];
    yield* gatherDecoded(new MultiArrayImpl(shape, values), form, target, { selection: wholeSelection(shape), into });
    return into;
  }
  const stored = values as TypedStorage;
  for (let n = 0; n < into.length; n++) into[n] = isMissingStored(rules, stored[n]) ? Number.NaN : Number(stored[n]);
  if (needsRebasing(target, form)) yield* rebase(into, form.time as TimeUnits, target.time as TimeUnits);
  return into;
}

/** Throws if the pieces mix the standard and the proleptic calendar, and have a time to which these give two dates. */
export function checkCalendars(pieces: readonly Piece[]): void {
  const calendarOf = ({ labels }: Piece) => (labels?.form.days === 'gregorian' ? labels.form.calendar : undefined);
  const dated = pieces.filter(calendarOf);
  if (dated.every((piece) => calendarOf(piece) === calendarOf(dated[0]))) return;
  const early = dated.find(({ labels }) => labels && startsBeforeReform(labels));
  const other = early && dated.find((piece) => calendarOf(piece) !== calendarOf(early));
  if (!early || !other) return;
  const side = (piece: Piece) => [piece.member.location, JSON.stringify(calendarOf(piece))] as const;
  throw mismatch('the calendars give different dates before 1582-10-15', side(early), side(other));
}

function startsBeforeReform(labels: Labels): boolean {
  const reform = (labels.form.time as TimeUnits).valueAt({
    day: PROLEPTIC_GREGORIAN.dayNumber(1582, 10, 15),
    micros: 0,
  });
  return runSync(decodeLabels(labels, labels.form)).some((value) => value < reform);
}
