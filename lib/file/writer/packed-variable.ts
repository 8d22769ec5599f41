import { elementSize, isFloat, isNumeric } from '../../array/dtype.js';
import { invalidArgument, NetcdfError } from '../../errors.js';
import { Attribute } from '../../model/attribute.js';
import { packingRulesOf } from '../../model/packing-rules.js';
import { type DataType, DEFAULT_FILL } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { checkOptions } from '../../options.js';
import { UnpackingStore } from '../../stores/unpacking-store.js';

/** How physical values are stored in an integer variable: as `(value - offset) / scale`, rounded. */
export interface PackOptions {
  readonly scale: number;
  readonly offset?: number;
  /** The type that readers unpack to: by default `float32` for 8 and 16 bits, and `float64` for more. */
  readonly dtype?: 'float32' | 'float64';
}

/** The attributes that tell readers of a packing, with a `_FillValue` for NaN unless there is one. */
export function packingAttributes(pack: PackOptions, type: DataType, others: readonly Attribute[]): Attribute[] {
  checkOptions(pack, ['scale', 'offset', 'dtype']);
  if (typeof type !== 'string' || !isNumeric(type) || isFloat(type))
    throw invalidArgument('a packed type', 'an integer type', type);
  const { scale, offset = 0, dtype = elementSize(type) <= 2 ? 'float32' : 'float64' } = pack;
  if (!Number.isFinite(scale) || scale === 0)
    throw invalidArgument('pack.scale', 'a finite number other than 0', scale);
  if (!Number.isFinite(offset)) throw invalidArgument('pack.offset', 'a finite number', offset);
  if (!isFloat(dtype)) throw invalidArgument('pack.dtype', '"float32" or "float64"', dtype);
  const hasFill = others.some(({ name }) => name === '_FillValue');
  const fill = hasFill ? [] : [new Attribute('_FillValue', DEFAULT_FILL[type], type)];
  return [new Attribute('scale_factor', scale, dtype), new Attribute('add_offset', offset, dtype), ...fill];
}

/** A writer's variable in physical units. It packs by the attributes that the variable had when the view was made. */
export class PackedVariable extends Variable {
  constructor(readonly raw: Variable) {
    const rules = packingRulesOf(raw, { defaultFill: true, warn: (message) => raw.group?.file?.warn(message) });
    if (!rules) throw new NetcdfError('TYPE_MISMATCH', `${raw.dtype} values are never packed`, raw.errorContext);
    super({ name: raw.name, type: rules.dtype, dimensions: raw.dimensions, store: new UnpackingStore(raw, rules) });
    this.setGroup(raw.group);
    this.shareAttributes(raw);
  }

  override get name(): string {
    return this.raw.name;
  }

  override get fullName(): string {
    return this.raw.fullName;
  }
}
