import { inContext, invalidArgument } from '../../errors.js';
import { LabelledArray, type SubsetParts } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';
import { variableCutLike } from './cut-alike.js';
import { conditionsOf, definitionsOf, type ExprOperands, type ExprOption, type WhereOption } from './options.js';
import { numberQuantity } from './quantity.js';
import { type Meaning, Scope } from './scope.js';
import { maskedWhere } from './where.js';

/** Describes the last of some definitions. It reads the coordinates that it has to compare, and nothing else. */
export function* exprParts(subset: LabelledArray, given: ExprOption, operands: ExprOperands = {}): Steps<SubsetParts> {
  try {
    const definitions = definitionsOf(given).map((each) => ({ name: subset.name.normalize(), ...each }));
    if (definitions.length === 0) throw invalidArgument('expr', 'at least one expression', given);
    const scope = scopeAround(subset, operands);
    for (const definition of definitions) yield* scope.define(definition);
    return scope.arrayNamed(definitions[definitions.length - 1].name).parts;
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

/** Describes a subset that is missing wherever a condition does not hold. */
export function* whereParts(
  subset: LabelledArray,
  given: WhereOption,
  operands: ExprOperands = {},
): Steps<SubsetParts> {
  try {
    const scope = scopeAround(subset, operands);
    let result = subset;
    for (const condition of conditionsOf(given)) result = yield* maskedWhere(result, condition, scope);
    return result.parts;
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

function scopeAround(subset: LabelledArray, operands: ExprOperands): Scope {
  if (typeof operands !== 'object' || operands === null || Array.isArray(operands) || operands instanceof LabelledArray)
    throw invalidArgument('the operands', 'an object such as { v: subset }', operands);
  const given = Object.entries(operands).map(([name, operand]): [string, Meaning] => {
    if (typeof operand === 'number') return [name, numberQuantity(operand)];
    if (operand instanceof LabelledArray) return [name, operand];
    throw invalidArgument(`the operand "${name}"`, 'a subset or a number', operand);
  });
  const own = [subset.name.slice(subset.name.lastIndexOf('/') + 1), subset.name].map((name) => [name, subset] as const);
  return new Scope([...own, ...given], { owners: [subset], variable: (name) => variableCutLike(subset, name) });
}
