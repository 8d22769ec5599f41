import jsep from 'jsep';
import { describeValue, NetcdfError } from '../../errors.js';
import { QUOTED, unquoted } from './options.js';

/** A parsed expression. Operators are calls of functions whose names are their signs. */
export type Syntax =
  | { readonly digits: string }
  | { readonly date: string }
  | { readonly name: string }
  | { readonly call: string; readonly operands: readonly Syntax[]; readonly isGrouped?: boolean };

type Call = Extract<Syntax, { call: string }>;

/** How deep operators, calls and parentheses may nest. A sum of n terms is n deep. */
const MAX_DEPTH = 500;

/** The call that `0<t<1` becomes: two comparisons that must both hold. */
export const CHAIN = '<<<';
/** The operators that compare. */
export const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
/** From the loosest to the tightest. `&` and `|` are looser than comparisons, so that `t>0 & p>0` needs no parentheses. */
const LEVELS = [
  ['||'],
  ['&&'],
  ['|'],
  ['&'],
  [...COMPARISONS, '='],
  ['??'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '//', '%'],
  ['^'],
];
const SYNONYMS: Readonly<Record<string, string>> = {
  or: '||',
  OR: '||',
  and: '&&',
  AND: '&&',
  '===': '==',
  '!==': '!=',
  '<>': '!=',
  '**': '^',
};
/** The tightest operator that does not join the operand of a prefix: `-t^2` is `-(t^2)`, and `not t>0` is `not (t>0)`. */
const REACH: Readonly<Record<string, string>> = { 'prefix -': '*', 'prefix +': '*', 'prefix not': '&' };
/** What word processors put in the place of operators. */
const TYPESET: Readonly<Record<string, string>> = {
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '²': '^2',
  '³': '^3',
};

const levelOf = (operator: string) => 1 + LEVELS.findIndex((level) => level.includes(operator));
const QUOTED_NAME = new RegExp(QUOTED, 'ys');
const DATE = /^["']\d{4}(-\d|["'])/;
const UNUSUAL = new RegExp(`${QUOTED}|\\?(?=\\.)|[^\\x20-\\x7e]`, 'gs');

// The bundle has its own copy of jsep, so these settings reach no other user of it.
jsep.removeAllBinaryOps();
jsep.removeAllLiterals();
jsep.addUnaryOp('not');
for (const written of [...LEVELS.flat(), ...Object.keys(SYNONYMS)]) {
  const operator = SYNONYMS[written] ?? written;
  jsep.addBinaryOp(written, levelOf(operator), operator === '^');
}
// jsep forgets parentheses, on which the meaning of `-t^2` and `0<t<1` depends.
jsep.hooks.add('gobble-token', function (env) {
  if (this.char === '(') env.node = { type: 'Group', inner: this.gobbleGroup() };
  else if (/^0x/i.test(this.expr.slice(this.index, this.index + 2))) env.node = hexadecimal(this);
  QUOTED_NAME.lastIndex = this.index;
  const quoted = env.node ? undefined : QUOTED_NAME.exec(this.expr)?.[0];
  if (!quoted) return;
  this.index += quoted.length;
  env.node = { type: DATE.test(quoted) ? 'Date' : 'Identifier', name: unquoted(quoted) };
});

/** Masks of bits are written so. */
function hexadecimal(parser: jsep.HookScope): jsep.Expression {
  const digits = /^0x[\da-f]{1,16}\b/i.exec(parser.expr.slice(parser.index))?.[0];
  if (!digits) return parser.throwError('Expected up to 16 hexadecimal digits');
  parser.index += digits.length;
  return { type: 'Literal', raw: `${BigInt(digits)}` };
}

/** Parses an expression. Nothing in it is ever run as JavaScript. */
export function parseExpression(text: string): Syntax {
  // JavaScript's `?.` would swallow the point of `t>0?.5:1`.
  const plain = text.replace(UNUSUAL, (found) => TYPESET[found] ?? found.replace(/^\s$/, ' ').replace(/^\?$/, '? '));
  try {
    return convert(jsep(plain), 0);
  } catch (error) {
    const expression = `the expression ${describeValue(text)}`;
    if (error instanceof RangeError)
      throw new NetcdfError('TOO_LARGE', `${expression} nests more than ${MAX_DEPTH} operations`);
    const reason = (error as Error).message.replace(/^\w/, (letter) => letter.toLowerCase());
    throw new NetcdfError('SYNTAX', `${expression} does not parse: ${reason}`);
  }
}

function convert(given: jsep.Expression, depth: number): Syntax {
  if (depth > MAX_DEPTH) throw new RangeError();
  if (!given) throw new SyntaxError('a value is missing');
  const next = (child: jsep.Expression) => convert(child, depth + 1);
  if (given.type === 'Date') return { date: `${given.name}` };
  if (given.type === 'Group') {
    const inner = next(given.inner as jsep.Expression);
    return 'call' in inner ? { ...inner, isGrouped: true } : inner;
  }
  const node = given as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return { digits: node.raw };
    case 'ThisExpression':
      return { name: 'this' };
    case 'Identifier':
      return { name: node.name.normalize() };
    case 'UnaryExpression':
      return { call: `prefix ${node.operator}`, operands: [next(node.argument)] };
    case 'BinaryExpression':
      return joined(SYNONYMS[node.operator] ?? node.operator, next(node.left), next(node.right));
    case 'ConditionalExpression':
      return { call: 'where', operands: [node.test, node.consequent, node.alternate].map(next) };
    case 'CallExpression':
      return { call: functionName(node.callee), operands: node.arguments.map(next) };
    case 'Compound':
    case 'SequenceExpression':
      throw new SyntaxError('its values need an operator between them, and its decimals a point');
    default:
      throw new SyntaxError('it has an index or a member; a name with such signs goes in quotes');
  }
}

/** `np.sqrt` and `Math.sqrt` are `sqrt`. */
function functionName(callee: jsep.Expression): string {
  const { object, property, computed } = callee as jsep.MemberExpression;
  const isOfLibrary = callee.type === 'MemberExpression' && !computed && /^(np|numpy|math|xr)$/i.test(`${object.name}`);
  const { type, name } = isOfLibrary ? property : callee;
  if (type !== 'Identifier') throw new SyntaxError('only a function can be called');
  return `${name}`;
}

/** jsep binds a prefix tighter than any other operator, and knows no chains of comparisons. */
function joined(operator: string, left: Syntax, right: Syntax): Syntax {
  if (operator === '=') throw new SyntaxError('write == to compare');
  const open = 'call' in left && !left.isGrouped ? left : undefined;
  if (open && Object.hasOwn(REACH, open.call) && levelOf(operator) > levelOf(REACH[open.call]))
    return { ...open, operands: [joined(operator, open.operands[0], right)] };
  if (open && /^prefix [!~]/.test(open.call) && COMPARISONS.includes(operator))
    throw new SyntaxError(`write !(a ${operator} b) to negate a comparison, or else (!a) ${operator} b`);
  const before = open && COMPARISONS.includes(operator) ? lastComparison(open) : undefined;
  if (!before) return { call: operator, operands: [left, right] };
  return { call: CHAIN, operands: [left, { call: operator, operands: [before.operands[1], right] }] };
}

function lastComparison(call: Call): Call | undefined {
  return call.call === CHAIN ? (call.operands[1] as Call) : COMPARISONS.includes(call.call) ? call : undefined;
}

/** Whether this is a comparison without parentheses around it. */
export function isOpenComparison(syntax: Syntax): boolean {
  return 'call' in syntax && !syntax.isGrouped && lastComparison(syntax) !== undefined;
}

/** The names of the values in an expression, each once, in the order of their first use. */
export function namesIn(syntax: Syntax): string[] {
  const [names, seen] = [new Set<string>(), new Set<Syntax>()];
  const visit = (part: Syntax): void => {
    if ('name' in part) names.add(part.name);
    if ('call' in part && !seen.has(part)) part.operands.forEach(visit);
    seen.add(part);
  };
  visit(syntax);
  return [...names];
}
