import { describeValue, NetcdfError } from '../../errors.js';
import { computedParts } from '../../labelled/computed.js';
import { LabelledArray } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { suggestNames } from '../../model/names.js';
import { pause, type Steps } from '../../steps.js';
import { timeUnitsOf } from '../../time/time-units.js';
import { attributesOfPlace, quoted } from './attributes.js';
import { coordinateCalled, coordinateMeant } from './coordinates.js';
import { evaluate } from './evaluate.js';
import { formulaArray } from './formula-array.js';
import { frameOf } from './frame.js';
import { CONSTANTS } from './functions.js';
import { heldThroughTime } from './invariant.js';
import { attributesOfMeasure, measureIn } from './measure.js';
import { namesOf } from './operand.js';
import type { NamedDefinition } from './options.js';
import { arrayQuantity, numberQuantity, type Quantity } from './quantity.js';
import { namesIn, parseExpression } from './syntax.js';

/** What a name stands for: an array, or a value that is the same everywhere. */
export type Meaning = LabelledArray | Quantity;

/** Where a scope looks for the names that it has not been given. */
export interface Surroundings {
  /** The arrays whose coordinates may be named, beside those in the expression itself. */
  readonly owners: readonly LabelledArray[];
  /** Another variable of the dataset. */
  variable?(name: string): Steps<LabelledArray | undefined>;
}

/** An expression whose names have been found. */
export interface Resolved {
  readonly quantity: Quantity;
  /** The arrays that it names. */
  readonly arrays: readonly LabelledArray[];
  /** The definitions of the numbers that it names, which no array's history has. */
  readonly numbers: readonly string[];
}

/** The names that expressions can use, to which each definition adds one. */
export class Scope {
  readonly #meanings: Map<string, Meaning>;
  readonly #surroundings: Surroundings;
  /** What was known of the definitions, and their arrays do not say. */
  readonly #quantities = new Map<LabelledArray, Quantity>();
  readonly #numbers = new Map<string, readonly string[]>();

  constructor(meanings: Iterable<readonly [string, Meaning]>, surroundings: Surroundings) {
    this.#meanings = new Map([...meanings].map(([name, meaning]) => [name.normalize(), meaning]));
    this.#surroundings = surroundings;
  }

  /** The array that a definition has made. */
  arrayNamed(name: string): LabelledArray {
    const meaning = this.#meanings.get(name.normalize());
    if (meaning && 'parts' in meaning) return meaning;
    throw new NetcdfError('INVALID_ARGUMENT', `"${name}" is one number, since its expression names no variable`);
  }

  /** Works out what a definition means, and gives its name that meaning from then on. */
  *define(definition: NamedDefinition): Steps {
    const { name, units } = definition;
    const resolved = yield* this.resolve(definition.expression);
    const { quantity, arrays, numbers } = resolved;
    const stated = units === undefined ? quantity : { ...quantity, measure: measureIn(units) };
    const meaning = arrays.length > 0 ? yield* arrayOf(definition, resolved) : stated;
    if ('parts' in meaning && quantity.condition) this.#quantities.set(meaning, { ...stated, array: meaning });
    this.#meanings.set(name, meaning);
    this.#numbers.set(name, arrays.length > 0 ? [] : [...numbers, flagFor(definition)]);
    yield* pause();
  }

  /** @param subject - what a condition is for; its coordinates go before any others */
  *resolve(expression: string, subject?: LabelledArray): Steps<Resolved> {
    const syntax = parseExpression(expression);
    const names = namesIn(syntax);
    const named = names.flatMap((name) => this.#meanings.get(name) ?? []).filter((meaning) => 'parts' in meaning);
    const owners = [...(subject ? [subject] : []), ...named, ...this.#surroundings.owners];
    const meanings = new Map<string, Meaning>();
    for (const name of names) meanings.set(name, yield* this.#meaningOf(name, owners));
    const beside = [...(subject ? [subject] : []), ...meanings.values()].filter((meaning) => 'parts' in meaning);
    for (const [name, meaning] of meanings) {
      if ('parts' in meaning && meaning.dimensions.some(({ length }) => length === 1))
        meanings.set(name, heldThroughTime(meaning, subject ? 'mask' : 'term', beside));
    }
    const quantities = [...meanings].map(([name, meaning]) => [name, this.#quantityOf(meaning)] as const);
    const quantity = evaluate(syntax, new Map(quantities), (doubt) =>
      owners[0]?.parts.variable?.group?.file?.warn(`the expression ${describeValue(expression)}: ${doubt}`),
    );
    const numbers = [...new Set(names.flatMap((name) => this.#numbers.get(name) ?? []))];
    return { quantity, numbers, arrays: [...new Set(meanings.values())].filter((meaning) => 'parts' in meaning) };
  }

  #quantityOf(meaning: Meaning): Quantity {
    if (!('parts' in meaning)) return meaning;
    return this.#quantities.get(meaning) ?? arrayQuantity(meaning);
  }

  *#meaningOf(name: string, owners: readonly LabelledArray[]): Steps<Meaning> {
    const given = this.#meanings.get(name) ?? coordinateCalled(owners, name);
    if (given) return given;
    const variable = this.#surroundings.variable && (yield* this.#surroundings.variable(name));
    if (variable) this.#meanings.set(name, variable);
    const found = variable ?? (yield* coordinateMeant(owners, name));
    if (found) return found;
    const value = CONSTANTS.get(name);
    if (value !== undefined) return numberQuantity(value);
    const near = owners.flatMap(({ parts }) => [...(parts.variable?.group?.variables ?? []), ...parts.coordinates]);
    const names = new Set([...this.#meanings.keys(), ...near.map((each) => each.name)]);
    const hint = suggestNames(name, [...names]);
    throw new NetcdfError('NOT_FOUND', `there is no variable or coordinate ${describeValue(name)}; ${hint}`);
  }
}

function flagFor({ name, expression, units }: NamedDefinition): string {
  return `--expr ${quoted(`${name}${units === undefined ? '' : `[${units}]`}=${expression}`)}`;
}

function* arrayOf(definition: NamedDefinition, { quantity, arrays, numbers }: Resolved): Steps<LabelledArray> {
  const { name, expression, units } = definition;
  const history = [...numbers, flagFor(definition)].join(' ');
  if (quantity.array) return renamed(quantity.array, definition, history);
  const [lead, ...others] = arrays.toSorted((a, b) => b.rank - a.rank);
  const frame = yield* frameOf([lead, ...others]);
  const dtype = quantity.dtype ?? (quantity.condition ? 'float32' : 'float64');
  const shape = frame.dimensions.map(({ length }) => length);
  const ofUnits = units === undefined ? attributesOfMeasure(quantity.measure) : [new Attribute('units', units)];
  return new LabelledArray(
    computedParts([lead, ...others], history, {
      ...frame,
      name,
      values: formulaArray(quantity.term, namesOf(frame), shape, dtype),
      attributes: [new Attribute('long_name', expression), ...ofUnits, ...attributesOfPlace([lead, ...others])],
      time: undefined,
    }),
  );
}

/** An expression that is only a name keeps all that the variable has, its type among it. */
function renamed(array: LabelledArray, { name, units }: NamedDefinition, history: string): LabelledArray {
  const others = array.attributes.filter((each) => each.name !== 'units');
  const attributes = units === undefined ? array.attributes : [...others, new Attribute('units', units)];
  const { values, isMissing } = array.parts;
  const findAttribute = (wanted: string) => attributes.find((each) => each.name === wanted);
  const time = units === undefined ? array.time : timeUnitsOf({ dtype: values.dtype, findAttribute });
  return new LabelledArray(computedParts([array], history, { name, attributes, values, isMissing, time }));
}
