import { isNumeric } from '../../array/dtype.js';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';
import { withLevels } from './data/neighbours.js';
import { axisOf } from './data/roles.js';
import { type Slice, sliceOf } from './data/slice.js';
import type { Reader } from './data/values.js';
import type { Field } from './fields/field.js';
import { planeField, planeOf } from './fields/plane.js';
import { sectionField } from './fields/section.js';
import { linesOf } from './lines/choose-lines.js';
import type { LineSet } from './lines/line-set.js';
import { mapOf, withOwnCoastlines } from './maps/choose-map.js';
import type { PlotOptions } from './options.js';
import { sweepOf } from './radar/sweep.js';
import { sweepField } from './radar/sweep-field.js';

/** What is drawn of one subset: colours, or lines. */
export type Content = Slice & ({ readonly field: Field } | LineSet);

/** What the parts of one picture share. */
export interface Context {
  readonly options: PlotOptions;
  readonly reader: Reader;
  warn(message: string): void;
}

/** Decides what kind of picture suits a subset. Only coordinates are read. */
export function* contentOf(given: LabelledArray, context: Context): Steps<Content> {
  checkDrawable(given);
  const whole = yield* withLevels(given);
  const { options, reader, warn } = context;
  const kind = options.kind ?? (options.projection && 'map');
  if (kind === 'map' || !kind) {
    const found =
      (yield* sweepContent(whole, context)) ??
      (yield* mapOf(whole, reader, { ...options, isWanted: kind === 'map' }, warn));
    if (found) return found;
    if (kind)
      throw new NetcdfError('NOT_FOUND', 'a map needs values at several places with a latitude and a longitude');
  }
  const lines = kind === 'heatmap' ? undefined : yield* linesOf(whole, kind === 'lines', warn);
  if (lines) return lines;
  const long = whole.dimensions.filter(({ length }) => length > 1).map(({ name }) => name);
  if (long.length < 2)
    throw new NetcdfError(
      'INVALID_RANGE',
      `a heat map needs two dimensions longer than 1, and this has ${long.length}`,
    );
  const horizontal = long.filter((name) => /^(x|y|latitude|longitude)$/.test(axisOf(whole, name) ?? ''));
  const slice = yield* sliceOf(whole, (horizontal.length === 2 ? horizontal : long).slice(-2), warn);
  const plane = yield* planeOf(slice.subset);
  const field = (yield* sectionField(plane, reader)) ?? planeField(plane, reader);
  return { ...slice, field: kind ? yield* withOwnCoastlines(field, plane, options) : field };
}

function* sweepContent(whole: LabelledArray, { options, reader, warn }: Context): Steps<Content | undefined> {
  const sweep = yield* sweepOf(whole, options.sweep, warn);
  if (!sweep && options.sweep !== undefined)
    throw new NetcdfError('NOT_FOUND', `there is no sweep ${options.sweep} whose rays turn in azimuth or in elevation`);
  if (!sweep) return undefined;
  const { subset, caption } = yield* sliceOf(sweep.subset, [sweep.rays, sweep.gates], warn);
  const field = yield* sweepField(sweep, subset, reader, options.coastlines ?? true);
  return { subset, caption: [...sweep.caption, ...caption], field };
}

function checkDrawable({ dtype, rank, size, errorContext }: LabelledArray): void {
  if (!isNumeric(dtype))
    throw new NetcdfError('TYPE_MISMATCH', `only numbers can be drawn, not ${dtype}`, errorContext);
  if (rank > 0 && size > 0) return;
  const found = size === 0 ? 'the selection is empty' : 'this is a single value';
  throw new NetcdfError('INVALID_RANGE', `a picture needs one or two dimensions, and ${found}`, errorContext);
}
