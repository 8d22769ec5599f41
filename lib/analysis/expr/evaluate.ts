import { describeValue, NetcdfError } from '../../errors.js';
import { RADIANS } from '../../geo/longitude.js';
import { suggestNames } from '../../model/names.js';
import { areSameUnits, parseUnit } from '../../units/unit.js';
import { dateQuantity } from './dates.js';
import { type Callable, FUNCTIONS, isAngleIn, OPERATORS } from './functions.js';
import { settled } from './measure.js';
import { literalQuantity, type Quantity } from './quantity.js';
import { COMPARISONS, isOpenComparison, type Syntax } from './syntax.js';

/** A function of many values is as deep as it has values, and compiling takes the stack. */
const MAX_TERM_DEPTH = 1600;

/**
 * Turns an expression into a term, with what is known of its result.
 * @param values - has each of its names
 * @param warn - is told of what is allowed, but likely a mistake
 */
export function evaluate(
  root: Syntax,
  values: ReadonlyMap<string, Quantity>,
  warn: (message: string) => void,
): Quantity {
  // The middle of `a<b<c` is there twice, and such chains may nest.
  const known = new Map<Syntax, Quantity>();
  const visit = (syntax: Syntax): Quantity => {
    if (!known.has(syntax)) known.set(syntax, quantityOf(syntax));
    return known.get(syntax) as Quantity;
  };
  const quantityOf = (syntax: Syntax): Quantity => {
    if ('digits' in syntax) return literalQuantity(syntax.digits);
    if ('name' in syntax) return values.get(syntax.name) as Quantity;
    if ('date' in syntax) return dateQuantity(syntax.date, undefined);
    const { call, operands } = syntax;
    const callable = callableFor(call, operands.length);
    const given = operands.map((each, n) =>
      'date' in each && COMPARISONS.includes(call) ? dateQuantity(each.date, visit(operands[1 - n])) : visit(each),
    );
    if (call === '&' || call === '|') checkMixture(call, operands, given);
    const doubt = doubtAbout(call, callable, given);
    if (doubt) warn(doubt);
    return callable.call(...given);
  };
  const result = visit(root);
  if (result.term.depth <= MAX_TERM_DEPTH) return result;
  throw new NetcdfError('TOO_LARGE', 'the expression nests too many operations; split it into several');
}

function callableFor(name: string, count: number): Callable {
  const callable = Object.hasOwn(OPERATORS, name) ? OPERATORS[name] : FUNCTIONS.get(name.toLowerCase());
  if (!callable) {
    const isStatistic = /^(fld|tim|zon)?(mean|avg|sum|std|var|median|total)$/i.test(name);
    const hint = isStatistic ? 'a statistic is the job of reduce' : suggestNames(name, [...FUNCTIONS.keys()]);
    throw new NetcdfError('NOT_FOUND', `there is no function ${describeValue(name)}; ${hint}`);
  }
  const { least, most } = callable;
  if (count >= least && count <= most) return callable;
  const wanted = most === least ? least : most > least + 1 ? `${least} or more` : `${least} or ${most}`;
  throw new NetcdfError('SYNTAX', `${name}() takes ${wanted} value${most > 1 ? 's' : ''}, and was given ${count}`);
}

/** C reads `qc & 4 == 0` one way and Python the other. */
function checkMixture(sign: string, operands: readonly Syntax[], given: readonly Quantity[]): void {
  if (!operands.some(isOpenComparison) || given.every(({ condition }) => condition)) return;
  const forms = `(a ${sign} b) == c for bits, or a ${sign}${sign} b == c for logic`;
  throw new NetcdfError('SYNTAX', `${sign} beside a comparison could mean two things: write ${forms}`);
}

function doubtAbout(name: string, { takes }: Callable, given: readonly Quantity[]): string | undefined {
  if (takes === 'radians' && isAngleIn(RADIANS, given[0]))
    return `${name}() takes radians, and is given degrees; write ${name}(rad(…))`;
  if (takes !== 'same units') return undefined;
  const measures = given.flatMap(({ measure }) => settled(measure) ?? []);
  const [a, b] = measures.map(({ units }) => parseUnit(units));
  if (!a || !b || `${a.powers}` !== `${b.powers}` || areSameUnits(a.text, b.text)) return undefined;
  if (a.scale === b.scale && measures.some(({ points }) => points === 0)) return undefined;
  return `values in ${describeValue(a.text)} and in ${describeValue(b.text)} meet in ${name}, and neither is converted`;
}
