import { invalidArgument } from '../../errors.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import { checkOptions } from '../../options.js';

/** A variable that is worked out from others. As text it is `ws=hypot(u,v)`, or with units `tc[degC]=t-273.15`. */
export interface ExprDefinition {
  /** A query needs one. `Subset.expr` keeps the subset's own without it. */
  readonly name?: string;
  readonly expression: string;
  /** The units that the result has. By default they are worked out where they surely follow. */
  readonly units?: string;
}

/** A definition whose result has a name. */
export type NamedDefinition = ExprDefinition & { readonly name: string };

/** One definition or several, each of which may name those before it. In text, semicolons part them. */
export type ExprOption = string | ExprDefinition | readonly (string | ExprDefinition)[];

/** A condition, or several that must all hold. */
export type WhereOption = string | readonly string[];

/** Subsets and numbers, under the names that an expression calls them by. */
export type ExprOperands = Readonly<Record<string, LabelledArray | number>>;

/**
 * Changes a block of values in place, or returns as many new ones. Missing values are NaN. Blocks may hold any elements
 * in any order, so each result must follow from its own value alone.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that works in place returns nothing
export type MapFunction = (values: Float32Array | Float64Array) => ArrayLike<number> | void;

/** What `map` takes beside its function. */
export interface MapOptions {
  /** The type of the blocks and of the result. By default `float32` for a subset of that type, and else `float64`. */
  readonly dtype?: 'float32' | 'float64';
  /** The name of the result; the subset's by default. */
  readonly name?: string;
  /** The units of the result, which has none without this. */
  readonly units?: string;
}

/** A name in quotes of any of the three kinds. */
export const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\x60(?:[^\x60\\]|\\.)*\x60`;

const STATEMENT = new RegExp(`(?:${QUOTED}|[^;])+`, 'gs');
const NAMED = new RegExp(
  String.raw`^(${QUOTED}|[^\s=<>!()[\]"'\x60+*/^%&|?:,~-]+)\s*(?:\[([^\]]*)\]\s*)?=(?!=)(.*)$`,
  's',
);

/** The longest text that is taken, in characters. */
const MAX_LENGTH = 20_000;

/** A name without its quotes and escapes. */
export function unquoted(name: string): string {
  return /^["'`]/.test(name) ? name.slice(1, -1).replace(/\\(.)/gs, '$1') : name;
}

/** Checks the option `expr`, and splits its text into names, units and expressions. */
export function definitionsOf(given: ExprOption): ExprDefinition[] {
  return [given].flat().flatMap((each) => {
    if (typeof each !== 'string') return checked(each);
    const statements = checkedText('expr', each).match(STATEMENT) ?? [];
    const found = statements.filter((text) => text.trim() !== '');
    return (found.length > 0 ? found : ['']).map((text) => {
      const [, name, units, expression = text] = NAMED.exec(text.trim()) ?? [];
      return checked({ name: name && unquoted(name), expression: expression.trim(), units: units?.trim() });
    });
  });
}

function checked(definition: ExprDefinition): ExprDefinition {
  if (typeof definition !== 'object' || definition === null)
    throw invalidArgument('expr', 'text such as ws=hypot(u,v)', definition);
  checkOptions(definition, ['name', 'expression', 'units']);
  const { name, expression, units } = definition;
  return {
    ...(name !== undefined && { name: checkedText('the name of an expression', name).normalize() }),
    expression: checkedText('an expression', expression),
    ...(units !== undefined && { units: checkedText('the units of an expression', units) }),
  };
}

/** Checks the option `where`. */
export function conditionsOf(given: WhereOption): string[] {
  return [given].flat().map((each) => checkedText('where', each).trim());
}

function checkedText(what: string, text: unknown): string {
  if (typeof text !== 'string' || text.trim() === '') throw invalidArgument(what, 'text that is not empty', text);
  if (text.length > MAX_LENGTH) throw invalidArgument(what, `at most ${MAX_LENGTH} characters long`, text);
  return text;
}
