// A dataset's definitions as JSON. Zarr's documents lose the types of attributes, the order of variables, unlimited
// dimensions and netCDF-4's own types, all of which an index must give back.
import { type IntegerDType, isFloat, type Storage } from '../../array/dtype.js';
import { NetcdfError } from '../../errors.js';
import { asCount, asList, asObject, asText, itemOf, malformed } from '../../formats/references/json-checks.js';
import { Attribute } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { Group } from '../../model/group.js';
import type { DataType, UserType } from '../../model/types.js';
import type { Variable, VariableInit } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import { asTypedDType, jsonOfValue, valueOfJson } from './value-json.js';

/** Writes definitions. Groups, dimensions and types are listed once, and known elsewhere by their numbers. */
export class ModelWriter {
  readonly #groups: Map<Group | undefined, number>;
  readonly #dimensions: Map<Dimension, number>;
  readonly #typeNumbers = new Map<UserType, number>();
  readonly #types: unknown[] = [];
  readonly #warn: (message: string) => void;

  constructor(model: FileModel, warn: (message: string) => void) {
    this.#groups = new Map([...model.rootGroup.walk()].map((group, n) => [group, n]));
    this.#dimensions = new Map(model.dimensions.map((dimension, n) => [dimension, n]));
    this.#warn = warn;
  }

  /** The definition of a variable. */
  variable({ name, group, type, dimensions, attributes, hasDefaultFill }: Variable): object {
    return {
      name,
      group: this.#groups.get(group),
      type: this.#type(type),
      dimensions: dimensions.map((each) => this.#dimensions.get(each) ?? [each.name, each.length]),
      attributes: this.#attributes(attributes),
      hasDefaultFill,
    };
  }

  /** All but the variables, which must have been written before. */
  rest(): object {
    const groups = ([...this.#groups.keys()] as Group[]).map(({ name, parent, types, dimensions, attributes }) => ({
      name,
      parent: this.#groups.get(parent),
      types: types.map((type) => this.#type(type)),
      dimensions: dimensions.map((each) => [each.name, each.length, each.isUnlimited]),
      attributes: this.#attributes(attributes),
    }));
    return { groups, types: this.#types };
  }

  #attributes(attributes: readonly Attribute[]): unknown[] {
    return attributes.flatMap((attribute) => {
      try {
        return [[attribute.name, this.#type(attribute.type), jsonOfAttribute(attribute)]];
      } catch (error) {
        if (!(error instanceof NetcdfError)) throw error;
        this.#warn(`the attribute "${attribute.name}" is left out: ${error.reason}`);
        return [];
      }
    });
  }

  /** A type is listed after those that it is made of. */
  #type(type: DataType): string | number {
    if (typeof type === 'string') return type;
    if (!this.#typeNumbers.has(type)) this.#typeNumbers.set(type, this.#types.push(this.#userType(type)) - 1);
    return this.#typeNumbers.get(type) as number;
  }

  #userType(type: UserType): object {
    if (type.kind === 'opaque') return type;
    if (type.kind === 'vlen') return { ...type, base: this.#type(type.base) };
    if (type.kind === 'enum') return { ...type, members: type.members.map((m) => [m.name, jsonOfValue(m.value)]) };
    return { ...type, members: type.members.map((member) => [member.name, this.#type(member.type), member.shape]) };
  }
}

/** Text stays legible where its bytes are UTF-8. */
function jsonOfAttribute({ type, values }: Attribute): unknown {
  const text = type === 'char' ? Buffer.from(values as Uint8Array).toString() : undefined;
  return text !== undefined && Buffer.from(text).equals(values as Uint8Array) ? text : jsonOfValue(values);
}

/** Reads what a `ModelWriter` wrote. */
export class ModelReader {
  readonly #groups: Group[] = [];
  readonly #dimensions: Dimension[] = [];
  readonly #types: UserType[] = [];

  /** Adds the groups with their types, dimensions and attributes. */
  *readRest(json: Readonly<Record<string, unknown>>, file: FileModel): Steps {
    for (const type of asList(json.types, 'the types')) this.#types.push(this.#userType(asObject(type, 'a type')));
    for (const item of asList(json.groups, 'the groups')) {
      const { name, parent, types, dimensions, attributes } = asObject(item, 'a group');
      const outer = this.#groups.length > 0 ? itemOf(this.#groups, parent, 'the parent of a group') : undefined;
      const group = outer?.addGroup(new Group(asText(name, 'a name'))) ?? file.rootGroup;
      this.#groups.push(group);
      for (const type of asList(types, 'the types')) group.addType(itemOf(this.#types, type, 'a type'));
      for (const each of asList(dimensions, 'the dimensions'))
        this.#dimensions.push(group.addDimension(dimensionOf(each)));
      for (const attribute of this.#attributes(attributes)) group.addAttribute(attribute);
      yield* pause();
    }
  }

  /** A variable's definition, and the group that it belongs in. */
  variable(json: Readonly<Record<string, unknown>>): VariableInit & { readonly group: Group } {
    const dimensions = asList(json.dimensions, 'the dimensions of a variable').map((each) =>
      Array.isArray(each) ? dimensionOf(each) : itemOf(this.#dimensions, each, 'a dimension'),
    );
    return {
      name: asText(json.name, 'a name'),
      group: itemOf(this.#groups, json.group, 'the group of a variable'),
      type: this.#type(json.type),
      dimensions,
      attributes: () => this.#attributes(json.attributes),
      hasDefaultFill: json.hasDefaultFill !== false,
    };
  }

  #attributes(json: unknown): Attribute[] {
    return asList(json, 'the attributes').map((item) => {
      const [name, type, values] = asList(item, 'an attribute');
      const value = typeof values === 'string' ? Buffer.from(values) : valueOfJson(values);
      const storage = value instanceof Buffer ? new Uint8Array(value) : (value as Storage);
      return new Attribute(asText(name, 'a name'), storage, this.#type(type));
    });
  }

  #type(json: unknown): DataType {
    if (typeof json !== 'string') return itemOf(this.#types, json, 'a type');
    return json === 'string' ? json : asTypedDType(json);
  }

  #userType(json: Readonly<Record<string, unknown>>): UserType {
    const { kind, base } = json;
    const name = asText(json.name, 'a name');
    if (kind === 'opaque') return { kind, name, size: asCount(json.size, 'the size of a type') };
    if (kind === 'vlen') return { kind, name, base: this.#type(base) };
    const members = asList(json.members, 'the members of a type').map((member) => asList(member, 'a member'));
    if (kind === 'enum') return { kind, name, base: integerType(base), members: members.map(enumMemberOf) };
    if (kind !== 'compound') throw malformed('the kind of a type', 'one of netCDF-4', kind);
    const fields = members.map(([field, type, shape]) => ({
      name: asText(field, 'a name'),
      type: this.#type(type),
      shape: asList(shape, 'a shape').map((length) => asCount(length, 'a length')),
    }));
    return { kind, name, members: fields };
  }
}

function dimensionOf(json: unknown): Dimension {
  const [name, length, isUnlimited] = asList(json, 'a dimension');
  return new Dimension(asText(name, 'a name'), asCount(length, 'a length'), { isUnlimited: isUnlimited === true });
}

function integerType(json: unknown): IntegerDType {
  const dtype = asTypedDType(json);
  if (dtype === 'char' || isFloat(dtype)) throw malformed('the base of an enumeration', 'a type of integer', json);
  return dtype;
}

function enumMemberOf([name, json]: readonly unknown[]) {
  const value = valueOfJson(json);
  if (typeof value === 'number' || typeof value === 'bigint') return { name: asText(name, 'a name'), value };
  throw malformed('the value of a member', 'a number', value);
}
