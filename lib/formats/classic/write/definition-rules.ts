import type { TypedDType } from '../../../array/dtype.js';
import { NetcdfError, optionName } from '../../../errors.js';
import { Attribute } from '../../../model/attribute.js';
import { Dimension } from '../../../model/dimension.js';
import { Group } from '../../../model/group.js';
import type { DataType } from '../../../model/types.js';
import { Variable } from '../../../model/variable.js';
import type { Definition, StorageOptions } from '../../provider-writer.js';
import { DIALECTS, type Dialect, MAX_RANK } from '../dialect.js';

/** What the classic data model can hold. `netcdf4-classic` keeps these rules too, with the types of CDF-1. */
export class ClassicModelRules {
  constructor(
    private readonly format: string,
    private readonly types: Dialect['types'],
    private readonly root: Group,
  ) {}

  /** Throws if the model cannot hold the definition beside what the root group has. */
  check(definition: Definition): void {
    if (definition instanceof Variable) this.#checkVariable(definition);
    else if (definition instanceof Attribute) this.#checkAttribute(definition);
    else if (definition instanceof Dimension) this.#checkDimension(definition);
    else
      throw this.#lacks(
        definition instanceof Group ? `group "${definition.name}"` : `type "${definition.name}"`,
        'netcdf4',
      );
  }

  /** Checks all that the root group has. */
  checkAll(): void {
    const { groups, types, dimensions, attributes, variables } = this.root;
    for (const list of [groups, types, dimensions, attributes, variables]) for (const item of list) this.check(item);
  }

  #checkVariable({ name, type, dimensions, attributes }: Variable): void {
    if (!this.#has(type)) throw this.#lacksType(type, `variable "${name}"`);
    const odd = attributes.find((attribute) => !this.#has(attribute.type));
    if (odd) throw this.#lacksType(odd.type, `attribute "${odd.name}" of variable "${name}"`);
    if (dimensions.length > MAX_RANK)
      throw new NetcdfError('TOO_LARGE', `variable "${name}" has more than ${MAX_RANK} dimensions`);
    if (dimensions.some((dimension, dim) => dim > 0 && dimension.isUnlimited)) {
      throw this.#lacks(`variable "${name}", whose unlimited dimension is not its first`, 'netcdf4');
    }
  }

  #checkDimension(dimension: Dimension): void {
    const first = dimension.isUnlimited ? this.root.dimensions.find((other) => other.isUnlimited) : undefined;
    if (first && first !== dimension) throw this.#lacks(`a second unlimited dimension, "${dimension.name}"`, 'netcdf4');
  }

  #checkAttribute({ name, type }: Attribute): void {
    if (!this.#has(type)) throw this.#lacksType(type, `attribute "${name}"`);
  }

  #has(type: DataType): boolean {
    return this.types.includes(type as TypedDType);
  }

  #lacksType(type: DataType, owner: string): NetcdfError {
    const inCdf5 = DIALECTS.some(({ types }) => types.includes(type as TypedDType));
    return this.#lacks(
      `${owner}, of type ${typeof type === 'string' ? type : type.kind}`,
      inCdf5 ? 'cdf5 or netcdf4' : 'netcdf4',
    );
  }

  #lacks(what: string, formats: string): NetcdfError {
    return new NetcdfError('UNSUPPORTED', `the ${this.format} format cannot hold ${what}; use ${formats}`);
  }
}

/** Throws if a variable asks for storage that only netCDF-4 has. */
export function checkClassicStorage(format: string, name: string, storage: StorageOptions): void {
  const isPlain = (option: string, value: unknown) =>
    option === 'fill' ||
    !value ||
    value === 'contiguous' ||
    value === 'big' ||
    (Array.isArray(value) && value.length === 0);
  const [option] = Object.entries(storage).find(([key, value]) => !isPlain(key, value)) ?? [];
  if (option) {
    throw new NetcdfError(
      'UNSUPPORTED',
      `variable "${name}" asks for ${optionName(option)}, which the ${format} format lacks; use netcdf4 or netcdf4-classic`,
    );
  }
}
