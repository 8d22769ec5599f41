// Enums in a format that has none: their integers, with the names in the attributes that CF has for flags.
import { convertValues } from '../array/convert.js';
import { Attribute } from '../model/attribute.js';
import type { DataType, EnumType } from '../model/types.js';
import type { Variable } from '../model/variable.js';

/** Whether a type is an enum. */
export function isEnum(type: DataType): type is EnumType {
  return typeof type === 'object' && type.kind === 'enum';
}

/** An attribute that has integers where this one has the members of an enum. */
export function attributeWithoutEnum(attribute: Attribute): Attribute {
  const { name, type } = attribute;
  return isEnum(type) ? new Attribute(name, attribute.values, type.base) : attribute;
}

/** The type and the attributes that a variable has where there are no enums. */
export function variableWithoutEnums(variable: Variable): Pick<Variable, 'type' | 'attributes'> {
  const { type } = variable;
  const attributes = variable.attributes.map(attributeWithoutEnum);
  if (!isEnum(type)) return { type, attributes };
  const hasFlags = attributes.some(({ name }) => /^flag_(values|masks|meanings)$/.test(name));
  return { type: type.base, attributes: hasFlags ? attributes : [...attributes, ...flagAttributes(type)] };
}

function flagAttributes({ base, members }: EnumType): Attribute[] {
  const values = members.map(({ value }) => value);
  const meanings = members.map(({ name }) => name.replace(/\s/g, '_'));
  return [
    new Attribute('flag_values', convertValues(values, base), base),
    new Attribute('flag_meanings', meanings.join(' ')),
  ];
}
