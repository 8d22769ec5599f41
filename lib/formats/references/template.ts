// The part of Jinja that reference sets use: names, arithmetic, formats and calls of other templates.
import { NetcdfError } from '../../errors.js';
import {
  bounded,
  formatByBraces,
  formatByPercent,
  integerOf,
  operate,
  refusal,
  type TemplateValue,
  textOf,
} from './template-values.js';

/** Gives the text of a template for some values of its names. */
export type Template = (names: Names) => string;

/** What the names in a template stand for. */
export type Names = ReadonlyMap<string, TemplateValue | Template>;

type Expression = (names: Names) => TemplateValue;

const MAX_LENGTH = 4096;
const MAX_DEPTH = 32;
const TOKEN = /\s*(\d+(?:\.\d+)?|[A-Za-z_]\w*|'[^'\\]*'|"[^"\\]*"|\*\*|\/\/|\}\}|[-+*/%~|().,=])/y;
/** Jinja's binary operators, from the loosest to the tightest. */
const LEVELS = [['+', '-'], ['~'], ['*', '/', '//', '%'], ['**']];

const FILTERS = new Map<string, (value: TemplateValue, others: readonly TemplateValue[]) => TemplateValue>([
  ['int', integerOf],
  ['string', textOf],
  ['format', (format, values) => formatByPercent(textOf(format), values)],
]);

/** Parses a template. Its errors, and those of the function that it gives, quote it. */
export function parseTemplate(text: string): Template {
  const quoting = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NetcdfError)) throw error;
      throw new NetcdfError(error.code, `in the template ${JSON.stringify(text.slice(0, 80))}: ${error.reason}`);
    }
  };
  const parts = quoting(() => new TemplateParser(text).parts());
  return (names) => quoting(() => parts.reduce((result, part) => bounded(result + textOf(part(names))), ''));
}

class TemplateParser {
  readonly #text: string;
  #at = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
  }

  parts(): Expression[] {
    const text = this.#text;
    if (text.length > MAX_LENGTH) throw new NetcdfError('TOO_LARGE', `it has more than ${MAX_LENGTH} characters`);
    const parts: Expression[] = [];
    for (;;) {
      const start = text.indexOf('{{', this.#at);
      const plain = text.slice(this.#at, start < 0 ? undefined : start);
      if (/\{[%#]/.test(plain)) throw new NetcdfError('UNSUPPORTED', "Jinja's statements are not supported");
      parts.push(() => plain);
      if (start < 0) return parts;
      this.#at = start + 2;
      parts.push(this.#binary());
      this.#expect('}}');
    }
  }

  #binary(level = 0): Expression {
    if (level === LEVELS.length) return this.#filtered();
    let result = this.#binary(level + 1);
    while (LEVELS[level].includes(this.#peek())) {
      const [left, operator, right] = [result, this.#next(), this.#binary(level + 1)];
      result = (names) => operate(operator, left(names), right(names));
    }
    return result;
  }

  #filtered(): Expression {
    let result = this.#signed();
    while (this.#accept('|')) {
      const [operand, name] = [result, this.#next()];
      const filter = FILTERS.get(name);
      if (!filter) throw new NetcdfError('UNSUPPORTED', `the filter "${name}" is not supported`);
      const others = name === 'format' ? this.#arguments() : () => [];
      result = (names) => filter(operand(names), others(names));
    }
    return result;
  }

  #signed(): Expression {
    if (++this.#depth > MAX_DEPTH) throw new NetcdfError('TOO_LARGE', `it nests more than ${MAX_DEPTH} deep`);
    const isNegative = this.#accept('-');
    const operand = isNegative ? this.#signed() : this.#withMethod(this.#primary());
    this.#depth--;
    return isNegative ? (names) => operate('-', 0n, operand(names)) : operand;
  }

  #withMethod(owner: Expression): Expression {
    if (!this.#accept('.')) return owner;
    this.#expect('format');
    const values = this.#arguments();
    return (names) => formatByBraces(textOf(owner(names)), values(names));
  }

  #primary(): Expression {
    const token = this.#next();
    if (/^\d/.test(token)) return constant(bounded(token.includes('.') ? Number(token) : BigInt(token)));
    if (/^['"]/.test(token)) return constant(token.slice(1, -1));
    if (/^\w/.test(token)) return this.#peek() === '(' ? this.#call(token) : (names) => lookUp(names, token);
    if (token !== '(') throw refusal(`a value is missing before "${token}"`);
    const inner = this.#binary();
    this.#expect(')');
    return inner;
  }

  /** A template that is called sees only its arguments, so none can call itself. */
  #call(name: string): Expression {
    const given = this.#list(() => {
      const parameter = this.#next();
      this.#expect('=');
      return { parameter, value: this.#binary() };
    });
    return (names) => {
      const template = names.get(name);
      if (typeof template !== 'function') throw refusal(`"${name}" is no template that can be called`);
      return template(new Map(given.map(({ parameter, value }) => [parameter, value(names)])));
    };
  }

  #arguments(): (names: Names) => TemplateValue[] {
    const given = this.#list(() => this.#binary());
    return (names) => given.map((each) => each(names));
  }

  #list<T>(item: () => T): T[] {
    const items: T[] = [];
    this.#expect('(');
    if (this.#accept(')')) return items;
    this.#depth++;
    do items.push(item());
    while (this.#accept(','));
    this.#depth--;
    this.#expect(')');
    return items;
  }

  #peek(): string {
    TOKEN.lastIndex = this.#at;
    const token = TOKEN.exec(this.#text)?.[1];
    if (token !== undefined) return token;
    const rest = this.#text.slice(this.#at).trim();
    throw refusal(rest === '' ? '"}}" is missing' : `${JSON.stringify(rest.slice(0, 20))} is not understood`);
  }

  #next(): string {
    const token = this.#peek();
    this.#at = TOKEN.lastIndex;
    return token;
  }

  #accept(token: string): boolean {
    return this.#peek() === token && this.#next() === token;
  }

  #expect(token: string): void {
    if (!this.#accept(token)) throw refusal(`expected "${token}", but found "${this.#peek()}"`);
  }
}

function constant(value: TemplateValue): Expression {
  return () => value;
}

function lookUp(names: Names, name: string): TemplateValue {
  const value = names.get(name);
  if (value === undefined) throw refusal(`"${name}" is not defined`);
  if (typeof value === 'function') throw refusal(`"${name}" is a template, and must be called with its arguments`);
  return value;
}
