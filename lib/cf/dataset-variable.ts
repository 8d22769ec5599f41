import { type IntegerDType, isFloat, type TypedStorage, type Value } from '../array/dtype.js';
import type { Projection } from '../geo/projection.js';
import { Attribute } from '../model/attribute.js';
import { asUnsigned, type PackingRules, packingRulesOf, type RuleOptions } from '../model/packing-rules.js';
import { Variable } from '../model/variable.js';
import { isMissingStored, UnpackingStore } from '../stores/unpacking-store.js';
import type { TimeUnits } from '../time/index.js';
import { type AxisType, axisTypeOf, decoderOf } from './axes.js';
import { alwaysValidSpanOf } from './axis-type.js';
import { gridMappingOf } from './grid-mapping.js';

const FACTORS = ['scale_factor', 'add_offset', '_Unsigned'];
const MASKS = ['_FillValue', 'missing_value', 'valid_range', 'valid_min', 'valid_max'];

/** A variable that a convention has made. */
export class AddedVariable extends Variable {}

/** A variable with CF's packing undone: unsigned where it says so, scaled, and NaN where a float is missing. */
export class DatasetVariable extends Variable {
  /** The variable as it is stored, with all its attributes. For one that a convention adds, as that made it. */
  readonly raw: Variable;
  /** @internal `raw` with the changes of the conventions, still packed; the same object if there are none. */
  readonly adjusted: Variable;
  /** @internal */
  readonly rules: PackingRules | undefined;

  /** @internal */
  constructor(raw: Variable, options: RuleOptions, adjusted = raw) {
    const rules = packingRulesOf(adjusted, { ...options, alwaysValid: alwaysValidSpanOf });
    super({
      name: raw.name,
      type: rules?.dtype ?? adjusted.type,
      dimensions: adjusted.dimensions,
      attributes: () => (rules ? physicalAttributes(adjusted, rules) : adjusted.attributes),
      store: () => (rules ? new UnpackingStore(adjusted, rules) : adjusted.store),
      hasDefaultFill: adjusted.hasDefaultFill,
    });
    this.raw = raw;
    this.adjusted = adjusted;
    this.rules = rules;
    this.setGroup(raw.group);
  }

  override get fullName(): string {
    return this.raw.fullName;
  }

  /** @internal Whether a convention has added it, so that the file does not store it. */
  get isAdded(): boolean {
    return this.raw instanceof AddedVariable;
  }

  /** What it measures if it serves as a coordinate. */
  get axis(): AxisType | undefined {
    return axisTypeOf(this);
  }

  /** Decodes its values, if they are times in units that can be decoded. */
  get time(): TimeUnits | undefined {
    return decoderOf(this);
  }

  /** The projection that its `grid_mapping` describes. Throws if that is not one that is known. */
  get projection(): Projection | undefined {
    return gridMappingOf(this)?.projection;
  }

  /** Whether a value read from this variable is missing. An integer variable has no NaN, so this is the way to tell. */
  isMissing(value: Value): boolean {
    const { rules } = this;
    if (!rules || (typeof value !== 'number' && typeof value !== 'bigint')) return false;
    if (Number.isNaN(value) || rules.isScaled) return Number.isNaN(value);
    const isWide = rules.stored.endsWith('int64');
    if (isWide && typeof value === 'number' && !Number.isInteger(value)) return false;
    return isMissingStored(rules, isWide ? BigInt(value) : Number(value));
  }
}

/** The attributes that still hold for the physical values; left in, the others would be applied a second time. */
function physicalAttributes(raw: Variable, rules: PackingRules): Attribute[] {
  const changesUnits = rules.isScaled || isFloat(rules.dtype) !== isFloat(rules.stored);
  return raw.attributes.flatMap((attribute) => {
    if (FACTORS.includes(attribute.name)) return [];
    if (!MASKS.includes(attribute.name)) return [attribute];
    if (changesUnits) return [];
    if (!rules.unsigned || attribute.dtype !== raw.dtype) return [attribute];
    const values = [...(attribute.values as TypedStorage)].map((value) => asUnsigned(value, raw.dtype as IntegerDType));
    return [new Attribute(attribute.name, values, rules.stored)];
  });
}
