import { advice, NetcdfError } from '../../errors.js';
import type { JoinedFiles, Rename } from '../../formats/provider.js';
import type { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { pause, type Steps } from '../../steps.js';
import { type Form, mismatch } from './form.js';
import { joinGribFiles } from './grib-files.js';
import { join } from './join.js';
import { decodeLabels, type Labels } from './labels.js';
import type { Member } from './member.js';
import type { Scope } from './scope.js';
import { type Piece, Survey } from './survey.js';
import { timeRulesOf } from './time-rules.js';

const FOR_TWINS = [
  'put their variables side by side with {merge}',
  'put them along a new dimension with {join}',
  'combine them in an NcML union',
];

/** How files have been joined along time. */
export interface TimeJoin {
  readonly survey: Survey;
  readonly pieces: readonly Piece[];
  readonly dimension: Dimension;
}

/**
 * Fills `target` with the members, joined along time in the order of their dates.
 * @returns `undefined` for GRIB files, which are joined field by field
 */
export function* joinByTime(target: FileModel, scope: Scope, members: readonly Member[]): Steps<TimeJoin | undefined> {
  const rulesOf = (file: FileModel) => timeRulesOf(file, scope.options.defaultFill ?? true);
  const first = yield* members[0].visit(function* (file) {
    return file.iosp?.fileTypeId === 'GRIB' ? undefined : yield* rulesOf(file);
  });
  if (!first && (yield* joinGribFiles(target, members))) return undefined;
  const rules = first ?? (yield* members[0].visit(rulesOf));
  const survey = new Survey(scope, rules);
  const pieces = yield* inOrder(yield* survey.take(members));
  return { survey, pieces, dimension: yield* join(target, survey, pieces) };
}

/** The join as a document would state it. */
export function describeJoin({ survey: { agreements }, pieces, dimension }: TimeJoin): JoinedFiles {
  const shown = (pieces[0].labels as Labels).form;
  const stacked = [...agreements].filter(([, { first }]) => first.isStacked);
  return {
    dimension: dimension.name,
    stacked: stacked.map(([name]) => (name === shown.name ? shown.ownName : name)),
    members: pieces.map(({ member, labels }) => ({
      location: member.location,
      renames: renames((labels as Labels).form, shown),
    })),
  };
}

function renames(own: Form, shown: Form): Rename[] {
  const rename = (kind: Rename['kind'], from?: string, to?: string) =>
    from && to && from !== to ? [{ kind, from, to }] : [];
  return [...rename('dimension', own.ownDimName, shown.ownDimName), ...rename('variable', own.ownName, shown.ownName)];
}

/** The times of one piece, counted as the first listed file counts them. */
interface Span {
  readonly piece: Piece;
  readonly low: number;
  readonly high: number;
  /** Below 0 if its times fall, and 0 if it has only one. */
  readonly direction: number;
}

/** Rising, unless the files' own axes all fall. Files without steps come last. */
function* inOrder(pieces: readonly Piece[]): Steps<Piece[]> {
  const { form } = pieces[0].labels as Labels;
  const spans: Span[] = [];
  for (const piece of pieces) {
    if (piece.length > 0) spans.push(spanOf(piece, yield* decodeLabels(piece.labels as Labels, form)));
    if (spans.length % 64 === 0 || piece.length > 1) yield* pause();
  }
  spans.sort((a, b) => a.low - b.low);
  yield* pause();
  for (let n = 1; n < spans.length; n++) {
    if (spans[n].low <= spans[n - 1].high) throw overlap(spans[n - 1], spans[n], form);
  }
  const rising = spans.find(({ direction }) => direction > 0);
  const falling = spans.find(({ direction }) => direction < 0);
  if (rising && falling) {
    const [up, down] = [rising, falling].map(({ piece }) => piece.member.location);
    throw mismatch('the times run in both directions', [up, 'they rise'], [down, 'they fall']);
  }
  if (falling) spans.reverse();
  return [...spans.map(({ piece }) => piece), ...pieces.filter(({ length }) => length === 0)];
}

function spanOf(piece: Piece, times: Float64Array): Span {
  const labels = piece.labels as Labels;
  let [low, high, first, last] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.NaN, Number.NaN];
  for (let n = 0; n < times.length; n++) {
    if (Number.isNaN(times[n])) continue;
    last = times[n];
    if (Number.isNaN(first)) first = last;
    low = Math.min(low, last);
    high = Math.max(high, last);
  }
  if (!Number.isNaN(first)) return { piece, low, high, direction: last - first };
  const reason = `every value of "${labels.form.ownName}" is missing, so the file has no place among the others`;
  throw new NetcdfError('INVALID_RANGE', reason, { location: piece.member.location });
}

function overlap(a: Span, b: Span, { time }: Form): NetcdfError {
  const date = (value: number) => time?.format(value) ?? `${value}`;
  const [first, second] = [a, b].map(
    ({ piece, low, high }) => `${piece.member.location} (${date(low)} to ${date(high)})`,
  );
  const areTwins = a.low === b.low && a.high === b.high && first !== second;
  const hint = areTwins ? advice(...FOR_TWINS) : '';
  return new NetcdfError('INVALID_RANGE', `the times of two files overlap: ${first} and ${second}${hint}`);
}
