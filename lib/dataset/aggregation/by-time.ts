import { isNumeric } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { wholeSelection } from '../../array/selection.js';
import { NetcdfError } from '../../errors.js';
import { setAggregation, type XmlNode } from '../../file/write-ncml.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import { atOnce, runSync, type Steps } from '../../steps.js';
import { axisTypeOf } from '../axes.js';
import { gatherDecoded } from './decode.js';
import { type Form, type JoinAxis, type JoinRules, mismatch } from './form.js';
import { gridWithBoundsOf } from './grid.js';
import { join } from './join.js';
import type { Member } from './member.js';
import type { Scope } from './scope.js';
import { type Piece, Survey } from './survey.js';

/** Fills the scope's file with the members, joined along time in the order of their dates. */
export function* joinByTime(scope: Scope, members: readonly Member[]): Steps<void> {
  const defaultFill = scope.options.defaultFill ?? true;
  const rules = yield* members[0].visit((file) => atOnce(() => timeRules(timeOf(file), file.location, defaultFill)));
  const survey = new Survey(scope, rules);
  const pieces = inOrder(yield* survey.take(members));
  yield* join(scope.file, survey, pieces);
  setAggregation(scope.file, aggregationOf(survey, pieces));
}

/** The same join, as NcML states it. */
function aggregationOf({ rules, agreements }: Survey, pieces: readonly Piece[]): XmlNode {
  const stacked = [...agreements].filter(([, { first }]) => first.isStacked);
  return {
    tag: 'aggregation',
    attributes: { type: stacked.length > 0 ? 'joinNew' : 'joinExisting', dimName: rules.dimName },
    children: [
      ...stacked.map(([name]) => ({ tag: 'variableAgg', attributes: { name } })),
      ...pieces.map(({ member }) => ({ tag: 'netcdf', attributes: { location: member.location } })),
    ],
  };
}

/** The variable that most looks like the file's own time. */
function timeOf(file: FileModel): Variable {
  const isNamed = (variable: Variable) => variable.name.toLowerCase() === 'time';
  const merits = (variable: Variable) => [
    variable.isCoordinateVariable,
    variable.dimensions[0]?.isUnlimited,
    variable.findAttribute('standard_name')?.text === 'time',
    variable.findAttribute('axis')?.text === 'T',
    isNamed(variable),
    variable.rank === 1,
  ];
  const score = (variable: Variable) => merits(variable).reduce((sum, merit) => 2 * sum + (merit ? 1 : 0), 0);
  const isTime = (variable: Variable) =>
    variable.rank <= 1 && isNumeric(variable.dtype) && (axisTypeOf(variable) === 'time' || isNamed(variable));
  const [best] = file.variables.filter(isTime).sort((a, b) => score(b) - score(a));
  if (best) return best;
  throw new NetcdfError(
    'NOT_FOUND',
    'it has no time coordinate to join files along; NcML can join along any dimension',
  );
}

function timeRules({ name, fullName, dimensions }: Variable, first: string, defaultFill: boolean): JoinRules {
  const dimName = dimensions[0]?.name ?? name;
  const locate = (file: FileModel): JoinAxis => {
    const coordinate = file.findVariable(fullName);
    const dimension = coordinate?.dimensions[0];
    if (!coordinate || coordinate.rank > 1 || (dimension?.name ?? name) !== dimName) {
      const found = coordinate ? `it is on (${coordinate.dimensions.map((each) => each.name).join(', ')})` : 'none';
      throw mismatch(
        'the time coordinates differ',
        [first, `"${fullName}" is on (${dimName})`],
        [file.location, found],
      );
    }
    if (dimension) return { dimension, coordinate };
    const grid = gridWithBoundsOf(file);
    return { coordinate, stacks: (variable) => !grid.has(variable) && !variable.isCoordinateVariable };
  };
  return { dimName, locate, defaultFill };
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
function inOrder(pieces: readonly Piece[]): Piece[] {
  const form = pieces[0].labels?.form as Form;
  const spans = pieces.filter(({ length }) => length > 0).map((piece) => spanOf(piece, form));
  spans.sort((a, b) => a.low - b.low);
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

function spanOf(piece: Piece, target: Form): Span {
  const { values, form } = piece.labels as NonNullable<Piece['labels']>;
  const shape = [piece.length];
  const into = new Float64Array(piece.length);
  runSync(gatherDecoded(new MultiArrayImpl(shape, values), form, target, { selection: wholeSelection(shape), into }));
  const times = into.filter((time) => !Number.isNaN(time));
  if (times.length === 0) {
    const reason = `every value of "${form.name}" is missing, so the file has no place among the others`;
    throw new NetcdfError('INVALID_RANGE', reason, { location: form.location });
  }
  const direction = times[times.length - 1] - times[0];
  times.sort();
  return { piece, low: times[0], high: times[times.length - 1], direction };
}

function overlap(a: Span, b: Span, { time }: Form): NetcdfError {
  const date = (value: number) => time?.format(value) ?? `${value}`;
  const [first, second] = [a, b].map(
    ({ piece, low, high }) => `${piece.member.location} (${date(low)} to ${date(high)})`,
  );
  const areTwins = a.low === b.low && a.high === b.high && first !== second;
  const hint = areTwins ? '; if they hold different variables, an NcML union merges them' : '';
  return new NetcdfError('INVALID_RANGE', `the times of two files overlap: ${first} and ${second}${hint}`);
}
