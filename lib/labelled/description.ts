import { jsonForm } from '../array/json-form.js';
import type { Attribute } from '../model/attribute.js';
import type { LabelledArray } from './labelled-array.js';

/** What a subset is, without its values, as plain data that JSON can hold. */
export function descriptionOf({ name, dtype, shape, dimensions, attributes, coordinates }: LabelledArray): object {
  const description = {
    name,
    dtype,
    shape,
    dimensions: dimensions.map(({ name, length }) => ({ name, length })),
    attributes: attributes.map(attributeOf),
    coordinates: coordinates.map(({ name, dimensions, axis, values, attributes }) => ({
      name,
      dtype: values.dtype,
      dimensions,
      axis,
      attributes: attributes.map(attributeOf),
    })),
  };
  return JSON.parse(JSON.stringify(description, (_key, item) => jsonForm(item)));
}

function attributeOf({ name, dtype, value }: Attribute): object {
  return { name, type: dtype, value };
}
