import type { DatasetVariable } from '../cf/dataset-variable.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../errors.js';
import { labelledArrayOf } from '../labelled/from-variable.js';
import { LabelledArray } from '../labelled/labelled-array.js';
import { suggestNames } from '../model/names.js';
import type { Steps } from '../steps.js';
import { CONSTANTS } from './expr/functions.js';
import type { Role } from './expr/invariant.js';
import {
  conditionsOf,
  definitionsOf,
  type ExprDefinition,
  type ExprOption,
  type NamedDefinition,
  type WhereOption,
} from './expr/options.js';
import { Scope } from './expr/scope.js';
import { namesIn, parseExpression } from './expr/syntax.js';
import { maskedWhere } from './expr/where.js';
import { coordinateUnitsParts, unitsParts } from './units/convert.js';
import { type Target, targetsOf, type UnitsOption } from './units/options.js';

/** The part of a query that works element by element. */
export interface ElementwiseQuery {
  readonly variables: readonly string[];
  readonly expr?: ExprOption;
  readonly where?: WhereOption;
  readonly units?: UnitsOption;
}

/** A dataset, with the selection of a query. */
export interface Selectable {
  has(name: string): boolean;
  /** Throws, naming near matches, if there is none. */
  variable(name: string): Steps<DatasetVariable>;
  /** Selects from all of these alike. */
  select(names: readonly string[], roleOf: (name: string) => Role): Steps<readonly LabelledArray[]>;
}

/** Selects from every variable that a query or its expressions name, and then works out `expr`, `where` and `units`. */
export function* selectComputed(query: ElementwiseQuery, dataset: Selectable): Steps<LabelledArray[]> {
  const definitions = definitionsOf(query.expr ?? []).map(checkNamed);
  const conditions = conditionsOf(query.where ?? []);
  const targets = targetsOf(query.units ?? []);
  const isDefined = (name: string) => definitions.some((each) => each.name === name.normalize());
  const stored = query.variables.filter((name) => !isDefined(name));
  const operands = yield* variablesAmong(freeNames(definitions, conditions), stored, dataset);
  const names = [...new Set([...stored, ...operands])];
  const terms = freeNames(definitions, []);
  const owners = yield* dataset.select(names, (name) =>
    stored.includes(name) ? 'result' : terms.includes(name) ? 'term' : 'mask',
  );
  const selected = (name: string) => owners[names.indexOf(name)];

  const scope = new Scope(
    operands.map((name) => [name, selected(name)]),
    { owners },
  );
  try {
    for (const definition of definitions) yield* scope.define(definition);
    const results: LabelledArray[] = [];
    for (const name of query.variables) {
      let result = isDefined(name) ? scope.arrayNamed(name) : selected(name);
      // A coordinate that is asked for beside the values still labels every row.
      const isLabel = !isDefined(name) && query.variables.length > 1 && result.coordinateOf(result.name) !== undefined;
      for (const condition of isLabel ? [] : conditions) result = yield* maskedWhere(result, condition, scope);
      results.push(result);
    }
    return inUnits(results, query.variables, targets);
  } catch (error) {
    throw inContext(error, { location: owners[0]?.errorContext.location });
  }
}

function checkNamed(definition: ExprDefinition): NamedDefinition {
  if (definition.name !== undefined) return definition as NamedDefinition;
  throw invalidArgument('expr', 'a name and an expression, such as ws=hypot(u,v)', definition.expression);
}

/** The names that are used before any definition has given them a meaning. */
function freeNames(definitions: readonly NamedDefinition[], conditions: readonly string[]): string[] {
  const [free, defined] = [new Set<string>(), new Set<string | undefined>()];
  const uses: ExprDefinition[] = [...definitions, ...conditions.map((expression) => ({ expression }))];
  for (const { name, expression } of uses) {
    for (const used of namesIn(parseExpression(expression))) if (!defined.has(used)) free.add(used);
    defined.add(name);
  }
  return [...free];
}

/**
 * The names that are to be selected as variables. A coordinate of another variable is not, since it is cut with that
 * one, and could not be searched for a point by itself.
 */
function* variablesAmong(free: readonly string[], stored: readonly string[], dataset: Selectable): Steps<string[]> {
  const present = free.filter((name) => dataset.has(name));
  // With nothing to take coordinates from, the dataset has the best word on what was meant.
  const unknown = present.length + stored.length === 0 ? free.find((name) => !CONSTANTS.has(name)) : undefined;
  if (unknown !== undefined) yield* dataset.variable(unknown);
  const arrays: LabelledArray[] = [];
  for (const name of new Set([...stored, ...present])) arrays.push(labelledArrayOf(yield* dataset.variable(name)));
  const isCoordinateOf = (name: string, { coordinates }: LabelledArray) => coordinates.some((it) => it.name === name);
  const data = arrays.filter((array) => !arrays.some((other) => other !== array && isCoordinateOf(array.name, other)));
  return present.filter((name) => !data.some((array) => array.name !== name && isCoordinateOf(name, array)));
}

function inUnits(arrays: readonly LabelledArray[], names: readonly string[], targets: readonly Target[]) {
  const unused = new Set(targets.filter(({ variable }) => variable !== undefined));
  const targetFor = (...own: string[]) => {
    const target = targets.find(({ variable }) => own.some((name) => name.normalize() === variable?.normalize()));
    if (target) unused.delete(target);
    return target;
  };
  const results = arrays.map((array, n) => {
    let result = array;
    for (const coordinate of array.coordinates) {
      const target = targetFor(coordinate.name);
      if (target) result = new LabelledArray(coordinateUnitsParts(result, coordinate, target.units));
    }
    if (array.coordinateOf(array.name) && (arrays.length > 1 || result !== array)) return result;
    const target = targetFor(names[n], array.name) ?? targets.find(({ variable }) => variable === undefined);
    return target ? new LabelledArray(unitsParts(result, target.units)) : result;
  });
  const [{ variable: stray } = {}] = unused;
  if (stray === undefined) return results;
  const reason = `units are given for ${describeValue(stray)}, which is not among the variables asked for`;
  throw new NetcdfError('NOT_FOUND', `${reason}; ${suggestNames(stray, names)}`);
}
