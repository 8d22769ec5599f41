import { ComputedArray } from '../../array/computed/computed-array.js';
import { elementSize, isFloat, isNumeric } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { gatherFrom } from '../../array/read-steps.js';
import { NetcdfError } from '../../errors.js';
import { computedParts } from '../../labelled/computed.js';
import { type Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import { broadcast } from '../../labelled/masked-array.js';
import { filledOutside } from '../../labelled/masks.js';
import { Attribute } from '../../model/attribute.js';
import type { Steps } from '../../steps.js';
import { isStillPacked, quoted } from './attributes.js';
import { apply, constant, type Term } from './formula.js';
import { formulaArray } from './formula-array.js';
import { frameOf } from './frame.js';
import { namesOf, termOf } from './operand.js';
import type { Scope } from './scope.js';

type Fillable = Pick<Coordinate, 'attributes' | 'values' | 'isMissing'>;

/** A subset that is missing wherever a condition is false or missing. It gains the dimensions that only that has. */
export function* maskedWhere(subset: LabelledArray, condition: string, scope: Scope): Steps<LabelledArray> {
  const { quantity, arrays, numbers } = yield* scope.resolve(condition, subset);
  const others = arrays.filter((each) => each !== subset);
  const laid = yield* frameOf([subset, ...others]);
  // The values are still the subset's, so its own scalars hold and no others do.
  const spanning = laid.coordinates.filter(({ dimensions }) => dimensions.length > 0);
  const scalars = subset.coordinates.filter(({ name }) => !spanning.some((each) => each.name === name));
  const isOwn = laid.dimensions.length === subset.rank;
  const frame = { ...laid, coordinates: isOwn ? subset.coordinates : [...spanning, ...scalars] };
  const masked = maskedBy(
    quantity.term,
    subset,
    namesOf(frame),
    frame.dimensions.map(({ length }) => length),
  );
  const attributes = masked.attributes.filter(({ name }) => name !== 'actual_range');
  const history = [...numbers, `--where ${quoted(condition)}`].join(' ');
  return new LabelledArray(computedParts([subset, ...others], history, { ...frame, ...masked, attributes }));
}

/** Floats stay in the formula's one pass. Other types keep their values exactly, and get a fill. */
function maskedBy(test: Term, subset: LabelledArray, names: readonly string[], shape: readonly number[]): Fillable {
  const { dtype, attributes, parts } = subset;
  if (isFloat(dtype) && !isStillPacked(subset)) {
    const term = apply('choose', test, termOf(subset), constant(Number.NaN));
    const isMissing = (value: unknown) => Number.isNaN(value) || parts.isMissing(value as number);
    return { attributes, values: formulaArray(term, names, shape, dtype), isMissing };
  }
  if (!isNumeric(dtype) && dtype !== 'string')
    throw new NetcdfError('TYPE_MISMATCH', `"${subset.name}" is of type ${dtype}, which has no missing value`);
  const holds = apply('ifMissing', apply('notEqual', test, constant(0)), constant(0));
  const values =
    names.length === subset.rank
      ? parts.values
      : broadcast({ dimensions: namesOf(subset), values: parts.values }, names, shape);
  const source = withRoomForFill({ attributes, values, isMissing: parts.isMissing });
  return filledOutside(source, formulaArray(holds, names, shape, 'float32'));
}

/** Every value of a byte may be in use, so one that states no fill becomes a short. */
function withRoomForFill(given: Fillable): Fillable {
  const { attributes, values, isMissing } = given;
  const isOfType = ({ dtype }: Attribute) => dtype === values.dtype;
  const hasFill = attributes.some((each) => /^(_FillValue|missing_value)$/.test(each.name) && isOfType(each));
  if (!isNumeric(values.dtype) || elementSize(values.dtype) > 1 || hasFill) return given;
  const widen = (each: Attribute) => new Attribute(each.name, Int16Array.from(each.values as Int8Array));
  return {
    attributes: attributes.map((each) => (isOfType(each) ? widen(each) : each)),
    values: asShorts(values),
    isMissing,
  };
}

function asShorts(source: MultiArray): MultiArray {
  return new ComputedArray({
    dtype: 'int16',
    shape: source.shape,
    source,
    fill: (request) => gatherFrom(source, request),
  });
}
