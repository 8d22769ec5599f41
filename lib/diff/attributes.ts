import type { Value } from '../array/dtype.js';
import type { Attribute } from '../model/attribute.js';
import { splitEscaped, unescapeName } from '../model/names.js';
import type { DefinitionDifference } from './difference.js';
import { areEqual, distance } from './equal.js';
import { definitionDifference, type Pair, shortened, typeText } from './shown.js';

/** They say which program has written a file, or how it lies there, and a copy has its own. */
const OF_THE_FORMAT = /^(_NCProperties|_ChunkSizes)$/;

/** Compares the attributes of two owners. */
export class AttributeComparer {
  readonly #ignored: readonly Pair<RegExp | undefined>[];
  readonly #hasTypes: boolean;

  /** @param hasTypes - whether both files are sure to record the types of their attributes */
  constructor(ignored: readonly string[], hasTypes: boolean) {
    this.#ignored = ignored.map((text) => {
      const [first, ...rest] = splitEscaped(text.trim(), ':');
      return rest.length === 0
        ? [undefined, patternOf(first)]
        : [patternOf(first.replace(/^\//, '')), patternOf(rest.join(':'))];
    });
    this.#hasTypes = hasTypes;
  }

  /** @param owner - the full name */
  compare(owner: string, lists: Pair<readonly Attribute[]>): DefinitionDifference[] {
    const [a, b] = lists.map((list) => new Map(list.map((each) => [each.name.normalize(), each])));
    const plain = unescapeName(owner);
    const isIgnored = (name: string) =>
      OF_THE_FORMAT.test(name) || this.#ignored.some(([of, named]) => named?.test(name) && (of?.test(plain) ?? true));
    return [...new Set([...a.keys(), ...b.keys()])]
      .filter((name) => !isIgnored(name))
      .flatMap((name) => this.#compareOne(`${owner}:${name}`, a.get(name), b.get(name)) ?? []);
  }

  #compareOne(name: string, a: Attribute | undefined, b: Attribute | undefined): DefinitionDifference | undefined {
    const differ = (aspect: DefinitionDifference['aspect'], values: Pair<Value>) =>
      definitionDifference({ kind: 'attribute', name, aspect }, values);
    if (!a || !b) return differ('presence', [a !== undefined, b !== undefined]);
    // A float32 that has become a double, by its bits or by its digits, is the same number.
    const hasSingle = a.dtype === 'float32' || b.dtype === 'float32';
    const isSame = (x: number | bigint, y: number | bigint) =>
      distance(x, y) === 0 || (hasSingle && Math.fround(Number(x)) === Math.fround(Number(y)));
    if (!areEqual(valuesOf(a), valuesOf(b), isSame)) return differ('value', [shownValue(a), shownValue(b)]);
    const types = [typeText(a.type), typeText(b.type)] as const;
    return this.#hasTypes && !(a.isString && b.isString) && types[0] !== types[1] ? differ('type', types) : undefined;
  }
}

function patternOf(text: string): RegExp {
  const parts = splitEscaped(text, '*').map((part) => unescapeName(part).replace(/[^\w\s]/g, (char) => `[\\${char}]`));
  return new RegExp(`^${parts.join('.*')}$`, 's');
}

/** One text is the same as `char` and as `string`, and so is none. */
function valuesOf(attribute: Attribute): unknown {
  return attribute.isString && (attribute.type === 'char' || attribute.length === 0)
    ? [attribute.text]
    : attribute.values;
}

function shownValue(attribute: Attribute): Value {
  const values = [...(valuesOf(attribute) as Value[])].map((value) => shortened(value, attribute.dtype));
  return values.length === 1 ? values[0] : values;
}
