import { type Stage, stagesOf } from '../../../labelled/computed.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import type { Steps } from '../../../steps.js';
import { coordinatesAlong, namesAlong, textsOf } from './labels.js';
import { isPeriodic, periodsAlong } from './periods.js';
import { coordinateAlong } from './roles.js';
import { rangeOf } from './values.js';

/** The most observations that are compared to see whether they share a time. */
const MAX_COMPARED = 2 ** 18;

/** The part of a selection that is drawn. */
export interface Slice {
  readonly subset: LabelledArray;
  /** Says where each of the other dimensions stands. */
  readonly caption: readonly string[];
}

/** Keeps some dimensions, and takes the first index of the others. */
export function* sliceOf(whole: LabelledArray, kept: readonly string[], warn: (message: string) => void): Steps<Slice> {
  const others = whole.dimensions.filter(({ name }) => !kept.includes(name));
  const cut = others.filter(({ length }) => length > 1).map(({ name }) => `"${name}"`);
  if (cut.length > 0) warn(`drawing the first index of ${cut.join(' and ')}; select another to see the rest`);
  const first = others.reduce((subset, { name }) => subset.take(name, [0]), whole);
  const fixed = first.coordinates.filter(({ dimensions }) => !kept.some((name) => dimensions.includes(name)));
  const labels = others.flatMap(({ name }) => [namesAlong(first, name), coordinateAlong(first, name)]);
  const caption = stagesOf(whole).flatMap((stage) => reductionText(stage) ?? windowText(stage) ?? []);
  const periodic: Coordinate[] = [];
  for (const name of [undefined, ...others.map((dimension) => dimension.name)]) {
    const periods = yield* periodsAlong(first, name);
    if (!periods) continue;
    caption.push(periods.labels[0]);
    periodic.push(...fixed.filter((each) => `${each.dimensions}` === (name ?? '') && isPeriodic(first, each)));
  }
  const isShown = (each: Coordinate) => each.axis || each.values.dtype === 'string' || labels.includes(each);
  const shown = fixed.filter((each) => !periodic.includes(each) && isShown(each));
  for (const coordinate of shown) {
    const [text] = yield* textsOf(coordinate, 1);
    // A forecast's time and the start of its run, or a model's two counts of time, are often one and the same.
    if (text && !(coordinate.time && caption.some((part) => part.endsWith(`= ${text}`))))
      caption.push(`${coordinate.name} = ${text}`);
  }
  const subset = first.size > 1 ? first.squeeze() : first;
  caption.push(...(yield* sharedByAll(subset, kept)));
  const unlabelled = others.filter(
    ({ name }) => ![...shown, ...periodic].some(({ dimensions }) => dimensions.includes(name)),
  );
  for (const { name, indexAt, origin } of unlabelled)
    if (origin?.length !== 1) caption.push(`${name} index ${indexAt(0)}`);
  return { subset, caption };
}

/** Such as "mean over lat and lon" or "max by year". */
function reductionText({ result }: Stage): string | undefined {
  const { statistic, computed } = result.parts;
  if (statistic === undefined) return undefined;
  const over = (computed?.consumed ?? []).map(({ name }) => name).filter((name) => !result.findDimension(name));
  const [, flag, period] = /--(by|climatology) (\w+)/.exec(computed?.history ?? '') ?? [];
  const grouping = flag === 'by' ? `by ${period}` : flag && `(climatology by ${period})`;
  const weighted = computed?.history.includes('--weights') && 'weighted';
  return [weighted, statistic, over.length > 0 && `over ${over.join(' and ')}`, grouping].filter(Boolean).join(' ');
}

/** Such as "moving mean of 31 steps of time". */
function windowText({ result }: Stage): string | undefined {
  const [, statistic, over, length] = /^--rolling (.+?):(.+)=(\d+)$/.exec(result.parts.computed?.history ?? '') ?? [];
  return statistic && `moving ${statistic} of ${length} steps of ${over}`;
}

/** The time or the level that all the observations along a dimension have, as those of stations at one time do. */
function* sharedByAll(subset: LabelledArray, kept: readonly string[]): Steps<string[]> {
  const parts: string[] = [];
  for (const coordinate of kept.length === 1 && subset.size <= MAX_COMPARED ? coordinatesAlong(subset, kept[0]) : []) {
    const range = coordinate.time || coordinate.axis === 'vertical' ? yield* rangeOf(subset, coordinate) : undefined;
    const [text] = range && range[0] === range[1] ? yield* textsOf(coordinate, 1) : [];
    if (text) parts.push(`${coordinate.name} = ${text}`);
  }
  return parts;
}
