import { createHash } from 'node:crypto';

const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);

export const digest = (array) => createHash('sha256').update(bytesOf(array)).digest('hex');

export const describeAttributes = (attributes) =>
  attributes.map(({ name, dtype, values }) => [name, dtype, bytesOf(values).toString('hex')]);

/** An open file in the form that `describeWithC` gives. */
export function describeFile(file, read = (variable) => variable.toArray()) {
  return {
    dimensions: file.dimensions.map(({ name, length, isUnlimited }) => [name, length, isUnlimited]),
    attributes: describeAttributes(file.globalAttributes),
    variables: file.variables.map((variable) => ({
      name: variable.name,
      dtype: variable.dtype,
      dimensions: variable.dimensions.map(({ name }) => name),
      attributes: describeAttributes(variable.attributes),
      values: digest(read(variable)),
    })),
  };
}
